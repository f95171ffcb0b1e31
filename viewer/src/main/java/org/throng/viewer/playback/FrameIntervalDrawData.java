package org.throng.viewer.playback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.recording.frames.Frame;

/**
 * All that is needed to draw any instant from one frame up to the next. It follows from the log and the wish alone,
 * never from what was shown before, so a seek shows just what playing shows. People have their indices in {@link
 * #frame}. Nothing in it changes once it is handed over.
 */
public final class FrameIntervalDrawData {
    /** What an interval was made for. A run's last frame gets a new interval when it gains a successor. */
    record Key(int epoch, int index, boolean last, FrameDetailRequest wish) {
        static Key of(FrameTimeIndex timeline, int index, FrameDetailRequest wish) {
            return new Key(timeline.epoch, index, index == timeline.frameCount() - 1, wish);
        }
    }

    final Key key;

    public final Frame frame;
    public final FrameInterpolation motion;

    /** Each person's number among the paints. */
    public final short[] paints;

    /** By level and cell, in people a square metre. Empty unless wished for. */
    public final List<float[]> density;

    /** Earlier frames, the latest first. Empty unless wished for. */
    public final List<Frame> trail;

    /** Null unless it is wished for, and that person is a traveller on the floor. */
    public final @Nullable PickedTravellerKnowledge knowledge;

    FrameIntervalDrawData(
            Key key,
            Frame frame,
            FrameInterpolation motion,
            short[] paints,
            List<float[]> density,
            List<Frame> trail,
            @Nullable PickedTravellerKnowledge knowledge) {
        this.key = key;
        this.frame = frame;
        this.motion = motion;
        this.paints = paints;
        this.density = density;
        this.trail = trail;
        this.knowledge = knowledge;
    }

    public FrameDetailRequest wish() {
        return key.wish();
    }
}
