package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.scenario.plan.dxf.DrawnEntity;

/** The shapes that entities enclose: closed lines, fills, and loose lines that join up. */
final class EnclosedShapes {
    /** Ends that miss each other by no more than this were meant to meet. */
    private static final double SLIP_METRES = 0.05;

    /** A line that stands for a wall or a rail by itself is given this thickness. */
    static final double HAIRLINE_METRES = 0.02;

    private final List<Geometry> rings = new ArrayList<>();
    private final List<Geometry> fills = new ArrayList<>();
    private final List<LineSegment> strays;

    EnclosedShapes(List<DrawnEntity> entities) {
        List<LineString> open = new ArrayList<>();
        for (DrawnEntity drawn : entities) {
            if (drawn.kind() != DrawnEntity.Kind.LINE) {
                fills.add(fill(drawn));
                continue;
            }
            for (LineString path : drawn.paths()) {
                Geometry inside = path.isClosed() ? inside(path) : path;
                if (inside.getArea() > 0) {
                    rings.add(inside);
                } else {
                    open.add(path);
                }
            }
        }
        LineNetworkPolygonizer linework = new LineNetworkPolygonizer(open, SLIP_METRES);
        linework.faces().forEach(face -> rings.add(PolygonOperations.FACTORY.createPolygon(face.getExteriorRing())));
        strays = linework.besides(linework.faces());
    }

    /** Each shape, filled. Closed lines come in the order of the file. */
    List<Geometry> shapes() {
        return Stream.concat(rings.stream(), fills.stream())
                .filter(shape -> !shape.isEmpty())
                .toList();
    }

    /** All shapes as one, where an outline that lies clear inside another is a hole in it. */
    Geometry withHoles() {
        return PolygonOperations.union(
                Stream.concat(Stream.of(nested(rings)), fills.stream()).toList());
    }

    /** The pieces of line that enclose nothing. */
    List<LineSegment> strays() {
        return strays;
    }

    static Geometry fill(DrawnEntity drawn) {
        return drawn.paths().stream()
                .map(EnclosedShapes::inside)
                .reduce(PolygonOperations::eitherButNotBoth)
                .orElseThrow();
    }

    /** A drawn ring may cross or retrace itself; all that it goes round counts. */
    private static Geometry inside(LineString ring) {
        if (ring.getNumPoints() < 4) {
            return PolygonOperations.FACTORY.createPolygon();
        }
        Polygon polygon = PolygonOperations.FACTORY.createPolygon(ring.getCoordinates());
        return polygon.isValid() ? polygon : PolygonOperations.polygonsOf(GeometryFixer.fix(polygon));
    }

    private static Geometry nested(List<Geometry> drawn) {
        List<Geometry> rings = drawn.stream().map(Geometry::norm).distinct().toList();
        BoxIndex index = new BoxIndex(rings.size(), k -> rings.get(k).getEnvelopeInternal());
        int[] depths = new int[rings.size()];
        for (Geometry outer : rings) {
            PreparedGeometry prepared = PreparedGeometryFactory.prepare(outer);
            for (int inner : index.touching(outer.getEnvelopeInternal())) {
                depths[inner] += prepared.containsProperly(rings.get(inner)) ? 1 : 0;
            }
        }
        Map<Integer, List<Geometry>> byDepth = IntStream.range(0, rings.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> depths[k], TreeMap::new, Collectors.mapping(rings::get, Collectors.toList())));
        Geometry shape = PolygonOperations.union(List.of());
        boolean adds = true;
        for (List<Geometry> level : byDepth.values()) {
            shape = adds
                    ? PolygonOperations.union(List.of(shape, PolygonOperations.union(level)))
                    : PolygonOperations.subtract(shape, PolygonOperations.union(level));
            adds = !adds;
        }
        return shape;
    }

    /** The segment as a rectangle. It overhangs its ends a little, so that it leaves no crack at a bend. */
    static Geometry thickened(LineSegment segment, double widthMetres) {
        double length = segment.getLength();
        double overhang = HAIRLINE_METRES / 2 / length;
        double half = widthMetres / 2;
        Coordinate first = segment.pointAlongOffset(-overhang, -half);
        return PolygonOperations.FACTORY.createPolygon(new Coordinate[] {
            first,
            segment.pointAlongOffset(1 + overhang, -half),
            segment.pointAlongOffset(1 + overhang, half),
            segment.pointAlongOffset(-overhang, half),
            first
        });
    }

    /** The ground that a wide polyline covers, in pieces; none for a hairline. */
    static List<Geometry> band(DrawnEntity drawn) {
        List<Geometry> pieces = new ArrayList<>();
        if (drawn.width() <= HAIRLINE_METRES) {
            return pieces;
        }
        double half = drawn.width() / 2;
        for (LineString path : drawn.paths()) {
            Coordinate[] points = path.getCoordinates();
            for (int k = 1; k < points.length; k++) {
                LineSegment piece = new LineSegment(points[k - 1], points[k]);
                pieces.add(thickened(piece, drawn.width()));
                if (k + 1 < points.length || path.isClosed()) {
                    LineSegment next = new LineSegment(points[k], points[k + 1 < points.length ? k + 1 : 1]);
                    // A bevel fills the wedge that opens on the outside of the bend.
                    pieces.add(hull(Stream.of(
                            piece.pointAlongOffset(1, half),
                            piece.pointAlongOffset(1, -half),
                            next.pointAlongOffset(0, half),
                            next.pointAlongOffset(0, -half))));
                }
            }
        }
        return pieces;
    }

    /** The convex shape round all the entities. */
    static Geometry hull(List<DrawnEntity> entities) {
        return hull(entities.stream()
                .flatMap(drawn -> drawn.paths().stream())
                .flatMap(path -> Arrays.stream(path.getCoordinates())));
    }

    private static Geometry hull(Stream<Coordinate> points) {
        return PolygonOperations.polygonsOf(
                new ConvexHull(points.toArray(Coordinate[]::new), PolygonOperations.FACTORY).getConvexHull());
    }
}
