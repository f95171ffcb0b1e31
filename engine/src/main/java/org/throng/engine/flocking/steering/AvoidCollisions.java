package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;

/** Finds the neighbour that it would touch first if both kept their velocities, and steers off the spot. */
record AvoidCollisions(float foresight, float margin) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        NearestNeighbours others = boid.neighbours;
        MutableVector closing = boid.scratch;
        float soonest = foresight;
        float urgency = 0;
        for (int k = 0; k < others.count; k++) {
            closing.set(others.velocityX(k), others.velocityY(k), others.velocityZ(k));
            closing.add(boid.velocity, -1);
            float seconds = -(others.dx[k] * closing.x + others.dy[k] * closing.y + others.dz[k] * closing.z)
                    / (closing.dot(closing) + 1e-6f);
            if (seconds > 0 && seconds < soonest) {
                closing.scale(seconds);
                closing.add(others.dx[k], others.dy[k], others.dz[k]);
                float lacking = 1 - closing.length() / (boid.radius + others.radius(k) + margin);
                if (lacking > 0) {
                    soonest = seconds;
                    urgency = Math.min(1, 2 * lacking) * (1 - seconds / foresight);
                    change.set(closing, -1);
                }
            }
        }
        if (urgency > 0) {
            // Dead ahead there is no nearer side, and both keep right.
            if (change.length() < 1e-3f) {
                boid.toTheRight(change);
            }
            change.resize(urgency * Math.max(boid.speed, boid.cruisingSpeed));
        }
    }
}
