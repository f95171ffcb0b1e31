package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;

/** Heads straight for the target, and so overshoots it. */
record Seek(SteeringTarget target, float hurry) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (!boid.isResting && boid.sees(target)) {
            change.set(boid.target.offset, 1);
            boid.steerAlong(change, boid.pace(hurry));
        }
    }
}
