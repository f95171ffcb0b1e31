package org.throng.viewer.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.throng.proto.AreaSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;

/** The world's shapes as JTS geometry, and the few operations that the viewer needs on them. */
public final class SceneryPolygonOperations {
    static final GeometryFactory GEOMETRY = new GeometryFactory();

    private SceneryPolygonOperations() {}

    /** With the first point repeated. */
    public static Coordinate[] points(Ring ring) {
        Coordinate[] points = new Coordinate[ring.getXyCount() / 2 + 1];
        for (int i = 0; i < points.length; i++) {
            int at = 2 * i % ring.getXyCount();
            points[i] = new Coordinate(ring.getXy(at), ring.getXy(at + 1));
        }
        return points;
    }

    /** Whichever way the ring runs. */
    public static Geometry inside(Ring ring) {
        Geometry inside = GEOMETRY.createPolygon(points(ring));
        return inside.isValid() ? inside : GeometryFixer.fix(inside);
    }

    static Geometry of(AreaSpec area) {
        Triangles mesh = area.getTriangles();
        return union(IntStream.range(0, mesh.getCornersCount() / 3)
                .mapToObj(triangle -> {
                    Ring.Builder ring = Ring.newBuilder();
                    for (int point : mesh.getCornersList().subList(3 * triangle, 3 * triangle + 3)) {
                        ring.addXy(mesh.getXy(2 * point)).addXy(mesh.getXy(2 * point + 1));
                    }
                    return inside(ring.build());
                })
                .toList());
    }

    /** What lies within so many metres to either side of a line. */
    public static Geometry beside(LineSpec line, double metres) {
        Coordinate[] ends = {new Coordinate(line.getX0(), line.getY0()), new Coordinate(line.getX1(), line.getY1())};
        return grown(GEOMETRY.createLineString(ends), metres);
    }

    /** With sharp corners. */
    public static Geometry grown(Geometry shape, double metres) {
        return BufferOp.bufferOp(
                shape, metres, new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 3));
    }

    public static Geometry union(List<Geometry> shapes) {
        return shapes.isEmpty() ? GEOMETRY.createPolygon() : OverlayNGRobust.union(shapes);
    }

    public static Geometry minus(Geometry whole, Geometry part) {
        return OverlayNGRobust.overlay(whole, part, OverlayNG.DIFFERENCE);
    }

    public static Geometry within(Geometry shape, Geometry bounds) {
        return OverlayNGRobust.overlay(shape, bounds, OverlayNG.INTERSECTION);
    }

    /** Each with its outline clockwise and its holes anticlockwise. */
    public static List<Polygon> polygons(Geometry shape) {
        List<Polygon> polygons = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(shape)) {
            if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                polygons.add((Polygon) polygon.norm());
            }
        }
        return polygons;
    }

    /** The outline and then the holes. */
    public static List<Coordinate[]> rings(Polygon polygon) {
        return IntStream.range(-1, polygon.getNumInteriorRing())
                .mapToObj(ring ->
                        (ring < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(ring)).getCoordinates())
                .toList();
    }
}
