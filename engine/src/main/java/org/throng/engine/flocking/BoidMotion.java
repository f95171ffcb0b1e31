package org.throng.engine.flocking;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.BoundarySurface;
import org.throng.engine.flocking.senses.MutableVector;

/**
 * One tick of a boid's motion: from the change that it wishes for to its next velocity and position. Whatever its
 * behaviours say, it stays within its speeds and its heights, and slides along walls and balls.
 */
final class BoidMotion {
    /** Two surfaces can each push a step into the other. */
    private static final int PASSES = 2;

    final MutableVector velocity = new MutableVector();
    final MutableVector position = new MutableVector();

    private final float seconds;
    private final MutableVector away = new MutableVector();

    BoidMotion(float seconds) {
        this.seconds = seconds;
    }

    void take(FlockDefinition flock, Boid boid, MutableVector change) {
        velocity.set(boid.velocity, 1);
        velocity.add(change, seconds / Boid.RESPONSE_SECONDS);
        velocity.limit(flock.topSpeed);
        if (velocity.dot(velocity) < flock.minSpeed * flock.minSpeed && !velocity.resize(flock.minSpeed)) {
            velocity.set(boid.heading, flock.minSpeed);
        }
        BoundarySurface[] surfaces = flock.bounds.around(boid.position);
        for (int pass = 0; pass < PASSES && surfaces.length > 0; pass++) {
            slide(boid, surfaces);
        }
        position.set(boid.position, 1);
        position.add(velocity, seconds);
        if (position.z < flock.bounds.low || position.z > flock.bounds.high) {
            position.z = position.z < flock.bounds.low ? flock.bounds.low : flock.bounds.high;
            velocity.z = 0;
        }
        if (!isClear(boid, surfaces)) {
            position.set(boid.position, 1);
            velocity.set(0, 0, 0);
        }
    }

    private void slide(Boid boid, BoundarySurface[] surfaces) {
        for (BoundarySurface surface : surfaces) {
            float gap = Math.max(0, surface.distanceFrom(boid.position, away) - boid.radius);
            float excess = -velocity.dot(away) - gap / seconds;
            if (excess > 0) {
                if (boid.isInPlane) {
                    away.z = 0;
                    excess /= away.dot(away);
                }
                velocity.add(away, excess);
                velocity.limit(boid.topSpeed);
            }
        }
    }

    private boolean isClear(Boid boid, BoundarySurface[] surfaces) {
        for (BoundarySurface surface : surfaces) {
            if (surface.distanceFrom(position, away) < boid.radius / 2 || surface.cuts(boid.position, position)) {
                return false;
            }
        }
        return true;
    }
}
