package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.throng.scenario.plan.PolygonOperations;

/** Makes and cleans the shapes in plan that come of a model's solids. */
public final class PlanShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    public static final Geometry NOTHING = FACTORY.createMultiPolygon();

    private static final BufferParameters SHARP =
            new BufferParameters(2, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 2);

    private PlanShapes() {}

    /** Valid, even if the outline crosses itself. */
    static Geometry polygon(List<SpatialVector> outline) {
        if (outline.size() < 3) {
            return NOTHING;
        }
        Geometry polygon = PolygonOperations.polygon(
                outline.stream().map(SpatialVector::plan).toList());
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    public static Point point(Coordinate place) {
        return FACTORY.createPoint(place);
    }

    static Geometry lines(List<LineSegment> segments) {
        return FACTORY.createMultiLineString(
                segments.stream().map(segment -> segment.toGeometry(FACTORY)).toArray(LineString[]::new));
    }

    public static Geometry hull(List<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), FACTORY).getConvexHull();
    }

    /** With sharp corners. A negative distance shrinks it. */
    public static Geometry grown(Geometry shape, double metres) {
        return BufferOp.bufferOp(shape, metres, SHARP);
    }

    /** Without the parts that are narrower than this. */
    public static Geometry withoutSlivers(Geometry shape, double metres) {
        return PolygonOperations.intersect(shape, grown(grown(shape, -metres / 2), metres / 2 + 0.001));
    }

    /** With the gaps filled that are narrower than this. */
    public static Geometry withoutCracks(Geometry shape, double metres) {
        return PolygonOperations.union(List.of(shape, grown(grown(shape, metres / 2), -metres / 2)));
    }

    public static Geometry withoutHoles(Geometry shape) {
        return PolygonOperations.union(PolygonOperations.polygons(shape).stream()
                .map(part -> FACTORY.createPolygon(part.getExteriorRing()))
                .toList());
    }

    /** Answers quickly, however large the shape, whether a point lies in it. */
    public static Predicate<Coordinate> covering(Geometry shape) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shape.isEmpty() ? NOTHING : shape);
        return place -> locator.locate(place) != Location.EXTERIOR;
    }
}
