package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;

/** Heads for the target, and slows down in step with the distance that is left, so as to stop there. */
record Arrive(SteeringTarget target, float hurry, float slowing) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (boid.sees(target)) {
            change.set(boid.target.offset, 1);
            approach(change, boid.pace(hurry), slowing);
            change.add(boid.velocity, -1);
        }
    }

    /** Turns the offset of a place into the velocity with which to arrive there. */
    static void approach(MutableVector offset, float speed, float slowing) {
        offset.scale(speed / slowing);
        offset.limit(speed);
    }
}
