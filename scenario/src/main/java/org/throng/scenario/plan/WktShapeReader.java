package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.throng.proto.BadInputException;

/** Reads Well-Known Text as one valid shape: the union of its polygons, each less its holes. */
public final class WktShapeReader {
    private static final int MOST_NESTING = 20;

    private WktShapeReader() {}

    /** A mistake is a {@link BadInputException} with the cause, but not the place. */
    public static Geometry read(String text) {
        if (text.chars().filter(letter -> letter == ',').count() > PolygonOperations.MOST_VERTICES) {
            throw new BadInputException(
                    "there are more than " + PolygonOperations.MOST_VERTICES + " points, which is the limit");
        }
        List<Geometry> parts = new ArrayList<>();
        for (String shape : separateShapes(text)) {
            try {
                collect(new WKTReader().read(shape), parts);
            } catch (ParseException | IllegalArgumentException e) {
                String cause = String.valueOf(e.getMessage());
                throw new BadInputException("not valid WKT: "
                        + (cause.contains("closed linestring")
                                ? "a ring must end at the point at which it starts"
                                : cause));
            }
        }
        Geometry shape = parts.size() == 1 ? parts.get(0) : PolygonOperations.union(parts);
        if (shape.getArea() == 0) {
            throw new BadInputException("the shape encloses no area");
        }
        return shape;
    }

    /** JTS stops after the first shape without a word, so each of several is handed to it alone. */
    private static List<String> separateShapes(String text) {
        String shapes = text.replaceAll("(?m)^\\s*#.*$", "").replaceAll("(?i)SRID=\\d+;", "");
        List<String> separate = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < shapes.length(); at++) {
            if (shapes.charAt(at) == '(' && ++depth > MOST_NESTING) {
                throw new BadInputException("not valid WKT: more than " + MOST_NESTING + " levels of brackets");
            }
            if (shapes.charAt(at) == ')' && --depth == 0) {
                separate.add(shapes.substring(start, at + 1));
                start = at + 1;
            }
        }
        if (!shapes.substring(start).isBlank()) {
            separate.add(shapes.substring(start));
        }
        return separate;
    }

    private static void collect(Geometry geometry, List<Geometry> parts) {
        if (geometry instanceof GeometryCollection) {
            for (int k = 0; k < geometry.getNumGeometries(); k++) {
                collect(geometry.getGeometryN(k), parts);
            }
        } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
            List<Geometry> holes = new ArrayList<>();
            for (int k = 0; k < polygon.getNumInteriorRing(); k++) {
                holes.add(inside(polygon.getInteriorRingN(k)));
            }
            parts.add(PolygonOperations.subtract(inside(polygon.getExteriorRing()), PolygonOperations.union(holes)));
        } else if (!geometry.isEmpty()) {
            throw new BadInputException("a " + geometry.getGeometryType().toUpperCase(Locale.ROOT)
                    + " encloses no area; only polygons can be used");
        }
    }

    /** A ring may touch itself. One that crosses itself has no clear inside, and is a slip of the pen. */
    private static Geometry inside(LinearRing ring) {
        for (Coordinate point : ring.getCoordinates()) {
            if (!(Math.abs(point.x) <= PolygonOperations.LARGEST_COORDINATE
                    && Math.abs(point.y) <= PolygonOperations.LARGEST_COORDINATE)) {
                throw new BadInputException("the point (" + point.x + " " + point.y + ") is no place on a plan");
            }
        }
        Polygon polygon = ring.getFactory().createPolygon(ring);
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error == null) {
            return polygon;
        }
        Geometry mended = PolygonOperations.polygonsOf(GeometryFixer.fix(polygon));
        if (Math.abs(mended.getArea() - polygon.getArea()) > 1e-3) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "a ring crosses itself at (%.3f %.3f)",
                    error.getCoordinate().x,
                    error.getCoordinate().y));
        }
        return mended;
    }
}
