package org.throng.recording.frames;

/** Directions in 256ths of a turn. A table stands in for atan2, which would cost more than the rest of a frame. */
final class HeadingCodec {
    static final double RADIANS_PER_STEP = 2 * Math.PI / 256;

    private static final int SLOPES = 1024;
    private static final byte[] STEPS_BY_SLOPE = new byte[SLOPES + 1];

    static {
        for (int i = 0; i <= SLOPES; i++) {
            STEPS_BY_SLOPE[i] = (byte) Math.round(StrictMath.atan((double) i / SLOPES) / RADIANS_PER_STEP);
        }
    }

    private HeadingCodec() {}

    /** Within 0.75 degrees of the vector's direction, and the same on every machine. The zero vector gives 0. */
    static int steps(float x, float y) {
        // Headings in a crowd defeat branch prediction, so the octant is unfolded with masks.
        int absX = Float.floatToRawIntBits(x) & Integer.MAX_VALUE;
        int absY = Float.floatToRawIntBits(y) & Integer.MAX_VALUE;
        int steep = (absX - absY) >> 31;
        int swap = (absX ^ absY) & steep;
        float slope = Float.intBitsToFloat(absY ^ swap) / Float.intBitsToFloat(absX ^ swap);
        int steps = STEPS_BY_SLOPE[(int) (slope * SLOPES + 0.5f)];
        steps = mirror(steps, 64, steep);
        steps = mirror(steps, 128, Float.floatToRawIntBits(x + 0f) >> 31);
        return mirror(steps, 256, Float.floatToRawIntBits(y) >> 31) & 255;
    }

    /** {@code sum - steps} if the mask is all ones, {@code steps} if it is 0. */
    private static int mirror(int steps, int sum, int mask) {
        return (steps ^ mask) - mask + (sum & mask);
    }
}
