package org.throng.viewer.playback;

/** One instant of a run, within a span. */
public record PlaybackInstant(FrameInterval span, double seconds) {
    /** From 0 at the span's frame to 1 at the next. */
    public double progress() {
        return span.motion.progress(seconds);
    }
}
