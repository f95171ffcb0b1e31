package org.throng.engine.crowd;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Keeps agents sorted by the cells of one global grid, then by id, an order that no partition changes.
 *
 * <p>The grid has strips that are cut into narrow cells, so all who stand in a box lie in a few runs of rows. Each
 * strip has cells only between its first and last agent, which keeps a
 * sparse crowd on a large floor cheap.
 *
 * <p>Members of flocks are in no cell, so walkers never find them. Their rows come last, in an order on which nothing
 * may depend.
 */
public final class CellIndex {
    /** For a member of a flock, 1 plus the index of its population; 0 for a walker. Only worlds with flocks have it. */
    public static final AgentColumn FLOCK = AgentColumn.ofInts("flock").perceived();

    private static final float STRIPS_PER_METRE = 1 / 1.5f;
    private static final float CELLS_PER_METRE = 2;
    private static final int NO_STRIP = -1;
    private static final int[] NO_ROWS = {};

    private final float left;
    private final float bottom;
    private final int stripsPerLevel;
    private final int mostStripsInSight;
    private final int[] firstColumn;
    private final int[] columnCount;
    private final int[] firstCell;
    private int[] startOfCell = new int[0];
    private int[] stripOf = new int[0];
    private int[] cellOf = new int[0];
    private int[] order = new int[0];
    private int[] regrouped = NO_ROWS;
    private int sortedSize;
    private Agents spare = new Agents(0, List.of());

    public CellIndex(Envelope bounds, int levels, float range) {
        float margin = range + 1;
        left = (float) bounds.getMinX() - margin;
        bottom = (float) bounds.getMinY() - margin;
        stripsPerLevel = (int) ((bounds.getHeight() + 2 * margin) * STRIPS_PER_METRE) + 1;
        mostStripsInSight = (int) (2 * margin * STRIPS_PER_METRE) + 2;
        firstColumn = new int[levels * stripsPerLevel];
        columnCount = new int[firstColumn.length];
        firstCell = new int[firstColumn.length];
    }

    int mostStripsInSight() {
        return mostStripsInSight;
    }

    int strip(int level, float y) {
        return level * stripsPerLevel + (int) ((y - bottom) * STRIPS_PER_METRE);
    }

    int column(float x) {
        return (int) ((x - left) * CELLS_PER_METRE);
    }

    /** The first row of the strip whose agent stands in this column or beyond. */
    int firstRowFrom(int strip, int column) {
        return startOfCell[firstCell[strip] + Math.max(0, Math.min(columnCount[strip], column - firstColumn[strip]))];
    }

    /** Returns the agents that are not gone, sorted. The table passed in may be kept as scratch for the next call. */
    public Agents sort(Agents agents) {
        if (order.length < agents.capacity()) {
            stripOf = new int[agents.capacity()];
            cellOf = new int[agents.capacity()];
            order = new int[agents.capacity()];
        }
        int[] flock = agents.extras().contains(FLOCK) ? agents.ints(FLOCK) : null;
        int cells = layOutStrips(agents, flock);
        int count = countingSort(agents, cells);
        if (flock != null) {
            count = appendFlocks(agents, flock, count);
            sortedSize = count;
            if (isUnchanged(count)) {
                agents.truncate(count);
                return agents;
            }
        }
        if (spare.capacity() < agents.capacity() || !spare.extras().equals(agents.extras())) {
            spare = new Agents(agents.capacity(), agents.extras());
        }
        Agents sorted = spare;
        sorted.copy(agents, order, count);
        spare = agents;
        return sorted;
    }

    /** Has the next sort put the members of flocks in this order. It must list all that the table holds now. */
    public void regroup(int[] rows, int count) {
        regrouped = Arrays.copyOf(rows, count);
    }

    private int appendFlocks(Agents agents, int[] flock, int walkers) {
        int count = walkers;
        for (int agent : regrouped) {
            if (agents.role[agent] != Agents.GONE) {
                order[count++] = agent;
            }
        }
        int firstUnlisted = regrouped.length == 0 ? 0 : sortedSize;
        regrouped = NO_ROWS;
        for (int agent = firstUnlisted; agent < agents.size; agent++) {
            if (flock[agent] != 0 && agents.role[agent] != Agents.GONE) {
                order[count++] = agent;
            }
        }
        return count;
    }

    private boolean isUnchanged(int count) {
        int row = 0;
        while (row < count && order[row] == row) {
            row++;
        }
        return row == count;
    }

    private int layOutStrips(Agents agents, int @Nullable [] flock) {
        Arrays.fill(firstColumn, Integer.MAX_VALUE);
        int[] lastColumn = columnCount;
        Arrays.fill(lastColumn, -1);
        for (int agent = 0; agent < agents.size; agent++) {
            if (agents.role[agent] == Agents.GONE || (flock != null && flock[agent] != 0)) {
                stripOf[agent] = NO_STRIP;
            } else {
                int strip = strip(agents.level[agent], agents.y[agent]);
                int column = column(agents.x[agent]);
                stripOf[agent] = strip;
                cellOf[agent] = column;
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
            if (stripOf[agent] != NO_STRIP) {
                cellOf[agent] += firstCell[stripOf[agent]] - firstColumn[stripOf[agent]];
                startOfCell[cellOf[agent] + 2]++;
            }
        }
        for (int cell = 2; cell < cells + 2; cell++) {
            startOfCell[cell] += startOfCell[cell - 1];
        }
        int count = startOfCell[cells + 1];
        for (int agent = 0; agent < agents.size; agent++) {
            if (stripOf[agent] != NO_STRIP) {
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
