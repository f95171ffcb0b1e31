package org.throng.engine.walking;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * A walker foresees its first collision and answers it by a rule. Head-on it steps aside; from behind it overtakes or
 * matches speed; from the side it slows down, or stops if close. Where both sides are blocked it seeks a {@link Detour}.
 * Its wish always leads back to its route.
 */
final class EncounterRulesModel implements OneByOneModel {
    private static final Parameter HORIZON = Parameter.fixed("horizon", 2, 0.5, 5);
    private static final Parameter OVERTAKING = Parameter.fixed("overtaking", 0.25, 0, 5);
    private static final Parameter STOPPING = Parameter.fixed("stopping", 0.25, 0, 1);

    static final List<Parameter> PARAMETERS =
            List.of(FreeDirectionsModel.AVOIDANCE, FreeDirectionsModel.CLEARANCE, HORIZON, OVERTAKING, STOPPING);

    private static final float RANGE = 3;

    /** Metres of preference for passing on the right. */
    private static final float RIGHT_HAND = 0.05f;

    /** A side is open if it can be walked for so long. */
    private static final float OPEN_SECONDS = 0.5f;

    /** As a tangent. */
    private static final float WIDEST_STEP = 3;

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
    public void move(Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion) {
        if (avoids) {
            float speed = agents.pace[agent] > 0 ? answer(agents, agent, neighbours, walls, seconds, motion) : 0;
            Stride.advance(agents, agent, neighbours, speed, seconds, motion);
        } else {
            Stride.withoutSteering(agents, agent, neighbours, seconds, motion);
        }
    }

    /** Turns the walker as its rule says, and returns its speed. */
    private float answer(
            Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion) {
        float pace = agents.pace[agent];
        Encounter first = motion.encounter;
        first.foresee(agents, agent, neighbours, pace, 0, clearance, horizon);
        boolean passes = switch (first.kind) {
            case HEAD_ON, STANDING -> true;
            case FROM_BEHIND -> pace - first.otherAhead > overtaking;
            case FROM_THE_SIDE -> first.left * first.otherLeft >= 0 || agents.impatience[agent] > 0.3f;
            case NONE -> false;
        };
        if (passes && pass(agents, agent, neighbours, walls, seconds, motion)) {
            return pace;
        }
        Stride.turn(agents, agent, 1, 0, seconds, motion);
        return switch (first.kind) {
            case FROM_BEHIND -> Math.min(pace, first.otherAhead + (pace - first.otherAhead) * first.seconds / horizon);
            case FROM_THE_SIDE -> passes || isThereFirst(agents, agent, first) ? pace : giveWay(pace, first);
            case HEAD_ON, STANDING, NONE -> pace;
        };
    }

    /** Both reach the same verdict: the one who has the other further ahead of them gives way. */
    private static boolean isThereFirst(Agents agents, int agent, Encounter encounter) {
        float speed = Plane.length(encounter.otherAhead, encounter.otherLeft);
        float aheadOfOther = -(encounter.ahead * encounter.otherAhead + encounter.left * encounter.otherLeft) / speed;
        return aheadOfOther == encounter.ahead
                ? agents.id[agent] < agents.id[encounter.other]
                : aheadOfOther > encounter.ahead;
    }

    private float giveWay(float pace, Encounter encounter) {
        return encounter.seconds < stopping ? 0 : pace * Math.min(1, 0.3f + 0.5f * encounter.seconds);
    }

    /** Turns to the nearer side of the other, or else the further, or else on to a detour. Returns whether one is open. */
    private boolean pass(
            Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion) {
        Encounter first = motion.encounter;
        float leaning = motion.headingY * agents.wishX[agent] - motion.headingX * agents.wishY[agent];
        float side = first.miss(agents.pace[agent]) + RIGHT_HAND - 0.2f * leaning >= 0 ? -1 : 1;
        float nearer = sidestep(first, side, agents.pace[agent]);
        float further = sidestep(first, -side, agents.pace[agent]);
        float nearerOpen = openSeconds(agents, agent, neighbours, walls, nearer, motion);
        float furtherOpen =
                nearerOpen >= OPEN_SECONDS ? 0 : openSeconds(agents, agent, neighbours, walls, further, motion);
        if (furtherOpen < OPEN_SECONDS && nearerOpen < OPEN_SECONDS) {
            if (first.kind == Encounter.Kind.STANDING
                    && motion.detour.search(agents, agent, neighbours, walls.segments)) {
                Stride.turn(agents, agent, motion.detour.ahead, motion.detour.left, seconds, motion);
                return true;
            }
            if (first.kind == Encounter.Kind.FROM_BEHIND || Math.max(nearerOpen, furtherOpen) <= first.seconds) {
                return false;
            }
        }
        Stride.turn(agents, agent, 1, furtherOpen > nearerOpen ? further : nearer, seconds, motion);
        return true;
    }

    /** The tangent of the turn that clears the other on one side: 1 for the left. */
    private static float sidestep(Encounter encounter, float side, float pace) {
        float needed = Math.max(0, side * encounter.miss(pace) + 1.1f * encounter.width);
        float untilLevel =
                Math.max(0.05f, encounter.ahead - encounter.width / 2) / Math.max(0.3f, pace - encounter.otherAhead);
        return side * Math.min(WIDEST_STEP, needed / (untilLevel * pace));
    }

    private float openSeconds(
            Agents agents, int agent, Neighbours neighbours, NearWalls walls, float tangent, Motion motion) {
        float pace = agents.pace[agent];
        float ahead = 1 / Plane.length(1f, tangent);
        float left = tangent * ahead;
        float free = walls.segments.freeDistance(
                ahead * agents.wishX[agent] - left * agents.wishY[agent],
                ahead * agents.wishY[agent] + left * agents.wishX[agent],
                pace * horizon);
        motion.alternative.foresee(agents, agent, neighbours, pace * ahead, pace * left, clearance / 2, free / pace);
        return motion.alternative.seconds;
    }
}
