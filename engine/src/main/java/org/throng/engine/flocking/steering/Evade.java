package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.Lookout;
import org.throng.engine.flocking.senses.Target;
import org.throng.engine.flocking.senses.Vector;

/** Heads away from where the target will be, which takes the boid out of its path and not along it. */
record Evade(Target target, float hurry, float foresight) implements Rule {
    /** Short of the point at which it passes, so that the escape leads away from it as well as aside. */
    private static final float SHARE_OF_THE_WAY = 0.8f;

    @Override
    public void steer(Boid boid, Vector change) {
        if (boid.sees(target)) {
            Lookout threat = boid.target;
            float untilItPasses = -threat.offset.dot(threat.velocity) / (threat.velocity.dot(threat.velocity) + 1e-6f);
            change.set(threat.offset, -1);
            change.add(threat.velocity, -Math.max(0, Math.min(foresight, SHARE_OF_THE_WAY * untilItPasses)));
            boid.steerAlong(change, boid.pace(hurry));
            change.scale(Flee.alarm(boid, target));
        }
    }
}
