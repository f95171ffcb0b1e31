package org.throng.scenario.ifc.shape;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A flat face that looks upwards: its plan, a point of its plane, and how that rises along each axis. */
public record UpwardFace(Geometry plan, SpatialVector point, double slopeX, double slopeY) {
    /** Floors are laid with a fall of up to this much. */
    private static final double LEVEL_SLOPE = 0.03;

    public double slope() {
        return StrictMath.hypot(slopeX, slopeY);
    }

    public boolean isLevel() {
        return slope() < LEVEL_SLOPE;
    }

    public double heightAt(Coordinate place) {
        return point.z() + slopeX * (place.x - point.x()) + slopeY * (place.y - point.y());
    }

    /** In its middle. */
    public double height() {
        return heightAt(plan.getEnvelopeInternal().centre());
    }

    public UpwardFace with(Geometry otherPlan) {
        return new UpwardFace(otherPlan, point, slopeX, slopeY);
    }
}
