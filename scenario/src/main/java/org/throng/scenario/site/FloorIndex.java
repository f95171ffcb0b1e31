package org.throng.scenario.site;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.scenario.plan.PolygonOperations;

/** Answers questions about one place of a floor without going through all of its walls. */
final class FloorIndex {
    private final IndexedPointInAreaLocator locator;
    private final List<RingEdge> walls;
    private final BoxIndex boxes;

    FloorIndex(Geometry floor) {
        locator = new IndexedPointInAreaLocator(floor);
        walls = RingEdge.of(PolygonOperations.rings(floor));
        boxes = new BoxIndex(walls.size(), wall -> walls.get(wall).bounds());
    }

    boolean contains(Coordinate place) {
        return locator.locate(place) == Location.INTERIOR;
    }

    List<RingEdge> wallsNear(Coordinate place, double metres) {
        return Arrays.stream(boxes.near(place.x, place.y, metres))
                .sorted()
                .mapToObj(walls::get)
                .toList();
    }
}
