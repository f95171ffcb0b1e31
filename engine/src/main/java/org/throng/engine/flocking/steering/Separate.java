package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.NearestNeighbours;

/** Moves away from each neighbour in range, in inverse proportion to its distance, and not at all at the range. */
record Separate(float range) implements SteeringRule {
    private static final float SAME_SPOT_METRES = 1e-6f;

    @Override
    public void steer(Boid boid, MutableVector change) {
        NearestNeighbours others = boid.neighbours;
        for (int k = 0; k < others.count && others.distance[k] < range; k++) {
            float distance = others.distance[k];
            if (distance < SAME_SPOT_METRES) {
                change.x += boid.id < others.id(k) ? 1 : -1;
            } else {
                float push = (distance - range) / (distance * distance);
                change.add(push * others.dx[k], push * others.dy[k], push * others.dz[k]);
            }
        }
        change.scale(boid.cruisingSpeed);
    }
}
