package org.throng.engine.routing.planners;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A place where a body is clear of the walls: a whole square, or some cells of the fine grid in a square by a wall.
 *
 * @param isWhole whether no wall comes near the square
 * @param cells as {@link BitGridFloodFill} has them
 * @param portals the ways into its neighbours
 */
record FreeSpaceGraphNode(int id, double x, double y, double size, boolean isWhole, long cells, List<Portal> portals) {

    /** A stretch of the edge between two patches, with its ends as one who passes sees them. */
    record Portal(FreeSpaceGraphNode beyond, Coordinate left, Coordinate right) {}

    /** The cell of the square that is nearest to the point. */
    int cellAt(Coordinate point) {
        return BitGridFloodFill.SIDE * step(point.y - y) + step(point.x - x);
    }

    private int step(double offset) {
        return Math.max(0, Math.min(BitGridFloodFill.SIDE - 1, (int) (offset / size * BitGridFloodFill.SIDE)));
    }

    Coordinate middleOf(int cell) {
        int row = cell / BitGridFloodFill.SIDE;
        return new Coordinate(
                x + (cell % BitGridFloodFill.SIDE + 0.5) * size / BitGridFloodFill.SIDE,
                y + (row + 0.5) * size / BitGridFloodFill.SIDE);
    }
}
