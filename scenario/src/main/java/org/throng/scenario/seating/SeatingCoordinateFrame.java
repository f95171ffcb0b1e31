package org.throng.scenario.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.throng.scenario.plan.PolygonOperations;

/** Places a block of seats: so far along its front, which is straight or an arc, and so far back from that. */
final class SeatingCoordinateFrame {
    /** By so much at most a chord cuts into a row. */
    private static final double SAGITTA_METRES = 0.004;

    private static final double LARGEST_RADIUS_METRES = 1e4;

    final double length;

    private final Coordinate start;
    private final Vector2D ahead;

    /** Radians a metre, positive where the front turns left. */
    private final double curvature;

    /** 1 if the rows lie to the left of the front, -1 if to the right. */
    private final int side;

    /** Through two points, or three for an arc. */
    SeatingCoordinateFrame(List<Coordinate> points, int side) {
        this.side = side;
        start = points.get(0);
        Coordinate end = points.get(points.size() - 1);
        Vector2D chord = new Vector2D(start, end);
        // The tangent at the start leaves the chord by half of the arc's whole turn.
        double halfTurn =
                points.size() == 2 ? 0 : angle(new Vector2D(start, points.get(1)), new Vector2D(points.get(1), end));
        double bend = 2 * StrictMath.sin(halfTurn) / chord.length();
        curvature = Math.abs(bend) * LARGEST_RADIUS_METRES < 1 ? 0 : bend;
        length = curvature == 0 ? chord.length() : 2 * halfTurn / curvature;
        ahead = turned(chord.normalize(), curvature == 0 ? 0 : -halfTurn);
    }

    private static double angle(Vector2D from, Vector2D to) {
        return StrictMath.atan2(from.getX() * to.getY() - from.getY() * to.getX(), from.dot(to));
    }

    private static Vector2D turned(Vector2D vector, double radians) {
        return vector.multiply(StrictMath.cos(radians))
                .add(vector.rotateByQuarterCircle(1).multiply(StrictMath.sin(radians)));
    }

    /** The unit direction away from the front. */
    Vector2D backAt(double along) {
        return turned(ahead, curvature * along).rotateByQuarterCircle(1).multiply(side);
    }

    Coordinate at(double along, double back) {
        double half = curvature * along / 2;
        double chord = curvature == 0 ? along : 2 * StrictMath.sin(half) / curvature;
        return turned(ahead, half)
                .multiply(chord)
                .add(backAt(along).multiply(back))
                .translate(start);
    }

    /** How many metres a row that lies so far back has for each of the front. */
    double stretchAt(double back) {
        return 1 - side * curvature * back;
    }

    /** How far along and how far back a point lies, as x and y. */
    Coordinate locate(Coordinate point) {
        Vector2D left = ahead.rotateByQuarterCircle(1);
        if (curvature == 0) {
            return new Coordinate(new Vector2D(start, point).dot(ahead), side * new Vector2D(start, point).dot(left));
        }
        Coordinate centre = left.multiply(1 / curvature).translate(start);
        double fromMiddle = angle(new Vector2D(centre, at(length / 2, 0)), new Vector2D(centre, point));
        return new Coordinate(
                length / 2 + fromMiddle / curvature,
                side * (1 / curvature - Math.signum(curvature) * centre.distance(point)));
    }

    /** The band between two places along and two depths. */
    Geometry band(double from, double to, double near, double far) {
        int pieces = 1
                + (int) ((to - from)
                        * Math.sqrt(Math.abs(curvature) * Math.max(1, stretchAt(far)) / (8 * SAGITTA_METRES)));
        List<Coordinate> corners = new ArrayList<>();
        IntStream.rangeClosed(0, pieces).forEach(k -> corners.add(at(from + (to - from) * k / pieces, near)));
        IntStream.rangeClosed(0, pieces).forEach(k -> corners.add(at(to - (to - from) * k / pieces, far)));
        return PolygonOperations.polygon(corners);
    }
}
