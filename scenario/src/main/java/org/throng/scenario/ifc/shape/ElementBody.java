package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.plan.PolygonOperations;

/** The solids that make up one element. */
public record ElementBody(List<PolyhedronWithCutouts> solids) {
    public boolean isEmpty() {
        return solids.isEmpty();
    }

    public double bottom() {
        return solids.stream().mapToDouble(PolyhedronWithCutouts::bottom).min().orElse(Double.POSITIVE_INFINITY);
    }

    public double top() {
        return solids.stream().mapToDouble(PolyhedronWithCutouts::top).max().orElse(Double.NEGATIVE_INFINITY);
    }

    public Stream<SpatialVector> corners() {
        return solids.stream().flatMap(PolyhedronWithCutouts::corners);
    }

    public Coordinate[] cornersInPlan() {
        return corners().map(SpatialVector::plan).toArray(Coordinate[]::new);
    }

    /** The convex hull of its plan. */
    public Geometry hull() {
        return PlanShapes.hull(List.of(cornersInPlan()));
    }

    /** The plan of its part between two heights. */
    public Geometry shadow(double low, double high) {
        return PolygonOperations.union(
                solids.stream().map(solid -> solid.shadow(low, high)).toList());
    }

    /** The same for a thing of many thin parts. */
    public Geometry roughShadow(double low, double high) {
        return PolygonOperations.union(
                solids.stream().map(solid -> solid.roughShadow(low, high)).toList());
    }

    public List<UpwardFace> tops() {
        return solids.stream().flatMap(solid -> solid.tops().stream()).toList();
    }
}
