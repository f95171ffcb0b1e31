package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.engine.world.geometry.BoxIndex;

/**
 * The obstacles that stand clear of a floor's edge and of each other, as pillars do. They become holes as they are,
 * which for thousands is far quicker than an overlay.
 */
final class IsolatedObstacleCutter {
    /** For smaller shapes, an overlay is quick enough. */
    static final int LEAST_POINTS = 4000;

    private static final double CLEARANCE_METRES = 0.01;

    private final List<LinearRing> outlines = new ArrayList<>();
    private final Geometry others;

    /** The obstacles come from {@link PolygonOperations#union}. Those that are not on the grid are left to the overlay. */
    IsolatedObstacleCutter(Geometry floor, Geometry obstacles, PrecisionModel grid) {
        if (obstacles.getNumPoints() < LEAST_POINTS) {
            others = obstacles;
            return;
        }
        List<Polygon> all = PolygonOperations.polygons(obstacles);
        PreparedGeometry edge = PreparedGeometryFactory.prepare(floor.getBoundary());
        BoxIndex index = new BoxIndex(all.size(), k -> all.get(k).getEnvelopeInternal());
        List<Polygon> rest = new ArrayList<>();
        for (Polygon obstacle : all) {
            Envelope around = obstacle.getEnvelopeInternal();
            around.expandBy(CLEARANCE_METRES);
            if (obstacle.getNumInteriorRing() == 0
                    && isOn(grid, obstacle)
                    && index.touching(around).length == 1
                    && !edge.intersects(PolygonOperations.FACTORY.toGeometry(around))) {
                outlines.add(obstacle.getExteriorRing().reverse());
            } else {
                rest.add(obstacle);
            }
        }
        others = PolygonOperations.FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(rest));
    }

    private static boolean isOn(PrecisionModel grid, Polygon obstacle) {
        return Arrays.stream(obstacle.getCoordinates())
                .allMatch(point -> grid.makePrecise(point.x) == point.x && grid.makePrecise(point.y) == point.y);
    }

    /** The obstacles that need an overlay. */
    Geometry others() {
        return others;
    }

    /** Call with the floor from which the {@link #others} have been taken. */
    Geometry cutOutOf(Geometry floor) {
        if (outlines.isEmpty()) {
            return floor;
        }
        BoxIndex index = new BoxIndex(outlines.size(), k -> outlines.get(k).getEnvelopeInternal());
        return PolygonOperations.FACTORY.createMultiPolygon(PolygonOperations.polygons(floor).stream()
                .map(part -> cutOutOf(part, index))
                .toArray(Polygon[]::new));
    }

    private Polygon cutOutOf(Polygon part, BoxIndex index) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(part);
        Stream<LinearRing> inside = Arrays.stream(index.touching(part.getEnvelopeInternal()))
                .mapToObj(outlines::get)
                .filter(outline -> locator.locate(outline.getCoordinate()) == Location.INTERIOR);
        return PolygonOperations.FACTORY.createPolygon(
                part.getExteriorRing(),
                Stream.concat(PolygonOperations.holesOf(part), inside).toArray(LinearRing[]::new));
    }
}
