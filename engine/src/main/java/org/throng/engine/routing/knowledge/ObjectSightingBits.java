package org.throng.engine.routing.knowledge;

/** What somebody knows of one object, packed into an int: how well, and what it was like when they last saw it. */
public final class ObjectSightingBits {
    public static final int UNKNOWN = 0;
    public static final int VISIBLE = 1;
    public static final int IDENTIFIED = 2;
    public static final int READ = 3;

    /** What was seen of a queue fades to nothing over this time. */
    private static final float MEMORY_SECONDS = 300;

    private static final int OUT_OF_USE = 511;
    private static final int SECONDS_A_UNIT = 2;

    private ObjectSightingBits() {}

    public static int stage(int sighting) {
        return sighting & 3;
    }

    public static int atLeast(int sighting, int stage) {
        return stage(sighting) < stage ? (sighting & ~3) | stage : sighting;
    }

    public static int seen(int sighting, boolean isReady, float waitSeconds, int nowSeconds) {
        int wait = isReady ? Math.min(OUT_OF_USE - 1, (int) (waitSeconds / SECONDS_A_UNIT + 0.5f)) : OUT_OF_USE;
        return stage(sighting) | wait << 2 | nowSeconds << 11;
    }

    /** Whether its line is before their eyes. */
    public static boolean isPresent(int sighting, int nowSeconds) {
        return stage(sighting) >= IDENTIFIED && nowSeconds - (sighting >>> 11) <= 1;
    }

    /** Infinite for an object that was lately out of use. */
    public static float expectedWaitSeconds(int sighting, int nowSeconds) {
        float trust = Math.max(0, 1 - (nowSeconds - (sighting >>> 11)) / MEMORY_SECONDS);
        int wait = (sighting >> 2) & OUT_OF_USE;
        return wait == OUT_OF_USE && trust > 0 ? Float.POSITIVE_INFINITY : trust * wait * SECONDS_A_UNIT;
    }
}
