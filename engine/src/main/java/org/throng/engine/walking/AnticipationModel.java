package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.proto.WalkingSpec;

/**
 * The default model. A walker first picks a heading, veering away from where others will be, then walks as fast as
 * keeps a time gap to whoever is in that path. It descends from the collision-free speed model (Tordeux 2016) and the
 * anticipation velocity model (Xu 2021), and adds right of way and bodies that give, which undo their deadlocks.
 */
final class AnticipationModel implements WalkingModel {
    private static final float RANGE = 2;
    private static final float NEAREST_SIGHT = 1.1f;

    private final WalkingSpec walking;
    private final CrowdAvoidance avoidance;

    AnticipationModel(WalkingSpec walking) {
        this.walking = walking;
        avoidance = new CrowdAvoidance(
                AnticipationParameters.FORESIGHT.in(walking),
                AnticipationParameters.FORESIGHT_TIME.in(walking),
                AnticipationParameters.FORESIGHT_WIDTH.in(walking),
                Math.signum(AnticipationParameters.PASSING_SIDE.in(walking))
                        * AnticipationParameters.KEEPING_SIDE.in(walking));
    }

    @Override
    public float range() {
        return RANGE;
    }

    @Override
    public float sightAhead(Agents agents, int agent) {
        float speed =
                agents.velocityX[agent] * agents.headingX[agent] + agents.velocityY[agent] * agents.headingY[agent];
        return RANGE - positive(RANGE - NEAREST_SIGHT - positive(speed));
    }

    @Override
    public float sightBehind() {
        return 0;
    }

    @Override
    public float wallGap() {
        return AnticipationHeading.WALL_GAP;
    }

    @Override
    public double longestTickSeconds() {
        return 0.05;
    }

    @Override
    public CrowdAvoidance foresight() {
        return avoidance;
    }

    /** A straight line through the flows of the two presets in doors and on stairs. */
    @Override
    public float headway() {
        return 1
                + 0.76f
                        * (AnticipationParameters.TIME_GAP.in(walking)
                                - (float) AnticipationParameters.TIME_GAP.standard());
    }

    @Override
    public Mover mover(float seconds, RightOfWay rightOfWay) {
        Pressure pressure = new Pressure(
                AnticipationParameters.PRESSED_FROM.in(walking), AnticipationParameters.PRESSED_SPAN.in(walking));
        AnticipationHeading heading =
                new AnticipationHeading(walking, pressure, new WalkingModelOutput(rightOfWay), seconds);
        AnticipationSpeed speeds = new AnticipationSpeed(walking, pressure, rightOfWay, seconds);
        return (agents, batch) -> {
            heading.steer(agents, batch);
            speeds.advance(agents, batch, heading.contact, heading.opposing);
        };
    }

    /** max(0, value), without a branch. */
    static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    /** Sets in at so many people a square metre, and is full so many later. */
    record Pressure(float from, float span) {
        /** From 0 for a walker with room to 1 for one in, or just out of, a crush. */
        float at(float crowding) {
            return 1 - positive(1 - positive(crowding - from) / span);
        }
    }
}
