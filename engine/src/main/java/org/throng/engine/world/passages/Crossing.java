package org.throng.engine.world.passages;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.links.Link;
import org.throng.engine.world.links.Mouth;

/**
 * One way over a border, from one group into another. Left and right are those of somebody who walks through.
 *
 * @param reverse the crossing back, or -1
 * @param triangle the one in which it begins
 * @param landingTriangle the one in which it ends, at (landingX, landingY)
 * @param doorWay twice the index of its door, plus 1 if it is passed backward; -1 without a door
 * @param trip the ride on a link that it stands for
 */
public record Crossing(
        int index,
        int border,
        int reverse,
        int from,
        int to,
        int level,
        float leftX,
        float leftY,
        float rightX,
        float rightY,
        float width,
        int triangle,
        int landingTriangle,
        float landingX,
        float landingY,
        int doorWay,
        @Nullable Trip trip) {
    /** A ride from one mouth of a link to another, which people like as much as a walk of so many metres. */
    public record Trip(Link link, Mouth entry, Mouth exit, float metres) {}

    public float middleX() {
        return (leftX + rightX) / 2;
    }

    public float middleY() {
        return (leftY + rightY) / 2;
    }

    /** Whether it is neither a door nor a link. */
    public boolean isPlain() {
        return doorWay < 0 && trip == null;
    }
}
