package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;

/** Heads straight away from the target. */
record Flee(SteeringTarget target, float hurry) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (boid.sees(target)) {
            change.set(boid.target.offset, -1);
            boid.steerAlong(change, boid.pace(hurry));
            change.scale(alarm(boid, target));
        }
    }

    /** 1 in the inner half of the range, fading to 0 at its edge. */
    static float alarm(Boid boid, SteeringTarget target) {
        return Math.min(1, 2 * (1 - boid.target.distance / target.range));
    }
}
