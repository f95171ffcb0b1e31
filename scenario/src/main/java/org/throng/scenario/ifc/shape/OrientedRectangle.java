package org.throng.scenario.ifc.shape;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.throng.scenario.plan.PolygonOperations;

/**
 * A rectangle in plan at any angle. Its sides are given as distances from the origin, along a unit vector and across
 * it to the left.
 */
public record OrientedRectangle(Vector2D axis, double start, double end, double right, double left) {
    /** The smallest along the axis that holds the points. */
    public static OrientedRectangle round(Vector2D axis, Coordinate... points) {
        OrientedRectangle frame = new OrientedRectangle(axis, 0, 0, 0, 0);
        DoubleSummaryStatistics along =
                Arrays.stream(points).mapToDouble(frame::along).summaryStatistics();
        DoubleSummaryStatistics across =
                Arrays.stream(points).mapToDouble(frame::across).summaryStatistics();
        return new OrientedRectangle(axis, along.getMin(), along.getMax(), across.getMin(), across.getMax());
    }

    /** The smallest at any angle, with its axis along the longer sides. */
    public static OrientedRectangle round(Geometry shape) {
        Coordinate[] hull = shape.convexHull().getCoordinates();
        OrientedRectangle best = round(new Vector2D(1, 0), hull);
        for (int k = 1; k < hull.length; k++) {
            OrientedRectangle box = round(new Vector2D(hull[k - 1], hull[k]).normalize(), hull);
            best = box.area() < best.area() - 1e-6 ? box : best;
        }
        return best.length() >= best.width() ? best : best.turned();
    }

    /** The same rectangle, with its axis a quarter turn to the left. */
    public OrientedRectangle turned() {
        return new OrientedRectangle(axis.rotateByQuarterCircle(1), right, left, -end, -start);
    }

    public OrientedRectangle reversed() {
        return turned().turned();
    }

    public double length() {
        return end - start;
    }

    public double width() {
        return left - right;
    }

    public double area() {
        return length() * width();
    }

    public double along(Coordinate place) {
        return axis.getX() * place.x + axis.getY() * place.y;
    }

    public double across(Coordinate place) {
        return axis.getX() * place.y - axis.getY() * place.x;
    }

    public Coordinate at(double along, double across) {
        return new Coordinate(axis.getX() * along - axis.getY() * across, axis.getY() * along + axis.getX() * across);
    }

    /** The point on its middle line. */
    public Coordinate at(double along) {
        return at(along, (right + left) / 2);
    }

    public Coordinate centre() {
        return at((start + end) / 2);
    }

    public OrientedRectangle between(double otherStart, double otherEnd) {
        return new OrientedRectangle(axis, otherStart, otherEnd, right, left);
    }

    /** What lies before its end, so far. */
    public OrientedRectangle beyond(double metres) {
        return between(end, end + metres);
    }

    /** About the same middle line. */
    public OrientedRectangle withWidth(double metres) {
        double middle = (right + left) / 2;
        return new OrientedRectangle(axis, start, end, middle - metres / 2, middle + metres / 2);
    }

    /** From side to side. */
    public LineSegment lineAt(double along) {
        return new LineSegment(at(along, right), at(along, left));
    }

    public Geometry polygon() {
        return PolygonOperations.polygon(List.of(at(start, right), at(end, right), at(end, left), at(start, left)));
    }
}
