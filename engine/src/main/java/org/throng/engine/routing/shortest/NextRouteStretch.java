package org.throng.engine.routing.shortest;

import org.throng.engine.world.geometry.PlaneGeometry;

/** The first straight stretch of a route. Reused, so that asking allocates nothing. */
public final class NextRouteStretch {
    /** The length of the whole route; 0 inside the goal. */
    public float distance;

    /** From the walker to the stretch's end. */
    public float toX;

    public float toY;

    /** 1 if the stretch ends at a corner to be passed on the left hand, -1 on the right, 0 if it ends at the goal. */
    public float side;

    /** Whether the stretch ends at a vertex of the goal, on which all routes from one side converge. */
    public boolean isGoalVertex;

    /** The mouths by which the route enters and leaves its next link; -1 if it takes none. */
    public int entry;

    public int exit;

    /** The length of the route up to that link. */
    public float toLink;

    public void copy(NextRouteStretch other) {
        distance = other.distance;
        toX = other.toX;
        toY = other.toY;
        side = other.side;
        isGoalVertex = other.isGoalVertex;
        entry = other.entry;
        exit = other.exit;
        toLink = other.toLink;
    }

    /** Makes it a straight walk to a goal that lies so far off. */
    public void straightTo(float dx, float dy) {
        toX = dx;
        toY = dy;
        distance = PlaneGeometry.length(dx, dy);
        side = 0;
        isGoalVertex = false;
        entry = exit = LinkTrip.NONE.entry();
    }
}
