package org.throng.analysis.study;

/** Somewhere on a level, from the world's origin, at some time. */
public record Spot(int level, double x, double y, double seconds) {
    static Spot of(Sample sample, int person) {
        return new Spot(sample.frame.level(person), sample.x[person], sample.y[person], sample.frame.seconds());
    }

    /** In plan. */
    double metresTo(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
}
