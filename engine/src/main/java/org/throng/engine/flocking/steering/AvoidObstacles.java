package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.BoundarySurface;
import org.throng.engine.flocking.senses.FlockBoundaries;
import org.throng.engine.flocking.senses.MutableVector;

/** Turns along the walls and balls that it nears, and away from the closest; likewise at the bottom and the top. */
record AvoidObstacles(FlockBoundaries bounds, float range) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        BoundarySurface[] surfaces = bounds.around(boid.position);
        if (surfaces.length > 0) {
            veer(boid, surfaces, change);
        }
        if (!boid.isInPlane) {
            // In shallow water the two would otherwise leave no free layer between them.
            float layer = Math.min(range, (bounds.high - bounds.low) / 3);
            change.z += rebound(boid, 1 - (boid.position.z - bounds.low) / layer, -boid.velocity.z)
                    - rebound(boid, 1 - (bounds.high - boid.position.z) / layer, boid.velocity.z);
        }
    }

    /** All surfaces act as one, by their mean normal, so a pillar feels the same however many sides it has. */
    private void veer(Boid boid, BoundarySurface[] surfaces, MutableVector change) {
        MutableVector away = boid.scratch;
        float closeness = 0;
        float weights = 0;
        for (BoundarySurface surface : surfaces) {
            float near = Math.min(1, 1 - (surface.distanceFrom(boid.position, away) - boid.radius) / range);
            if (near > 0 && !(surface instanceof BoundarySurface.Wall wall && wall.side(boid.position) < 0)) {
                float weight = near * near * near;
                change.add(away, weight);
                weights += weight;
                closeness = Math.max(closeness, near);
            }
        }
        if (boid.isInPlane) {
            change.z = 0;
        }
        // Midway between two walls the normals cancel.
        float agreement = change.length() / (weights + 1e-9f);
        if (!change.resize(1)) {
            return;
        }
        float approach = -boid.velocity.dot(change);
        MutableVector along = boid.scratch;
        along.set(boid.velocity, 1);
        along.add(change, approach);
        if (along.length() < 1e-3f * boid.speed || !along.resize(1)) {
            boid.toTheRight(along);
        }
        change.scale(rebound(boid, closeness, approach));
        change.add(along, closeness * Math.max(0, approach));
        change.scale(agreement);
    }

    private static float rebound(Boid boid, float closeness, float approach) {
        return closeness <= 0 ? 0 : closeness * (Math.max(0, approach) + closeness * closeness * boid.cruisingSpeed);
    }
}
