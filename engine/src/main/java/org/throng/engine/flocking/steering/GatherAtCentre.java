package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;

/** Draws towards the centre of the whole flock, however far off, and so brings back groups that have split away. */
record GatherAtCentre(float slowing) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (boid.knowsCentre) {
            change.set(boid.centre, 1);
            change.add(boid.position, -1);
            Arrive.approach(change, boid.cruisingSpeed, slowing);
        }
    }
}
