package org.throng.engine.crowd;

import java.util.Arrays;

/**
 * Who perceives whom, for a batch of walkers, as one flat list. Work on it runs in long loops that have no branch to
 * mispredict. Each walker's pairs lie together, in the order of the {@link CellIndex}. Reused from batch to batch.
 */
public final class NeighbourPairs {
    /** So many walkers and their pairs fit the fastest caches. */
    public static final int MOST_WALKERS = 256;

    /** Stands for the walker of a pair that has been dropped. Arrays by walker have a spare place for it. */
    public static final int DROPPED = MOST_WALKERS;

    /** How many walkers there are. Each has a slot in the arrays that follow. */
    public int walkers;

    /** Their rows in the table. */
    public final int[] agent = new int[MOST_WALKERS + 1];

    /** Each perceives a disc that reaches so far ahead and so far behind. */
    public final float[] ahead = new float[MOST_WALKERS + 1];

    public final float[] behind = new float[MOST_WALKERS + 1];

    /** Where their pairs begin and end. */
    public final int[] first = new int[MOST_WALKERS + 1];

    public final int[] end = new int[MOST_WALKERS + 1];

    public int count;

    /** For each pair the walker's slot, the other's row, and the way from the walker to the other. */
    public int[] slot = new int[0];

    public int[] row = new int[0];
    public float[] dx = new float[0];
    public float[] dy = new float[0];

    void makeRoom(int pairs) {
        if (pairs > row.length) {
            slot = Arrays.copyOf(slot, 2 * pairs);
            row = Arrays.copyOf(row, 2 * pairs);
            dx = Arrays.copyOf(dx, 2 * pairs);
            dy = Arrays.copyOf(dy, 2 * pairs);
        }
    }

    /** People a square metre in the walker's disc. */
    public float density(int walker) {
        float radius = ahead[walker] - (ahead[walker] - behind[walker]) / 2;
        return (end[walker] - first[walker]) / ((float) Math.PI * (radius * radius));
    }

    /** The distance of the farthest whom the walker perceives; 0 if there is nobody. */
    public float farthest(int walker) {
        int most = 0;
        for (int pair = first[walker]; pair < end[walker]; pair++) {
            // Floats that are not negative are in the same order as their bits.
            most = Math.max(most, Float.floatToRawIntBits(dx[pair] * dx[pair] + dy[pair] * dy[pair]));
        }
        return (float) Math.sqrt(Float.intBitsToFloat(most));
    }

    /** Drops those behind the segment from a to b, given relative to the walker, who stands to its left. */
    public void hideBehind(int walker, float ax, float ay, float bx, float by) {
        float edgeX = bx - ax;
        float edgeY = by - ay;
        int last = end[walker];
        int kept = first[walker];
        // The mask keeps the JIT from unrolling so short a loop.
        for (int pair = kept; pair < last; pair = (pair + 1) & Integer.MAX_VALUE) {
            float x = dx[pair];
            float y = dy[pair];
            row[kept] = row[pair];
            dx[kept] = x;
            dy[kept] = y;
            kept += (~isLess(edgeX * (y - ay), edgeY * (x - ax)) | isLess(ax * y, ay * x) | isLess(by * x, bx * y))
                    >>> 31;
        }
        for (int pair = kept; pair < last; pair = (pair + 1) & Integer.MAX_VALUE) {
            slot[pair] = DROPPED;
        }
        end[walker] = kept;
    }

    /** The answer is in the sign bit. Adding 0 clears that of a negative zero. */
    private static int isLess(float one, float other) {
        return Float.floatToRawIntBits(one - other + 0f);
    }

    /** Copies one walker's pairs out. */
    public void read(int walker, Neighbours into) {
        into.look(ahead[walker], behind[walker], end[walker] - first[walker]);
        for (int k = 0, pair = first[walker]; k < into.count; k++, pair++) {
            into.row[k] = row[pair];
            into.dx[k] = dx[pair];
            into.dy[k] = dy[pair];
        }
    }

    /** Replaces one walker's pairs. */
    public void replace(int walker, Neighbours by) {
        Arrays.fill(slot, first[walker], end[walker], DROPPED);
        makeRoom(count + by.count);
        first[walker] = count;
        for (int k = 0; k < by.count; k++, count++) {
            slot[count] = walker;
            row[count] = by.row[k];
            dx[count] = by.dx[k];
            dy[count] = by.dy[k];
        }
        end[walker] = count;
    }
}
