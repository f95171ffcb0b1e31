package org.throng.scenario.plan.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Turns the entities of a DXF file into polylines. */
final class EntityFlattening {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** A point beyond this is damage, in whatever unit the plan is drawn. */
    private static final double FARTHEST_METRES = 1e13;

    // The flags of a POLYLINE, and of its VERTEX.
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    private final DxfEntity entity;
    private final AffineTransform3D world;

    private EntityFlattening(DxfEntity entity, AffineTransform3D toMetres) {
        this.entity = entity;
        world = toMetres;
    }

    /** Nothing for text, dimensions and all else that outlines nothing. */
    static Optional<DrawnEntity> of(DxfEntity entity, AffineTransform3D toMetres) {
        return Optional.ofNullable(new EntityFlattening(entity, toMetres).draw())
                .filter(drawn -> !drawn.paths().isEmpty());
    }

    private @Nullable DrawnEntity draw() {
        return switch (entity.type()) {
            case "LINE" ->
                line(new CurveFlattener(world).lineTo(entity.point(10)).lineTo(entity.point(11)), 0);
            case "LWPOLYLINE" -> polyline(entity.split(10), plane(entity.number(38, 0)), entity.number(43, 0));
            case "POLYLINE" -> entity.hasFlag(70, MESH) ? null : oldPolyline();
            case "CIRCLE" -> line(new CurveFlattener(plane(0)).arc(entity.point(10), entity.number(40, 0), 0, 0), 0);
            case "ARC" -> arc();
            case "ELLIPSE" -> ellipse();
            case "SPLINE" -> line(Splines.draw(entity, 71, 41, new CurveFlattener(world)), 0);
            case "MLINE" -> drawn(DrawnEntity.Kind.LINE, parallelLines(), 0, null);
            case "HATCH" ->
                drawn(DrawnEntity.Kind.FILL, HatchOutlines.loops(entity, plane(entity.number(30, 0))), 0, null);
            case "SOLID", "TRACE" -> solid();
            case "WIPEOUT" -> wipeout();
            default -> null;
        };
    }

    /** Flat entities are given in coordinates of their own plane. */
    private AffineTransform3D plane(double elevation) {
        return world.after(AffineTransform3D.ofPlane(entity.normal())).movedBy(0, 0, elevation);
    }

    private DrawnEntity oldPolyline() {
        List<DxfEntity> vertices = entity.vertices().stream()
                .filter(vertex -> !vertex.hasFlag(70, SPLINE_FRAME))
                .toList();
        return polyline(
                vertices, entity.hasFlag(70, SPATIAL) ? world : plane(entity.number(30, 0)), entity.number(40, 0));
    }

    /** One whose width varies is as wide throughout as at its widest. */
    private DrawnEntity polyline(List<DxfEntity> vertices, AffineTransform3D toMetres, double givenWidth) {
        double width = givenWidth;
        for (DxfEntity vertex : vertices) {
            width = Math.max(width, Math.max(vertex.number(40, 0), vertex.number(41, 0)));
        }
        return line(
                new CurveFlattener(toMetres).polyline(vertices, entity.hasFlag(70, CLOSED)),
                width * toMetres.stretch());
    }

    /** One from an angle to the same is a point, though one from 0 to 360 is a circle. */
    private @Nullable DrawnEntity arc() {
        if (entity.number(50, 0) == entity.number(51, 360)) {
            return null;
        }
        AffineTransform3D plane = plane(0);
        CurveFlattener pen = new CurveFlattener(plane)
                .arc(entity.point(10), entity.number(40, 0), entity.radians(50, 0), entity.radians(51, 360));
        return drawn(DrawnEntity.Kind.LINE, List.of(pen), 0, plane.project(entity.point(10)));
    }

    private DrawnEntity ellipse() {
        Coordinate major = entity.point(11);
        Coordinate minor = AffineTransform3D.times(
                entity.number(40, 1), AffineTransform3D.cross(AffineTransform3D.unit(entity.normal()), major));
        return line(
                new CurveFlattener(world)
                        .ellipse(entity.point(10), major, minor, entity.number(41, 0), entity.number(42, 0)),
                0);
    }

    /** At each vertex (11), each line (74) lies at its own distance (41) along the mitre (13). */
    private List<CurveFlattener> parallelLines() {
        List<CurveFlattener> pens = new ArrayList<>();
        for (DxfEntity vertex : entity.split(11)) {
            Coordinate at = vertex.point(11);
            Coordinate mitre = vertex.point(13);
            List<DxfEntity> lines = vertex.split(74);
            for (int k = 0; k < lines.size(); k++) {
                if (k == pens.size()) {
                    pens.add(new CurveFlattener(world));
                }
                Coordinate offset = AffineTransform3D.times(lines.get(k).number(41, 0), mitre);
                pens.get(k).lineTo(new Coordinate(at.x + offset.x, at.y + offset.y, at.z + offset.z));
            }
        }
        return entity.hasFlag(71, 2) ? pens.stream().map(CurveFlattener::close).toList() : pens;
    }

    /** Its corners are stored in the order of a Z. */
    private DrawnEntity solid() {
        List<Coordinate> corners = Stream.of(10, 11, 13, 12)
                .filter(code -> entity.first(code).isPresent())
                .map(entity::point)
                .toList();
        return drawn(
                DrawnEntity.Kind.FILL,
                List.of(new CurveFlattener(plane(0)).through(corners).close()),
                0,
                null);
    }

    /** Its corners (14) are in pixels of an image, counted from the middle of the top left one. */
    private DrawnEntity wipeout() {
        AffineTransform3D image = new AffineTransform3D(
                        entity.point(11),
                        AffineTransform3D.times(-1, entity.point(12)),
                        new Coordinate(0, 0, 1),
                        entity.point(10))
                .movedBy(0.5, 0.5 - entity.number(23, 1), 0);
        List<Coordinate> corners = entity.points(14);
        if (corners.size() == 2) {
            Coordinate from = corners.get(0);
            Coordinate to = corners.get(1);
            corners = List.of(from, new Coordinate(to.x, from.y), to, new Coordinate(from.x, to.y));
        }
        return drawn(
                DrawnEntity.Kind.WIPEOUT,
                List.of(new CurveFlattener(world.after(image)).through(corners).close()),
                0,
                null);
    }

    private DrawnEntity line(CurveFlattener pen, double width) {
        return drawn(DrawnEntity.Kind.LINE, List.of(pen), width, null);
    }

    private DrawnEntity drawn(
            DrawnEntity.Kind kind, List<CurveFlattener> pens, double width, @Nullable Coordinate centre) {
        List<LineString> paths = new ArrayList<>();
        for (CurveFlattener pen : pens) {
            Coordinate[] points = pen.points();
            for (Coordinate point : points) {
                if (!(Math.abs(point.x) + Math.abs(point.y) + Math.abs(width) < FARTHEST_METRES)) {
                    throw entity.head()
                            .mistake("this " + entity.type() + " reaches beyond any plan; the file is damaged");
                }
            }
            if (points.length > 1) {
                paths.add(FACTORY.createLineString(points));
            }
        }
        return new DrawnEntity(kind, paths, Math.max(0, width), centre);
    }
}
