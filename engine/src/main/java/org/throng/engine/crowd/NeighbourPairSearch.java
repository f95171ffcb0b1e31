package org.throng.engine.crowd;

/** Fills {@link NeighbourPairs} with what {@link Neighbours#gather} would find for each walker. */
public final class NeighbourPairSearch {
    private static final int SLOTS = NeighbourPairs.MOST_WALKERS;

    private final float[] x = new float[SLOTS];
    private final float[] y = new float[SLOTS];
    private final float[] shiftX = new float[SLOTS];
    private final float[] shiftY = new float[SLOTS];
    private final float[] reach = new float[SLOTS];
    private final float[] radiusSquared = new float[SLOTS];

    /** A run is the rows of one strip that may lie in one walker's disc: its first row, its end, and the walker. */
    private int[] runs = new int[0];

    private int candidates;

    /** The index is current, and the pairs have their walkers and discs. */
    public void run(Agents agents, CellIndex index, NeighbourPairs pairs) {
        for (int slot = 0; slot < pairs.walkers; slot++) {
            int agent = pairs.agent[slot];
            x[slot] = agents.x[agent];
            y[slot] = agents.y[agent];
            shiftX[slot] = agents.headingX[agent];
            shiftY[slot] = agents.headingY[agent];
        }
        placeDiscs(pairs.walkers, pairs.ahead, pairs.behind, shiftX, shiftY, reach, radiusSquared);
        int runCount = listRuns(agents, index, pairs);
        pairs.makeRoom(candidates + 1);
        sift(agents, pairs, runCount);
        for (int pair = 0; pair < pairs.count; pair++) {
            pairs.dx[pair] = agents.x[pairs.row[pair]] - x[pairs.slot[pair]];
            pairs.dy[pair] = agents.y[pairs.row[pair]] - y[pairs.slot[pair]];
        }
        pairs.first[0] = 0;
        System.arraycopy(pairs.end, 0, pairs.first, 1, pairs.walkers);
    }

    private static void placeDiscs(
            int count,
            float[] ahead,
            float[] behind,
            float[] shiftX,
            float[] shiftY,
            float[] reach,
            float[] radiusSquared) {
        for (int slot = 0; slot < count; slot++) {
            float shift = (ahead[slot] - behind[slot]) / 2;
            float radius = ahead[slot] - shift;
            shiftX[slot] *= shift;
            shiftY[slot] *= shift;
            reach[slot] = radius + Neighbours.ROUNDING_METRES;
            radiusSquared[slot] = radius * radius;
        }
    }

    private int listRuns(Agents agents, CellIndex index, NeighbourPairs pairs) {
        int strips = index.mostStripsInSight();
        if (runs.length < 3 * (strips * SLOTS + 1)) {
            runs = new int[3 * (strips * SLOTS + 1)];
        }
        int[] list = runs;
        int at = 0;
        int total = 0;
        for (int slot = 0; slot < pairs.walkers; slot++) {
            int level = agents.level[pairs.agent[slot]];
            int firstColumn = index.column(x[slot] + shiftX[slot] - reach[slot]);
            int endColumn = index.column(x[slot] + shiftX[slot] + reach[slot]) + 1;
            int lastStrip = index.strip(level, y[slot] + shiftY[slot] + reach[slot]);
            int strip = index.strip(level, y[slot] + shiftY[slot] - reach[slot]);
            do {
                int first = index.firstRowFrom(strip, firstColumn);
                int end = index.firstRowFrom(strip, endColumn);
                list[at] = first;
                list[at + 1] = end;
                list[at + 2] = slot;
                // An empty run is overwritten by the next.
                at += 3 & ((first - end) >> 31);
                total += end - first;
            } while (++strip <= lastStrip);
        }
        candidates = total;
        return at / 3;
    }

    private void sift(Agents agents, NeighbourPairs pairs, int runCount) {
        int[] list = runs;
        float[] otherX = agents.x;
        float[] otherY = agents.y;
        int[] slots = pairs.slot;
        int[] rows = pairs.row;

        int kept = 0;
        for (int run = 0; run < runCount; run++) {
            int other = list[3 * run];
            int end = list[3 * run + 1];
            int slot = list[3 * run + 2];
            int self = pairs.agent[slot];
            float ownX = x[slot];
            float ownY = y[slot];
            float discX = shiftX[slot];
            float discY = shiftY[slot];
            float limit = radiusSquared[slot];
            do {
                float fromDiscX = otherX[other] - ownX - discX;
                float fromDiscY = otherY[other] - ownY - discY;
                slots[kept] = slot;
                rows[kept] = other;
                // The sign bits say "in the disc" and "somebody else".
                kept += (Float.floatToRawIntBits(fromDiscX * fromDiscX + fromDiscY * fromDiscY - limit)
                                & -(other ^ self))
                        >>> 31;
                // The mask hides the count from the JIT, whose unrolling costs more than a run of five rows does.
                other = (other + 1) & Integer.MAX_VALUE;
            } while (other < end);
            pairs.end[slot] = kept;
        }
        pairs.count = kept;
    }
}
