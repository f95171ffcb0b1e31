package org.throng.scenario.orders;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.activity.journeys.AlarmResponse;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Evacuation;
import org.throng.proto.LinkMode;
import org.throng.scenario.yaml.YamlValue;

/** Checks that those whom an evacuation calls out can get from their source to an exit or a refuge, or have help. */
final class EvacuationReachabilityCheck {
    private static final int SPOTS = 50;

    private EvacuationReachabilityCheck() {}

    static void check(World world, Evacuation evacuation, YamlValue item, Collection<String> warnings) {
        List<LinkMode> modes = world.spec().getLinksList().stream()
                .map(link -> link.getEvacuation().getMode())
                .toList();
        List<Integer> goals = IntStream.range(0, world.spec().getAreasCount())
                .filter(area -> world.area(area).isRefuge()
                        || evacuation.getExit().getAreasList().contains(area))
                .boxed()
                .toList();
        BitSet assisted = AlarmResponse.assistedPopulations(world);
        for (int index = 0; index < world.kindCount(); index++) {
            AgentKind kind = world.kind(index);
            if (!kind.isWalker() || !EvacuationOrders.reachesSource(world, evacuation, kind.populationIndex())) {
                continue;
            }
            ScenarioArea source = world.area(kind.population().getFromArea());
            if (!reaches(
                    world,
                    world.routes(kind.radius()),
                    source,
                    evacuation.getExit().getAreasList())) {
                throw item.mistake("no exit of this evacuation can be reached from area '" + source.name()
                        + "' by a body of radius " + kind.radius() + " m");
            }
            if (!assisted.get(kind.populationIndex())
                    && (kind.population().getNeedsHelp()
                            || !reaches(world, world.floor().routes(kind.body(), modes), source, goals))) {
                warnings.add(item.remark("some of '" + kind.population().getName() + "' cannot get from area '"
                        + source.name() + "' to an exit; give them a refuge, a lift or assistants"));
            }
        }
    }

    private static boolean reaches(World world, ShortestPathMapCache routes, ScenarioArea source, List<Integer> goals) {
        return IntStream.rangeClosed(1, SPOTS)
                .mapToObj(attempt -> source.spot(KeyedRandom.mix(attempt)))
                .anyMatch(spot -> {
                    int triangle = world.mesh().locate(source.level(), spot.x, spot.y);
                    return triangle != NavMesh.NONE
                            && goals.stream()
                                    .anyMatch(goal ->
                                            routes.toArea(goal).reaches(triangle, (float) spot.x, (float) spot.y));
                });
    }
}
