package org.throng.engine.routing.shortest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;

/**
 * The mesh as one body size finds it with the doors in one state: an edge that is too short, or a closed door, counts
 * as a wall. Immutable.
 *
 * <p>A <i>wedge</i> is the fan of triangles round a vertex from one such wall to the next. Routes bend only at
 * wedges, and a vertex beside a gap that is too narrow has one on each side of the gap. A one-way door
 * parts two wedges, and a search from the goal crosses it only against its direction.
 */
final class PassableMesh {
    final NavMesh mesh;
    final LevelLinks links;
    final MobilityProfile body;
    private final Map<Integer, List<LinkMouth>> mouthsOfTriangle = new HashMap<>();
    private final int[] openTwin;
    private final int[] walkedTwin;
    private final int[] wedgeAt;
    private int wedgeCount;

    PassableMesh(NavMesh mesh, LevelLinks links, MobilityProfile body, int[] closedEdges, int[] oneWayEdges) {
        this.links = links;
        this.body = body;
        double radius = body.radius();
        for (LinkMouth mouth : links.mouths()) {
            mouthsOfTriangle
                    .computeIfAbsent(
                            mesh.locate(mouth.floor(), landingX(mouth), landingY(mouth)), none -> new ArrayList<>())
                    .add(mouth);
        }
        this.mesh = mesh;
        openTwin = IntStream.range(0, 3 * mesh.triangleCount())
                .map(edge -> radius == 0 || mesh.length(edge) >= 2 * radius + NavMesh.LEEWAY
                        ? mesh.twin(edge)
                        : NavMesh.NONE)
                .toArray();
        for (int edge : closedEdges) {
            openTwin[edge] = openTwin[mesh.twin(edge)] = NavMesh.NONE;
        }
        walkedTwin = oneWayEdges.length == 0 ? openTwin : openTwin.clone();
        for (int edge : oneWayEdges) {
            walkedTwin[mesh.twin(edge)] = openTwin[edge] = openTwin[mesh.twin(edge)] = NavMesh.NONE;
        }
        wedgeAt = new int[openTwin.length];
        for (int first = 0; first < openTwin.length; first++) {
            if (!isOpen(first)) {
                for (int edge = first; edge != NavMesh.NONE; edge = anticlockwise(edge)) {
                    wedgeAt[edge] = wedgeCount;
                }
                wedgeCount++;
            }
        }
        for (int edge : oneWayEdges) {
            openTwin[mesh.twin(edge)] = walkedTwin[edge] == NavMesh.NONE ? NavMesh.NONE : edge;
        }
    }

    /** Where routes go on from when they come out of the mouth. */
    static float landingX(LinkMouth mouth) {
        return mouth.x(0.5f, 5 * GoalVisibilityWindows.OFF_THE_WALL);
    }

    static float landingY(LinkMouth mouth) {
        return mouth.y(0.5f, 5 * GoalVisibilityWindows.OFF_THE_WALL);
    }

    /** Those whose landings lie in the triangle. */
    List<LinkMouth> mouthsOf(int triangle) {
        return mouthsOfTriangle.isEmpty() ? List.of() : mouthsOfTriangle.getOrDefault(triangle, List.of());
    }

    int walk(int start, double fromX, double fromY, double toX, double toY) {
        return mesh.walk(start, fromX, fromY, toX, toY, walkedTwin);
    }

    boolean isOpen(int edge) {
        return openTwin[edge] != NavMesh.NONE;
    }

    int wedgeCount() {
        return wedgeCount;
    }

    /** The wedge at the edge's start that holds the edge's triangle. */
    int wedgeAt(int edge) {
        return wedgeAt[edge];
    }

    /** The next edge out of the same vertex, turning left, or {@link NavMesh#NONE} at the wedge's end. */
    int anticlockwise(int edge) {
        return openTwin[NavMesh.previous(edge)];
    }

    /** The next edge out of the same vertex, turning right, or {@link NavMesh#NONE} at the wedge's end. */
    int clockwise(int edge) {
        return isOpen(edge) ? NavMesh.next(mesh.twin(edge)) : NavMesh.NONE;
    }
}
