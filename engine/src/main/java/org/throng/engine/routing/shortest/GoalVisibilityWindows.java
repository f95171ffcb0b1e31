package org.throng.engine.routing.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Ring;

/** The windows at which the search for routes to an area begins: along its edges, and round their ends. */
final class GoalVisibilityWindows {
    /** An outline that runs along a mesh edge begins windows on both sides of it. */
    private static final double TOLERANCE = 1e-6;

    /** A mouth lies on a wall, so routes to and from it end this far out on the floor. */
    static final float OFF_THE_WALL = 0.02f;

    private GoalVisibilityWindows() {}

    static List<VisibilityWindow> around(ScenarioArea goal, NavMesh mesh) {
        return outside(goal.level(), goal.outline(), mesh);
    }

    /** Those of the part of a link's mouth that a body fits through, from which the ride goes on. */
    static List<VisibilityWindow> before(LinkMouth mouth, float radius, LinkTrip ride, NavMesh mesh) {
        float first = mouth.fitting(0, radius);
        float last = mouth.fitting(1, radius);
        Ring sliver = Ring.newBuilder()
                .addXy(mouth.x(first, OFF_THE_WALL))
                .addXy(mouth.y(first, OFF_THE_WALL))
                .addXy(mouth.x(last, OFF_THE_WALL))
                .addXy(mouth.y(last, OFF_THE_WALL))
                .build();
        return outside(mouth.floor(), RingEdge.of(List.of(sliver)), mesh).stream()
                .map(window -> new VisibilityWindow(
                        window.triangle(),
                        NavMesh.NONE,
                        window.waypoint().fartherBy(ride.distance()),
                        window.first(),
                        window.second(),
                        ride))
                .toList();
    }

    private static List<VisibilityWindow> outside(int level, List<RingEdge> outline, NavMesh mesh) {
        List<VisibilityWindow> windows = new ArrayList<>();
        for (RingEdge piece : outline) {
            double dx = (piece.bx() - piece.ax()) / piece.length();
            double dy = (piece.by() - piece.ay()) / piece.length();
            Waypoint edge = new Waypoint(true, piece.ax(), piece.ay(), 0, 0, dy, -dx);
            Envelope box = piece.bounds();
            box.expandBy(TOLERANCE);
            for (int triangle : mesh.trianglesNear(level, box)) {
                ClippedSegment segment = new ClippedSegment(piece.ax(), piece.ay(), piece.bx(), piece.by());
                for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                    double length = mesh.length(side);
                    segment.keep(
                            mesh.side(side, piece.ax(), piece.ay()) / length + TOLERANCE,
                            mesh.side(side, piece.bx(), piece.by()) / length + TOLERANCE);
                }
                if (segment.isEmpty()) {
                    continue;
                }
                HalfPlane afterStart = edge.leftOfSightThrough(segment.fromX(), segment.fromY());
                HalfPlane beforeEnd =
                        edge.leftOfSightThrough(segment.toX(), segment.toY()).opposite();
                windows.add(begin(triangle, edge, afterStart, beforeEnd));
                if (segment.holdsStart()) {
                    HalfPlane pastEdgeBefore = HalfPlane.leftOf(
                            piece.ax(), piece.ay(), piece.ay() - piece.beforeY(), piece.beforeX() - piece.ax());
                    windows.add(begin(
                            triangle,
                            Waypoint.goalPoint(piece.ax(), piece.ay()),
                            afterStart.opposite(),
                            pastEdgeBefore));
                }
            }
        }
        return windows;
    }

    /** A point on an edge or a vertex begins a window in each triangle that has it. */
    static List<VisibilityWindow> around(int level, double x, double y, NavMesh mesh) {
        return Arrays.stream(mesh.trianglesNear(
                        level, new Envelope(x - TOLERANCE, x + TOLERANCE, y - TOLERANCE, y + TOLERANCE)))
                .filter(triangle -> mesh.contains(triangle, x, y))
                .mapToObj(triangle ->
                        begin(triangle, Waypoint.goalPoint(x, y), HalfPlane.EVERYWHERE, HalfPlane.EVERYWHERE))
                .toList();
    }

    private static VisibilityWindow begin(int triangle, Waypoint waypoint, HalfPlane first, HalfPlane second) {
        return new VisibilityWindow(triangle, NavMesh.NONE, waypoint, first, second, LinkTrip.NONE);
    }
}
