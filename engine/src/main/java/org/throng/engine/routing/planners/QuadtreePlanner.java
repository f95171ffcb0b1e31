package org.throng.engine.routing.planners;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.mesh.NavMesh;

/**
 * Plans over the free squares of a quadtree and the fine grids beside its walls, then smooths the route. The route
 * keeps the body's radius from the walls, to within half a cell. It is short but not always the shortest, and may miss a
 * gap that is wider than the body by less than two cells.
 */
public final class QuadtreePlanner implements RouteLengthPlanner {
    /** A long line is checked in pieces, whose boxes hold few walls. */
    private static final double PIECE_METRES = 4;

    private final NavMesh mesh;
    private final int level;
    private final double radius;
    private final List<RingEdge> walls;
    private final BoxIndex wallIndex;
    private final FreeSpaceQuadtree tree;

    public QuadtreePlanner(FloorNavigationData floor, int level, float radius) {
        mesh = floor.mesh();
        this.level = level;
        this.radius = radius;
        walls = floor.outline(level);
        wallIndex = new BoxIndex(walls.size(), wall -> walls.get(wall).bounds());
        tree = new FreeSpaceQuadtree(walls, mesh, level, radius);
    }

    @Override
    public double length(Coordinate start, Coordinate goal) {
        List<Coordinate> route = route(start, goal);
        double length = route.isEmpty() ? Double.POSITIVE_INFINITY : 0;
        for (int k = 1; k < route.size(); k++) {
            length += FreeSpaceSearch.distance(route.get(k - 1), route.get(k));
        }
        return length;
    }

    /** The ends and the bends of the route. Empty if there is none. */
    public List<Coordinate> route(Coordinate start, Coordinate goal) {
        List<FreeSpaceGraphNode.Portal> corridor = entry(start)
                .flatMap(from -> entry(goal).map(to -> FreeSpaceSearch.corridor(tree, from, to)))
                .orElse(List.of());
        if (corridor.isEmpty()) {
            return List.of();
        }
        List<Coordinate> route = new ArrayList<>(List.of(start));
        route.addAll(FunnelAlgorithm.taut(throughFineGrids(corridor)));
        route.add(goal);
        return shortened(shortened(route));
    }

    /** The nearest place with room for the body, for a point that may lie at a wall. */
    private Optional<FreeSpaceGraphNode.Portal> entry(Coordinate point) {
        int triangle = mesh.locate(level, point.x, point.y);
        if (triangle == NavMesh.NONE) {
            return Optional.empty();
        }
        double cell = FreeSpaceQuadtree.CELL_METRES;
        int reach = (int) (2 * radius / cell) + 3;
        List<Coordinate> middles = new ArrayList<>();
        for (int row = -reach; row <= reach; row++) {
            for (int column = -reach; column <= reach; column++) {
                middles.add(new Coordinate(
                        (Math.floor(point.x / cell) + column + 0.5) * cell,
                        (Math.floor(point.y / cell) + row + 0.5) * cell));
            }
        }
        return middles.stream()
                .sorted(Comparator.comparingDouble(middle -> FreeSpaceSearch.distance(point, middle)))
                .filter(middle -> mesh.walk(triangle, point.x, point.y, middle.x, middle.y) != NavMesh.NONE)
                .flatMap(middle ->
                        tree
                                .patchAt(middle)
                                .map(patch -> new FreeSpaceGraphNode.Portal(patch, middle, middle))
                                .stream())
                .findFirst();
    }

    /** Adds the cells by which each patch beside a wall is crossed. */
    private static List<FreeSpaceGraphNode.Portal> throughFineGrids(List<FreeSpaceGraphNode.Portal> corridor) {
        List<FreeSpaceGraphNode.Portal> portals = new ArrayList<>();
        for (int k = 0; k < corridor.size(); k++) {
            FreeSpaceGraphNode.Portal entry = corridor.get(k);
            FreeSpaceGraphNode patch = entry.beyond();
            portals.add(entry);
            if (!patch.isWhole() && k + 1 < corridor.size()) {
                for (int cell : BitGridFloodFill.way(
                        patch.cells(),
                        patch.cellAt(entry.left()),
                        patch.cellAt(corridor.get(k + 1).left()))) {
                    portals.add(new FreeSpaceGraphNode.Portal(patch, patch.middleOf(cell), patch.middleOf(cell)));
                }
            }
        }
        return portals;
    }

    /** Without the bends that a straight line can pass. It works from the far end, and so reverses the route. */
    private List<Coordinate> shortened(List<Coordinate> route) {
        List<Coordinate> kept = new ArrayList<>(List.of(route.get(route.size() - 1)));
        for (int k = route.size() - 2; k >= 0; k--) {
            if (k == 0 || !isClear(new LineSegment(kept.get(kept.size() - 1), route.get(k - 1)))) {
                kept.add(route.get(k));
            }
        }
        return kept;
    }

    private boolean isClear(LineSegment line) {
        double clearance = Math.max(radius, FreeSpaceQuadtree.MARGIN_METRES / 10);
        int pieces = (int) (line.getLength() / PIECE_METRES) + 1;
        for (int piece = 0; piece < pieces; piece++) {
            Envelope box =
                    new Envelope(line.pointAlong((double) piece / pieces), line.pointAlong((piece + 1.0) / pieces));
            box.expandBy(clearance);
            for (int near : wallIndex.touching(box)) {
                RingEdge wall = walls.get(near);
                if (line.distance(new LineSegment(wall.ax(), wall.ay(), wall.bx(), wall.by())) < clearance) {
                    return false;
                }
            }
        }
        return true;
    }
}
