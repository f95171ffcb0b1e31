package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.Target;
import org.throng.engine.flocking.senses.Vector;

/** Heads straight for the target, and so overshoots it. */
record Seek(Target target, float hurry) implements Rule {
    @Override
    public void steer(Boid boid, Vector change) {
        if (!boid.isResting && boid.sees(target)) {
            change.set(boid.target.offset, 1);
            boid.steerAlong(change, boid.pace(hurry));
        }
    }
}
