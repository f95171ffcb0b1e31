package org.throng.engine.routing.planners;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.mesh.NavMesh;

/**
 * A level cut into squares. One that a wall comes near is split until it is as small as a person, and then holds a fine
 * grid. Squares are neighbours by their edges, never by their corners. Immutable once built.
 */
final class FreeSpaceQuadtree {
    static final double SMALLEST_METRES = 0.5;
    static final double CELL_METRES = SMALLEST_METRES / BitGridFloodFill.SIDE;

    /** Routes keep this far from the corners of squares, and so from walls that run along them. */
    static final double MARGIN_METRES = 1e-3;

    /** It has either four quarters, row by row from the lower left, or its patches. */
    private record Square(double x, double y, double size, List<Square> quarters, List<FreeSpaceGraphNode> patches) {
        Square quarter(int index) {
            return quarters.isEmpty() ? this : quarters.get(index);
        }
    }

    private final NavMesh mesh;
    private final int level;
    private final double radius;
    private final Square root;
    private int patchCount;

    FreeSpaceQuadtree(List<RingEdge> walls, NavMesh mesh, int level, double radius) {
        this.mesh = mesh;
        this.level = level;
        this.radius = radius;
        Envelope bounds = new Envelope();
        walls.forEach(wall -> bounds.expandToInclude(wall.bounds()));
        // On whole metres, so that the squares of a grid map are met exactly.
        double size = 2.0 * Integer.highestOneBit((int) bounds.maxExtent() + 1);
        root = split(Math.floor(bounds.getMinX()), Math.floor(bounds.getMinY()), size, walls);
        joinWithin(root);
    }

    int patchCount() {
        return patchCount;
    }

    /** The patch that holds the point, if a body has room there. */
    Optional<FreeSpaceGraphNode> patchAt(Coordinate point) {
        Square square = root;
        while (!square.quarters.isEmpty()) {
            double half = square.size / 2;
            square = square.quarter((point.x < square.x + half ? 0 : 1) + (point.y < square.y + half ? 0 : 2));
        }
        return square.patches.stream()
                .filter(patch -> BitGridFloodFill.has(patch.cells(), patch.cellAt(point)))
                .findFirst();
    }

    private Square split(double x, double y, double size, List<RingEdge> around) {
        List<RingEdge> walls =
                around.stream().filter(wall -> comesNear(wall, x, y, size)).toList();
        if (!walls.isEmpty() && size > SMALLEST_METRES) {
            double half = size / 2;
            List<Square> quarters = List.of(
                    split(x, y, half, walls),
                    split(x + half, y, half, walls),
                    split(x, y + half, half, walls),
                    split(x + half, y + half, half, walls));
            return new Square(x, y, size, quarters, List.of());
        }
        FreeSpaceGraphNode whole = new FreeSpaceGraphNode(0, x, y, size, true, BitGridFloodFill.ALL, List.of());
        long free = walls.isEmpty() ? BitGridFloodFill.ALL : freeCells(whole, around);
        List<FreeSpaceGraphNode> patches = new ArrayList<>(1);
        while (free != 0) {
            long cells = BitGridFloodFill.firstPatch(free);
            Coordinate inside = whole.middleOf(Long.numberOfTrailingZeros(cells));
            if (mesh.locate(level, inside.x, inside.y) != NavMesh.NONE) {
                patches.add(
                        new FreeSpaceGraphNode(patchCount++, x, y, size, walls.isEmpty(), cells, new ArrayList<>(4)));
            }
            free &= ~cells;
        }
        return new Square(x, y, size, List.of(), patches);
    }

    /** Whether the wall cuts the square grown by the radius, by separating axes. Running along its edge is no cut. */
    private boolean comesNear(RingEdge wall, double x, double y, double size) {
        double reach = size / 2 + radius - 1e-9;
        double dx = wall.bx() - wall.ax();
        double dy = wall.by() - wall.ay();
        double toX = x + size / 2 - (wall.ax() + dx / 2);
        double toY = y + size / 2 - (wall.ay() + dy / 2);
        return Math.abs(toX) < reach + Math.abs(dx) / 2
                && Math.abs(toY) < reach + Math.abs(dy) / 2
                && Math.abs(PlaneGeometry.cross(dx, dy, toX, toY)) < reach * (Math.abs(dx) + Math.abs(dy));
    }

    /** Half a cell is the least clearance, which keeps a wall from passing between two free cells. */
    private long freeCells(FreeSpaceGraphNode square, List<RingEdge> walls) {
        double clearance = Math.max(radius, CELL_METRES / 2 + MARGIN_METRES);
        long free = 0;
        for (int cell = 0; cell < Long.SIZE; cell++) {
            Coordinate middle = square.middleOf(cell);
            boolean isFree = true;
            for (int k = 0; k < walls.size() && isFree; k++) {
                isFree = walls.get(k).distanceTo(middle.x, middle.y) >= clearance;
            }
            free |= isFree ? 1L << cell : 0;
        }
        return free;
    }

    private static void joinWithin(Square square) {
        if (!square.quarters.isEmpty()) {
            square.quarters.forEach(FreeSpaceQuadtree::joinWithin);
            join(square.quarter(0), square.quarter(1), false);
            join(square.quarter(2), square.quarter(3), false);
            join(square.quarter(0), square.quarter(2), true);
            join(square.quarter(1), square.quarter(3), true);
        }
    }

    /** The second square lies above the first, or else to its right. */
    private static void join(Square first, Square second, boolean above) {
        if (first.quarters.isEmpty() && second.quarters.isEmpty()) {
            first.patches.forEach(from -> second.patches.forEach(to -> join(from, to, above)));
        } else {
            join(first.quarter(above ? 2 : 1), second.quarter(0), above);
            join(first.quarter(3), second.quarter(above ? 1 : 2), above);
        }
    }

    private static void join(FreeSpaceGraphNode first, FreeSpaceGraphNode second, boolean above) {
        FreeSpaceGraphNode smaller = first.size() < second.size() ? first : second;
        DoubleFunction<Coordinate> onEdge = along -> above
                ? new Coordinate(smaller.x() + along, second.y())
                : new Coordinate(second.x(), smaller.y() + along);
        if (first.isWhole() && second.isWhole()) {
            Coordinate low = onEdge.apply(MARGIN_METRES);
            Coordinate high = onEdge.apply(smaller.size() - MARGIN_METRES);
            open(first, second, above ? low : high, above ? high : low);
            return;
        }
        List<Coordinate> crossings = new ArrayList<>();
        for (int step = 0; step < BitGridFloodFill.SIDE; step++) {
            Coordinate point = onEdge.apply((step + 0.5) * CELL_METRES);
            if (BitGridFloodFill.has(first.cells(), first.cellAt(point))
                    && BitGridFloodFill.has(second.cells(), second.cellAt(point))) {
                crossings.add(point);
            }
        }
        if (!crossings.isEmpty()) {
            Coordinate middle = crossings.get(crossings.size() / 2);
            open(first, second, middle, middle);
        }
    }

    private static void open(FreeSpaceGraphNode first, FreeSpaceGraphNode second, Coordinate left, Coordinate right) {
        first.portals().add(new FreeSpaceGraphNode.Portal(second, left, right));
        second.portals().add(new FreeSpaceGraphNode.Portal(first, right, left));
    }
}
