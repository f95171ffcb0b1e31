package org.throng.engine.crowd;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;

/**
 * Keeps agents sorted by the cells of one global grid, then by id, an order that no partition changes.
 *
 * <p>A strip of the grid is as high as the range of perception and is cut into narrow cells, so all who are in range
 * of a point lie in three runs of rows. Each strip has cells only between its first and last agent, which keeps a
 * sparse crowd on a large floor cheap.
 */
public final class CellIndex {
    /** Cells to one range along a strip. */
    private static final int CELLS_PER_RANGE = 4;

    private final float left;
    private final float bottom;
    private final float stripsPerMetre;
    private final float cellsPerMetre;
    private final int stripsPerLevel;
    private final int[] firstColumn;
    private final int[] columnCount;
    private final int[] firstCell;
    private int[] startOfCell = new int[0];
    private int[] stripOf = new int[0];
    private int[] cellOf = new int[0];
    private int[] order = new int[0];
    private Agents spare = new Agents(0);

    public CellIndex(Envelope bounds, int levels, float range) {
        // A little more than the range, so that rounding cannot put two who are in range two strips apart.
        float height = range + 0.01f;
        left = (float) bounds.getMinX() - 2 * height;
        bottom = (float) bounds.getMinY() - 2 * height;
        stripsPerMetre = 1 / height;
        cellsPerMetre = CELLS_PER_RANGE / height;
        stripsPerLevel = (int) (bounds.getHeight() / height) + 5;
        firstColumn = new int[levels * stripsPerLevel];
        columnCount = new int[firstColumn.length];
        firstCell = new int[firstColumn.length];
    }

    int strip(int level, float y) {
        return level * stripsPerLevel + (int) ((y - bottom) * stripsPerMetre);
    }

    int column(float x) {
        return (int) ((x - left) * cellsPerMetre);
    }

    /** The first row of the strip that can be in range of the column. */
    int firstRowNear(int strip, int column) {
        return firstRowFrom(strip, column - CELLS_PER_RANGE);
    }

    /** The row after the strip's last that can be in range of the column. */
    int endRowNear(int strip, int column) {
        return firstRowFrom(strip, column + CELLS_PER_RANGE + 1);
    }

    private int firstRowFrom(int strip, int column) {
        return startOfCell[firstCell[strip] + Math.max(0, Math.min(columnCount[strip], column - firstColumn[strip]))];
    }

    /** Returns the agents that are not gone, sorted. The table passed in is kept as scratch for the next call. */
    public Agents sort(Agents agents) {
        if (spare.capacity() < agents.capacity()) {
            spare = new Agents(agents.capacity());
        }
        if (order.length < agents.capacity()) {
            stripOf = new int[agents.capacity()];
            cellOf = new int[agents.capacity()];
            order = new int[agents.capacity()];
        }
        int cells = layOutStrips(agents);
        int count = countingSort(agents, cells);
        Agents sorted = spare;
        sorted.copy(agents, order, count);
        spare = agents;
        return sorted;
    }

    private int layOutStrips(Agents agents) {
        Arrays.fill(firstColumn, Integer.MAX_VALUE);
        int[] lastColumn = columnCount;
        Arrays.fill(lastColumn, -1);
        for (int agent = 0; agent < agents.size; agent++) {
            if (agents.role[agent] != Agents.GONE) {
                int strip = stripOf[agent] = strip(agents.level[agent], agents.y[agent]);
                int column = cellOf[agent] = column(agents.x[agent]);
                if (column < firstColumn[strip]) {
                    firstColumn[strip] = column;
                }
                if (column > lastColumn[strip]) {
                    lastColumn[strip] = column;
                }
            }
        }
        int cells = 0;
        for (int strip = 0; strip < firstColumn.length; strip++) {
            firstColumn[strip] = lastColumn[strip] < 0 ? 0 : firstColumn[strip];
            columnCount[strip] = lastColumn[strip] + 1 - firstColumn[strip];
            firstCell[strip] = cells;
            cells += columnCount[strip];
        }
        return cells;
    }

    private int countingSort(Agents agents, int cells) {
        if (startOfCell.length < cells + 2) {
            startOfCell = new int[cells * 5 / 4 + 2];
        }
        Arrays.fill(startOfCell, 0, cells + 2, 0);
        // Counted two places on, so that filling a cell moves its entry to where the next cell starts.
        for (int agent = 0; agent < agents.size; agent++) {
            if (agents.role[agent] != Agents.GONE) {
                cellOf[agent] += firstCell[stripOf[agent]] - firstColumn[stripOf[agent]];
                startOfCell[cellOf[agent] + 2]++;
            }
        }
        for (int cell = 2; cell < cells + 2; cell++) {
            startOfCell[cell] += startOfCell[cell - 1];
        }
        int count = startOfCell[cells + 1];
        for (int agent = 0; agent < agents.size; agent++) {
            if (agents.role[agent] != Agents.GONE) {
                order[startOfCell[cellOf[agent] + 1]++] = agent;
            }
        }
        orderCellsById(agents.id, count);
        return count;
    }

    /** An insertion sort: cells hold few agents, nearly always in order from the tick before. */
    private void orderCellsById(int[] id, int count) {
        for (int sorted = 1; sorted < count; sorted++) {
            int agent = order[sorted];
            long key = (long) cellOf[agent] << 32 | id[agent];
            int slot = sorted;
            for (; slot > 0 && ((long) cellOf[order[slot - 1]] << 32 | id[order[slot - 1]]) > key; slot--) {
                order[slot] = order[slot - 1];
            }
            order[slot] = agent;
        }
    }
}
