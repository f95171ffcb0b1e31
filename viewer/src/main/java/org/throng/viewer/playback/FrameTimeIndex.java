package org.throng.viewer.playback;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.RunEnd;
import org.throng.recording.RunReader;

/** The frames that a run had at one moment. Immutable. */
public final class FrameTimeIndex {
    final int epoch;

    private final double[] seconds;
    private final int[] present;
    private final @Nullable String endStatus;

    FrameTimeIndex(RunReader run) {
        epoch = run.epoch();
        seconds = IntStream.range(0, run.frameCount())
                .mapToDouble(frame -> run.tickOf(frame) * run.world().getTickSeconds())
                .toArray();
        present = IntStream.range(0, run.frameCount()).map(run::presentAt).toArray();
        endStatus = run.end().map(RunEnd::getStatus).orElse(null);
    }

    boolean describes(RunReader run) {
        return epoch == run.epoch()
                && frameCount() == run.frameCount()
                && ended() == run.end().isPresent();
    }

    public int frameCount() {
        return seconds.length;
    }

    public double secondsOf(int frame) {
        return seconds[frame];
    }

    public int presentAt(int frame) {
        return present[frame];
    }

    public double lastSeconds() {
        return seconds.length == 0 ? 0 : seconds[seconds.length - 1];
    }

    /** The last frame at or before a time; the first for earlier times. */
    public int frameAt(double time) {
        // Tick 6 of 0.05 s is a hair after 0.3.
        int found = Arrays.binarySearch(seconds, time + 1e-7);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    public boolean ended() {
        return endStatus != null;
    }

    /** Null unless the run has ended. */
    public @Nullable String endStatus() {
        return endStatus;
    }
}
