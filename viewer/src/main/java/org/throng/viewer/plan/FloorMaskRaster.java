package org.throng.viewer.plan;

import org.throng.proto.LevelSpec;
import org.throng.proto.Triangles;

/** One level as a raster of square cells, row by row, that knows which cells' centres are floor. Immutable. */
public final class FloorMaskRaster {
    private static final double FINEST_CELL_METRES = 0.5;
    private static final double MOST_CELLS_A_SIDE = 1000;

    public final Extent extent;
    public final double cellMetres;
    public final int columns;
    public final int rows;

    private final boolean[] floor;
    /** How much of each cell's surroundings is floor, by the weights of {@link #smooth}. */
    private final float[] floorShare;

    FloorMaskRaster(LevelSpec level) {
        Extent tight = Extent.of(level.getRingsList());
        cellMetres = Math.max(FINEST_CELL_METRES, Math.max(tight.width(), tight.height()) / MOST_CELLS_A_SIDE);
        Extent padded = tight.grown(2 * cellMetres);
        columns = (int) Math.ceil(padded.width() / cellMetres);
        rows = (int) Math.ceil(padded.height() / cellMetres);
        extent = new Extent(
                padded.x0(), padded.y0(), padded.x0() + columns * cellMetres, padded.y0() + rows * cellMetres);
        floor = new boolean[columns * rows];
        for (int corner = 0; corner < level.getMesh().getCornersCount(); corner += 3) {
            fill(level.getMesh(), corner);
        }
        floorShare = new float[floor.length];
        for (int cell = 0; cell < floor.length; cell++) {
            floorShare[cell] = floor[cell] ? 1 : 0;
        }
        smooth(floorShare);
    }

    private void fill(Triangles mesh, int firstCorner) {
        double[] x = new double[3];
        double[] y = new double[3];
        for (int i = 0; i < 3; i++) {
            int point = mesh.getCorners(firstCorner + i);
            x[i] = (mesh.getXy(2 * point) - extent.x0()) / cellMetres - 0.5;
            y[i] = (mesh.getXy(2 * point + 1) - extent.y0()) / cellMetres - 0.5;
        }
        int lastRow = Math.min(rows - 1, (int) Math.max(y[0], Math.max(y[1], y[2])));
        for (int row = Math.max(0, (int) Math.min(y[0], Math.min(y[1], y[2]))); row <= lastRow; row++) {
            double left = columns;
            double right = -1;
            for (int a = 0, b = 2; a < 3; b = a++) {
                if ((y[a] <= row) != (y[b] <= row)) {
                    double crossing = x[a] + (row - y[a]) / (y[b] - y[a]) * (x[b] - x[a]);
                    left = Math.min(left, crossing);
                    right = Math.max(right, crossing);
                }
            }
            for (int column = Math.max(0, (int) Math.ceil(left)); column <= Math.min(columns - 1, right); column++) {
                floor[row * columns + column] = true;
            }
        }
    }

    /** -1 outside the grid. */
    public int cellAt(double x, double y) {
        double column = (x - extent.x0()) / cellMetres;
        double row = (y - extent.y0()) / cellMetres;
        return column >= 0 && column < columns && row >= 0 && row < rows ? ((int) row) * columns + (int) column : -1;
    }

    public boolean isFloor(double x, double y) {
        int cell = cellAt(x, y);
        return cell >= 0 && floor[cell];
    }

    /**
     * Turns head counts by cell into people for each square metre of floor, smoothed over about a metre. Walls don't
     * count as room, so a queue along one is as dense as it feels.
     */
    public void toDensity(float[] counts) {
        smooth(counts);
        float cellArea = (float) (cellMetres * cellMetres);
        for (int cell = 0; cell < counts.length; cell++) {
            counts[cell] /= cellArea * Math.max(0.25f, floorShare[cell]);
        }
    }

    /** A binomial blur. Each pass adds half a square cell of variance. */
    private void smooth(float[] values) {
        int passes = (int) Math.max(1, Math.round(1 / (cellMetres * cellMetres)));
        float[] across = new float[values.length];
        for (int pass = 0; pass < passes; pass++) {
            for (int i = 1; i < values.length - 1; i++) {
                across[i] = (values[i - 1] + 2 * values[i] + values[i + 1]) / 4;
            }
            for (int i = columns; i < values.length - columns; i++) {
                values[i] = (across[i - columns] + 2 * across[i] + across[i + columns]) / 4;
            }
        }
    }
}
