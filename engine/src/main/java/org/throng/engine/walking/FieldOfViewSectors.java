package org.throng.engine.walking;

import org.throng.engine.world.walls.RayCastWalls;

/**
 * A walker's field of view as sectors of 5 degrees, from its right hand to its left, each with the distance that is
 * free. Directions are ahead and to the left of its wish. Reused from agent to agent.
 */
final class FieldOfViewSectors {
    static final int AHEAD = 18;
    static final int COUNT = 2 * AHEAD + 1;

    private static final float[] COSINE = new float[COUNT];
    private static final float[] SINE = new float[COUNT];

    static {
        for (int sector = 0; sector < COUNT; sector++) {
            COSINE[sector] = (float) StrictMath.cos((sector - AHEAD) * Math.PI / 36);
            SINE[sector] = (float) StrictMath.sin((sector - AHEAD) * Math.PI / 36);
        }
    }

    private final float[] free = new float[COUNT];
    private float sight;

    static float ahead(int sector) {
        return COSINE[sector];
    }

    static float left(int sector) {
        return SINE[sector];
    }

    /** Starts anew, with only the walls and kerbs. */
    void open(float metres, RayCastWalls walls, float wishX, float wishY) {
        sight = metres;
        for (int sector = 0; sector < COUNT; sector++) {
            free[sector] = walls.freeDistance(
                    COSINE[sector] * wishX - SINE[sector] * wishY,
                    COSINE[sector] * wishY + SINE[sector] * wishX,
                    sight);
        }
    }

    /** Enters a disc that the walker's centre must stay out of. */
    void enter(float ahead, float left, float radius) {
        for (int sector = 0; sector < COUNT; sector++) {
            free[sector] = RayCastWalls.toDisc(ahead, left, radius, COSINE[sector], SINE[sector], free[sector]);
        }
    }

    float free(int sector) {
        return free[sector];
    }

    /** The mean of what is not free, in metres, times the share of the sectors that are blocked. */
    float crowding() {
        float missing = 0;
        int blocked = 0;
        for (float distance : free) {
            missing += sight - distance;
            blocked += distance < sight ? 1 : 0;
        }
        return missing / COUNT * blocked / COUNT;
    }

    /**
     * The sector nearest to a direction, given in sectors, that is free as far as needed; of two, the right one. If a
     * sector next to it is blocked, it is the one further from that. Returns -1 if none within {@code widest} sectors
     * of the wish is free.
     */
    int nearestFree(float direction, float needed, int widest) {
        int best = -1;
        for (int sector = AHEAD - widest; sector <= AHEAD + widest; sector++) {
            if (free[sector] >= needed && (best < 0 || Math.abs(sector - direction) < Math.abs(best - direction))) {
                best = sector;
            }
        }
        if (best <= 0 || best == COUNT - 1) {
            return best;
        }
        return best + (free[best - 1] < needed ? 1 : 0) - (free[best + 1] < needed ? 1 : 0);
    }
}
