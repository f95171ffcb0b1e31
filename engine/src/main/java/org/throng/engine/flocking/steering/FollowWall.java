package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.BoundarySurface;
import org.throng.engine.flocking.senses.FlockBoundaries;
import org.throng.engine.flocking.senses.MutableVector;

/** Moves along the nearest wall or ball at a distance, with it on the right. */
record FollowWall(FlockBoundaries bounds, float distance, float range) implements SteeringRule {
    /** Of the distance to keep, so that the point that it judges from lies on its own side of the wall. */
    private static final float LOOK_AHEAD = 0.8f;

    @Override
    public void steer(Boid boid, MutableVector change) {
        MutableVector ahead = change;
        ahead.set(boid.position, 1);
        ahead.add(boid.heading, Math.min(LOOK_AHEAD * distance, boid.speed * Boid.RESPONSE_SECONDS));
        MutableVector away = boid.scratch;
        BoundarySurface nearest = null;
        float least = range;
        for (BoundarySurface surface : bounds.around(ahead)) {
            float gap = surface.distanceFrom(ahead, away);
            if (gap < least && !(surface instanceof BoundarySurface.Wall wall && wall.side(boid.position) < 0)) {
                least = gap;
                nearest = surface;
            }
        }
        if (nearest == null) {
            change.set(0, 0, 0);
            return;
        }
        nearest.distanceFrom(ahead, away);
        change.set(away.y, -away.x, 0);
        change.add(away, 1 - least / distance);
        boid.steerAlong(change, boid.cruisingSpeed);
    }
}
