package org.throng.engine.world;

import org.throng.proto.WorldSpec;

/**
 * The ticks of a run.
 *
 * @param ticksPerDecision people decide and find their way only on every so many ticks
 * @param lastTick the tick at which the run ends at the latest
 */
public record TickClock(double tickSeconds, int ticksPerFrame, int ticksPerDecision, int lastTick) {
    private static final double DECISION_SECONDS = 0.1;
    private static final int DECISIONS_PER_COUNT = 10;

    public static TickClock of(WorldSpec spec) {
        double tickSeconds = spec.getTickSeconds();
        int frames = (int) Math.ceil(spec.getDurationSeconds() / (tickSeconds * spec.getTicksPerFrame()) - 1e-6);
        int ticksPerDecision = (int) Math.max(1, Math.round(DECISION_SECONDS / tickSeconds));
        return new TickClock(
                tickSeconds, spec.getTicksPerFrame(), ticksPerDecision, Math.max(1, frames) * spec.getTicksPerFrame());
    }

    public double secondsAt(int tick) {
        return tick * tickSeconds;
    }

    /** The first tick that is not before the time. */
    public int tickAt(double seconds) {
        return (int) Math.ceil(seconds / tickSeconds - 1e-6);
    }

    public boolean takesFrameAt(int tick) {
        return tick % ticksPerFrame == 0;
    }

    public boolean decidesAt(int tick) {
        return tick % ticksPerDecision == 0;
    }

    /** About once a second the board counts who heads where. */
    public boolean countsAt(int tick) {
        return tick % (DECISIONS_PER_COUNT * ticksPerDecision) == 0;
    }

    public double decisionSeconds() {
        return ticksPerDecision * tickSeconds;
    }
}
