package org.throng.engine.crowd;

import java.util.Arrays;

/**
 * Who perceives whom, for a batch of walkers, as one flat list. Work on it runs in long loops that have no branch to
 * mispredict. Each walker's pairs lie together, in the order of the {@link CellIndex}. Reused from batch to batch.
 */
public final class Pairs {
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
