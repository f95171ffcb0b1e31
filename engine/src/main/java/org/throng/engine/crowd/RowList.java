package org.throng.engine.crowd;

import java.util.Arrays;

/** A reusable, growing list of rows of an {@link Agents} table. */
public final class RowList {
    int[] rows = new int[16];
    int count;

    public void clear() {
        count = 0;
    }

    public void add(int row) {
        if (count == rows.length) {
            rows = Arrays.copyOf(rows, 2 * count);
        }
        rows[count++] = row;
    }

    public int count() {
        return count;
    }

    /** Lists the agents that the region answers for. */
    public RowList listPresent(Agents agents) {
        clear();
        for (int agent = 0; agent < agents.size; agent++) {
            if (agents.isPresent(agent)) {
                add(agent);
            }
        }
        return this;
    }

    public float[] pick(float[] column) {
        float[] picked = new float[count];
        for (int k = 0; k < count; k++) {
            picked[k] = column[rows[k]];
        }
        return picked;
    }

    public int[] pick(int[] column) {
        int[] picked = new int[count];
        for (int k = 0; k < count; k++) {
            picked[k] = column[rows[k]];
        }
        return picked;
    }
}
