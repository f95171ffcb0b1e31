package org.throng.engine.world.passages;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;

/**
 * One way through an opening, from one room into another. Left and right are those of somebody who walks through.
 *
 * @param reverse the passage back, or -1
 * @param triangle the one in which it begins
 * @param landingTriangle the one in which it ends, at (landingX, landingY)
 * @param doorWay twice the index of its door, plus 1 if it is passed backward; -1 without a door
 * @param trip the ride on a link that it stands for
 */
public record Passage(
        int index,
        int opening,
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
    /**
     * A ride from one mouth of a link to another.
     *
     * @param metres the length of a level walk that takes as long, with the link's penalty
     * @param effortMetres the height that people feel they climb or descend
     */
    public record Trip(LevelLink link, LinkMouth entry, LinkMouth exit, float metres, float effortMetres) {
        /** With its link in the mode that it has among these, if it can be made at all. */
        public Trip among(LevelLinks links) {
            LevelLink present = links.of(entry);
            return present.kind() == link.kind() || present.speed(exit) == 0
                    ? this
                    : new Trip(
                            present,
                            entry,
                            exit,
                            (float) present.costMetres(entry, exit),
                            Math.abs(exit.height() - entry.height()));
        }
    }

    public float middleX() {
        return (leftX + rightX) / 2;
    }

    public float middleY() {
        return (leftY + rightY) / 2;
    }

    public float distanceFrom(float x, float y) {
        return (float) PlaneGeometry.distanceToSegment(x, y, leftX, leftY, rightX, rightY);
    }

    /** How far the point lies before its line; negative beyond. */
    public float before(float x, float y) {
        return ((leftX - rightX) * (y - rightY) - (leftY - rightY) * (x - rightX)) / width;
    }

    /** Whether a straight walk from a point in a direction, however far, leads through it. */
    public boolean liesAhead(float x, float y, float towardsX, float towardsY) {
        return towardsX * (leftY - y) >= towardsY * (leftX - x) && towardsX * (rightY - y) <= towardsY * (rightX - x);
    }

    /** Whether it is neither a door nor a link. */
    public boolean isPlain() {
        return doorWay < 0 && trip == null;
    }
}
