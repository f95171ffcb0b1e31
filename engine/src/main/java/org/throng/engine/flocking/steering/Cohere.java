package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;

/** Draws towards the centre of the neighbours between two distances, the harder the farther off that is. */
record Cohere(float beyond, float range) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        NearestNeighbours others = boid.neighbours;
        int count = 0;
        for (int k = 0; k < others.count && others.distance[k] < range; k++) {
            if (others.distance[k] >= beyond) {
                change.add(others.dx[k], others.dy[k], others.dz[k]);
                count++;
            }
        }
        if (count > 0) {
            change.scale(boid.cruisingSpeed / (count * range));
        }
    }
}
