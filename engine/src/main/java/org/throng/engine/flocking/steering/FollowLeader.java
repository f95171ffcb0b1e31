package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;

/** Arrives behind the nearest leader, and moves aside if it is in that leader's way. */
record FollowLeader(SteeringTarget target, float hurry, float slowing, float behind, float clearance)
        implements SteeringRule {
    private static final float LANE_IN_CLEARANCES = 4;
    private static final float URGENCY = 3;

    @Override
    public void steer(Boid boid, MutableVector change) {
        if (!boid.sees(target)) {
            return;
        }
        MutableVector ahead = boid.scratch;
        ahead.set(boid.target.velocity, 1);
        ahead.resize(1);
        float inFront = -boid.target.offset.dot(ahead);
        if (inFront > 0 && inFront < LANE_IN_CLEARANCES * clearance) {
            change.set(boid.target.offset, -1);
            change.add(ahead, -inFront);
            if (change.length() < clearance) {
                if (boid.isInPlane) {
                    change.z = 0;
                }
                if (!change.resize(1)) {
                    boid.toTheRight(change);
                }
                change.scale(URGENCY * boid.pace(hurry));
                return;
            }
        }
        change.set(boid.target.offset, 1);
        change.add(ahead, -behind);
        OffsetPursuit.keepUp(boid, change, boid.pace(hurry), slowing);
    }
}
