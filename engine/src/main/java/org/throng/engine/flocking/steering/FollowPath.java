package org.throng.engine.flocking.steering;

import java.util.List;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;

/**
 * Moves along a line of points, and turns back to it when about to stray by more than half its width. It goes round a
 * path that ends where it began, and stops at the end of any other.
 */
final class FollowPath implements SteeringRule {
    private final float[] points;
    private final int legs;
    private final boolean isLoop;
    private final float halfWidth;
    private final float hurry;
    private final float slowing;

    FollowPath(List<Double> xyz, float width, float hurry, float slowing) {
        points = new float[xyz.size()];
        for (int k = 0; k < points.length; k++) {
            points[k] = xyz.get(k).floatValue();
        }
        legs = points.length / 3 - 1;
        isLoop = xyz.subList(0, 3).equals(xyz.subList(3 * legs, 3 * legs + 3));
        halfWidth = width / 2;
        this.hurry = hurry;
        this.slowing = slowing;
    }

    @Override
    public void steer(Boid boid, MutableVector change) {
        MutableVector along = boid.scratch;
        float pace = boid.pace(hurry);
        int leg = nearestLeg(boid, change, along);
        if (project(boid, leg, change, along) <= 0 && (isLoop || leg < legs - 1)) {
            leg = (leg + 1) % legs;
        }
        float left = project(boid, leg, change, along);
        if (!isLoop && leg == legs - 1 && left < slowing) {
            toPoint(boid, legs, change);
            Arrive.approach(change, pace, slowing);
            change.add(boid.velocity, -1);
            return;
        }
        change.resize(Math.max(0, change.length() - halfWidth));
        change.add(along, 2 * pace * Boid.RESPONSE_SECONDS + 1e-3f);
        boid.steerAlong(change, pace);
    }

    /** Where the path crosses itself, the leg that runs the boid's way wins. */
    private int nearestLeg(Boid boid, MutableVector offset, MutableVector along) {
        int nearest = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int leg = 0; leg < legs; leg++) {
            project(boid, leg, offset, along);
            float cost = offset.length() - (halfWidth + boid.speed * Boid.RESPONSE_SECONDS) * along.dot(boid.heading);
            if (cost < least) {
                least = cost;
                nearest = leg;
            }
        }
        return nearest;
    }

    /**
     * Sets the leg's unit direction, and the offset to it from where the boid is about to be. Returns how much of the
     * leg lies ahead of there.
     */
    private float project(Boid boid, int leg, MutableVector offset, MutableVector along) {
        toPoint(boid, leg + 1, along);
        toPoint(boid, leg, offset);
        along.add(offset, -1);
        float length = along.length();
        along.resize(1);
        offset.add(boid.velocity, -Boid.RESPONSE_SECONDS);
        float done = Math.max(0, Math.min(length, -offset.dot(along)));
        offset.add(along, done);
        return length - done;
    }

    private void toPoint(Boid boid, int point, MutableVector offset) {
        offset.set(
                points[3 * point] - boid.position.x,
                points[3 * point + 1] - boid.position.y,
                boid.riseTo(points[3 * point + 2]));
    }
}
