package org.throng.engine.routing.shortest;

import org.throng.engine.world.geometry.PlaneGeometry;

/**
 * What a straight stretch of a route heads for: a point, or the nearest place on an edge of the goal or a link's mouth.
 *
 * @param isEdge whether it is a line through (x, y) with the unit normal (alongX, alongY)
 * @param distance what is left of the route from here
 * @param side 1 for a corner that walkers pass on their left hand, -1 on their right, 0 for the goal itself
 * @param alongX for a corner, the unit direction from the next waypoint to this one
 */
record Waypoint(boolean isEdge, double x, double y, double distance, int side, double alongX, double alongY) {

    static Waypoint goalPoint(double x, double y) {
        return new Waypoint(false, x, y, 0, 0, 0, 0);
    }

    /** The length of the route from the point, given that it sees this waypoint. */
    double distanceFrom(double fromX, double fromY) {
        return distance
                + (isEdge ? (fromX - x) * alongX + (fromY - y) * alongY : PlaneGeometry.length(fromX - x, fromY - y));
    }

    Waypoint fartherBy(double metres) {
        return new Waypoint(isEdge, x, y, distance + metres, side, alongX, alongY);
    }

    /** The line of sight through the point, leading away from the goal, as the half-plane to its left. */
    HalfPlane leftOfSightThrough(double throughX, double throughY) {
        return isEdge
                ? HalfPlane.leftOf(throughX, throughY, alongX, alongY)
                : HalfPlane.leftOf(throughX, throughY, throughX - x, throughY - y);
    }
}
