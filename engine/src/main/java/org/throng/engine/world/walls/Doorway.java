package org.throng.engine.world.walls;

import org.throng.engine.world.geometry.Plane;
import org.throng.engine.routing.shortest.RouteMap;

/**
 * A narrow place that people may queue for: the shortest line from a corner across the floor in front of it.
 *
 * @param x its middle
 * @param normalX the unit direction in which it is passed
 */
public record Doorway(int level, float x, float y, float normalX, float normalY, float width) {
    static final float WIDEST = 3;

    /** Negative before it, positive beyond. */
    public float offsetOf(float pointX, float pointY) {
        return (pointX - x) * normalX + (pointY - y) * normalY;
    }

    public float distanceFrom(float pointX, float pointY) {
        return Plane.length(pointX - x, pointY - y);
    }

    /** People a second. */
    public float capacity() {
        return (float) RouteMap.SPECIFIC_FLOW * width;
    }
}
