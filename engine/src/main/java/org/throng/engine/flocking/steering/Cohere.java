package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.Neighbourhood;
import org.throng.engine.flocking.senses.Vector;

/** Draws towards the centre of the neighbours between two distances, the harder the farther off that is. */
record Cohere(float beyond, float range) implements Rule {
    @Override
    public void steer(Boid boid, Vector change) {
        Neighbourhood others = boid.neighbours;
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
