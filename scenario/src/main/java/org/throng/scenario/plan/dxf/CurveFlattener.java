package org.throng.scenario.plan.dxf;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineSegment;
import org.throng.proto.BadInputException;

/** Draws one path as straight pieces that stay within a centimetre of its curves. */
final class CurveFlattener {
    static final int MOST_POINTS = 2_000_000;

    private static final double TOLERANCE_METRES = 0.01;
    private static final double WIDEST_STEP_RADIANS = Math.PI / 6;
    private static final double FINEST_STEP_RADIANS = Math.PI / 720;

    /** A curve's pieces are halved at least so often, since the middle of an S lies on its chord. */
    private static final int LEAST_HALVINGS = 2;

    private static final int MOST_HALVINGS = 8;

    private final AffineTransform3D toMetres;
    private final CoordinateList points = new CoordinateList();

    CurveFlattener(AffineTransform3D toMetres) {
        this.toMetres = toMetres;
    }

    Coordinate[] points() {
        return points.toCoordinateArray();
    }

    CurveFlattener lineTo(Coordinate point) {
        return add(toMetres.project(point));
    }

    CurveFlattener through(List<Coordinate> corners) {
        corners.forEach(this::lineTo);
        return this;
    }

    CurveFlattener close() {
        points.closeRing();
        return this;
    }

    /** Goes on along another path, from whichever of its ends is nearer. */
    CurveFlattener follow(CurveFlattener other) {
        Coordinate[] path = other.points();
        if (!points.isEmpty() && path.length > 0) {
            Coordinate here = points.getCoordinate(points.size() - 1);
            if (here.distance(path[path.length - 1]) < here.distance(path[0]) - TOLERANCE_METRES) {
                CoordinateArrays.reverse(path);
            }
        }
        Arrays.stream(path).forEach(this::add);
        return this;
    }

    private CurveFlattener add(Coordinate point) {
        if (points.size() == MOST_POINTS) {
            throw tooManyPoints();
        }
        points.add(point, false);
        return this;
    }

    static BadInputException tooManyPoints() {
        return new BadInputException("the lines have more than " + MOST_POINTS + " points, which is the limit");
    }

    /** Vertices with a point (10) and the bulge (42) of the piece that follows: the tangent of a quarter of its angle. */
    CurveFlattener polyline(List<DxfEntity> vertices, boolean closed) {
        for (int k = 0; k < vertices.size(); k++) {
            Coordinate from = vertices.get(k).point(10);
            double bulge = vertices.get(k).number(42, 0);
            lineTo(from);
            if (Math.abs(bulge) > 1e-6 && (closed || k + 1 < vertices.size())) {
                bulge(from, vertices.get((k + 1) % vertices.size()).point(10), bulge);
            }
        }
        return closed ? close() : this;
    }

    private void bulge(Coordinate from, Coordinate to, double bulge) {
        double offset = (1 / bulge - bulge) / 4;
        Coordinate centre = new Coordinate(
                (from.x + to.x) / 2 - offset * (to.y - from.y), (from.y + to.y) / 2 + offset * (to.x - from.x), 0);
        Coordinate spoke = new Coordinate(from.x - centre.x, from.y - centre.y, 0);
        double sweep = 4 * StrictMath.atan(bulge);
        int steps = steps(AffineTransform3D.length(spoke), sweep);
        for (int step = 1; step < steps; step++) {
            lineTo(onEllipse(centre, spoke, new Coordinate(-spoke.y, spoke.x, 0), sweep * step / steps));
        }
    }

    CurveFlattener arc(Coordinate centre, double radius, double fromRadians, double toRadians) {
        return ellipse(centre, new Coordinate(radius, 0, 0), new Coordinate(0, radius, 0), fromRadians, toRadians);
    }

    /** Turns from the first axis towards the second. Equal ends make a whole ellipse. */
    CurveFlattener ellipse(
            Coordinate centre, Coordinate first, Coordinate second, double fromRadians, double toRadians) {
        double sweep = sweep(fromRadians, toRadians);
        int steps = steps(Math.max(AffineTransform3D.length(first), AffineTransform3D.length(second)), sweep);
        for (int step = 0; step <= steps; step++) {
            boolean closes = step == steps && sweep == 2 * Math.PI;
            lineTo(onEllipse(centre, first, second, closes ? fromRadians : fromRadians + sweep * step / steps));
        }
        return this;
    }

    static double sweep(double fromRadians, double toRadians) {
        double turn = 2 * Math.PI;
        double sweep = ((toRadians - fromRadians) % turn + turn) % turn;
        return sweep < 1e-9 || sweep > turn - 1e-5 || (sweep < 1e-5 && toRadians - fromRadians > 1) ? turn : sweep;
    }

    private int steps(double radius, double sweep) {
        double step = Math.sqrt(8 * TOLERANCE_METRES / (radius * toMetres.stretch()));
        step = Math.max(FINEST_STEP_RADIANS, Math.min(WIDEST_STEP_RADIANS, step));
        return (int) Math.ceil(Math.abs(sweep) / step - 1e-9);
    }

    private static Coordinate onEllipse(Coordinate centre, Coordinate first, Coordinate second, double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        return new Coordinate(
                centre.x + cos * first.x + sin * second.x,
                centre.y + cos * first.y + sin * second.y,
                centre.z + cos * first.z + sin * second.z);
    }

    /** A smooth stretch of any curve. */
    void curve(DoubleFunction<Coordinate> curve, double from, double to) {
        DoubleFunction<Coordinate> onPlan = parameter -> toMetres.project(curve.apply(parameter));
        Coordinate start = onPlan.apply(from);
        add(start);
        halve(onPlan, from, to, new LineSegment(start, onPlan.apply(to)), 0);
    }

    private void halve(DoubleFunction<Coordinate> curve, double from, double to, LineSegment chord, int halvings) {
        double between = (from + to) / 2;
        Coordinate middle = curve.apply(between);
        if (halvings < LEAST_HALVINGS || (halvings < MOST_HALVINGS && chord.distance(middle) > TOLERANCE_METRES)) {
            halve(curve, from, between, new LineSegment(chord.p0, middle), halvings + 1);
            halve(curve, between, to, new LineSegment(middle, chord.p1), halvings + 1);
        } else {
            add(chord.p1);
        }
    }
}
