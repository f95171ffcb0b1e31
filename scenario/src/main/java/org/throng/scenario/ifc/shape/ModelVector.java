package org.throng.scenario.ifc.shape;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadablePart;

/** A point or a direction in space. */
public record ModelVector(double x, double y, double z) {
    static final ModelVector ZERO = new ModelVector(0, 0, 0);
    static final ModelVector X = new ModelVector(1, 0, 0);
    static final ModelVector Y = new ModelVector(0, 1, 0);
    static final ModelVector Z = new ModelVector(0, 0, 1);

    /** From a list of two or three numbers. */
    static ModelVector of(StepValue numbers) {
        List<StepValue> list = numbers.list();
        if (list.size() < 2) {
            throw new UnreadablePart("a point lacks its coordinates");
        }
        return new ModelVector(
                list.get(0).number(),
                list.get(1).number(),
                list.size() > 2 ? list.get(2).number() : 0);
    }

    /** From a reference to a point or a direction. */
    static ModelVector referredTo(StepValue reference, ModelVector otherwise) {
        return reference.isPresent() ? of(reference.entity().get(0)) : otherwise;
    }

    ModelVector plus(ModelVector other) {
        return new ModelVector(x + other.x, y + other.y, z + other.z);
    }

    ModelVector minus(ModelVector other) {
        return new ModelVector(x - other.x, y - other.y, z - other.z);
    }

    ModelVector times(double factor) {
        return new ModelVector(x * factor, y * factor, z * factor);
    }

    double dot(ModelVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    ModelVector cross(ModelVector other) {
        return new ModelVector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    ModelVector unit() {
        if (length() < 1e-12) {
            throw new UnreadablePart("a direction has no length");
        }
        return times(1 / length());
    }

    /** The point at that height on the line to the other. */
    ModelVector towards(ModelVector other, double height) {
        return plus(other.minus(this).times((height - z) / (other.z - z)));
    }

    public Coordinate plan() {
        return new Coordinate(x, y);
    }
}
