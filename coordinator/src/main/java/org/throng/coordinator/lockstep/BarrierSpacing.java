package org.throng.coordinator.lockstep;

/**
 * Chooses how many ticks the nodes take between two barriers. While ticks are short, a round trip to the coordinator
 * would cost more than the tick does. A stride is kept brief, so that commands and new cuts are not held up.
 */
final class BarrierSpacing {
    private static final long STRIDE_NANOS = 200_000_000;
    private static final int MOST_TICKS = 64;

    private final int ticksPerFrame;
    private long startNanos;
    private long tickNanos = STRIDE_NANOS;

    BarrierSpacing(int ticksPerFrame) {
        this.ticksPerFrame = ticksPerFrame;
    }

    /** Returns the tick at which the stride ends. If it reaches a frame it ends on one, where a checkpoint can be. */
    int begin(int tick, int latestEnd, long nowNanos) {
        startNanos = nowNanos;
        int ticks = (int) Math.max(1, Math.min(MOST_TICKS, STRIDE_NANOS / tickNanos));
        int lastFrame = (tick + ticks) / ticksPerFrame * ticksPerFrame;
        return Math.min(latestEnd, lastFrame > tick ? lastFrame : tick + ticks);
    }

    void end(int ticks, long nowNanos) {
        tickNanos = Math.max(1, (nowNanos - startNanos) / ticks);
    }
}
