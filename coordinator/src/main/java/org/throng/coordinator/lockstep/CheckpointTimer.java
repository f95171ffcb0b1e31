package org.throng.coordinator.lockstep;

/** Says when to take a checkpoint: often enough that little is repeated, seldom enough that the log stays small. */
final class CheckpointTimer {
    private static final long LEAST_NANOS = 3_000_000_000L;
    /** An agent's full state is some twenty times its size in a frame. */
    private static final int LEAST_FRAMES = 100;

    private static final long MOST_NANOS = 60_000_000_000L;

    private int lastTick;
    private long lastNanos;

    void restart(int tick, long nowNanos) {
        lastTick = tick;
        lastNanos = nowNanos;
    }

    /** Never twice at one tick. */
    boolean isDue(int tick, int ticksPerFrame, long nowNanos, boolean lastChance) {
        long waitNanos = tick - lastTick >= LEAST_FRAMES * ticksPerFrame ? LEAST_NANOS : MOST_NANOS;
        return tick > lastTick && (lastChance || nowNanos - lastNanos >= waitNanos);
    }
}
