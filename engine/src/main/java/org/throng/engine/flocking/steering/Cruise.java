package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;

/** Keeps to the cruising speed, and levels out of a climb or a dive. */
record Cruise(float levelling) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        change.set(boid.heading, boid.cruisingSpeed - boid.speed);
        change.z -= levelling * boid.velocity.z;
    }
}
