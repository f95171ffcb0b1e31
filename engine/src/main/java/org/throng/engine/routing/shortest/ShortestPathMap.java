package org.throng.engine.routing.shortest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;

/**
 * The shortest routes to one goal from every point of the floor, for one body size. All who have that goal share it,
 * and keep nothing of a route themselves, so being pushed off the way needs no repair. Immutable.
 *
 * <p>Routes are those of a point that passes only gaps wide enough for the body; keeping clear of corners is left to
 * the walker.
 */
public final class ShortestPathMap {
    /** Rounding can leave a point just outside every window. It then takes the one that it misses least. */
    private static final float COST_OF_A_METRE_OUTSIDE = 1e4f;

    /** Windows that are missed by more are looked at only if no other will do. */
    private static final float NEAR_OUTSIDE = 0.5f;

    private static final int FIRST = 0;
    private static final int SECOND = 3;
    private static final int X = 6;
    private static final int Y = 7;
    private static final int DISTANCE = 8;
    private static final int ALONG_X = 9;
    private static final int ALONG_Y = 10;
    private static final int SIDE = 11;
    private static final int ENTRY = 12;
    private static final int EXIT = 13;
    private static final int RIDE_DISTANCE = 14;
    private static final int STRIDE = 15;

    /** Stands in the place of the side, for a waypoint that is an edge of the goal. */
    private static final float EDGE = 2;

    private final PassableMesh passable;
    private final @Nullable ScenarioArea goal;
    private final BitSet nearGoal = new BitSet();
    private final int[] startOfTriangle;
    private final float[] packed;

    ShortestPathMap(PassableMesh passable, @Nullable ScenarioArea goal, List<VisibilityWindow> windows) {
        NavMesh mesh = passable.mesh;
        this.passable = passable;
        this.goal = goal;
        if (goal != null) {
            Arrays.stream(mesh.trianglesNear(goal.level(), goal.bounds())).forEach(nearGoal::set);
        }
        startOfTriangle = new int[mesh.triangleCount() + 1];
        windows.forEach(window -> startOfTriangle[window.triangle() + 1] += STRIDE);
        Arrays.parallelPrefix(startOfTriangle, Integer::sum);
        packed = new float[windows.size() * STRIDE];
        int[] cursor = startOfTriangle.clone();
        for (VisibilityWindow window : windows) {
            pack(window, cursor[window.triangle()]);
            cursor[window.triangle()] += STRIDE;
        }
    }

    private void pack(VisibilityWindow window, int at) {
        Waypoint waypoint = window.waypoint();
        double[] values = {
            window.first().a(),
            window.first().b(),
            window.first().c(),
            window.second().a(),
            window.second().b(),
            window.second().c(),
            waypoint.x(),
            waypoint.y(),
            waypoint.distance(),
            waypoint.alongX(),
            waypoint.alongY(),
            waypoint.isEdge() ? EDGE : waypoint.side(),
            window.ride().entry(),
            window.ride().exit(),
            window.ride().distance()
        };
        for (int k = 0; k < STRIDE; k++) {
            packed[at + k] = (float) values[k];
        }
    }

    /** As {@link NavMesh#walk}, but stopped also by closed doors and by gaps that are too narrow for the body. */
    public int walk(int start, double fromX, double fromY, double toX, double toY) {
        return passable.walk(start, fromX, fromY, toX, toY);
    }

    /** Whether any route leads from the triangle to the goal. */
    public boolean reaches(int triangle, float x, float y) {
        return startOfTriangle[triangle] < startOfTriangle[triangle + 1] || isInGoal(triangle, x, y);
    }

    private boolean isInGoal(int triangle, float x, float y) {
        return goal != null && nearGoal.get(triangle) && goal.contains(x, y);
    }

    /** Fills in the bearing from a point of the triangle, or returns false if there is no route. */
    public boolean find(int triangle, float x, float y, NextRouteStretch bearing) {
        if (isInGoal(triangle, x, y)) {
            bearing.distance = bearing.toX = bearing.toY = bearing.side = 0;
            bearing.isGoalVertex = false;
            bearing.entry = bearing.exit = LinkTrip.NONE.entry();
            return true;
        }
        int best = cheapestWindow(triangle, x, y, NEAR_OUTSIDE);
        best = best < 0 ? cheapestWindow(triangle, x, y, Float.POSITIVE_INFINITY) : best;
        if (best < 0) {
            return false;
        }
        describe(best, x, y, bearing);
        return true;
    }

    /** Among those that the point misses by less than so much; -1 if there is none. */
    private int cheapestWindow(int triangle, float x, float y, float mostOutside) {
        float[] w = packed;
        int best = -1;
        float leastCost = COST_OF_A_METRE_OUTSIDE * mostOutside;
        // The mask keeps the JIT from unrolling so short a loop.
        for (int at = startOfTriangle[triangle], end = startOfTriangle[triangle + 1];
                at < end;
                at = (at + STRIDE) & Integer.MAX_VALUE) {
            float first = w[at + FIRST] * x + w[at + FIRST + 1] * y + w[at + FIRST + 2];
            float second = w[at + SECOND] * x + w[at + SECOND + 1] * y + w[at + SECOND + 2];
            // |v| - v is 0 for a positive v, and needs no branch.
            float aside = Math.abs(first) - first + (Math.abs(second) - second);
            if (aside < mostOutside) {
                float distance = stretch(at, x, y);
                float outside = aside + (Math.abs(distance) - distance);
                float cost = w[at + DISTANCE] + distance + COST_OF_A_METRE_OUTSIDE * outside;
                if (cost < leastCost) {
                    leastCost = cost;
                    best = at;
                }
            }
        }
        return best;
    }

    /** How far off the window's waypoint is; negative behind an edge. */
    private float stretch(int at, float x, float y) {
        float dx = x - packed[at + X];
        float dy = y - packed[at + Y];
        return packed[at + SIDE] == EDGE
                ? dx * packed[at + ALONG_X] + dy * packed[at + ALONG_Y]
                : PlaneGeometry.length(dx, dy);
    }

    private void describe(int at, float x, float y, NextRouteStretch bearing) {
        boolean isEdge = packed[at + SIDE] == EDGE;
        float stretch = Math.max(0, stretch(at, x, y));
        bearing.distance = packed[at + DISTANCE] + stretch;
        bearing.entry = (int) packed[at + ENTRY];
        bearing.exit = (int) packed[at + EXIT];
        bearing.toLink = bearing.distance - packed[at + RIDE_DISTANCE];
        bearing.toX = isEdge ? -packed[at + ALONG_X] * stretch : packed[at + X] - x;
        bearing.toY = isEdge ? -packed[at + ALONG_Y] * stretch : packed[at + Y] - y;
        bearing.side = isEdge ? 0 : packed[at + SIDE];
        bearing.isGoalVertex = packed[at + SIDE] == 0 && bearing.entry < 0;
    }
}
