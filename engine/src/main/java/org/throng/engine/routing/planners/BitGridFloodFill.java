package org.throng.engine.routing.planners;

/** Sets of the 8 x 8 cells of a small square, as the bits of a long. Bit 8 r + c is row r, column c. */
final class BitGridFloodFill {
    static final int SIDE = 8;
    static final long ALL = -1L;

    private static final long FIRST_COLUMN = 0x0101010101010101L;
    private static final long LAST_COLUMN = FIRST_COLUMN << (SIDE - 1);

    private BitGridFloodFill() {}

    static boolean has(long cells, int cell) {
        return (cells >>> cell & 1) != 0;
    }

    /** The cells that hang together with the first of them, by edges and never by corners. */
    static long firstPatch(long cells) {
        long patch = Long.lowestOneBit(cells);
        for (long wider = grown(patch) & cells; wider != patch; wider = grown(patch) & cells) {
            patch = wider;
        }
        return patch;
    }

    /** A shortest way between two cells of one patch, with both ends. */
    static int[] way(long patch, int from, int to) {
        long[] within = new long[SIDE * SIDE];
        int steps = 0;
        for (within[0] = 1L << to; !has(within[steps], from); steps++) {
            within[steps + 1] = grown(within[steps]) & patch;
        }
        int[] way = new int[steps + 1];
        way[0] = from;
        for (int k = 1; k <= steps; k++) {
            way[k] = Long.numberOfTrailingZeros(grown(1L << way[k - 1]) & within[steps - k]);
        }
        return way;
    }

    private static long grown(long cells) {
        return cells | cells << SIDE | cells >>> SIDE | (cells & ~LAST_COLUMN) << 1 | (cells & ~FIRST_COLUMN) >>> 1;
    }
}
