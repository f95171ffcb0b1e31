package org.throng.viewer.playback;

/** One instant of a run, within an interval. */
public record TimeInFrameInterval(FrameIntervalDrawData interval, double seconds) {
    /** From 0 at the interval's frame to 1 at the next. */
    public double progress() {
        return interval.motion.progress(seconds);
    }
}
