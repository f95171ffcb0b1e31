package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.Target;
import org.throng.engine.flocking.senses.Vector;

/** Heads straight away from the target. */
record Flee(Target target, float hurry) implements Rule {
    @Override
    public void steer(Boid boid, Vector change) {
        if (boid.sees(target)) {
            change.set(boid.target.offset, -1);
            boid.steerAlong(change, boid.pace(hurry));
            change.scale(alarm(boid, target));
        }
    }

    /** 1 in the inner half of the range, fading to 0 at its edge. */
    static float alarm(Boid boid, Target target) {
        return Math.min(1, 2 * (1 - boid.target.distance / target.range));
    }
}
