package org.throng.analysis.measures;

/** A stretch of time, both ends included. */
public record TimePeriod(double fromSeconds, double toSeconds) {
    public static final TimePeriod ALWAYS = new TimePeriod(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double seconds) {
        return seconds >= fromSeconds && seconds <= toSeconds;
    }
}
