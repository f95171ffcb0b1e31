package org.throng.engine.flocking.senses;

import java.util.Arrays;

/**
 * Finds the slots of one flock's members by position.
 *
 * <p>Its cells are sized anew on every tick to the typical reach of the members, so a search meets about as many
 * candidates in a tight ball as in a loose school. It wraps round in all three directions, which bounds its size
 * however far they scatter. Size and wrapping change how long a search takes, never what it finds.
 */
final class FlockGrid {
    private static final float STRIP_IN_REACHES = 1.8f;
    private static final float COLUMNS_IN_A_STRIP = 3;
    private static final int MOST_CELLS_A_MEMBER = 4;
    private static final float LEAST_REACH_METRES = 0.004f;

    /** Where the flock lies along one direction, and how that is cut. */
    private static final class Axis {
        float least;
        float most;
        float cellsPerMetre;
        int last;
        int mask;

        void include(float value) {
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
        }

        void cut(float metres) {
            cellsPerMetre = 1 / metres;
            last = cell(most);
            mask = Math.max(0, 2 * Integer.highestOneBit(last) - 1);
        }

        int cell(float value) {
            return (int) ((value - least) * cellsPerMetre);
        }

        int from(float value) {
            return Math.max(0, cell(value));
        }

        /** No cell comes twice between {@code from} and this. */
        int to(float value, int from) {
            return Math.min(Math.min(last, from + mask), cell(value));
        }
    }

    private final Axis alongX = new Axis();
    private final Axis alongY = new Axis();
    private final Axis alongZ = new Axis();
    private int[] cellOf = new int[16];
    private int[] startOfCell = new int[0];
    private long sumOfReachBits;
    private int withReach;

    int[] rows = new int[16];
    int count;
    int firstSlot;
    float typicalReach;

    void clear() {
        count = withReach = 0;
        sumOfReachBits = 0;
        alongX.least = alongY.least = alongZ.least = Float.POSITIVE_INFINITY;
        alongX.most = alongY.most = alongZ.most = Float.NEGATIVE_INFINITY;
    }

    /** A ghost's reach is 0. */
    void include(int row, float x, float y, float z, float reach) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
            cellOf = new int[2 * count];
        }
        rows[count++] = row;
        alongX.include(x);
        alongY.include(y);
        alongZ.include(z);
        if (reach > 0) {
            sumOfReachBits += Float.floatToRawIntBits(reach);
            withReach++;
        }
    }

    /** After this, each member must {@link #takeSlot}. */
    void layOut(int first, float[] x, float[] y, float[] z) {
        firstSlot = first;
        if (count == 0) {
            return;
        }
        int cells = cut();
        if (startOfCell.length < cells + 2) {
            startOfCell = new int[cells + 2];
        }
        Arrays.fill(startOfCell, 0, cells + 2, 0);
        // Counted two places on, so that filling a cell moves its entry to where the next cell starts.
        for (int member = 0; member < count; member++) {
            int row = rows[member];
            cellOf[member] = strip(alongY.cell(y[row]), alongZ.cell(z[row])) + (alongX.cell(x[row]) & alongX.mask);
            startOfCell[cellOf[member] + 2]++;
        }
        startOfCell[0] = first;
        int start = first;
        for (int cell = 1; cell < cells + 2; cell++) {
            start += startOfCell[cell];
            startOfCell[cell] = start;
        }
    }

    private int cut() {
        // The mean of floats' bits is close to their geometric mean, which a few stragglers hardly move.
        typicalReach = withReach == 0
                ? 1
                : Math.max(LEAST_REACH_METRES, Float.intBitsToFloat((int) (sumOfReachBits / withReach)));
        float stripMetres = STRIP_IN_REACHES * typicalReach;
        alongX.cut(stripMetres / COLUMNS_IN_A_STRIP);
        alongY.cut(stripMetres);
        alongZ.cut(stripMetres);
        while ((alongX.mask + 1.0) * (alongY.mask + 1) * (alongZ.mask + 1) > (double) MOST_CELLS_A_MEMBER * count) {
            Axis across = alongY.mask >= alongZ.mask ? alongY : alongZ;
            Axis longest = alongX.mask > COLUMNS_IN_A_STRIP * across.mask ? alongX : across;
            longest.mask >>= 1;
        }
        return (alongX.mask + 1) * (alongY.mask + 1) * (alongZ.mask + 1);
    }

    int takeSlot(int member) {
        return startOfCell[cellOf[member] + 1]++;
    }

    private int strip(int y, int z) {
        return ((y & alongY.mask) * (alongZ.mask + 1) + (z & alongZ.mask)) * (alongX.mask + 1);
    }

    /** Offers runs of slots that hold everybody within the radius of the point, each once, and some more. */
    void search(float x, float y, float z, float radius, NearestNeighbours finder) {
        // Wider than the ball by more than rounding can move its edge.
        float reach = radius * 1.0001f + 0.002f;
        int fromX = alongX.from(x - reach);
        int columns = alongX.to(x + reach, fromX) + 1 - fromX;
        if (count == 0 || columns <= 0) {
            return;
        }
        int firstColumn = fromX & alongX.mask;
        int endColumn = Math.min(firstColumn + columns, alongX.mask + 1);
        int wrapped = firstColumn + columns - endColumn;
        int fromY = alongY.from(y - reach);
        int toY = alongY.to(y + reach, fromY);
        int fromZ = alongZ.from(z - reach);
        int toZ = alongZ.to(z + reach, fromZ);
        for (int cellZ = fromZ; cellZ <= toZ; cellZ++) {
            for (int cellY = fromY; cellY <= toY; cellY++) {
                int strip = strip(cellY, cellZ);
                finder.consider(startOfCell[strip + firstColumn], startOfCell[strip + endColumn]);
                if (wrapped > 0) {
                    finder.consider(startOfCell[strip], startOfCell[strip + wrapped]);
                }
            }
        }
    }
}
