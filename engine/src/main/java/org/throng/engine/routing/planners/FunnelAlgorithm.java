package org.throng.engine.routing.planners;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.geometry.PlaneGeometry;

/** Pulls a route taut through a row of portals, by the funnel algorithm. */
final class FunnelAlgorithm {
    private FunnelAlgorithm() {}

    /** The first and the last portal have no width. */
    static List<Coordinate> taut(List<FreeSpaceGraphNode.Portal> portals) {
        List<Coordinate> route = new ArrayList<>(List.of(portals.get(0).left()));
        for (int apex = 0; apex < portals.size() - 1; ) {
            apex = addNextBend(portals, apex, route);
        }
        return route;
    }

    /** Returns the portal on which the bend lies. */
    private static int addNextBend(List<FreeSpaceGraphNode.Portal> portals, int from, List<Coordinate> route) {
        Coordinate apex = route.get(route.size() - 1);
        int left = from + 1;
        int right = from + 1;
        for (int k = from + 2; k < portals.size(); k++) {
            Coordinate leftSide = portals.get(left).left();
            Coordinate rightSide = portals.get(right).right();
            // A funnel that has closed to a line can tell no sides apart.
            boolean isClosed = turn(apex, rightSide, leftSide) <= 0;
            if (isClosed ? left <= right : turn(apex, leftSide, portals.get(k).right()) > 0) {
                route.add(leftSide);
                return left;
            }
            if (isClosed || turn(apex, rightSide, portals.get(k).left()) < 0) {
                route.add(rightSide);
                return right;
            }
            left = turn(apex, leftSide, portals.get(k).left()) <= 0 ? k : left;
            right = turn(apex, rightSide, portals.get(k).right()) >= 0 ? k : right;
        }
        route.add(portals.get(portals.size() - 1).left());
        return portals.size() - 1;
    }

    /** Positive if the second point lies to the left of the first, seen from the apex. */
    private static double turn(Coordinate apex, Coordinate first, Coordinate second) {
        return PlaneGeometry.cross(first.x - apex.x, first.y - apex.y, second.x - apex.x, second.y - apex.y);
    }
}
