package org.throng.engine.world.passages;

import org.throng.engine.world.geometry.Plane;

/**
 * The shortest way through a group or a zone, from the middle of the border by which it is entered to that of another.
 *
 * @param width the least on the way
 * @param narrowMetres its length, each part weighted by its {@link #narrowness}
 * @param turning the sum of {@link #turn} over its bends
 * @param firstX the unit direction in which it begins
 * @param lastX that in which it ends
 */
public record Leg(
        Crossing exit,
        float metres,
        float width,
        float narrowMetres,
        float turning,
        float firstX,
        float firstY,
        float lastX,
        float lastY) {
    private static final float AMPLE_METRES = 4;

    /** From 0 for an ample width to 1 for none. */
    public static float narrowness(float width) {
        return width < AMPLE_METRES ? 1 - width / AMPLE_METRES : 0;
    }

    /** Between two unit directions: 0 straight on, 1 for a right angle, 2 for turning round. */
    public static float turn(float fromX, float fromY, float toX, float toY) {
        return 1 - (fromX * toX + fromY * toY);
    }

    /** A straight one, within a group. */
    public static Leg straight(float x, float y, Crossing exit, float width) {
        float metres = Plane.length(exit.middleX() - x, exit.middleY() - y) + 1e-4f;
        float alongX = (exit.middleX() - x) / metres;
        float alongY = (exit.middleY() - y) / metres;
        return new Leg(exit, metres, width, metres * narrowness(width), 0, alongX, alongY, alongX, alongY);
    }
}
