package org.throng.analysis.study;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.throng.proto.Ring;

/** Square cells over a box of the plan, row by row from the least y. Values by cell are plain arrays. */
public record CellGrid(double x0, double y0, double cellMetres, int columns, int rows) {
    private static final int SCAN_LINES_A_ROW = 4;

    /** With at least one cell of margin. */
    static CellGrid over(Rectangle2D box, double marginMetres, double cellMetres) {
        double margin = Math.max(marginMetres, cellMetres);
        return new CellGrid(
                box.getMinX() - margin,
                box.getMinY() - margin,
                cellMetres,
                (int) Math.ceil((box.getWidth() + 2 * margin) / cellMetres),
                (int) Math.ceil((box.getHeight() + 2 * margin) / cellMetres));
    }

    public static Rectangle2D boundsOf(List<Ring> rings) {
        Rectangle2D box =
                new Rectangle2D.Double(rings.get(0).getXy(0), rings.get(0).getXy(1), 0, 0);
        for (Ring ring : rings) {
            for (int at = 0; at < ring.getXyCount(); at += 2) {
                box.add(ring.getXy(at), ring.getXy(at + 1));
            }
        }
        return box;
    }

    public int size() {
        return columns * rows;
    }

    /** -1 outside the grid. */
    public int cellAt(double x, double y) {
        int column = (int) Math.floor((x - x0) / cellMetres);
        int row = (int) Math.floor((y - y0) / cellMetres);
        return column < 0 || row < 0 || column >= columns || row >= rows ? -1 : row * columns + column;
    }

    /** Of the cell's middle. */
    public double x(int cell) {
        return x0 + (cell % columns + 0.5) * cellMetres;
    }

    public double y(int cell) {
        int row = cell / columns;
        return y0 + (row + 0.5) * cellMetres;
    }

    /** Bilinear between the cells' middles; 0 outside the grid. */
    public double valueAt(float[] values, double x, double y) {
        int cell = cellAt(x - cellMetres / 2, y - cellMetres / 2);
        if (cell < 0 || cell % columns == columns - 1 || cell + columns >= size()) {
            return 0;
        }
        double right = (x - x(cell)) / cellMetres;
        double up = (y - y(cell)) / cellMetres;
        return (1 - up) * ((1 - right) * values[cell] + right * values[cell + 1])
                + up * ((1 - right) * values[cell + columns] + right * values[cell + columns + 1]);
    }

    /** The share of each cell that lies inside the rings, by summing their edges' signed crossings along each row. */
    float[] coverage(List<Ring> rings) {
        float[] share = new float[size()];
        double lineMetres = cellMetres / SCAN_LINES_A_ROW;
        for (Ring ring : rings) {
            int size = ring.getXyCount();
            for (int at = 0; at < size; at += 2) {
                double fromY = (ring.getXy(at + 1) - y0) / lineMetres - 0.5;
                double toY = (ring.getXy((at + 3) % size) - y0) / lineMetres - 0.5;
                double end = Math.min(rows * SCAN_LINES_A_ROW, Math.max(fromY, toY));
                for (int line = (int) Math.max(0, Math.ceil(Math.min(fromY, toY))); line < end; line++) {
                    double x = ring.getXy(at)
                            + (line - fromY) / (toY - fromY) * (ring.getXy((at + 2) % size) - ring.getXy(at));
                    cross(share, line / SCAN_LINES_A_ROW, Math.max(0, (x - x0) / cellMetres), toY < fromY ? 1 : -1);
                }
            }
        }
        for (int cell = 1; cell < share.length; cell++) {
            share[cell] += cell % columns == 0 ? 0 : share[cell - 1];
        }
        return share;
    }

    private void cross(float[] share, int row, double column, int sign) {
        int first = (int) column;
        if (first < columns) {
            share[row * columns + first] += (float) (sign * (first + 1 - column) / SCAN_LINES_A_ROW);
        }
        if (first + 1 < columns) {
            share[row * columns + first + 1] += (float) (sign * (column - first) / SCAN_LINES_A_ROW);
        }
    }

    /** The cells that share a side with one. */
    int[] around(int cell) {
        int column = cell % columns;
        return new int[] {
            column > 0 ? cell - 1 : cell,
            column < columns - 1 ? cell + 1 : cell,
            cell >= columns ? cell - columns : cell,
            cell + columns < size() ? cell + columns : cell
        };
    }
}
