package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.RayCastWalls;

/**
 * The first collision that a walker foresees on a course. Lengths and velocities are ahead and to the left of its wish.
 * Reused from agent to agent.
 */
final class PredictedCollision {
    /** How the other comes. */
    enum Kind {
        NONE,
        HEAD_ON,
        FROM_BEHIND,
        FROM_THE_SIDE,
        STANDING
    }

    private static final float STANDING_SPEED = 0.3f;

    /** The cosine within which two courses are alike, or opposed. */
    private static final float IN_LINE = 0.75f;

    Kind kind = Kind.NONE;
    float seconds;
    int other;
    float ahead;
    float left;
    float otherAhead;
    float otherLeft;

    /** The distance between the centres at which the two would pass in comfort. */
    float width;

    /** Looks so many seconds along a course of the given velocity. */
    void foresee(
            Agents agents,
            int agent,
            Neighbours neighbours,
            float speedAhead,
            float speedLeft,
            float clearance,
            float horizon) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        kind = Kind.NONE;
        seconds = horizon;
        for (int k = 0; k < neighbours.count; k++) {
            int row = neighbours.row[k];
            float x = neighbours.dx[k] * wishX + neighbours.dy[k] * wishY;
            float y = neighbours.dy[k] * wishX - neighbours.dx[k] * wishY;
            float velocityX = agents.velocityX[row] * wishX + agents.velocityY[row] * wishY;
            float velocityY = agents.velocityY[row] * wishX - agents.velocityX[row] * wishY;
            float closing = PlaneGeometry.length(speedAhead - velocityX, speedLeft - velocityY);
            if (x * speedAhead + y * speedLeft <= 0 || closing < 0.01f) {
                continue;
            }
            float contact = agents.radius[agent] + agents.radius[row];
            float room = contact + Math.max(0, Math.min(clearance, (PlaneGeometry.length(x, y) - contact) / 2));
            float when = RayCastWalls.toDisc(
                            x, y, room, (speedAhead - velocityX) / closing, (speedLeft - velocityY) / closing, 1e6f)
                    / closing;
            if (when < seconds) {
                seconds = when;
                other = row;
                ahead = x;
                left = y;
                otherAhead = velocityX;
                otherLeft = velocityY;
                width = room;
                kind = classify();
            }
        }
    }

    private Kind classify() {
        float speed = PlaneGeometry.length(otherAhead, otherLeft);
        if (speed < STANDING_SPEED) {
            return Kind.STANDING;
        }
        if (Math.abs(otherAhead) < IN_LINE * speed) {
            return Kind.FROM_THE_SIDE;
        }
        return otherAhead < 0 ? Kind.HEAD_ON : Kind.FROM_BEHIND;
    }

    /** How far to the left the other will be when the two draw level. */
    float miss(float pace) {
        return left + otherLeft * ahead / Math.max(0.3f, pace - otherAhead);
    }
}
