package org.throng.analysis.study;

/** Somewhere on a level, from the world's origin, at some time. */
public record PlaceAndTime(int level, double x, double y, double seconds) {
    static PlaceAndTime of(FrameWithSpeeds sample, int person) {
        return new PlaceAndTime(sample.frame.level(person), sample.x[person], sample.y[person], sample.frame.seconds());
    }

    /** In plan. */
    double metresTo(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }
}
