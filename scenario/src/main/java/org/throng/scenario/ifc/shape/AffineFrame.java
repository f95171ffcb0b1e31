package org.throng.scenario.ifc.shape;

import java.util.List;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepValue;

/** A system of coordinates, by its origin and its axes in another. */
public record AffineFrame(ModelVector origin, ModelVector x, ModelVector y, ModelVector z) {
    static final AffineFrame IDENTITY = new AffineFrame(ModelVector.ZERO, ModelVector.X, ModelVector.Y, ModelVector.Z);

    /** From a reference to an IfcAxis2Placement2D or 3D, which may be absent. */
    static AffineFrame ofAxes(StepValue reference) {
        if (!reference.isPresent()) {
            return IDENTITY;
        }
        StepEntity axes = reference.entity();
        ModelVector origin = ModelVector.referredTo(axes.get(0), ModelVector.ZERO);
        return switch (axes.type()) {
            case "IFCAXIS2PLACEMENT2D" ->
                square(origin, ModelVector.Z, ModelVector.referredTo(axes.get(1), ModelVector.X));
            case "IFCAXIS2PLACEMENT3D" ->
                square(
                        origin,
                        ModelVector.referredTo(axes.get(1), ModelVector.Z),
                        ModelVector.referredTo(axes.get(2), ModelVector.X));
            default -> throw axes.unsupported();
        };
    }

    /** From an IfcCartesianTransformationOperator, which may also mirror and scale. */
    static AffineFrame ofOperator(StepEntity operator) {
        boolean isFlat = operator.type().contains("2D");
        AffineFrame axes = square(
                ModelVector.referredTo(operator.get(2), ModelVector.ZERO),
                isFlat ? ModelVector.Z : ModelVector.referredTo(operator.get(4), ModelVector.Z),
                ModelVector.referredTo(operator.get(0), ModelVector.X));
        double scale = operator.get(3).numberOr(1);
        double mirror = ModelVector.referredTo(operator.get(1), axes.y).dot(axes.y) < 0 ? -1 : 1;
        return new AffineFrame(
                axes.origin,
                axes.x.times(scale),
                axes.y.times(mirror * operator.get(isFlat ? 4 : 5).numberOr(scale)),
                axes.z.times(operator.get(6).numberOr(scale)));
    }

    static AffineFrame square(ModelVector origin, ModelVector up, ModelVector roughlyX) {
        ModelVector z = up.unit();
        ModelVector guide =
                z.cross(roughlyX).length() > 1e-9 ? roughlyX : Math.abs(z.x()) < 0.9 ? ModelVector.X : ModelVector.Y;
        ModelVector y = z.cross(guide).unit();
        return new AffineFrame(origin, y.cross(z), y, z);
    }

    static AffineFrame scaling(double factor) {
        return new AffineFrame(
                ModelVector.ZERO,
                ModelVector.X.times(factor),
                ModelVector.Y.times(factor),
                ModelVector.Z.times(factor));
    }

    ModelVector point(ModelVector local) {
        return origin.plus(direction(local));
    }

    ModelVector direction(ModelVector local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    List<ModelVector> points(List<ModelVector> local) {
        return local.stream().map(this::point).toList();
    }

    /** The system that lies so in this one. */
    AffineFrame with(AffineFrame inner) {
        return new AffineFrame(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    /** The reverse of {@link #point}, for square axes of length 1. */
    ModelVector local(ModelVector point) {
        ModelVector offset = point.minus(origin);
        return new ModelVector(offset.dot(x), offset.dot(y), offset.dot(z));
    }
}
