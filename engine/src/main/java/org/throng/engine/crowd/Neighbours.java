package org.throng.engine.crowd;

import java.util.Arrays;
import org.throng.engine.world.geometry.PlaneGeometry;

/** The agents that one agent perceives, in the order of the {@link CellIndex}. Reused from agent to agent. */
public final class Neighbours {
    /** A search is wider than its disc by more than rounding can move the edge. */
    static final float ROUNDING_METRES = 0.002f;

    public int count;

    /** Their rows in the table. */
    public int[] row = new int[64];

    /** From the perceiver to them. */
    public float[] dx = new float[64];

    public float[] dy = new float[64];

    /** How far ahead the perceiver has looked. */
    public float ahead;

    private float behind;
    private float squareMetres = 1;

    /** Finds all others in a disc that reaches so far ahead of the agent and so far behind. The index is current. */
    public void gather(Agents agents, CellIndex index, int agent, float ahead, float behind) {
        this.ahead = ahead;
        this.behind = behind;
        count = 0;
        gather(agents, index, agent, agents.level[agent]);
    }

    /**
     * Adds those of another level, in the same disc, who can be seen through an opening from a to b. The ends are
     * relative to the perceiver, who stands to its left.
     */
    public void gatherThrough(
            Agents agents, CellIndex index, int agent, int level, float ax, float ay, float bx, float by) {
        int kept = count;
        gather(agents, index, agent, level);
        // Within a step of the opening its ends bound no cone that rounding could be trusted with.
        boolean inOpening = PlaneGeometry.distanceToSegment(0, 0, ax, ay, bx, by) < 0.05;
        for (int k = kept; k < count; k++) {
            if (inOpening || (ax * dy[k] >= ay * dx[k] && bx * dy[k] <= by * dx[k])) {
                keep(k, kept++);
            }
        }
        count = kept;
    }

    /**
     * A quick test, which may say no in vain: whether all within so many metres of the point have the agent's goal, and a
     * wish whose cosine with the given one is more than that.
     */
    public static boolean areOfOneStream(
            Agents agents,
            CellIndex index,
            int agent,
            float x,
            float y,
            float metres,
            float wishX,
            float wishY,
            float cosine) {
        int firstColumn = index.column(x - metres - ROUNDING_METRES);
        int endColumn = index.column(x + metres + ROUNDING_METRES) + 1;
        int lastStrip = index.strip(agents.level[agent], y + metres + ROUNDING_METRES);
        int goal = agents.goal[agent];
        for (int strip = index.strip(agents.level[agent], y - metres - ROUNDING_METRES); strip <= lastStrip; strip++) {
            int end = index.firstRowFrom(strip, endColumn);
            for (int other = index.firstRowFrom(strip, firstColumn); other < end; other++) {
                if (agents.goal[other] != goal || agents.wishX[other] * wishX + agents.wishY[other] * wishY <= cosine) {
                    return false;
                }
            }
        }
        return true;
    }

    /**
     * Drops those whose wish has a larger cosine with the given one than {@code sameGoal} if they have the agent's goal,
     * or than {@code otherGoal} if not.
     */
    public void keepOtherStreams(Agents agents, int agent, float wishX, float wishY, float sameGoal, float otherGoal) {
        int goal = agents.goal[agent];
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int other = row[k];
            float alike = agents.wishX[other] * wishX + agents.wishY[other] * wishY;
            int differs = (agents.goal[other] - goal) | (goal - agents.goal[other]);
            keep(k, kept);
            kept += (~Float.floatToRawIntBits(sameGoal - alike)
                            | (differs & ~Float.floatToRawIntBits(otherGoal - alike)))
                    >>> 31;
        }
        count = kept;
    }

    /** Prepares to be given so many. */
    void look(float ahead, float behind, int found) {
        this.ahead = ahead;
        this.behind = behind;
        count = found;
        float radius = ahead - (ahead - behind) / 2;
        squareMetres = (float) Math.PI * (radius * radius);
        if (found > row.length) {
            grow(2 * found);
        }
    }

    private void keep(int from, int to) {
        row[to] = row[from];
        dx[to] = dx[from];
        dy[to] = dy[from];
    }

    private void gather(Agents agents, CellIndex index, int agent, int level) {
        float shift = (ahead - behind) / 2;
        gather(
                agents,
                index,
                agent,
                level,
                agents.x[agent],
                agents.y[agent],
                shift * agents.headingX[agent],
                shift * agents.headingY[agent],
                ahead - shift);
    }

    /** Finds all within range of the point. */
    public void gatherAround(Agents agents, CellIndex index, int level, float x, float y, float range) {
        count = 0;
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

        float reach = radius + ROUNDING_METRES;
        int firstColumn = index.column(x + shiftX - reach);
        int endColumn = index.column(x + shiftX + reach) + 1;
        int lastStrip = index.strip(level, y + shiftY + reach);
        float radiusSquared = radius * radius;
        int kept = count;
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
}
