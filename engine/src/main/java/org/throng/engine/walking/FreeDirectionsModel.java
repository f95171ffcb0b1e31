package org.throng.engine.walking;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * The street model. People, walls and kerbs fill one table of {@link FieldOfViewSectors}; a walker keeps its wish while that is
 * free, otherwise leans towards the nearest free sector, and slows as the table fills.
 */
final class FreeDirectionsModel implements OneAtATimeWalkingModel {
    static final ModelParameter AVOIDANCE = ModelParameter.switchedOn("avoidance");
    static final ModelParameter CLEARANCE = ModelParameter.fixed("clearance", 0.12, 0, 0.5);
    private static final ModelParameter SIGHT = ModelParameter.fixed("sight", 3, 1.5, 5);
    private static final ModelParameter LOOK_AHEAD = ModelParameter.fixed("lookAhead", 0.7, 0, 2);
    private static final ModelParameter CROWDED = ModelParameter.fixed("crowded", 1.2, 0, 5);
    private static final ModelParameter PACKED = ModelParameter.fixed("packed", 2.2, 0, 5);

    static final List<ModelParameter> PARAMETERS = List.of(AVOIDANCE, CLEARANCE, SIGHT, LOOK_AHEAD, CROWDED, PACKED);

    private static final float PACE_WHEN_CROWDED = 0.85f;
    private static final float PACE_WHEN_PACKED = 0.55f;

    /** Somebody who gets on at this share of one's own pace is followed, not passed. */
    private static final float LIKE_SPEED = 0.75f;

    private static final float FOLLOWING_METRES = 0.6f;
    private static final float SHORTEST_NEED = 0.25f;

    /** In sectors: how far a walker turns for the whole of its sight, before it makes do with less. */
    private static final int FIRST_TURN = 8;

    /** In sectors: how much further it turns with each further try. */
    private static final int FURTHER_TURN = 3;

    /** The share of the distance with which each further try makes do. */
    private static final float SHORTER_NEED = 0.6f;

    /** In sectors: the bias towards the side to which it leans already, and that to the right. */
    private static final float LEANING_BIAS = 6f;

    private static final float RIGHT_HAND_BIAS = 0.75f;

    /** The least share of a turn that it makes at once, and how fast that grows as its way is blocked. */
    private static final float LEAST_TURN_SHARE = 0.4f;

    private static final float TURN_SHARE_GAIN = 1.5f;

    /** The share of a leader's speed that is kept on touching, and the rest that comes with the gap. */
    private static final float SPEED_SHARE_AT_CONTACT = 0.7f;

    private static final float SPEED_SHARE_BY_GAP = 0.3f;

    /** Added to the pace, so that the time to reach somebody stays finite. */
    private static final float SPEED_MARGIN = 0.3f;

    private final boolean avoids;
    private final float clearance;
    private final float sight;
    private final float lookAhead;
    private final float crowded;
    private final float packed;

    FreeDirectionsModel(WalkingSpec walking) {
        avoids = AVOIDANCE.in(walking) > 0;
        clearance = CLEARANCE.in(walking);
        sight = SIGHT.in(walking);
        lookAhead = LOOK_AHEAD.in(walking);
        crowded = CROWDED.in(walking);
        packed = PACKED.in(walking);
    }

    @Override
    public float range() {
        return Math.max(2, sight);
    }

    @Override
    public float sightAhead(Agents agents, int agent) {
        return agents.pace[agent] > 0 ? sight * Temperament.of(agents, agent).sight() : 0;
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
    public CrowdAvoidance foresight() {
        return new CrowdAvoidance(avoids ? 0.3f : 0, 4, 1, 0.3f);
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
        if (!avoids) {
            TurnAndAdvanceStep.withoutSteering(agents, agent, neighbours, seconds, motion);
            return;
        }
        float speed = agents.pace[agent];
        if (speed > 0) {
            FieldOfViewSectors view = motion.sectors;
            float metres = sightAhead(agents, agent);
            view.open(metres, walls.segments, agents.wishX[agent], agents.wishY[agent]);
            // The route turns or ends before a wall that lies straight ahead, so nothing beyond that matters.
            float needed =
                    Math.max(SHORTEST_NEED, Math.min(view.free(FieldOfViewSectors.AHEAD), agents.remaining[agent] + 1));
            speed = Math.min(enterPeople(agents, agent, neighbours, view), speed * slowing(agents, agent, view));
            steer(agents, agent, view, needed, seconds, motion);
        }
        TurnAndAdvanceStep.advance(agents, agent, neighbours, speed, seconds, motion);
    }

    /** Returns the speed that those whom the walker follows allow. */
    private float enterPeople(Agents agents, int agent, Neighbours neighbours, FieldOfViewSectors view) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        float pace = agents.pace[agent];
        float speed = pace;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float ahead = neighbours.dx[k] * wishX + neighbours.dy[k] * wishY;
            float left = neighbours.dy[k] * wishX - neighbours.dx[k] * wishY;
            float otherAhead = agents.velocityX[other] * wishX + agents.velocityY[other] * wishY;
            float otherLeft = agents.velocityY[other] * wishX - agents.velocityX[other] * wishY;
            float contact = agents.radius[agent] + agents.radius[other];
            float gap = PlaneGeometry.length(ahead, left) - contact;
            if (otherAhead > LIKE_SPEED * pace && Math.abs(otherLeft) < otherAhead / 2) {
                if (ahead > 0 && Math.abs(left) < contact && gap < FOLLOWING_METRES) {
                    speed = Math.min(
                            speed,
                            otherAhead
                                    * (SPEED_SHARE_AT_CONTACT
                                            + SPEED_SHARE_BY_GAP * Math.max(0, gap) / FOLLOWING_METRES));
                }
                continue;
            }
            float crossing = Math.abs(otherLeft) / (PlaneGeometry.length(otherAhead, otherLeft) + 0.01f);
            float later = lookAhead * crossing * Math.max(0, gap) / (pace + SPEED_MARGIN);
            view.enter(
                    ahead + later * otherAhead,
                    left + later * otherLeft,
                    contact + Math.max(0, Math.min(clearance, gap / 2)));
        }
        return speed;
    }

    private float slowing(Agents agents, int agent, FieldOfViewSectors view) {
        float crowding = Temperament.of(agents, agent) == Temperament.HURRIED ? 0 : view.crowding();
        return crowding > packed ? PACE_WHEN_PACKED : crowding > crowded ? PACE_WHEN_CROWDED : 1;
    }

    private static void steer(
            Agents agents, int agent, FieldOfViewSectors view, float needed, float seconds, WalkingModelOutput motion) {
        // Counted from a little towards the present heading, so that a side once taken is kept.
        float leaning = motion.headingY * agents.wishX[agent] - motion.headingX * agents.wishY[agent];
        float direction = FieldOfViewSectors.AHEAD + LEANING_BIAS * leaning - RIGHT_HAND_BIAS;
        int chosen = -1;
        int widest = FIRST_TURN;
        for (float enough = needed; chosen < 0 && enough >= SHORTEST_NEED; enough *= SHORTER_NEED) {
            chosen = view.free(FieldOfViewSectors.AHEAD) >= enough
                    ? FieldOfViewSectors.AHEAD
                    : view.nearestFree(direction, enough, widest);
            widest = Math.min(FieldOfViewSectors.AHEAD, widest + FURTHER_TURN);
        }
        chosen = chosen < 0 ? FieldOfViewSectors.AHEAD : chosen;
        float share = Math.min(
                1, LEAST_TURN_SHARE + TURN_SHARE_GAIN * Math.max(0, 1 - view.free(FieldOfViewSectors.AHEAD) / needed));
        TurnAndAdvanceStep.turn(
                agents,
                agent,
                1 - share + share * FieldOfViewSectors.ahead(chosen),
                share * FieldOfViewSectors.left(chosen),
                seconds,
                motion);
    }
}
