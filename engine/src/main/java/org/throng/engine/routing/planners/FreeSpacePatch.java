package org.throng.engine.routing.planners;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A place where a body is clear of the walls: a whole square, or some cells of the fine grid in a square by a wall.
 *
 * @param isWhole whether no wall comes near the square
 * @param cells as {@link CellBitmask} has them
 * @param portals the ways into its neighbours
 */
record FreeSpacePatch(int id, double x, double y, double size, boolean isWhole, long cells, List<Portal> portals) {

    /** A stretch of the edge between two patches, with its ends as one who passes sees them. */
    record Portal(FreeSpacePatch beyond, Coordinate left, Coordinate right) {}

    /** The cell of the square that is nearest to the point. */
    int cellAt(Coordinate point) {
        return CellBitmask.SIDE * step(point.y - y) + step(point.x - x);
    }

    private int step(double offset) {
        return Math.max(0, Math.min(CellBitmask.SIDE - 1, (int) (offset / size * CellBitmask.SIDE)));
    }

    Coordinate middleOf(int cell) {
        int row = cell / CellBitmask.SIDE;
        return new Coordinate(
                x + (cell % CellBitmask.SIDE + 0.5) * size / CellBitmask.SIDE,
                y + (row + 0.5) * size / CellBitmask.SIDE);
    }
}
