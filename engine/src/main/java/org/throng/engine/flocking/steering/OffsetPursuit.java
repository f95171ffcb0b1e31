package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;

/** Keeps station at an offset in the target's own frame, as a wingman does. */
record OffsetPursuit(SteeringTarget target, float hurry, float slowing, float behind, float right, float above)
        implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (boid.sees(target)) {
            MutableVector ahead = boid.scratch;
            ahead.set(boid.target.velocity.x, boid.target.velocity.y, 0);
            if (!ahead.resize(1)) {
                ahead.set(1, 0, 0);
            }
            change.set(boid.target.offset, 1);
            change.add(right * ahead.y - behind * ahead.x, -right * ahead.x - behind * ahead.y, above);
            keepUp(boid, change, boid.pace(hurry), slowing);
        }
    }

    /** Turns the offset of a place that moves with the target into the change that leads to arriving there. */
    static void keepUp(Boid boid, MutableVector offset, float pace, float slowing) {
        if (boid.isInPlane) {
            offset.z = 0;
        }
        Arrive.approach(offset, pace, slowing);
        offset.add(boid.target.velocity, 1);
        offset.limit(pace);
        offset.add(boid.velocity, -1);
    }
}
