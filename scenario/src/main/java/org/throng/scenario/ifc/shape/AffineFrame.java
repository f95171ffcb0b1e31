package org.throng.scenario.ifc.shape;

import java.util.List;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepValue;

/** A system of coordinates, by its origin and its axes in another. */
public record AffineFrame(SpatialVector origin, SpatialVector x, SpatialVector y, SpatialVector z) {
    static final AffineFrame IDENTITY =
            new AffineFrame(SpatialVector.ZERO, SpatialVector.X, SpatialVector.Y, SpatialVector.Z);

    /** From a reference to an IfcAxis2Placement2D or 3D, which may be absent. */
    static AffineFrame ofAxes(StepValue reference) {
        if (!reference.isPresent()) {
            return IDENTITY;
        }
        StepEntity axes = reference.entity();
        SpatialVector origin = SpatialVector.referredTo(axes.get(0), SpatialVector.ZERO);
        return switch (axes.type()) {
            case "IFCAXIS2PLACEMENT2D" ->
                square(origin, SpatialVector.Z, SpatialVector.referredTo(axes.get(1), SpatialVector.X));
            case "IFCAXIS2PLACEMENT3D" ->
                square(
                        origin,
                        SpatialVector.referredTo(axes.get(1), SpatialVector.Z),
                        SpatialVector.referredTo(axes.get(2), SpatialVector.X));
            default -> throw axes.unsupported();
        };
    }

    /** From an IfcCartesianTransformationOperator, which may also mirror and scale. */
    static AffineFrame ofOperator(StepEntity operator) {
        boolean isFlat = operator.type().contains("2D");
        AffineFrame axes = square(
                SpatialVector.referredTo(operator.get(2), SpatialVector.ZERO),
                isFlat ? SpatialVector.Z : SpatialVector.referredTo(operator.get(4), SpatialVector.Z),
                SpatialVector.referredTo(operator.get(0), SpatialVector.X));
        double scale = operator.get(3).numberOr(1);
        double mirror = SpatialVector.referredTo(operator.get(1), axes.y).dot(axes.y) < 0 ? -1 : 1;
        return new AffineFrame(
                axes.origin,
                axes.x.times(scale),
                axes.y.times(mirror * operator.get(isFlat ? 4 : 5).numberOr(scale)),
                axes.z.times(operator.get(6).numberOr(scale)));
    }

    static AffineFrame square(SpatialVector origin, SpatialVector up, SpatialVector roughlyX) {
        SpatialVector z = up.unit();
        SpatialVector guide = z.cross(roughlyX).length() > 1e-9
                ? roughlyX
                : Math.abs(z.x()) < 0.9 ? SpatialVector.X : SpatialVector.Y;
        SpatialVector y = z.cross(guide).unit();
        return new AffineFrame(origin, y.cross(z), y, z);
    }

    static AffineFrame scaling(double factor) {
        return new AffineFrame(
                SpatialVector.ZERO,
                SpatialVector.X.times(factor),
                SpatialVector.Y.times(factor),
                SpatialVector.Z.times(factor));
    }

    SpatialVector point(SpatialVector local) {
        return origin.plus(direction(local));
    }

    SpatialVector direction(SpatialVector local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    List<SpatialVector> points(List<SpatialVector> local) {
        return local.stream().map(this::point).toList();
    }

    /** The system that lies so in this one. */
    AffineFrame with(AffineFrame inner) {
        return new AffineFrame(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    /** The reverse of {@link #point}, for square axes of length 1. */
    SpatialVector local(SpatialVector point) {
        SpatialVector offset = point.minus(origin);
        return new SpatialVector(offset.dot(x), offset.dot(y), offset.dot(z));
    }
}
