package org.throng.scenario.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.throng.proto.Ring;
import org.throng.proto.StandingShape;
import org.throng.scenario.ifc.building.BuildingFloor;
import org.throng.scenario.ifc.building.WalkableBuilding;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.plan.PolygonOperations;

/** Gives a storey's walls, columns and railings with their heights, for the viewer. */
final class ViewerWallShapes {
    private static final double ROUNDING_METRES = 0.1;
    private static final double SLAB_METRES = 0.3;
    private static final double TALLEST_METRES = 8;
    private static final double SMOOTHING_METRES = 0.01;

    private ViewerWallShapes() {}

    /** None reaches into the storey above, and none overlaps a taller one. */
    static List<StandingShape> of(BuildingFloor floor, WalkableBuilding building, double originX, double originY) {
        double ceiling = building.floors().stream()
                .filter(other -> !other.isLanding() && other.height() > floor.height() + 2)
                .mapToDouble(other -> other.height() - floor.height() - SLAB_METRES)
                .min()
                .orElse(TALLEST_METRES);
        Map<Long, List<Geometry>> byHeight = new TreeMap<>(Comparator.reverseOrder());
        for (BuildingFloor.Obstacle obstacle : floor.obstacles()) {
            long steps = Math.round(Math.min(ceiling, obstacle.top() - floor.height()) / ROUNDING_METRES);
            byHeight.computeIfAbsent(steps, none -> new ArrayList<>()).add(obstacle.plan());
        }
        List<StandingShape> walls = new ArrayList<>();
        Geometry taken = floor.walkable();
        for (Map.Entry<Long, List<Geometry>> group : byHeight.entrySet()) {
            Geometry all = PolygonOperations.union(group.getValue());
            Geometry own = DouglasPeuckerSimplifier.simplify(
                    PlanShapes.withoutSlivers(PolygonOperations.subtract(all, taken), SMOOTHING_METRES),
                    SMOOTHING_METRES / 2);
            for (Polygon part : PolygonOperations.polygons(own)) {
                List<Ring> rings = PolygonOperations.rings(PolygonOperations.move(part, -originX, -originY));
                if (!rings.isEmpty()) {
                    walls.add(StandingShape.newBuilder()
                            .addAllRings(rings)
                            .setHeight(group.getKey() * ROUNDING_METRES)
                            .build());
                }
            }
            taken = PolygonOperations.union(List.of(taken, all));
        }
        return walls;
    }
}
