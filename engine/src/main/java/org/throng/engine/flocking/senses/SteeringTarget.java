package org.throng.engine.flocking.senses;

import org.throng.proto.SteeringSpec;

/** What a behaviour is about: the nearest member of some flocks, or else a fixed point, within a range. Immutable. */
public final class SteeringTarget {
    final int[] flocks;
    final float x;
    final float y;
    /** NaN for any height. */
    final float z;

    public final float range;

    public SteeringTarget(SteeringSpec spec) {
        flocks = spec.getFlocksList().stream().mapToInt(Integer::intValue).toArray();
        boolean isFixed = flocks.length == 0;
        x = isFixed ? (float) spec.getPoints(0) : 0;
        y = isFixed ? (float) spec.getPoints(1) : 0;
        z = isFixed ? (float) spec.getPoints(2) : 0;
        range = (float) spec.getSettingsOrThrow("range");
    }
}
