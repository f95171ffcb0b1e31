package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.Neighbourhood;
import org.throng.engine.flocking.senses.Vector;

/** Matches the mean velocity of the neighbours between two distances. */
record Align(float beyond, float range) implements Rule {
    @Override
    public void steer(Boid boid, Vector change) {
        Neighbourhood others = boid.neighbours;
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
