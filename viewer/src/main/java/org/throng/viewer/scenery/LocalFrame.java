package org.throng.viewer.scenery;

import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.math.Vector2D;
import org.throng.proto.ObjectSpec;

/** A point and a unit direction. It makes shapes that are given in metres ahead of it and to its left. */
public record LocalFrame(double x, double y, double aheadX, double aheadY) {
    private static final int ROUND_CORNERS = 10;

    public static LocalFrame of(ObjectSpec object) {
        return new LocalFrame(object.getX(), object.getY(), object.getFacingX(), object.getFacingY());
    }

    static LocalFrame at(Coordinate point) {
        return new LocalFrame(point.x, point.y, 1, 0);
    }

    /** In the middle of a shape, looking along it. */
    static LocalFrame along(Geometry shape) {
        Coordinate[] corners = MinimumDiameter.getMinimumRectangle(shape).getCoordinates();
        if (corners.length < 4) {
            return at(shape.getCoordinate());
        }
        Vector2D first = new Vector2D(corners[0], corners[1]);
        Vector2D second = new Vector2D(corners[1], corners[2]);
        Vector2D ahead = (first.length() > second.length() ? first : second).normalize();
        return new LocalFrame(
                (corners[0].x + corners[2].x) / 2, (corners[0].y + corners[2].y) / 2, ahead.getX(), ahead.getY());
    }

    LocalFrame turnedRound() {
        return new LocalFrame(x, y, -aheadX, -aheadY);
    }

    LocalFrame moved(double ahead, double left) {
        Coordinate to = point(ahead, left);
        return new LocalFrame(to.x, to.y, aheadX, aheadY);
    }

    Coordinate point(double ahead, double left) {
        return new Coordinate(x + ahead * aheadX - left * aheadY, y + ahead * aheadY + left * aheadX);
    }

    public double ahead(double pointX, double pointY) {
        return (pointX - x) * aheadX + (pointY - y) * aheadY;
    }

    public double left(double pointX, double pointY) {
        return (pointY - y) * aheadX - (pointX - x) * aheadY;
    }

    /** How far a shape reaches ahead or behind. */
    double halfLength(Geometry shape) {
        double most = 0;
        for (Coordinate corner : shape.getCoordinates()) {
            most = Math.max(most, Math.abs(ahead(corner.x, corner.y)));
        }
        return most;
    }

    double halfWidth(Geometry shape) {
        return new LocalFrame(x, y, -aheadY, aheadX).halfLength(shape);
    }

    /** Around this point. */
    Geometry box(double length, double width) {
        return shape(-length / 2, -width / 2, length / 2, -width / 2, length / 2, width / 2, -length / 2, width / 2);
    }

    Geometry disc(double radius) {
        return shape(IntStream.range(0, 2 * ROUND_CORNERS)
                .mapToDouble(k -> radius * Math.cos(Math.PI * (k - k % 2) / ROUND_CORNERS - k % 2 * Math.PI / 2))
                .toArray());
    }

    /** From ahead, left, ahead, left, ... */
    Geometry shape(double... corners) {
        return SceneryPolygonOperations.GEOMETRY.createPolygon(IntStream.rangeClosed(0, corners.length / 2)
                .map(corner -> 2 * corner % corners.length)
                .mapToObj(at -> point(corners[at], corners[at + 1]))
                .toArray(Coordinate[]::new));
    }
}
