package org.throng.cli.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;

/** The shortest ways through each population's journey from a few of its places. In a run, queues change them. */
final class PreviewRoutes {
    private static final int MOST_POPULATIONS = 60;
    private static final int STARTS = 5;
    private static final int MOST_CORNERS = 400;
    private static final double CLEARANCE_METRES = 0.15;

    /** The part of a way that lies on one level. Its points are x and y in turn. */
    record Stretch(String population, int level, List<Float> points) {}

    private final World world;
    private final String population;
    private final List<Stretch> stretches = new ArrayList<>();
    private int level;
    private Coordinate place;

    private PreviewRoutes(World world, String population, int level, Coordinate start) {
        this.world = world;
        this.population = population;
        place = start;
        begin(level, start);
    }

    static List<Stretch> of(World world) {
        List<Stretch> all = new ArrayList<>();
        IntStream.range(0, world.kindCount())
                .mapToObj(world::kind)
                .filter(AgentKind::isWalker)
                .collect(Collectors.toMap(
                        AgentKind::populationIndex, kind -> kind, (first, other) -> first, TreeMap::new))
                .values()
                .stream()
                .limit(MOST_POPULATIONS)
                .forEach(kind -> IntStream.rangeClosed(1, STARTS).forEach(start -> all.addAll(of(world, kind, start))));
        return all;
    }

    private static List<Stretch> of(World world, AgentKind kind, int start) {
        PopulationSpec spec = kind.population();
        ScenarioArea source = world.area(spec.getFromArea());
        PreviewRoutes way = new PreviewRoutes(
                world,
                spec.getPartOf().isEmpty() ? spec.getName() : spec.getPartOf(),
                source.level(),
                source.spot(KeyedRandom.mix(start)));
        ShortestPathMapCache routes = world.routes(kind.body());
        boolean hasLeft = false;
        // Each start takes another branch.
        for (int at = 0, steps = 0; at >= 0 && at < spec.getJourneyCount() && steps < spec.getJourneyCount(); steps++) {
            StepSpec step = spec.getJourney(at);
            way.walk(routes, step.getAreasList());
            hasLeft = step.getKind() == StepSpec.Kind.EXIT;
            List<Integer> next =
                    step.getNextList().stream().filter(index -> index >= 0).toList();
            at = next.isEmpty() ? -1 : next.get(start % next.size());
        }
        way.walk(routes, hasLeft ? List.of() : world.evacuationExits());
        return way.stretches.stream()
                .filter(stretch -> stretch.points().size() > 2)
                .toList();
    }

    private void begin(int otherLevel, Coordinate start) {
        level = otherLevel;
        stretches.add(new Stretch(population, level, new ArrayList<>()));
        moveTo(start);
    }

    private void moveTo(Coordinate next) {
        place = next;
        Collections.addAll(stretches.get(stretches.size() - 1).points(), (float) next.x, (float) next.y);
    }

    private Optional<NextRouteStretch> bearing(ShortestPathMap map, Coordinate from) {
        int triangle = world.mesh().locate(level, from.x, from.y);
        NextRouteStretch bearing = new NextRouteStretch();
        return triangle != NavMesh.NONE && map.find(triangle, (float) from.x, (float) from.y, bearing)
                ? Optional.of(bearing)
                : Optional.empty();
    }

    private double metres(ShortestPathMap map, Coordinate from) {
        return bearing(map, from).map(bearing -> (double) bearing.distance).orElse(Double.POSITIVE_INFINITY);
    }

    private void walk(ShortestPathMapCache routes, List<Integer> goals) {
        goals.stream()
                .map(routes::toArea)
                .min(Comparator.comparingDouble(map -> metres(map, place)))
                .ifPresent(this::follow);
    }

    private void follow(ShortestPathMap map) {
        for (int corner = 0; corner < MOST_CORNERS; corner++) {
            NextRouteStretch bearing = bearing(map, place).orElse(null);
            if (bearing == null || bearing.distance < CLEARANCE_METRES) {
                return;
            }
            Coordinate end = new Coordinate(place.x + bearing.toX, place.y + bearing.toY);
            if (bearing.entry >= 0 && bearing.toLink <= place.distance(end) + CLEARANCE_METRES) {
                LinkMouth exit = world.links().mouth(bearing.exit);
                Coordinate beyond = new LineSegment(exit.ax(), exit.ay(), exit.bx(), exit.by())
                        .pointAlongOffset(0.5, CLEARANCE_METRES);
                moveTo(end);
                moveTo(beyond);
                begin(exit.floor(), beyond);
            } else {
                // The route touches the corner, so it goes on from the best place round it.
                moveTo(IntStream.range(0, 8)
                        .mapToObj(k -> new Coordinate(
                                end.x + CLEARANCE_METRES * Math.cos(k * Math.PI / 4 + 0.3),
                                end.y + CLEARANCE_METRES * Math.sin(k * Math.PI / 4 + 0.3)))
                        .filter(near -> isInSight(end, near))
                        .min(Comparator.comparingDouble(near -> metres(map, near)))
                        .orElse(end));
            }
        }
    }

    /** As against beyond a thin wall. */
    private boolean isInSight(Coordinate corner, Coordinate near) {
        LineSegment line = new LineSegment(corner, near);
        return DoubleStream.of(0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1)
                .mapToObj(line::pointAlong)
                .allMatch(point -> world.mesh().locate(level, point.x, point.y) != NavMesh.NONE);
    }
}
