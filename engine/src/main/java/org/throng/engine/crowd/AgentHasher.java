package org.throng.engine.crowd;

import java.util.Arrays;
import java.util.List;
import org.throng.engine.world.chance.KeyedRandom;

/** Folds the full state of agents into 64 bits. The result is a sum, so neither their order nor their region matters. */
public final class AgentHasher {
    /** A list is long and changes little, so each agent's is folded in on only one frame in so many. */
    static final int FRAMES_PER_LIST = 10;

    /** Rows at a time, so that the running hashes stay in the fastest cache. */
    private static final int BATCH = 1024;

    /** Odd, so that no change of a single value goes unnoticed. */
    private static final long STEP = 0x9E3779B97F4A7C15L;

    private static final long FIRST = 0xBF58476D1CE4E5B9L;
    private static final long SECOND = 0x94D049BB133111EBL;
    private static final long THIRD = 0xD6E8FEB86659FD93L;

    private final long[] hashes = new long[BATCH];

    /** The sum of the hashes of the agents that are present. */
    public long hash(Agents agents, int frame) {
        long sum = 0;
        for (int first = 0; first < agents.size; first += BATCH) {
            int count = Math.min(BATCH, agents.size - first);
            Arrays.fill(hashes, 0, count, 0);
            for (int column = 0; column < agents.floats.size(); column += 4) {
                foldFloats(agents.floats, column, first, count);
            }
            for (int column = 0; column < agents.ints.size(); column += 4) {
                foldInts(agents.ints, column, first, count);
            }
            for (int[][] column : agents.lists) {
                foldLists(column, agents.id, frame, first, count);
            }
            for (int k = 0; k < count; k++) {
                sum += agents.isPresent(first + k) ? KeyedRandom.mix(hashes[k]) : 0;
            }
        }
        return sum;
    }

    /** Four columns in one pass. The last pass is filled up with the first columns. */
    private void foldFloats(List<float[]> columns, int column, int first, int count) {
        float[] a = columns.get(column);
        float[] b = columns.get((column + 1) % columns.size());
        float[] c = columns.get((column + 2) % columns.size());
        float[] d = columns.get((column + 3) % columns.size());
        for (int k = 0; k < count; k++) {
            hashes[k] = fold(
                    hashes[k],
                    Float.floatToRawIntBits(a[first + k]),
                    Float.floatToRawIntBits(b[first + k]),
                    Float.floatToRawIntBits(c[first + k]),
                    Float.floatToRawIntBits(d[first + k]));
        }
    }

    private void foldInts(List<int[]> columns, int column, int first, int count) {
        int[] a = columns.get(column);
        int[] b = columns.get((column + 1) % columns.size());
        int[] c = columns.get((column + 2) % columns.size());
        int[] d = columns.get((column + 3) % columns.size());
        for (int k = 0; k < count; k++) {
            hashes[k] = fold(hashes[k], a[first + k], b[first + k], c[first + k], d[first + k]);
        }
    }

    private static long fold(long hash, int a, int b, int c, int d) {
        return (hash + a) * STEP + b * FIRST + c * SECOND + d * THIRD;
    }

    private void foldLists(int[][] column, int[] id, int frame, int first, int count) {
        for (int k = 0; k < count; k++) {
            if ((id[first + k] + frame) % FRAMES_PER_LIST == 0) {
                long hash = hashes[k];
                for (int value : column[first + k]) {
                    hash = hash * STEP + value;
                }
                hashes[k] = hash;
            }
        }
    }
}
