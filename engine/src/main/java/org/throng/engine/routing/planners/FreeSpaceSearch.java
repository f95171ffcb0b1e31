package org.throng.engine.routing.planners;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.geometry.PlaneGeometry;

/**
 * A* over the patches of a quadtree, with the straight line to the goal as its estimate, which never overstates. A patch
 * is entered where the way to the goal would cross its edge, since the middles of large squares mislead.
 */
final class FreeSpaceSearch {
    /** A patch, and how it was reached. */
    private record Step(
            FreeSpaceGraphNode.Portal portal,
            Coordinate at,
            double walked,
            double estimate,
            @Nullable Step before) {}

    private FreeSpaceSearch() {}

    /** The portals on the way, with the start and the goal as portals of no width. Empty if there is no way. */
    static List<FreeSpaceGraphNode.Portal> corridor(
            FreeSpaceQuadtree tree, FreeSpaceGraphNode.Portal start, FreeSpaceGraphNode.Portal goal) {
        double[] leastEstimate = new double[tree.patchCount()];
        Arrays.fill(leastEstimate, Double.POSITIVE_INFINITY);
        BitSet done = new BitSet();
        PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate)
                .thenComparingInt(step -> step.portal.beyond().id()));
        open.add(new Step(start, start.left(), 0, 0, null));
        while (!open.isEmpty()) {
            Step step = open.remove();
            FreeSpaceGraphNode patch = step.portal.beyond();
            if (patch.id() == goal.beyond().id()) {
                return unwind(step, goal);
            }
            if (done.get(patch.id())) {
                continue;
            }
            done.set(patch.id());
            for (FreeSpaceGraphNode.Portal portal : patch.portals()) {
                int beyond = portal.beyond().id();
                if (!done.get(beyond)) {
                    Coordinate at = crossing(portal, step.at, goal.left());
                    double walked = step.walked + distance(step.at, at);
                    double estimate = walked + distance(at, goal.left());
                    if (estimate < leastEstimate[beyond]) {
                        leastEstimate[beyond] = estimate;
                        open.add(new Step(portal, at, walked, estimate, step));
                    }
                }
            }
        }
        return List.of();
    }

    static double distance(Coordinate from, Coordinate to) {
        return PlaneGeometry.length(to.x - from.x, to.y - from.y);
    }

    /** The point of the portal that makes the way between the two points shortest. */
    private static Coordinate crossing(FreeSpaceGraphNode.Portal portal, Coordinate from, Coordinate to) {
        Coordinate left = portal.left();
        double dx = portal.right().x - left.x;
        double dy = portal.right().y - left.y;
        double fromOff = Math.abs(PlaneGeometry.cross(dx, dy, from.x - left.x, from.y - left.y));
        double toOff = Math.abs(PlaneGeometry.cross(dx, dy, to.x - left.x, to.y - left.y));
        double share = fromOff == 0 ? 0 : fromOff / (fromOff + toOff);
        double along = PlaneGeometry.nearestAlong(
                from.x + share * (to.x - from.x) - left.x, from.y + share * (to.y - from.y) - left.y, dx, dy);
        return new Coordinate(left.x + along * dx, left.y + along * dy);
    }

    private static List<FreeSpaceGraphNode.Portal> unwind(Step last, FreeSpaceGraphNode.Portal goal) {
        Deque<FreeSpaceGraphNode.Portal> portals = new ArrayDeque<>(List.of(goal));
        for (Step step = last; step != null; step = step.before) {
            portals.addFirst(step.portal);
        }
        return List.copyOf(portals);
    }
}
