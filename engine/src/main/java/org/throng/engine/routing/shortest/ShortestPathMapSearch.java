package org.throng.engine.routing.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.mesh.NavMesh;

/**
 * Finds the shortest route from everywhere to one goal: the continuous Dijkstra method, which spreads windows of
 * sight through the mesh, nearest first, with Xin and Wang's filter for windows that a way past a vertex beats.
 */
final class ShortestPathMapSearch {
    private static final double TOLERANCE = 1e-7;

    private record Task(double distance, int order, Runnable work) implements Comparable<Task> {
        @Override
        public int compareTo(Task other) {
            int nearer = Double.compare(distance, other.distance);
            return nearer != 0 ? nearer : Integer.compare(order, other.order);
        }
    }

    private final PassableMesh passable;
    private final NavMesh mesh;
    private final double[] distanceAtWedge;
    private final List<VisibilityWindow> windows = new ArrayList<>();
    private final PriorityQueue<Task> tasks = new PriorityQueue<>();
    private final double[] distanceAtExit;
    private final double[] distanceAtEntry;
    private int tasksMade;

    private ShortestPathMapSearch(PassableMesh passable) {
        this.passable = passable;
        mesh = passable.mesh;
        distanceAtWedge = new double[passable.wedgeCount()];
        Arrays.fill(distanceAtWedge, Double.POSITIVE_INFINITY);
        distanceAtExit = new double[passable.links.mouths().size()];
        Arrays.fill(distanceAtExit, Double.POSITIVE_INFINITY);
        distanceAtEntry = distanceAtExit.clone();
    }

    /** The routes to the goal, at which the given windows begin. It is a point if it is no area. */
    static ShortestPathMap run(List<VisibilityWindow> start, @Nullable ScenarioArea goal, PassableMesh passable) {
        ShortestPathMapSearch search = new ShortestPathMapSearch(passable);
        start.forEach(window -> search.schedule(0, window));
        for (LinkMouth mouth : passable.links.mouths()) {
            if (goal != null
                    && goal.level() == mouth.floor()
                    && goal.contains(PassableMesh.landingX(mouth), PassableMesh.landingY(mouth))) {
                search.reachMouth(mouth, 0);
            }
        }
        while (!search.tasks.isEmpty()) {
            search.tasks.remove().work().run();
        }
        return new ShortestPathMap(passable, goal, search.windows);
    }

    private void schedule(double distance, Runnable work) {
        tasks.add(new Task(distance, tasksMade++, work));
    }

    private void schedule(double distance, VisibilityWindow window) {
        schedule(distance, () -> spread(window));
    }

    private void reachVertex(int edge, double distance, VisibilityWindow window) {
        int wedge = passable.wedgeAt(edge);
        if (distance < distanceAtWedge[wedge] - TOLERANCE) {
            distanceAtWedge[wedge] = distance;
            schedule(distance, () -> {
                if (distance == distanceAtWedge[wedge]) {
                    bendRound(edge, window, distance, 1);
                    bendRound(edge, window, distance, -1);
                }
            });
        }
    }

    /** Carries the search through a link, from the mouth at which riders get out to those at which they get in. */
    private void reachMouth(LinkMouth exit, double distance) {
        if (distance >= distanceAtExit[exit.index()]) {
            return;
        }
        distanceAtExit[exit.index()] = distance;
        LevelLink link = passable.links.of(exit);
        for (LinkMouth entry : link.mouths()) {
            if (!link.leads(entry, exit, passable.body)) {
                continue;
            }
            LinkTrip ride = new LinkTrip(entry.index(), exit.index(), distance + link.costMetres(entry, exit));
            schedule(ride.distance(), () -> {
                if (ride.distance() < distanceAtEntry[entry.index()]) {
                    distanceAtEntry[entry.index()] = ride.distance();
                    GoalVisibilityWindows.before(entry, passable.body.radius(), ride, mesh)
                            .forEach(this::spread);
                }
            });
        }
    }

    private void spread(VisibilityWindow window) {
        if (window.entry() != NavMesh.NONE
                && isBeaten(window.entry(), seenPart(window.entry(), window), window.waypoint())) {
            return;
        }
        windows.add(window);
        int first = 3 * window.triangle();
        for (int edge = first; edge < first + 3; edge++) {
            if (window.covers(mesh.x(edge), mesh.y(edge), TOLERANCE)) {
                reachVertex(edge, Math.max(0, window.waypoint().distanceFrom(mesh.x(edge), mesh.y(edge))), window);
            }
        }
        for (LinkMouth mouth : passable.mouthsOf(window.triangle())) {
            if (window.covers(PassableMesh.landingX(mouth), PassableMesh.landingY(mouth), TOLERANCE)) {
                reachMouth(
                        mouth,
                        window.waypoint().distanceFrom(PassableMesh.landingX(mouth), PassableMesh.landingY(mouth)));
            }
        }
        for (int edge = first; edge < first + 3; edge++) {
            if (edge != window.entry() && passable.isOpen(edge) && leadsOut(edge, window.waypoint())) {
                cross(edge, window);
            }
        }
    }

    private boolean leadsOut(int edge, Waypoint waypoint) {
        if (!waypoint.isEdge()) {
            return mesh.side(edge, waypoint.x(), waypoint.y()) > TOLERANCE * TOLERANCE;
        }
        return mesh.side(edge, mesh.x(edge) + waypoint.alongX(), mesh.y(edge) + waypoint.alongY()) < -TOLERANCE;
    }

    private ClippedSegment seenPart(int edge, VisibilityWindow window) {
        int end = NavMesh.next(edge);
        ClippedSegment segment = new ClippedSegment(mesh.x(edge), mesh.y(edge), mesh.x(end), mesh.y(end));
        segment.keep(window.first());
        segment.keep(window.second());
        Waypoint waypoint = window.waypoint();
        if (waypoint.isEdge()) {
            segment.keep(
                    waypoint.distanceFrom(mesh.x(edge), mesh.y(edge)) - waypoint.distance(),
                    waypoint.distanceFrom(mesh.x(end), mesh.y(end)) - waypoint.distance());
        }
        return segment;
    }

    private void cross(int edge, VisibilityWindow window) {
        Waypoint waypoint = window.waypoint();
        ClippedSegment segment = seenPart(edge, window);
        if (segment.isEmpty() || isBeaten(edge, segment, waypoint)) {
            return;
        }
        double nearest = waypoint.isEdge()
                ? Math.min(
                        waypoint.distanceFrom(segment.fromX(), segment.fromY()),
                        waypoint.distanceFrom(segment.toX(), segment.toY()))
                : waypoint.distance()
                        + PlaneGeometry.distanceToSegment(
                                waypoint.x(),
                                waypoint.y(),
                                segment.fromX(),
                                segment.fromY(),
                                segment.toX(),
                                segment.toY());
        int entry = mesh.twin(edge);
        VisibilityWindow beyond = new VisibilityWindow(
                entry / 3,
                entry,
                waypoint,
                waypoint.leftOfSightThrough(segment.fromX(), segment.fromY()),
                waypoint.leftOfSightThrough(segment.toX(), segment.toY()).opposite(),
                window.ride());
        schedule(nearest, beyond);
    }

    /** A way past one end of the edge that is shorter at the segment's far end is shorter all along the segment. */
    private boolean isBeaten(int edge, ClippedSegment segment, Waypoint waypoint) {
        return !segment.isEmpty()
                && (isShorterPast(edge, segment.toX(), segment.toY(), waypoint)
                        || isShorterPast(NavMesh.next(edge), segment.fromX(), segment.fromY(), waypoint));
    }

    private boolean isShorterPast(int vertexEdge, double x, double y, Waypoint waypoint) {
        double past = distanceAtWedge[passable.wedgeAt(vertexEdge)]
                + PlaneGeometry.length(x - mesh.x(vertexEdge), y - mesh.y(vertexEdge));
        return past < waypoint.distanceFrom(x, y) - 100 * TOLERANCE;
    }

    /** Opens windows on the shadow that the vertex casts to the left ({@code turn} 1) or right (-1) of the view. */
    private void bendRound(int vertexEdge, VisibilityWindow arrival, double distance, int turn) {
        double x = mesh.x(vertexEdge);
        double y = mesh.y(vertexEdge);
        // A vertex on the goal's outline is a part of the goal, seen from all sides.
        boolean onGoal = distance <= 10 * TOLERANCE;
        HalfPlane left = onGoal ? HalfPlane.EVERYWHERE : arrival.waypoint().leftOfSightThrough(x, y);
        HalfPlane shadow = turn > 0 ? left : left.opposite();
        Waypoint corner =
                onGoal ? Waypoint.goalPoint(x, y) : new Waypoint(false, x, y, distance, -turn, left.b(), -left.a());
        boolean pastTheView = onGoal;
        for (int edge = vertexEdge; edge != NavMesh.NONE; ) {
            int leading = turn > 0 ? NavMesh.previous(edge) : NavMesh.next(edge);
            double depth = shadow.depth(mesh.x(leading), mesh.y(leading));
            // The fan first sweeps the lit side, then comes round into the shadow.
            if (depth <= TOLERANCE) {
                pastTheView = true;
            } else if (pastTheView) {
                schedule(
                        distance,
                        new VisibilityWindow(
                                edge / 3, NavMesh.NONE, corner, shadow, HalfPlane.EVERYWHERE, arrival.ride()));
            }
            edge = turn > 0 ? passable.anticlockwise(edge) : passable.clockwise(edge);
        }
    }
}
