package org.throng.engine.world.walls;

import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LinkMouth;

/**
 * One straight wall, with the floor to its left. A door is two of them, back to back.
 *
 * @param dirX the unit direction from its start to its end
 * @param door the door's index, or {@link #SOLID}
 * @param isNoEntry whether it is the back of a one-way door
 * @param corner the corner at its start, if one juts into the floor there
 * @param mouth the mouth of a link, if it is one
 */
public record Wall(
        float x,
        float y,
        float dirX,
        float dirY,
        float length,
        int door,
        boolean isNoEntry,
        @Nullable WallCorner corner,
        @Nullable LinkMouth mouth) {
    public static final int SOLID = -1;

    public static Wall between(double ax, double ay, double bx, double by, int door, @Nullable WallCorner corner) {
        double length = PlaneGeometry.length(bx - ax, by - ay);
        return new Wall(
                (float) ax,
                (float) ay,
                (float) ((bx - ax) / length),
                (float) ((by - ay) / length),
                (float) length,
                door,
                false,
                corner,
                null);
    }

    Wall withNoEntry(boolean noEntry) {
        return new Wall(x, y, dirX, dirY, length, door, noEntry, corner, mouth);
    }

    /** The part between two distances from its start. */
    Wall part(float from, float to, @Nullable LinkMouth opening) {
        return new Wall(
                x + from * dirX,
                y + from * dirY,
                dirX,
                dirY,
                to - from,
                door,
                isNoEntry,
                from == 0 ? corner : null,
                opening);
    }

    float along(float px, float py) {
        return Math.max(0, Math.min(length, (px - x) * dirX + (py - y) * dirY));
    }

    public double distanceTo(double px, double py) {
        return PlaneGeometry.distanceToSegment(px, py, x, y, x + dirX * length, y + dirY * length);
    }
}
