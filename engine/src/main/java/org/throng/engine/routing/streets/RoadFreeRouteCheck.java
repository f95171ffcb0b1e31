package org.throng.engine.routing.streets;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.BadInputException;
import org.throng.proto.StepSpec;

/** Refuses a world in which people could reach a goal only over a road. */
final class RoadFreeRouteCheck {
    private static final int SPOTS = 50;

    private RoadFreeRouteCheck() {}

    static void check(World world) {
        for (int index = 0; index < world.kindCount(); index++) {
            AgentKind kind = world.kind(index);
            for (StepSpec step : kind.population().getJourneyList()) {
                if (!isReached(world, world.safeFloor(), kind, step) && isReached(world, world.floor(), kind, step)) {
                    throw new BadInputException("'" + kind.population().getName() + "' can reach area '"
                            + world.area(step.getAreas(0)).name() + "' only over a road; add a crossing");
                }
            }
        }
    }

    private static boolean isReached(World world, FloorNavigationData floor, AgentKind kind, StepSpec step) {
        ScenarioArea source = world.area(kind.population().getFromArea());
        for (int attempt = 0; attempt < SPOTS; attempt++) {
            Coordinate spot = source.spot(KeyedRandom.mix(attempt + 1L));
            int triangle = floor.mesh().locate(source.level(), spot.x, spot.y);
            for (int area : step.getAreasList()) {
                if (triangle != NavMesh.NONE
                        && floor.routes(kind.body()).toArea(area).reaches(triangle, (float) spot.x, (float) spot.y)) {
                    return true;
                }
            }
        }
        return false;
    }
}
