package org.throng.engine.world.links;

import org.throng.engine.world.geometry.PlaneGeometry;

/**
 * Where a link opens on to a floor: a line from a to b with the floor to its left.
 *
 * @param index its number among all mouths
 * @param stop its position among its link's mouths
 * @param isInsideCore whether its floor is a landing between two flights of a stair core
 */
public record LinkMouth(
        int index,
        int link,
        int stop,
        int floor,
        float ax,
        float ay,
        float bx,
        float by,
        float height,
        boolean isInsideCore) {

    public float width() {
        return PlaneGeometry.length(bx - ax, by - ay);
    }

    /** The x of the point so far along it, from 0 to 1, and so many metres out on the floor. */
    public float x(float along, float out) {
        return ax + along * (bx - ax) - out * (by - ay) / width();
    }

    public float y(float along, float out) {
        return ay + along * (by - ay) + out * (bx - ax) / width();
    }

    /** The nearest place along it at which a body keeps clear of both ends. */
    public float fitting(float along, float radius) {
        float margin = Math.min(0.5f, (radius + 0.05f) / width());
        return Math.max(margin, Math.min(1 - margin, along));
    }

    public float along(float x, float y) {
        return (float) PlaneGeometry.nearestAlong(x - ax, y - ay, bx - ax, by - ay);
    }

    public float distanceFrom(float x, float y) {
        return (float) PlaneGeometry.distanceToSegment(x, y, ax, ay, bx, by);
    }

    /** Whether the two are in one place in plan, as are all the mouths of a lift. */
    public boolean liesOn(LinkMouth other) {
        return link == other.link && ax == other.ax && ay == other.ay && bx == other.bx && by == other.by;
    }
}
