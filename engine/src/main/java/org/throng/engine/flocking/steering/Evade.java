package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;
import org.throng.engine.flocking.senses.TargetFinder;

/** Heads away from where the target will be, which takes the boid out of its path and not along it. */
record Evade(SteeringTarget target, float hurry, float foresight) implements SteeringRule {
    /** Short of the point at which it passes, so that the escape leads away from it as well as aside. */
    private static final float SHARE_OF_THE_WAY = 0.8f;

    @Override
    public void steer(Boid boid, MutableVector change) {
        if (boid.sees(target)) {
            TargetFinder threat = boid.target;
            float untilItPasses = -threat.offset.dot(threat.velocity) / (threat.velocity.dot(threat.velocity) + 1e-6f);
            change.set(threat.offset, -1);
            change.add(threat.velocity, -Math.max(0, Math.min(foresight, SHARE_OF_THE_WAY * untilItPasses)));
            boid.steerAlong(change, boid.pace(hurry));
            change.scale(Flee.alarm(boid, target));
        }
    }
}
