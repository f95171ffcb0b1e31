package org.throng.engine.crowd;

import java.util.Arrays;

/** The agents that one agent perceives, in the order of the {@link CellIndex}. Reused from agent to agent. */
public final class Neighbours {
    public int count;

    /** Their rows in the table. */
    public int[] row = new int[64];

    /** From the perceiver to them. */
    public float[] dx = new float[64];

    public float[] dy = new float[64];

    /** Finds all others within range of the agent. The agents are sorted by the index. */
    public void gather(Agents agents, CellIndex index, int agent, float range) {
        gather(agents, index, agent, agents.level[agent], agents.x[agent], agents.y[agent], range);
    }

    /** Finds all within range of the point. */
    public void gather(Agents agents, CellIndex index, int level, float x, float y, float range) {
        gather(agents, index, Integer.MAX_VALUE, level, x, y, range);
    }

    private void gather(Agents agents, CellIndex index, int self, int level, float x, float y, float range) {
        int middle = index.strip(level, y);
        int column = index.column(x);
        count = 0;
        for (int strip = middle - 1; strip <= middle + 1; strip++) {
            sift(agents, index.firstRowNear(strip, column), index.endRowNear(strip, column), self, x, y, range * range);
        }
    }

    private void sift(Agents agents, int first, int end, int self, float x, float y, float rangeSquared) {
        if (count + end - first > row.length) {
            grow(2 * (count + end - first));
        }
        int kept = count;
        for (int other = first; other < end; other++) {
            float offsetX = agents.x[other] - x;
            float offsetY = agents.y[other] - y;
            float squared = offsetX * offsetX + offsetY * offsetY;
            row[kept] = other;
            dx[kept] = offsetX;
            dy[kept] = offsetY;
            // The sign bits say "in range" and "somebody else"; a branch here would be mispredicted half the time.
            kept += (Float.floatToRawIntBits(squared - rangeSquared) & -(other ^ self)) >>> 31;
        }
        count = kept;
    }

    private void grow(int capacity) {
        row = Arrays.copyOf(row, capacity);
        dx = Arrays.copyOf(dx, capacity);
        dy = Arrays.copyOf(dy, capacity);
    }

    /** Drops those behind the segment from a to b, given relative to the perceiver, who stands to its left. */
    public void hideBehind(float ax, float ay, float bx, float by) {
        float edgeX = bx - ax;
        float edgeY = by - ay;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            boolean hidden =
                    edgeX * (dy[k] - ay) < edgeY * (dx[k] - ax) && ax * dy[k] >= ay * dx[k] && bx * dy[k] <= by * dx[k];
            if (!hidden) {
                row[kept] = row[k];
                dx[kept] = dx[k];
                dy[kept++] = dy[k];
            }
        }
        count = kept;
    }
}
