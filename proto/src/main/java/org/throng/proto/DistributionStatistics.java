package org.throng.proto;

/** What can be said of a distribution without drawing from it. */
public final class DistributionStatistics {
    private DistributionStatistics() {}

    /** Leaving aside what its bounds cut off. */
    public static double mean(Distribution distribution) {
        return distribution.getShape() == Distribution.Shape.UNIFORM
                ? (distribution.getMin() + distribution.getMax()) / 2
                : distribution.getMean();
    }
}
