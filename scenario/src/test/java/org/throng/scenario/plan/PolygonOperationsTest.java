package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;

class PolygonOperationsTest {
    private static final PrecisionModel GRID = new PrecisionModel(1e4);

    /** They stand free, overlap each other, cross the floor's edge, and lie in its courtyard and beyond it. */
    @Test
    void manyObstaclesGiveTheFloorThatAPlainOverlayGives() {
        SplittableRandom random = new SplittableRandom(1);
        List<Geometry> pillars = new ArrayList<>(List.of(PolygonOperations.box(70, -5, 71, 105)));
        for (int pillar = 0; pillar < 1500; pillar++) {
            double x = random.nextDouble(-3, 103);
            double y = random.nextDouble(-3, 103);
            pillars.add(PolygonOperations.box(x, y, x + random.nextDouble(0.1, 1), y + random.nextDouble(0.1, 1)));
        }
        Geometry ground = PolygonOperations.subtract(
                PolygonOperations.box(0, 0, 100, 100), PolygonOperations.box(20, 20, 40, 40));
        Geometry obstacles = PolygonOperations.union(pillars);
        Geometry floor = PolygonOperations.subtract(ground, obstacles);
        assertThat(new IsolatedObstacleCutter(ground, obstacles, GRID).others().getNumGeometries())
                .isBetween(10, 500);
        assertThat(PolygonOperations.rings(floor))
                .isEqualTo(PolygonOperations.rings(OverlayNG.overlay(ground, obstacles, OverlayNG.DIFFERENCE, GRID)));
        Geometry corner = PolygonOperations.box(-1, -1, 30, 30);
        assertThat(PolygonOperations.rings(PolygonOperations.intersect(corner, floor)))
                .isEqualTo(PolygonOperations.rings(OverlayNG.overlay(corner, floor, OverlayNG.INTERSECTION, GRID)));
    }
}
