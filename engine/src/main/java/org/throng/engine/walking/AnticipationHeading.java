package org.throng.engine.walking;

import static org.throng.engine.walking.AnticipationModel.positive;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * The first half of the {@link AnticipationModel}: the heading. The loops over plain arrays are written for the JIT to
 * vectorise, which it does only while they are this short. Each lane does the same IEEE operations as scalar code, and sums are taken in order, so no width changes a bit.
 */
final class AnticipationHeading {
    /** The tangent of the widest angle by which a walker veers from its wish. */
    private static final float WIDEST_VEER = 4;

    /** Keeps a dead hit from dividing by zero. */
    private static final float DEAD_HIT_METRES = 1e-12f;

    /** Keeps the time until two draw level finite, in metres a second. */
    private static final float SLOWEST_CLOSING = 0.3f;

    /** The gap that people like to leave between a shoulder and a wall. */
    static final float WALL_GAP = 0.25f;

    /** A walker's own values lie together, in this order. */
    private static final int WISH_X = 0;

    private static final int WISH_Y = 1;
    private static final int PACE = 2;
    private static final int RADIUS = 3;
    private static final int PER_SIGHT = 4;
    private static final int KEENNESS = 5;
    private static final int STRIDE = 8;

    /** For each pair, the sum of the two radii. */
    float[] contact = new float[0];

    /** For each walker, how many of those whom it perceives come the other way. */
    final float[] opposing = new float[NeighbourPairs.MOST_WALKERS + 1];

    private final AnticipationModel.Pressure pressure;
    private final float spreading;
    private final float restlessness;
    private final float overtaking;
    private final float evading;
    private final float clearance;
    private final float perElbowRoom;
    private final float elbowing;
    private final float wallShyness;
    private final float turnShare;
    private final float passingSide;

    private final WalkingModelOutput motion;
    private final float[] own = new float[STRIDE * (NeighbourPairs.MOST_WALKERS + 1)];
    /** How far to the left of its wish each walker aims, as a tangent. */
    private final float[] veer = new float[NeighbourPairs.MOST_WALKERS + 1];

    /** For each pair, in the frame of the walker's wish. */
    private float[] ahead = new float[0];

    private float[] left = new float[0];
    private float[] closing = new float[0];
    private float[] drift = new float[0];
    private float[] oncoming = new float[0];
    private float[] perDistance = new float[0];
    private float[] elbows = new float[0];
    private float[] urgency = new float[0];
    private float[] push = new float[0];
    /** The walker's own values, repeated for each of its pairs so that the loops need no look-up. */
    private float[] perSight = new float[0];

    private float[] keenness = new float[0];
    /** The cosine between the two wishes. */
    private float[] alike = new float[0];
    /** How far to the left the other will be when the two draw level. */
    private float[] miss = new float[0];

    private int[] oncomingPairs = new int[0];

    AnticipationHeading(
            WalkingSpec walking, AnticipationModel.Pressure pressure, WalkingModelOutput motion, float seconds) {
        this.motion = motion;
        this.pressure = pressure;
        spreading = AnticipationParameters.SPREADING.in(walking);
        restlessness = AnticipationParameters.RESTLESSNESS.in(walking);
        overtaking = AnticipationParameters.OVERTAKING.in(walking);
        evading = AnticipationParameters.EVADING.in(walking);
        clearance = AnticipationParameters.CLEARANCE.in(walking);
        perElbowRoom = 1 / AnticipationParameters.ELBOW_ROOM.in(walking);
        elbowing = AnticipationParameters.ELBOWING.in(walking);
        wallShyness = AnticipationParameters.WALL_SHYNESS.in(walking);
        turnShare = seconds / AnticipationParameters.TURN_TIME.in(walking);
        passingSide = AnticipationParameters.PASSING_SIDE.in(walking);
    }

    /** Sets the batch's headings. */
    void steer(Agents agents, WalkerBatch batch) {
        NeighbourPairs pairs = batch.pairs;
        makeRoom(pairs.count);
        noteWalkers(agents, pairs);
        project(agents, pairs);
        elbow(pairs.count, ahead, left, contact, perDistance, elbows, perElbowRoom, elbowing);
        spread(pairs.count, ahead, left, closing, perDistance, elbows, perSight, keenness, urgency, push);
        foresee(pairs.count, ahead, left, closing, drift, alike, oncoming, miss, passingSide);
        dodge(pairs.count, miss, contact, oncoming, urgency, push, clearance, overtaking, evading);
        sum(agents, pairs);
        for (int slot = 0; slot < pairs.walkers; slot++) {
            turn(agents, batch, slot);
        }
    }

    private void makeRoom(int pairs) {
        if (pairs > contact.length) {
            contact = new float[2 * pairs];
            ahead = new float[2 * pairs];
            left = new float[2 * pairs];
            closing = new float[2 * pairs];
            drift = new float[2 * pairs];
            oncoming = new float[2 * pairs];
            perDistance = new float[2 * pairs];
            elbows = new float[2 * pairs];
            urgency = new float[2 * pairs];
            push = new float[2 * pairs];
            perSight = new float[2 * pairs];
            keenness = new float[2 * pairs];
            alike = new float[2 * pairs];
            miss = new float[2 * pairs];
            oncomingPairs = new int[2 * pairs];
        }
    }

    private void noteWalkers(Agents agents, NeighbourPairs pairs) {
        for (int slot = 0; slot < pairs.walkers; slot++) {
            int agent = pairs.agent[slot];
            own[STRIDE * slot + WISH_X] = agents.wishX[agent];
            own[STRIDE * slot + WISH_Y] = agents.wishY[agent];
            own[STRIDE * slot + PACE] = agents.pace[agent];
            own[STRIDE * slot + RADIUS] = agents.radius[agent];
            own[STRIDE * slot + PER_SIGHT] = 1 / pairs.ahead[slot];
            own[STRIDE * slot + KEENNESS] = spreading * (1 + restlessness * agents.impatience[agent]);
        }
    }

    /** The one loop that looks others up.  */
    private void project(Agents agents, NeighbourPairs pairs) {
        float[] own = this.own;
        for (int pair = 0; pair < pairs.count; pair++) {
            int at = STRIDE * pairs.slot[pair];
            int other = pairs.row[pair];
            float ownKeenness = own[at + KEENNESS];
            float wishX = own[at + WISH_X];
            float wishY = own[at + WISH_Y];
            float dx = pairs.dx[pair];
            float dy = pairs.dy[pair];
            float velocityX = agents.velocityX[other];
            float velocityY = agents.velocityY[other];
            float cosine = agents.wishX[other] * wishX + agents.wishY[other] * wishY;
            float radii = own[at + RADIUS] + agents.radius[other];
            float gaining = own[at + PACE] - (velocityX * wishX + velocityY * wishY);
            perSight[pair] = own[at + PER_SIGHT];
            keenness[pair] = ownKeenness;
            ahead[pair] = dx * wishX + dy * wishY;
            left[pair] = dy * wishX - dx * wishY;
            closing[pair] = gaining;
            drift[pair] = velocityY * wishX - velocityX * wishY;
            alike[pair] = cosine;
            contact[pair] = radii;
        }
    }

    /** Equation 3: people keep their elbows free. */
    private static void elbow(
            int count,
            float[] ahead,
            float[] left,
            float[] contact,
            float[] perDistance,
            float[] elbows,
            float perElbowRoom,
            float elbowing) {
        for (int pair = 0; pair < count; pair++) {
            float distance = (float) Math.sqrt(ahead[pair] * ahead[pair] + left[pair] * left[pair]);
            float near = positive(1 - (distance - contact[pair]) * perElbowRoom);
            perDistance[pair] = 1 / distance;
            elbows[pair] = elbowing * near * near;
        }
    }

    /** Equations 2 and 4: they spread out from those whom they catch up with. */
    private static void spread(
            int count,
            float[] ahead,
            float[] left,
            float[] closing,
            float[] perDistance,
            float[] elbows,
            float[] perSight,
            float[] keenness,
            float[] urgency,
            float[] push) {
        for (int pair = 0; pair < count; pair++) {
            float urgent = (perDistance[pair] - perSight[pair]) * positive(ahead[pair]) * positive(closing[pair]);
            float pushing = (elbows[pair] + keenness[pair] * urgent) * left[pair] * perDistance[pair];
            urgency[pair] = urgent;
            push[pair] = pushing;
        }
    }

    /** Works out how far each pair will miss, and how much the other comes the opposite way. */
    private static void foresee(
            int count,
            float[] ahead,
            float[] left,
            float[] closing,
            float[] drift,
            float[] alike,
            float[] oncoming,
            float[] miss,
            float passingSide) {
        for (int pair = 0; pair < count; pair++) {
            float against = positive(-alike[pair]);
            float offset = left[pair]
                    + drift[pair] * ahead[pair] / (positive(closing[pair]) + SLOWEST_CLOSING)
                    + passingSide * against;
            oncoming[pair] = against;
            miss[pair] = offset;
        }
    }

    /** Equation 5. */
    private static void dodge(
            int count,
            float[] miss,
            float[] contact,
            float[] oncoming,
            float[] urgency,
            float[] push,
            float clearance,
            float overtaking,
            float evading) {
        for (int pair = 0; pair < count; pair++) {
            float width = contact[pair] + clearance;
            // Full for a dead hit, nothing for a clear miss. A hit to the last bit counts as one to the left.
            float dodge = positive(width - Math.abs(miss[pair]))
                    * (miss[pair] + DEAD_HIT_METRES)
                    / (width * (Math.abs(miss[pair]) + DEAD_HIT_METRES));
            push[pair] += dodge * urgency[pair] * (overtaking + evading * oncoming[pair]);
        }
    }

    /** Equation 6. */
    private void sum(Agents agents, NeighbourPairs pairs) {
        Arrays.fill(veer, 0, pairs.walkers, 0);
        Arrays.fill(opposing, 0, pairs.walkers, 0);
        int count = 0;
        for (int pair = 0; pair < pairs.count; pair++) {
            veer[pairs.slot[pair]] -= push[pair];
            oncomingPairs[count] = pair;
            count += -Float.floatToRawIntBits(oncoming[pair]) >>> 31;
        }
        for (int k = 0; k < count; k++) {
            int pair = oncomingPairs[k];
            // Those who close in on one door from both sides are no opposing stream.
            if (!RightOfWay.areOfOneStream(agents, pairs.agent[pairs.slot[pair]], pairs.row[pair])) {
                opposing[pairs.slot[pair]] += oncoming[pair];
            }
        }
    }

    private void turn(Agents agents, WalkerBatch batch, int slot) {
        int agent = batch.pairs.agent[slot];
        motion.headingX = agents.headingX[agent];
        motion.headingY = agents.headingY[agent];
        if (agents.pace[agent] > 0) {
            float wishX = agents.wishX[agent];
            float wishY = agents.wishY[agent];
            float tangent =
                    veer[slot] > WIDEST_VEER ? WIDEST_VEER : veer[slot] < -WIDEST_VEER ? -WIDEST_VEER : veer[slot];
            float scale = 1 / (float) Math.sqrt(1 + tangent * tangent);
            float aimX = (wishX - tangent * wishY) * scale;
            float aimY = (wishY + tangent * wishX) * scale;
            NearWalls walls = batch.walls[slot];
            for (int k = 0; k < walls.count; k++) {
                float turn = walls.isNearest[k] ? shy(agents, agent, walls, k, aimX, aimY) : 0;
                aimX += turn * wishY;
                aimY -= turn * wishX;
            }
            motion.turnTowards(aimX, aimY, turnShare);
        }
        batch.headingX[slot] = motion.headingX;
        batch.headingY[slot] = motion.headingY;
    }

    /** How far a wall turns the aim to the right. */
    private float shy(Agents agents, int agent, NearWalls walls, int wall, float aimX, float aimY) {
        float near = positive(1 - (walls.distance[wall] - agents.radius[agent]) / WALL_GAP);
        // Only a wall at the side turns a walker: one straight ahead may be where it wants to go.
        float side = walls.towardY[wall] * agents.wishX[agent] - walls.towardX[wall] * agents.wishY[agent];
        float into = positive(aimX * walls.towardX[wall] + aimY * walls.towardY[wall]);
        return near * side * (into + wallShyness * (1 - pressure.at(agents.crowding[agent])) * near);
    }
}
