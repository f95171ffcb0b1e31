package org.throng.scenario.ifc.shape;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** A point or a direction in space. */
public record SpatialVector(double x, double y, double z) {
    static final SpatialVector ZERO = new SpatialVector(0, 0, 0);
    static final SpatialVector X = new SpatialVector(1, 0, 0);
    static final SpatialVector Y = new SpatialVector(0, 1, 0);
    static final SpatialVector Z = new SpatialVector(0, 0, 1);

    /** From a list of two or three numbers. */
    static SpatialVector of(StepValue numbers) {
        List<StepValue> list = numbers.list();
        if (list.size() < 2) {
            throw new UnreadableIfcException("a point lacks its coordinates");
        }
        return new SpatialVector(
                list.get(0).number(),
                list.get(1).number(),
                list.size() > 2 ? list.get(2).number() : 0);
    }

    /** From a reference to a point or a direction. */
    static SpatialVector referredTo(StepValue reference, SpatialVector otherwise) {
        return reference.isPresent() ? of(reference.entity().get(0)) : otherwise;
    }

    SpatialVector plus(SpatialVector other) {
        return new SpatialVector(x + other.x, y + other.y, z + other.z);
    }

    SpatialVector minus(SpatialVector other) {
        return new SpatialVector(x - other.x, y - other.y, z - other.z);
    }

    SpatialVector times(double factor) {
        return new SpatialVector(x * factor, y * factor, z * factor);
    }

    double dot(SpatialVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    SpatialVector cross(SpatialVector other) {
        return new SpatialVector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    SpatialVector unit() {
        if (length() < 1e-12) {
            throw new UnreadableIfcException("a direction has no length");
        }
        return times(1 / length());
    }

    /** The point at that height on the line to the other. */
    SpatialVector towards(SpatialVector other, double height) {
        return plus(other.minus(this).times((height - z) / (other.z - z)));
    }

    public Coordinate plan() {
        return new Coordinate(x, y);
    }
}
