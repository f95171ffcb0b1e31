package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.proto.AreaSpec;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;

/** Set operations on shapes. All snap to a grid of 0.1 mm, which makes them robust and closes hairline cracks. */
public final class PolygonOperations {
    public static final double LARGEST_COORDINATE = 1e9;

    /** Positions are floats, which keep a quarter of a millimetre up to half of this from the middle. */
    public static final double LARGEST_EXTENT = 8000;

    public static final int MOST_VERTICES = 1_000_000;

    static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel GRID = new PrecisionModel(1e4);

    private PolygonOperations() {}

    public static Geometry of(AreaSpec area) {
        Triangles triangles = area.getTriangles();
        List<Polygon> pieces = new ArrayList<>();
        for (int first = 0; first < triangles.getCornersCount(); first += 3) {
            Coordinate[] corners = new Coordinate[4];
            for (int k = 0; k < corners.length; k++) {
                int point = triangles.getCorners(first + k % 3);
                corners[k] = new Coordinate(triangles.getXy(2 * point), triangles.getXy(2 * point + 1));
            }
            pieces.add(FACTORY.createPolygon(corners));
        }
        return union(pieces);
    }

    /** With these corners in order, the first not repeated. */
    public static Geometry polygon(List<Coordinate> corners) {
        return FACTORY.createPolygon(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toArray(Coordinate[]::new));
    }

    public static Geometry box(double x0, double y0, double x1, double y1) {
        return FACTORY.toGeometry(new Envelope(x0, x1, y0, y1));
    }

    /** Shapes that lie apart from all others, as most obstacles do, are only snapped, which is far quicker. */
    public static Geometry union(List<? extends Geometry> shapes) {
        List<Geometry> parts = new ArrayList<>();
        for (List<Geometry> cluster : clusters(shapes)) {
            parts.addAll(polygons(
                    cluster.size() == 1
                            ? OverlayNG.overlay(cluster.get(0), FACTORY.createPolygon(), OverlayNG.UNION, GRID)
                            : UnaryUnionNG.union(cluster, GRID)));
        }
        return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
    }

    /** Groups whose bounding boxes hang together. */
    private static List<List<Geometry>> clusters(List<? extends Geometry> shapes) {
        BoxIndex index = new BoxIndex(shapes.size(), k -> shapes.get(k).getEnvelopeInternal());
        BitSet taken = new BitSet();
        List<List<Geometry>> clusters = new ArrayList<>();
        for (int first = 0; first < shapes.size(); first = taken.nextClearBit(first)) {
            List<Geometry> cluster = new ArrayList<>(List.of(shapes.get(first)));
            taken.set(first);
            for (int k = 0; k < cluster.size(); k++) {
                Envelope reach = cluster.get(k).getEnvelopeInternal();
                reach.expandBy(3 / GRID.getScale());
                for (int other : index.touching(reach)) {
                    if (!taken.get(other)) {
                        taken.set(other);
                        cluster.add(shapes.get(other));
                    }
                }
            }
            clusters.add(cluster);
        }
        return clusters;
    }

    /** The lines, split where they meet, with what is drawn twice left once. */
    public static Geometry node(Geometry lines) {
        return OverlayNG.overlay(lines, FACTORY.createLineString(), OverlayNG.UNION, GRID);
    }

    public static List<Polygon> polygons(Geometry shape) {
        return List.of(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
    }

    public static Geometry subtract(Geometry shape, Geometry holes) {
        IsolatedObstacleCutter pillars = new IsolatedObstacleCutter(shape, holes, GRID);
        return pillars.cutOutOf(polygonsOf(OverlayNG.overlay(shape, pillars.others(), OverlayNG.DIFFERENCE, GRID)));
    }

    public static Geometry intersect(Geometry first, Geometry second) {
        return polygonsOf(OverlayNG.overlay(first, withHolesNear(second, first), OverlayNG.INTERSECTION, GRID));
    }

    /** Without the holes that lie far from the other shape. An overlay would work through all of them. */
    private static Geometry withHolesNear(Geometry shape, Geometry other) {
        if (!(shape instanceof Polygonal) || shape.getNumPoints() < IsolatedObstacleCutter.LEAST_POINTS) {
            return shape;
        }
        Envelope reach = other.getEnvelopeInternal();
        reach.expandBy(1);
        return FACTORY.createMultiPolygon(polygons(shape).stream()
                .filter(polygon -> reach.intersects(polygon.getEnvelopeInternal()))
                .map(polygon -> FACTORY.createPolygon(
                        polygon.getExteriorRing(),
                        holesOf(polygon)
                                .filter(hole -> reach.intersects(hole.getEnvelopeInternal()))
                                .toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    static Stream<LinearRing> holesOf(Polygon polygon) {
        return IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN);
    }

    static Geometry eitherButNotBoth(Geometry first, Geometry second) {
        return polygonsOf(OverlayNG.overlay(first, second, OverlayNG.SYMDIFFERENCE, GRID));
    }

    public static Geometry move(Geometry shape, double dx, double dy) {
        return AffineTransformation.translationInstance(dx, dy).transform(shape);
    }

    static Geometry scale(Geometry shape, double factor) {
        return AffineTransformation.scaleInstance(factor, factor).transform(shape);
    }

    /** Without the lines and points to which slivers collapse. */
    static Geometry polygonsOf(Geometry shape) {
        return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(PolygonExtracter.getPolygons(shape)));
    }

    /**
     * The shape's rings with the inside to their left, in one form however it was drawn: points in the middle of a
     * straight wall are dropped, and the rings' order and first points follow from their coordinates.
     */
    public static List<Ring> rings(Geometry shape) {
        List<List<Coordinate>> rings = new ArrayList<>();
        Map<Coordinate, Integer> uses = new TreeMap<>();
        Geometry oriented = polygonsOf(shape).norm().reverse();
        for (int part = 0; part < oriented.getNumGeometries(); part++) {
            Geometry boundary = oriented.getGeometryN(part).getBoundary();
            for (int k = 0; k < boundary.getNumGeometries(); k++) {
                List<Coordinate> ring = Arrays.stream(boundary.getGeometryN(k).getCoordinates())
                        .skip(1)
                        .map(point -> new Coordinate(GRID.makePrecise(point.x) + 0.0, GRID.makePrecise(point.y) + 0.0))
                        .toList();
                ring.forEach(point -> uses.merge(point, 1, Integer::sum));
                rings.add(ring);
            }
        }
        return rings.stream()
                .map(ring -> straighten(ring, uses))
                .filter(ring -> ring.size() >= 3)
                .sorted(Comparator.comparing((List<Coordinate> ring) -> ring.get(0))
                        .thenComparing(ring -> ring.get(1)))
                .map(PolygonOperations::pack)
                .toList();
    }

    /** Points at which rings touch stay, since the mesh needs them. */
    private static List<Coordinate> straighten(List<Coordinate> ring, Map<Coordinate, Integer> uses) {
        List<Coordinate> kept = new ArrayList<>();
        for (int k = 0; k < ring.size(); k++) {
            LineSegment chord =
                    new LineSegment(ring.get((k + ring.size() - 1) % ring.size()), ring.get((k + 1) % ring.size()));
            if (uses.getOrDefault(ring.get(k), 0) > 1 || chord.distance(ring.get(k)) > 1e-9) {
                kept.add(ring.get(k));
            }
        }
        if (!kept.isEmpty()) {
            Collections.rotate(kept, -kept.indexOf(Collections.min(kept)));
        }
        return kept;
    }

    private static Ring pack(List<Coordinate> points) {
        Ring.Builder ring = Ring.newBuilder();
        points.forEach(point -> ring.addXy(point.x).addXy(point.y));
        return ring.build();
    }
}
