package org.throng.engine.walking;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * A walker foresees its first collision and answers it by a rule. Head-on it steps aside; from behind it overtakes or
 * matches speed; from the side it slows down, or stops if close. Where both sides are blocked it seeks a {@link DetourSearch}.
 * Its wish always leads back to its route.
 */
final class EncounterRulesModel implements OneAtATimeWalkingModel {
    private static final ModelParameter HORIZON = ModelParameter.fixed("horizon", 2, 0.5, 5);
    private static final ModelParameter OVERTAKING = ModelParameter.fixed("overtaking", 0.25, 0, 5);
    private static final ModelParameter STOPPING = ModelParameter.fixed("stopping", 0.25, 0, 1);

    static final List<ModelParameter> PARAMETERS =
            List.of(FreeDirectionsModel.AVOIDANCE, FreeDirectionsModel.CLEARANCE, HORIZON, OVERTAKING, STOPPING);

    private static final float RANGE = 3;

    /** Metres of preference for passing on the right. */
    private static final float RIGHT_HAND = 0.05f;

    /** A side is open if it can be walked for so long. */
    private static final float OPEN_SECONDS = 0.5f;

    /** As a tangent. */
    private static final float WIDEST_STEP = 3;

    /** Beyond this impatience it passes somebody who comes from the side, and does not give way. */
    private static final float PASSING_IMPATIENCE = 0.3f;

    /** The share of its pace that it keeps when giving way, and what each second to the collision adds. */
    private static final float YIELDING_PACE = 0.3f;

    private static final float YIELDING_PACE_A_SECOND = 0.5f;

    /** Metres of preference for the side to which it leans already. */
    private static final float LEANING_BIAS = 0.2f;

    /** A sidestep clears this many times the width of the two bodies. */
    private static final float SIDESTEP_MARGIN = 1.1f;

    /** These keep the time until the two draw level finite. */
    private static final float LEAST_METRES_AHEAD = 0.05f;

    private static final float SLOWEST_CLOSING = 0.3f;

    private final boolean avoids;
    private final float clearance;
    private final float horizon;
    private final float overtaking;
    private final float stopping;

    EncounterRulesModel(WalkingSpec walking) {
        avoids = FreeDirectionsModel.AVOIDANCE.in(walking) > 0;
        clearance = FreeDirectionsModel.CLEARANCE.in(walking);
        horizon = HORIZON.in(walking);
        overtaking = OVERTAKING.in(walking);
        stopping = STOPPING.in(walking);
    }

    @Override
    public float range() {
        return RANGE;
    }

    @Override
    public float sightAhead(Agents agents, int agent) {
        return agents.pace[agent] > 0 ? RANGE * Temperament.of(agents, agent).sight() : 0;
    }

    @Override
    public float sightBehind() {
        return 0;
    }

    @Override
    public double longestTickSeconds() {
        return 0.05;
    }

    @Override
    public boolean castsRays() {
        return true;
    }

    @Override
    public void move(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float seconds,
            WalkingModelOutput motion) {
        if (avoids) {
            float speed = agents.pace[agent] > 0 ? answer(agents, agent, neighbours, walls, seconds, motion) : 0;
            TurnAndAdvanceStep.advance(agents, agent, neighbours, speed, seconds, motion);
        } else {
            TurnAndAdvanceStep.withoutSteering(agents, agent, neighbours, seconds, motion);
        }
    }

    /** Turns the walker as its rule says, and returns its speed. */
    private float answer(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float seconds,
            WalkingModelOutput motion) {
        float pace = agents.pace[agent];
        PredictedCollision first = motion.encounter;
        first.foresee(agents, agent, neighbours, pace, 0, clearance, horizon);
        boolean passes = switch (first.kind) {
            case HEAD_ON, STANDING -> true;
            case FROM_BEHIND -> pace - first.otherAhead > overtaking;
            case FROM_THE_SIDE -> first.left * first.otherLeft >= 0 || agents.impatience[agent] > PASSING_IMPATIENCE;
            case NONE -> false;
        };
        if (passes && pass(agents, agent, neighbours, walls, seconds, motion)) {
            return pace;
        }
        TurnAndAdvanceStep.turn(agents, agent, 1, 0, seconds, motion);
        return switch (first.kind) {
            case FROM_BEHIND -> Math.min(pace, first.otherAhead + (pace - first.otherAhead) * first.seconds / horizon);
            case FROM_THE_SIDE -> passes || isThereFirst(agents, agent, first) ? pace : giveWay(pace, first);
            case HEAD_ON, STANDING, NONE -> pace;
        };
    }

    /** Both reach the same verdict: the one who has the other further ahead of them gives way. */
    private static boolean isThereFirst(Agents agents, int agent, PredictedCollision encounter) {
        float speed = PlaneGeometry.length(encounter.otherAhead, encounter.otherLeft);
        float aheadOfOther = -(encounter.ahead * encounter.otherAhead + encounter.left * encounter.otherLeft) / speed;
        return aheadOfOther == encounter.ahead
                ? agents.id[agent] < agents.id[encounter.other]
                : aheadOfOther > encounter.ahead;
    }

    private float giveWay(float pace, PredictedCollision encounter) {
        return encounter.seconds < stopping
                ? 0
                : pace * Math.min(1, YIELDING_PACE + YIELDING_PACE_A_SECOND * encounter.seconds);
    }

    /** Turns to the nearer side of the other, or else the further, or else on to a detour. Returns whether one is open. */
    private boolean pass(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float seconds,
            WalkingModelOutput motion) {
        PredictedCollision first = motion.encounter;
        float leaning = motion.headingY * agents.wishX[agent] - motion.headingX * agents.wishY[agent];
        float side = first.miss(agents.pace[agent]) + RIGHT_HAND - LEANING_BIAS * leaning >= 0 ? -1 : 1;
        float nearer = sidestep(first, side, agents.pace[agent]);
        float further = sidestep(first, -side, agents.pace[agent]);
        float nearerOpen = openSeconds(agents, agent, neighbours, walls, nearer, motion);
        float furtherOpen =
                nearerOpen >= OPEN_SECONDS ? 0 : openSeconds(agents, agent, neighbours, walls, further, motion);
        if (furtherOpen < OPEN_SECONDS && nearerOpen < OPEN_SECONDS) {
            if (first.kind == PredictedCollision.Kind.STANDING
                    && motion.detour.search(agents, agent, neighbours, walls.segments)) {
                TurnAndAdvanceStep.turn(agents, agent, motion.detour.ahead, motion.detour.left, seconds, motion);
                return true;
            }
            if (first.kind == PredictedCollision.Kind.FROM_BEHIND
                    || Math.max(nearerOpen, furtherOpen) <= first.seconds) {
                return false;
            }
        }
        TurnAndAdvanceStep.turn(agents, agent, 1, furtherOpen > nearerOpen ? further : nearer, seconds, motion);
        return true;
    }

    /** The tangent of the turn that clears the other on one side: 1 for the left. */
    private static float sidestep(PredictedCollision encounter, float side, float pace) {
        float needed = Math.max(0, side * encounter.miss(pace) + SIDESTEP_MARGIN * encounter.width);
        float untilLevel = Math.max(LEAST_METRES_AHEAD, encounter.ahead - encounter.width / 2)
                / Math.max(SLOWEST_CLOSING, pace - encounter.otherAhead);
        return side * Math.min(WIDEST_STEP, needed / (untilLevel * pace));
    }

    private float openSeconds(
            Agents agents,
            int agent,
            Neighbours neighbours,
            NearWalls walls,
            float tangent,
            WalkingModelOutput motion) {
        float pace = agents.pace[agent];
        float ahead = 1 / PlaneGeometry.length(1f, tangent);
        float left = tangent * ahead;
        float free = walls.segments.freeDistance(
                ahead * agents.wishX[agent] - left * agents.wishY[agent],
                ahead * agents.wishY[agent] + left * agents.wishX[agent],
                pace * horizon);
        motion.alternative.foresee(agents, agent, neighbours, pace * ahead, pace * left, clearance / 2, free / pace);
        return motion.alternative.seconds;
    }
}
