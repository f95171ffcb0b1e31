package org.throng.scenario.facilities;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.math.Vector2D;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.scenario.plan.PolygonOperations;

/** How much room there is at the points of one floor. */
final class WallClearance {
    private static final double STEP_METRES = 0.05;

    private final IndexedPointInAreaLocator locator;
    private final List<RingEdge> walls;
    private final BoxIndex index;

    WallClearance(Geometry floor) {

        locator = new IndexedPointInAreaLocator(floor);
        walls = RingEdge.of(PolygonOperations.rings(floor));
        index = new BoxIndex(walls.size(), wall -> walls.get(wall).bounds());
    }

    boolean isOnFloor(Coordinate point) {
        return locator.locate(point) == Location.INTERIOR;
    }

    boolean hasRoom(Coordinate point, double radius) {
        return isOnFloor(point)
                && Arrays.stream(index.near(point.x, point.y, radius))
                        .allMatch(wall -> walls.get(wall).distanceTo(point.x, point.y) >= radius);
    }

    /** The first point with room on a ray, if there is one so near. */
    Optional<Coordinate> firstRoom(Coordinate from, Vector2D direction, double radius, double mostMetres) {
        return DoubleStream.iterate(0, metres -> metres <= mostMetres, metres -> metres + STEP_METRES)
                .mapToObj(metres -> direction.multiply(metres).translate(from))
                .filter(point -> hasRoom(point, radius))
                .findFirst();
    }

    /** How far a ray runs over the floor. */
    double freeMetres(Coordinate from, Vector2D direction, double mostMetres) {
        double metres = 0;
        while (metres < mostMetres && isOnFloor(direction.multiply(metres).translate(from))) {
            metres += STEP_METRES;
        }
        return metres;
    }

    /** The unit vector at so many degrees anticlockwise from the x axis. */
    static Vector2D at(double degrees) {
        return new Vector2D(
                Math.rint(1e12 * StrictMath.cos(Math.toRadians(degrees))) / 1e12,
                Math.rint(1e12 * StrictMath.sin(Math.toRadians(degrees))) / 1e12);
    }

    static Geometry rectangle(Coordinate middle, Vector2D facing, double width, double depth) {
        Vector2D ahead = facing.multiply(depth / 2);
        Vector2D left = facing.rotateByQuarterCircle(1).multiply(width / 2);
        Coordinate first = ahead.add(left).translate(middle);
        return new GeometryFactory().createPolygon(new Coordinate[] {
            first,
            left.subtract(ahead).translate(middle),
            ahead.add(left).negate().translate(middle),
            ahead.subtract(left).translate(middle),
            first
        });
    }
}
