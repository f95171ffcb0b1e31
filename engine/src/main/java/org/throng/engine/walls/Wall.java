package org.throng.engine.walls;

import org.jspecify.annotations.Nullable;
import org.throng.engine.geometry.Plane;

/**
 * One straight wall, with the floor to its left. A door is two of them, back to back.
 *
 * @param dirX the unit direction from its start to its end
 * @param door the door's index, or {@link #SOLID}
 * @param corner the corner at its start, if one juts into the floor there
 */
public record Wall(
        float x,
        float y,
        float dirX,
        float dirY,
        float length,
        int door,
        @Nullable Corner corner) {
    public static final int SOLID = -1;

    static Wall between(double ax, double ay, double bx, double by, int door, @Nullable Corner corner) {
        double length = Plane.length(bx - ax, by - ay);
        return new Wall(
                (float) ax,
                (float) ay,
                (float) ((bx - ax) / length),
                (float) ((by - ay) / length),
                (float) length,
                door,
                corner);
    }

    public double distanceTo(double px, double py) {
        return Plane.distanceToSegment(px, py, x, y, x + dirX * length, y + dirY * length);
    }
}
