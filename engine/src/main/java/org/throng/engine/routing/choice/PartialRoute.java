package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.passages.Passage;

/**
 * A way found so far, as a taut line up to its last corner, the root, and the cone of sight from there through the
 * openings since. Carrying it from opening to opening gives true lengths and turns, which opening middles do not.
 */
final class PartialRoute {
    /** The passage that it has come to, and the way before that; null at the start. */
    @Nullable
    Passage passage;

    @Nullable
    PartialRoute before;
    /** Where it passes that passage. */
    float x;

    float y;
    /** Felt seconds for rides, effort, and the tastes that the other fields leave out. */
    float extraSeconds;

    /** Seconds in queues, and lost in crowds. A queue is a crowd, so only what the second exceeds the first by counts. */
    float waitSeconds;

    float crowdSeconds;

    /** The most that it loses in one queue to those who come later. They overtake only once. */
    float overtakenSeconds;

    /** Seconds by the clock that it takes beyond its walk. */
    float delaySeconds;
    /** Its length and its turning up to (x, y). */
    float metres;

    float turning;
    /** Felt seconds, with the least that the rest can take. */
    float estimate;

    private float rootX;
    private float rootY;
    private float rootMetres;
    private float rootTurning;
    private float intoRootX;
    private float intoRootY;
    private float leftX;
    private float leftY;
    private float rightX;
    private float rightY;

    /** Makes it a way of no length. */
    void begin(float atX, float atY, float facingX, float facingY) {
        passage = null;
        before = null;
        metres = turning = extraSeconds = waitSeconds = crowdSeconds = overtakenSeconds = delaySeconds = 0;
        restart(atX, atY, facingX, facingY);
    }

    /** The last corner. */
    float rootX() {
        return rootX;
    }

    float rootY() {
        return rootY;
    }

    /** Starts anew at a point, facing a unit direction, with the length and turning that it has. */
    void restart(float atX, float atY, float facingX, float facingY) {
        x = rootX = leftX = rightX = atX;
        y = rootY = leftY = rightY = atY;
        rootMetres = metres;
        rootTurning = turning;
        intoRootX = facingX;
        intoRootY = facingY;
    }

    void copy(PartialRoute other) {
        extraSeconds = other.extraSeconds;
        waitSeconds = other.waitSeconds;
        overtakenSeconds = other.overtakenSeconds;
        crowdSeconds = other.crowdSeconds;
        delaySeconds = other.delaySeconds;
        rootX = other.rootX;
        rootY = other.rootY;
        rootMetres = other.rootMetres;
        rootTurning = other.rootTurning;
        intoRootX = other.intoRootX;
        intoRootY = other.intoRootY;
        leftX = other.leftX;
        leftY = other.leftY;
        rightX = other.rightX;
        rightY = other.rightY;
        before = other;
    }

    /** Goes on through a segment, which may be a point, after the passage of the way before. */
    void pass(float nextLeftX, float nextLeftY, float nextRightX, float nextRightY) {
        for (int bends = 0; bends < 3; bends++) {
            if (leftOf(rightX, rightY, nextRightX, nextRightY) >= 0
                    && leftOf(leftX, leftY, nextRightX, nextRightY) > 0) {
                bendAt(leftX, leftY);
            } else if (leftOf(leftX, leftY, nextLeftX, nextLeftY) <= 0
                    && leftOf(rightX, rightY, nextLeftX, nextLeftY) < 0) {
                bendAt(rightX, rightY);
            } else {
                break;
            }
        }
        if (leftOf(leftX, leftY, nextLeftX, nextLeftY) <= 0) {
            leftX = nextLeftX;
            leftY = nextLeftY;
        }
        if (leftOf(rightX, rightY, nextRightX, nextRightY) >= 0) {
            rightX = nextRightX;
            rightY = nextRightY;
        }
    }

    private void bendAt(float cornerX, float cornerY) {
        reach(cornerX, cornerY);
        float length = metres - rootMetres;
        if (length > 1e-3f) {
            intoRootX = (cornerX - rootX) / length;
            intoRootY = (cornerY - rootY) / length;
        }
        rootX = cornerX;
        rootY = cornerY;
        rootMetres = metres;
        rootTurning = turning;
        Passage last = before == null ? null : before.passage;
        boolean isOpen = last == null || last.trip() != null;
        leftX = last == null || isOpen ? rootX : last.leftX();
        leftY = last == null || isOpen ? rootY : last.leftY();
        rightX = last == null || isOpen ? rootX : last.rightX();
        rightY = last == null || isOpen ? rootY : last.rightY();
    }

    /** Ends at the point of the passage just passed that lies best for going on to another point. */
    void reachOn(Passage opening, float towardsX, float towardsY) {
        float alongX = opening.leftX() - opening.rightX();
        float alongY = opening.leftY() - opening.rightY();
        float rootSide = Math.abs(alongX * (rootY - opening.rightY()) - alongY * (rootX - opening.rightX()));
        float farSide = Math.abs(alongX * (towardsY - opening.rightY()) - alongY * (towardsX - opening.rightX()));
        float share = rootSide / (rootSide + farSide + 1e-6f);
        float along = ((rootX + share * (towardsX - rootX) - opening.rightX()) * alongX
                        + (rootY + share * (towardsY - rootY) - opening.rightY()) * alongY)
                / (opening.width() * opening.width());
        along = along < 0 ? 0 : along > 1 ? 1 : along;
        float toX = opening.rightX() + along * alongX;
        float toY = opening.rightY() + along * alongY;
        boolean roundLeft = leftOf(leftX, leftY, toX, toY) > 0;
        if (roundLeft || leftOf(rightX, rightY, toX, toY) < 0) {
            reach(roundLeft ? leftX : rightX, roundLeft ? leftY : rightY);
            metres += PlaneGeometry.length(toX - x, toY - y);
            x = toX;
            y = toY;
        } else {
            reach(toX, toY);
        }
    }

    /** The same with nowhere to go on to: at the nearest point. */
    void reachOn(Passage opening) {
        reachOn(opening, rootX, rootY);
    }

    /** Ends at a point that the root sees. */
    void reach(float toX, float toY) {
        float length = PlaneGeometry.length(toX - rootX, toY - rootY);
        metres = rootMetres + length;
        turning = rootTurning
                + (length > 1e-3f
                        ? PlaneGeometry.turn(intoRootX, intoRootY, (toX - rootX) / length, (toY - rootY) / length)
                        : 0);
        x = toX;
        y = toY;
    }

    private float leftOf(float ax, float ay, float bx, float by) {
        return (ax - rootX) * (by - rootY) - (ay - rootY) * (bx - rootX);
    }
}
