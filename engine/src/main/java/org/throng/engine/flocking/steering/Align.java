package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;

/** Matches the mean velocity of the neighbours between two distances. */
record Align(float beyond, float range) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        NearestNeighbours others = boid.neighbours;
        int count = 0;
        for (int k = 0; k < others.count && others.distance[k] < range; k++) {
            if (others.distance[k] >= beyond) {
                change.add(others.velocityX(k), others.velocityY(k), others.velocityZ(k));
                count++;
            }
        }
        if (count > 0) {
            change.scale(1f / count);
            change.add(boid.velocity, -1);
        }
    }
}
