package org.throng.engine.world.geometry;

/** Small formulas of plane geometry, in arithmetic that gives the same bits on every processor. */
public final class PlaneGeometry {
    private PlaneGeometry() {}

    /** Positive when b points to the left of a. */
    public static double cross(double ax, double ay, double bx, double by) {
        return ax * by - ay * bx;
    }

    public static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    public static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    /** Where the point nearest to p lies on the segment from the origin to s: 0 at its start, 1 at its end. */
    public static double nearestAlong(double px, double py, double sx, double sy) {
        double squared = sx * sx + sy * sy;
        return squared == 0 ? 0 : Math.max(0, Math.min(1, (px * sx + py * sy) / squared));
    }

    /** Between two unit directions: 0 straight on, 1 for a right angle, 2 for turning round. */
    public static float turn(float fromX, float fromY, float toX, float toY) {
        return 1 - (fromX * toX + fromY * toY);
    }

    /** The distance from p to the segment from a to b. */
    public static double distanceToSegment(double px, double py, double ax, double ay, double bx, double by) {
        double along = nearestAlong(px - ax, py - ay, bx - ax, by - ay);
        return length(ax + along * (bx - ax) - px, ay + along * (by - ay) - py);
    }
}
