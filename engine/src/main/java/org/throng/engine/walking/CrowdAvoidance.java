package org.throng.engine.walking;

import static org.throng.engine.walking.AnticipationModel.positive;

import org.throng.engine.world.geometry.PlaneGeometry;

/**
 * Makes a walker bend its way round a crowd that is still some metres off, or that will have gathered by the time that it
 * gets there. The equations are those of docs/walking.md.
 *
 * @param strength of the bend for each person foreseen; 0 for none
 * @param seconds how far ahead in time they are foreseen
 * @param width how near they must come to count
 * @param side the preference for passing them on the right, in metres; negative for the left
 */
public record CrowdAvoidance(float strength, float seconds, float width, float side) {
    public static final CrowdAvoidance NONE = new CrowdAvoidance(0, 1, 1, 0);

    /** The disc that is looked at reaches so far ahead, and so far behind. */
    public static final float AHEAD_METRES = 4.5f;

    public static final float BEHIND_METRES = 1;

    /** Somebody who foresees nothing looks half as often. */
    public static final int DECISIONS_BETWEEN_LOOKS = 5;

    /** The tangent of the widest bend. */
    public static final float WIDEST = 0.7f;

    /**
     * Equation 1: how far to the left one other person bends the way, who is so far ahead and to the left, and moves so
     * in relation to the walker.
     */
    public float bend(float ahead, float left, float velocityAhead, float velocityLeft) {
        float squaredSpeed = velocityAhead * velocityAhead + velocityLeft * velocityLeft + 0.01f;
        float nearestIn = -(ahead * velocityAhead + left * velocityLeft) / squaredSpeed;
        float missLeft = left + nearestIn * velocityLeft;
        float miss = PlaneGeometry.length(ahead + nearestIn * velocityAhead, missLeft);
        // The sign bit says whether the two still draw nearer; a test would be mispredicted.
        int closes = Float.floatToRawIntBits(-nearestIn) >>> 31;
        float threat = closes * positive(1 - miss / width) * positive(1 - nearestIn / seconds);
        return -strength * threat * (missLeft + side) / width;
    }
}
