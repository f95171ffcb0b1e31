package org.throng.scenario.plan.dxf;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/** Draws splines: by their control points with de Boor's algorithm, or else as a cubic through their fit points. */
final class Splines {
    private static final int HIGHEST_DEGREE = 15;

    private Splines() {}

    /** A SPLINE and a HATCH's spline edge differ in the codes of the degree and the weights. */
    static CurveFlattener draw(DxfEntity spline, int degreeCode, int weightCode, CurveFlattener pen) {
        List<Coordinate> control = spline.points(10);
        if (control.isEmpty()) {
            return fitted(spline, degreeCode == 71 && spline.hasFlag(70, 1), pen);
        }
        int degree = (int) spline.number(degreeCode, 3);
        double[] knots = spline.numbers(40);
        double[] weights = spline.numbers(weightCode);
        if (degree < 1 || degree > HIGHEST_DEGREE) {
            throw spline.head().mistake("a spline's degree must be from 1 to " + HIGHEST_DEGREE + ", not " + degree);
        }
        if (control.size() <= degree || knots.length != control.size() + degree + 1) {
            throw spline.head()
                    .mistake("a spline of degree " + degree + " cannot have " + control.size() + " control points and "
                            + knots.length + " knots");
        }
        double[][] weighted = new double[control.size()][];
        for (int k = 0; k < weighted.length; k++) {
            double weight = weights.length == weighted.length ? weights[k] : 1;
            Coordinate point = control.get(k);
            weighted[k] = new double[] {weight * point.x, weight * point.y, weight * point.z, weight};
        }
        for (int knot = degree; knot < control.size(); knot++) {
            int span = knot;
            if (knots[span] < knots[span + 1]) {
                pen.curve(at -> deBoor(weighted, knots, degree, span, at), knots[span], knots[span + 1]);
            }
        }
        return pen;
    }

    private static Coordinate deBoor(double[][] weighted, double[] knots, int degree, int span, double at) {
        double[][] points = new double[degree + 1][];
        Arrays.setAll(points, k -> weighted[span - degree + k].clone());
        for (int round = 1; round <= degree; round++) {
            for (int k = degree; k >= round; k--) {
                double low = knots[span - degree + k];
                double share = (at - low) / (knots[span + 1 + k - round] - low);
                for (int axis = 0; axis < 4; axis++) {
                    points[k][axis] = (1 - share) * points[k - 1][axis] + share * points[k][axis];
                }
            }
        }
        double[] point = points[degree];
        return new Coordinate(point[0] / point[3], point[1] / point[3], point[2] / point[3]);
    }

    /** With chord lengths as parameter. An end has the given tangent, or else no curvature. */
    private static CurveFlattener fitted(DxfEntity spline, boolean closed, CurveFlattener pen) {
        CoordinateList distinct = new CoordinateList();
        distinct.addAll(spline.points(11), false);
        if (closed) {
            distinct.closeRing();
        }
        Coordinate[] fit = distinct.toCoordinateArray();
        if (fit.length < 2) {
            return pen;
        }
        double[] chords = new double[fit.length - 1];
        Arrays.setAll(chords, k -> fit[k].distance(fit[k + 1]));
        Coordinate start = spline.point(12);
        Coordinate end = spline.point(13);
        if (closed && AffineTransform3D.length(start) == 0) {
            Coordinate last = fit[fit.length - 2];
            start = new Coordinate(fit[1].x - last.x, fit[1].y - last.y, 0);
            end = start;
        }
        double[] slopesX = slopes(fit, chords, Coordinate.X, start, end);
        double[] slopesY = slopes(fit, chords, Coordinate.Y, start, end);
        for (int piece = 0; piece < chords.length; piece++) {
            int k = piece;
            pen.curve(
                    at -> new Coordinate(
                            hermite(fit[k].x, fit[k + 1].x, chords[k] * slopesX[k], chords[k] * slopesX[k + 1], at),
                            hermite(fit[k].y, fit[k + 1].y, chords[k] * slopesY[k], chords[k] * slopesY[k + 1], at),
                            fit[k].z),
                    0,
                    1);
        }
        return pen;
    }

    /** Solves the tridiagonal system that makes the curvature continuous, by the Thomas algorithm. */
    private static double[] slopes(Coordinate[] fit, double[] chords, int axis, Coordinate start, Coordinate end) {
        int last = chords.length;
        double[] above = new double[fit.length];
        double[] slopes = new double[fit.length];
        for (int k = 0; k <= last; k++) {
            Coordinate tangent = k == 0 ? start : end;
            if ((k == 0 || k == last) && AffineTransform3D.length(tangent) > 0) {
                slopes[k] = AffineTransform3D.unit(tangent).getOrdinate(axis);
                continue;
            }
            double before = k == 0 ? 0 : 1 / chords[k - 1];
            double after = k == last ? 0 : 1 / chords[k];
            int previous = Math.max(0, k - 1);
            double here = fit[k].getOrdinate(axis);
            double rise = (here - fit[previous].getOrdinate(axis)) * before * before
                    + (fit[Math.min(last, k + 1)].getOrdinate(axis) - here) * after * after;
            double pivot = 2 * (before + after) - before * above[previous];
            above[k] = after / pivot;
            slopes[k] = (3 * rise - before * slopes[previous]) / pivot;
        }
        for (int k = last - 1; k >= 0; k--) {
            slopes[k] -= above[k] * slopes[k + 1];
        }
        return slopes;
    }

    private static double hermite(double from, double to, double fromSlope, double toSlope, double at) {
        double rest = 1 - at;
        return rest * rest * ((1 + 2 * at) * from + at * fromSlope) + at * at * ((1 + 2 * rest) * to - rest * toSlope);
    }
}
