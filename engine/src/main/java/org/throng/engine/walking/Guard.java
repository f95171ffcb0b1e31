package org.throng.engine.walking;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.geometry.Plane;
import org.throng.engine.walls.NearWalls;

/**
 * Cuts a step down to one that is safe whatever the model asked for: it crosses no wall, and brings no two centres
 * within their cores. Each of two agents may use half of the gap between them, so they need not agree first.
 *
 * <p>Every wall and neighbour allows a half-plane of steps. The step taken is the allowed one nearest to the wanted
 * one, found as in Seidel's incremental linear programming, so that walkers slide along what blocks them.
 */
public final class Guard {
    /** No two centres come closer than this, in metres. */
    public static final float LEAST_CORE = 0.2f;

    /** Nobody is pushed along faster than their free speed and this many metres a second. */
    public static final float SHOVE = 1;

    /** The share of two radii that does not give. */
    private static final float CORE_SHARE = 0.6f;

    /** Room for rounding. A walker who has drifted into it is eased back out. */
    private static final float SLACK = 0.004f;

    private final float largestRadius;
    private float[] normalX = new float[32];
    private float[] normalY = new float[32];
    private float[] limit = new float[32];
    private int count;
    private float stepX;
    private float stepY;

    public Guard(float largestRadius) {
        this.largestRadius = largestRadius;
    }

    /** How far all round an agent must perceive others, to feel those who touch it and never to step into a core. */
    public float leastSight(Agents agents, int agent, float seconds) {
        float contact = agents.radius[agent] + largestRadius;
        float feeling = contact + 0.2f;
        float safety = core(contact) + 2 * ((agents.freeSpeed[agent] + SHOVE) * seconds + SLACK);
        return feeling > safety ? feeling : safety;
    }

    /** The distance that the centres of two agents keep, given the sum of their radii. */
    public static float core(float contact) {
        float core = CORE_SHARE * contact;
        return (core > LEAST_CORE ? core : LEAST_CORE) + 3 * SLACK;
    }

    /** Changes the velocity of {@code motion} to the nearest safe one. */
    public void restrain(
            Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion) {
        float speed = Plane.length(motion.velocityX, motion.velocityY);
        float topSpeed = agents.freeSpeed[agent] + SHOVE;
        if (speed > topSpeed) {
            motion.velocityX *= topSpeed / speed;
            motion.velocityY *= topSpeed / speed;
            speed = topSpeed;
        }
        collectLimits(agents, agent, neighbours, walls, speed * seconds + SLACK);
        if (count > 0) {
            solve(motion.velocityX * seconds, motion.velocityY * seconds);
            motion.velocityX = stepX / seconds;
            motion.velocityY = stepY / seconds;
        }
    }

    private void collectLimits(Agents agents, int agent, Neighbours neighbours, NearWalls walls, float stride) {
        count = 0;
        float radius = agents.radius[agent];
        for (int k = 0; k < walls.count; k++) {
            if (walls.distance[k] - radius < stride) {
                add(walls.towardX[k], walls.towardY[k], walls.distance[k] - radius);
            }
        }
        float atMost = core(radius + largestRadius) + 2 * stride;
        for (int k = 0; k < neighbours.count; k++) {
            float squared = neighbours.dx[k] * neighbours.dx[k] + neighbours.dy[k] * neighbours.dy[k];
            if (squared < atMost * atMost) {
                float distance = (float) Math.sqrt(squared);
                float share = (distance - core(radius + agents.radius[neighbours.row[k]])) / 2;
                if (share < stride) {
                    add(neighbours.dx[k] / distance, neighbours.dy[k] / distance, share);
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
        float stride = Plane.length(wantedX, wantedY) + SLACK;
        float taken = Plane.length(stepX, stepY);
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
