package org.throng.engine.routing.shortest;

/**
 * The part of one triangle that sees a waypoint in a straight line: what lies in both half-planes.
 *
 * @param entry the triangle's edge through which the view enters, or {@link NavMesh#NONE} where it begins
 * @param ride the next link on the route
 */
record VisibilityWindow(int triangle, int entry, Waypoint waypoint, HalfPlane first, HalfPlane second, LinkTrip ride) {

    boolean covers(double x, double y, double tolerance) {
        return first.depth(x, y) >= -tolerance
                && second.depth(x, y) >= -tolerance
                && waypoint.distanceFrom(x, y) >= waypoint.distance() - tolerance;
    }
}
