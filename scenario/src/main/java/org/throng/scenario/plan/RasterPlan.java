package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.throng.proto.BadInputException;

/** A plan made of square cells, each wall or floor. Row 0 begins at y = 0. */
final class RasterPlan {
    static final int MOST_PIXELS = 64_000_000;

    private final int columns;
    private final int rows;
    private final BitSet floor = new BitSet();

    /** All wall at first. */
    RasterPlan(int columns, int rows) {
        if ((long) columns * rows > MOST_PIXELS) {
            throw new BadInputException("the plan has " + columns + " x " + rows + " pixels, and the limit is "
                    + MOST_PIXELS / 1_000_000 + " million");
        }
        this.columns = columns;
        this.rows = rows;
    }

    void set(int column, int row, boolean isFloor) {
        floor.set(row * columns + column, isFloor);
    }

    private boolean isFloor(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows && floor.get(row * columns + column);
    }

    /** Thickens walls whose pixels touch only at their corners, as those of a thin slanted line do. */
    void sealDiagonals() {
        for (int row = 1; row < rows; row++) {
            for (int column = 1; column < columns; column++) {
                if (isFloor(column, row) == isFloor(column - 1, row - 1)
                        && isCorner(column, row)
                        && isFloor(column - 1, row) == isFloor(column, row - 1)) {
                    set(isFloor(column, row) ? column : column - 1, row, false);
                }
            }
        }
    }

    /** The floor along the pixels' edges, in pixels. */
    Geometry trace() {
        List<LineSegment> edges = new ArrayList<>();
        int[] lastCornerRow = new int[columns + 1];
        for (int row = 0; row <= rows; row++) {
            int lastCornerColumn = 0;
            for (int column = 0; column <= columns; column++) {
                if (!isCorner(column, row)) {
                    continue;
                }
                if (isFloor(column - 1, row) != isFloor(column - 1, row - 1)) {
                    edges.add(new LineSegment(lastCornerColumn, row, column, row));
                }
                if (isFloor(column, row - 1) != isFloor(column - 1, row - 1)) {
                    edges.add(new LineSegment(column, lastCornerRow[column], column, row));
                }
                lastCornerColumn = column;
                lastCornerRow[column] = row;
            }
            if (edges.size() > PolygonOperations.MOST_VERTICES) {
                throw new BadInputException("the walls have more than " + PolygonOperations.MOST_VERTICES
                        + " corners, which is the limit; clear the picture of shading, hatching and noise");
            }
        }
        // A normalised face begins at its lowest point on the left, which is the corner of one of its pixels.
        return PolygonOperations.FACTORY.createMultiPolygon(LineNetworkPolygonizer.facesOf(edges).stream()
                .filter(face -> isFloor((int) face.getCoordinate().x, (int) face.getCoordinate().y))
                .toArray(Polygon[]::new));
    }

    /** Whether an edge turns at the lower left corner of the pixel. */
    private boolean isCorner(int column, int row) {
        boolean here = isFloor(column, row);
        boolean left = isFloor(column - 1, row);
        boolean below = isFloor(column, row - 1);
        boolean across = isFloor(column - 1, row - 1);
        return !(here == left && below == across) && !(here == below && left == across);
    }
}
