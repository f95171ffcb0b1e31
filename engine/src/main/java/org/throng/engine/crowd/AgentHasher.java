package org.throng.engine.crowd;

import java.util.Arrays;
import org.throng.engine.chance.Chance;

/** Folds the full state of agents into 64 bits. The result is a sum, so neither their order nor their region matters. */
public final class AgentHasher {
    /** Rows at a time, so that the running hashes stay in the fastest cache. */
    private static final int BATCH = 1024;

    private static final long ODD_MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] hashes = new long[BATCH];

    /** The sum of the hashes of the agents that are present. */
    public long hash(Agents agents) {
        long sum = 0;
        for (int first = 0; first < agents.size; first += BATCH) {
            int count = Math.min(BATCH, agents.size - first);
            Arrays.fill(hashes, 0, count, 0);
            for (int column = 0; column < agents.floats.size(); column++) {
                fold(agents.floats.get(column), first, count);
            }
            for (int column = 0; column < agents.ints.size(); column++) {
                fold(agents.ints.get(column), first, count);
            }
            for (int[][] column : agents.lists) {
                fold(column, first, count);
            }
            for (int k = 0; k < count; k++) {
                sum += agents.isPresent(first + k) ? Chance.mix(hashes[k]) : 0;
            }
        }
        return sum;
    }

    private void fold(float[] column, int first, int count) {
        for (int k = 0; k < count; k++) {
            hashes[k] = (hashes[k] + Float.floatToRawIntBits(column[first + k])) * ODD_MULTIPLIER;
        }
    }

    private void fold(int[] column, int first, int count) {
        for (int k = 0; k < count; k++) {
            hashes[k] = (hashes[k] + column[first + k]) * ODD_MULTIPLIER;
        }
    }

    private void fold(int[][] column, int first, int count) {
        for (int k = 0; k < count; k++) {
            int[] list = column[first + k];
            long hash = hashes[k] + list.length;
            for (int value : list) {
                hash = hash * ODD_MULTIPLIER + value;
            }
            hashes[k] = hash * ODD_MULTIPLIER;
        }
    }
}
