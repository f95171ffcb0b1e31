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

    /** How far ahead the perceiver has looked. */
    public float ahead;

    private float squareMetres = 1;

    /** Finds all others in a disc that reaches so far ahead of the agent and so far behind. The index is current. */
    public void gather(Agents agents, CellIndex index, int agent, float ahead, float behind) {
        this.ahead = ahead;
        float shift = (ahead - behind) / 2;
        gather(
                agents,
                index,
                agent,
                agents.level[agent],
                agents.x[agent],
                agents.y[agent],
                shift * agents.headingX[agent],
                shift * agents.headingY[agent],
                ahead - shift);
    }

    /** Finds all within range of the point. */
    public void gatherAround(Agents agents, CellIndex index, int level, float x, float y, float range) {
        gather(agents, index, Integer.MAX_VALUE, level, x, y, 0, 0, range);
    }

    /** People a square metre in the disc. */
    public float density() {
        return count / squareMetres;
    }

    private void gather(
            Agents agents,
            CellIndex index,
            int self,
            int level,
            float x,
            float y,
            float shiftX,
            float shiftY,
            float radius) {
        // Wider than the disc by more than rounding can move its edge.
        float reach = radius + 0.002f;
        int firstColumn = index.column(x + shiftX - reach);
        int endColumn = index.column(x + shiftX + reach) + 1;
        int lastStrip = index.strip(level, y + shiftY + reach);
        float radiusSquared = radius * radius;
        int kept = 0;
        for (int strip = index.strip(level, y + shiftY - reach); strip <= lastStrip; strip++) {
            int first = index.firstRowFrom(strip, firstColumn);
            int end = index.firstRowFrom(strip, endColumn);
            if (kept + end - first > row.length) {
                grow(2 * (kept + end - first));
            }
            for (int other = first; other < end; other++) {
                float offsetX = agents.x[other] - x;
                float offsetY = agents.y[other] - y;
                float squared = (offsetX - shiftX) * (offsetX - shiftX) + (offsetY - shiftY) * (offsetY - shiftY);
                row[kept] = other;
                dx[kept] = offsetX;
                dy[kept] = offsetY;
                // The sign bits say "in the disc" and "somebody else"; a branch would be mispredicted half the time.
                kept += (Float.floatToRawIntBits(squared - radiusSquared) & -(other ^ self)) >>> 31;
            }
        }
        count = kept;
        squareMetres = (float) Math.PI * radiusSquared;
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
