package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.senses.SteeringTarget;
import org.throng.engine.flocking.senses.TargetFinder;

/** Heads for where the target will be by the time that it is reached. It may give up for a while between chases. */
record Pursue(SteeringTarget target, float hurry, float foresight, int chaseTicks, int restTicks)
        implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        if (!boid.isResting && !isTired(boid) && boid.sees(target)) {
            float pace = boid.pace(hurry);
            change.set(boid.target.offset, 1);
            change.add(boid.target.velocity, secondsToMeet(boid.target, pace, foresight));
            boid.steerAlong(change, pace);
        }
    }

    /** Chases last up to a third longer for some than for others, so that a pack falls out of step. */
    private boolean isTired(Boid boid) {
        int chase = chaseTicks + chaseTicks * ((boid.id * 3) & 7) / 21;
        return restTicks > 0 && boid.tick % (chase + restTicks) >= chase;
    }

    /** The first time at which a straight run at the pace meets the target, if that is before {@code most}. */
    private static float secondsToMeet(TargetFinder target, float pace, float most) {
        float receding = target.offset.dot(target.velocity);
        float squared = target.distance * target.distance;
        float discriminant = receding * receding + (pace * pace - target.velocity.dot(target.velocity)) * squared;
        float closing = discriminant < 0 ? 0 : (float) Math.sqrt(discriminant) - receding;
        return squared < closing * most ? squared / closing : most;
    }
}
