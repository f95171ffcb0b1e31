package org.throng.engine.walking;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.NearWalls;

/**
 * Cuts a step down to one that is safe whatever the model asked for: it crosses no wall, and brings no two centres
 * within their cores. Each of two agents may use half of the gap between them, so they need not agree first.
 *
 * <p>Every wall and neighbour allows a half-plane of steps. The step taken is the allowed one nearest to the wanted
 * one, found as in Seidel's incremental linear programming, so that walkers slide along what blocks them.
 */
public final class CollisionGuard {
    /** No two centres come closer than this, in metres. */
    public static final float LEAST_CORE = 0.2f;

    /** Nobody is pushed along faster than their free speed and this many metres a second. */
    public static final float SHOVE = 1;

    /** The share of two radii that does not give. */
    private static final float CORE_SHARE = 0.6f;

    /** Room for rounding. A walker who has drifted into it is eased back out. */
    private static final float SLACK = 0.004f;

    private final float largestRadius;
    private final float seconds;
    /** For each walker of the batch: its step with slack, the square of how near others matter, and whether any is so near. */
    private final float[] strides = new float[NeighbourPairs.MOST_WALKERS];

    private final float[] nearSquared = new float[NeighbourPairs.MOST_WALKERS + 1];
    private final int[] hemmedIn = new int[NeighbourPairs.MOST_WALKERS + 1];

    private float[] normalX = new float[32];
    private float[] normalY = new float[32];
    private float[] limit = new float[32];
    private int count;
    private float stepX;
    private float stepY;

    public CollisionGuard(float largestRadius, float seconds) {
        this.seconds = seconds;
        this.largestRadius = largestRadius;
    }

    /** How far all round an agent must perceive others, to feel those who touch it and never to step into a core. */
    public float leastSight(Agents agents, int agent) {
        float contact = agents.radius[agent] + largestRadius;
        float feeling = contact + 0.2f;
        float safety = core(contact) + 2 * ((agents.freeSpeed[agent] + SHOVE) * seconds + SLACK);
        return feeling > safety ? feeling : safety;
    }

    /** How near walls must be listed, for an agent who feels them so far beyond its body, never to step into one. */
    public float wallReach(Agents agents, int agent, float gap) {
        float stride = (agents.freeSpeed[agent] + SHOVE) * seconds + SLACK;
        float reach = agents.radius[agent] + (gap > stride ? gap : stride) + SLACK;
        return reach < NearWalls.REACH ? reach : NearWalls.REACH;
    }

    /** The distance that the centres of two agents keep, given the sum of their radii. */
    public static float core(float contact) {
        float core = CORE_SHARE * contact;
        return (core > LEAST_CORE ? core : LEAST_CORE) + 3 * SLACK;
    }

    /** Changes the batch's velocities to the nearest safe ones. */
    public void restrain(Agents agents, WalkerBatch batch) {
        NeighbourPairs pairs = batch.pairs;
        capSpeeds(agents, batch);
        findHemmedIn(pairs);
        for (int slot = 0; slot < pairs.walkers; slot++) {
            if (hemmedIn[slot] < 0 || batch.walls[slot].count > 0) {
                collectLimits(agents, pairs, slot, batch.walls[slot]);
                if (count > 0) {
                    solve(batch.velocityX[slot] * seconds, batch.velocityY[slot] * seconds);
                    batch.velocityX[slot] = stepX / seconds;
                    batch.velocityY[slot] = stepY / seconds;
                }
            }
        }
    }

    private void capSpeeds(Agents agents, WalkerBatch batch) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            float speed = PlaneGeometry.length(batch.velocityX[slot], batch.velocityY[slot]);
            float topSpeed = agents.freeSpeed[agent] + SHOVE;
            if (speed > topSpeed) {
                batch.velocityX[slot] *= topSpeed / speed;
                batch.velocityY[slot] *= topSpeed / speed;
                speed = topSpeed;
            }
            strides[slot] = speed * seconds + SLACK;
            float near = core(agents.radius[agent] + largestRadius) + 2 * strides[slot];
            nearSquared[slot] = near * near;
            hemmedIn[slot] = 0;
        }
    }

    /** Collects the answer in the sign bit. */
    private void findHemmedIn(NeighbourPairs pairs) {
        for (int pair = 0; pair < pairs.count; pair++) {
            int slot = pairs.slot[pair];
            hemmedIn[slot] |= Float.floatToRawIntBits(
                    pairs.dx[pair] * pairs.dx[pair] + pairs.dy[pair] * pairs.dy[pair] - nearSquared[slot]);
        }
    }

    private void collectLimits(Agents agents, NeighbourPairs pairs, int slot, NearWalls walls) {
        float stride = strides[slot];
        count = 0;
        float radius = agents.radius[pairs.agent[slot]];
        for (int k = 0; k < walls.count; k++) {
            if (walls.distance[k] - radius < stride) {
                add(walls.towardX[k], walls.towardY[k], walls.distance[k] - radius);
            }
        }
        for (int k = pairs.first[slot]; hemmedIn[slot] < 0 && k < pairs.end[slot]; k++) {
            float squared = pairs.dx[k] * pairs.dx[k] + pairs.dy[k] * pairs.dy[k];
            if (squared < nearSquared[slot]) {
                float distance = (float) Math.sqrt(squared);
                float share = (distance - core(radius + agents.radius[pairs.row[k]])) / 2;
                if (share < stride) {
                    add(pairs.dx[k] / distance, pairs.dy[k] / distance, share);
                }
            }
        }
    }

    private void add(float towardX, float towardY, float room) {
        if (count == limit.length) {
            normalX = Arrays.copyOf(normalX, 2 * count);
            normalY = Arrays.copyOf(normalY, 2 * count);
            limit = Arrays.copyOf(limit, 2 * count);
        }
        normalX[count] = towardX;
        normalY[count] = towardY;
        limit[count++] = room;
    }

    private void solve(float wantedX, float wantedY) {
        stepX = wantedX;
        stepY = wantedY;
        for (int k = 0; k < count; k++) {
            if (stepX * normalX[k] + stepY * normalY[k] > eased(k)) {
                slideAlong(k, wantedX, wantedY);
            }
        }
        // Limits can contradict each other only by what easing asks. Standing still is always safe.
        float stride = PlaneGeometry.length(wantedX, wantedY) + SLACK;
        float taken = PlaneGeometry.length(stepX, stepY);
        float scale = taken > stride ? stride / taken : 1;
        for (int k = 0; k < count; k++) {
            float used = stepX * normalX[k] + stepY * normalY[k];
            float allowed = Math.max(0, limit[k] + SLACK / 2);
            if (used * scale > allowed) {
                scale = allowed / used;
            }
        }
        stepX *= scale;
        stepY *= scale;
    }

    private float eased(int k) {
        return Math.max(limit[k], -SLACK / 2);
    }

    /** Moves the step to the point of one limit's line that is nearest to the wanted step and within earlier limits. */
    private void slideAlong(int line, float wantedX, float wantedY) {
        float baseX = normalX[line] * eased(line);
        float baseY = normalY[line] * eased(line);
        float alongX = -normalY[line];
        float alongY = normalX[line];
        float slide = wantedX * alongX + wantedY * alongY;
        for (int k = 0; k < line; k++) {
            float rate = normalX[k] * alongX + normalY[k] * alongY;
            float room = eased(k) - (normalX[k] * baseX + normalY[k] * baseY);
            if (slide * rate > room && Math.abs(rate) > 1e-3f) {
                slide = room / rate;
            }
        }
        stepX = baseX + slide * alongX;
        stepY = baseY + slide * alongY;
    }
}
