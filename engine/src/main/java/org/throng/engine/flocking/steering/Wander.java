package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;

/** Turns by smooth noise: a new random turn every so many seconds, eased in from the one before. It needs no memory. */
record Wander(KeyedRandom chance, float periodsPerTick) implements SteeringRule {
    private static final float CLIMB_SHARE = 0.4f;
    private static final float GOLDEN_FRACTION = 0.618034f;

    @Override
    public void steer(Boid boid, MutableVector change) {
        // Each member has a phase of its own, or all would change their minds together.
        double periods = (double) boid.tick * periodsPerTick + (boid.id & 1023) * GOLDEN_FRACTION;
        int period = (int) periods;
        float share = (float) (periods - period);
        long last = chance.bits(boid.id, period, RandomDrawPurpose.WANDER);
        long next = chance.bits(boid.id, period + 1, RandomDrawPurpose.WANDER);
        float right = between((int) last, (int) next, share) * boid.cruisingSpeed;
        float up = between((int) (last >> 32), (int) (next >> 32), share) * boid.cruisingSpeed;
        change.set(right * boid.heading.y, -right * boid.heading.x, CLIMB_SHARE * up);
    }

    /** From -1 to 1. */
    private static float between(int last, int next, float share) {
        return ((1 - share) * last + share * next) * 0x1p-31f;
    }
}
