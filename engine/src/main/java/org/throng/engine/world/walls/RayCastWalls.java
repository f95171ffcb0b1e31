package org.throng.engine.world.walls;

import java.util.Arrays;

/** Whole walls and kerbs round one agent, relative to it, for the models that cast rays. Reused from agent to agent. */
public final class RayCastWalls {
    private static final int STRIDE = 6;

    private float[] values = new float[16 * STRIDE];
    private int count;

    void clear() {
        count = 0;
    }

    /** One from (x, y) in a unit direction, from which the agent's centre keeps the clearance. */
    public void add(float x, float y, float dirX, float dirY, float length, float clearance) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = x;
        values[count++] = y;
        values[count++] = dirX;
        values[count++] = dirY;
        values[count++] = length;
        values[count++] = clearance;
    }

    /** How far the agent can walk in the unit direction, up to {@code most}. */
    public float freeDistance(float rayX, float rayY, float most) {
        float free = most;
        for (int at = 0; at < count; at += STRIDE) {
            float x = values[at];
            float y = values[at + 1];
            float dirX = values[at + 2];
            float dirY = values[at + 3];
            float length = values[at + 4];
            float clearance = values[at + 5];
            float offset = x * dirY - y * dirX;
            float approach = Math.signum(offset) * (rayX * dirY - rayY * dirX);
            if (approach > 1e-4f) {
                float distance = Math.max(0, Math.abs(offset) - clearance) / approach;
                float along = (distance * rayX - x) * dirX + (distance * rayY - y) * dirY;
                free = along >= 0 && along <= length && distance < free ? distance : free;
            }
            free = toDisc(x, y, clearance, rayX, rayY, free);
            free = toDisc(x + length * dirX, y + length * dirY, clearance, rayX, rayY, free);
        }
        return free;
    }

    /** How far a ray from the origin runs before it enters the disc, up to {@code most}. */
    public static float toDisc(float x, float y, float radius, float rayX, float rayY, float most) {
        float ahead = x * rayX + y * rayY;
        float aside = y * rayX - x * rayY;
        float inside = radius * radius - aside * aside;
        if (inside <= 0 || ahead <= 0) {
            return most;
        }
        float distance = ahead - (float) Math.sqrt(inside);
        return distance < 0 ? 0 : distance < most ? distance : most;
    }
}
