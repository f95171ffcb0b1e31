package org.throng.engine.walking;

import static org.throng.engine.walking.AnticipationModel.positive;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.Activity;
import org.throng.proto.Motivation;
import org.throng.proto.WalkingSpec;

/** The second half of the {@link AnticipationModel}: the speed along the new heading, and how bodies give. The equations are those of docs/walking.md. */
final class AnticipationSpeed {
    private static final int SLOTS = NeighbourPairs.MOST_WALKERS + 1;

    /** The people a square metre by which one count in a walker's small disc may be too high. */
    private static final float COUNTING_NOISE = 0.5f;

    /** Of a body in a dense crowd, in metres a second squared. */
    private static final float MOST_ACCELERATION = 2.5f;

    /** People sway more on treads. */
    private static final float STAIR_PATH_WIDTH = 1.15f;

    /** In a crowd of so many people a square metre, the orderly begin to ease away from those who nearly touch them. */
    private static final float AIR_FROM = 2;

    private static final float AIR_METRES = 0.09f;

    /** A queue that has stood for some seconds loosens by so much more, or it would go on packing. */
    private static final float STALLED_AIR_METRES = 0.05f;

    private static final float AIR_GIVE_SHARE = 0.4f;

    /** The share of their urge to press that people keep at the ceiling, so that a jam does not lock. */
    private static final float LEAST_URGE = 0.15f;

    /** The share of their pace that people lose at most to those who come the other way. */
    private static final float MOST_WARY = 0.4f;

    /** The people a square metre from which they do. */
    private static final float WARY_FROM = 0.8f;

    /** Metres a second at which somebody who stands steps out of the way of a walker who touches them. */
    private static final float STEPPING_ASIDE = 0.3f;

    /** The impatience from which a walker squeezes past those who stand for another purpose. */
    private static final float SQUEEZES_FROM = 0.5f;

    private final AnticipationModel.Pressure pressure;
    private final RightOfWay rightOfWay;
    private final float seconds;
    private final float give;
    private final float pressing;
    private final float zipper;
    private final float timeGap;
    private final float pressedGap;
    private final float following;
    private final float pathWidth;
    private final float spacing;
    private final float startShare;

    private final float wariness;
    private final float ceiling;
    private final float stairGap;
    private final float stairSpacing;

    /** By motivation: the factors on the distance at a standstill and on the time gap. */
    private final float[] spacingShares;

    private final float[] gapShares;

    /** For each walker: its distance at a standstill and half its path's width, in sums of two radii, and how far it presses on, from 0 to 1. */
    private final float[] standstill = new float[SLOTS];

    private final float[] width = new float[SLOTS];
    private final float[] air = new float[SLOTS];
    private final float[] urge = new float[SLOTS];
    private final float[] speed = new float[SLOTS];
    private final float[] perTimeGap = new float[SLOTS];
    private final float[] giveX = new float[SLOTS];
    private final float[] giveY = new float[SLOTS];

    /** The pairs in which the other is in the walker's path, and those that overlap. */
    private int[] inPath = new int[0];

    private int[] touching = new int[0];
    private int inPathCount;
    private int touchingCount;

    AnticipationSpeed(WalkingSpec walking, AnticipationModel.Pressure pressure, RightOfWay rightOfWay, float seconds) {
        this.rightOfWay = rightOfWay;
        this.pressure = pressure;
        this.seconds = seconds;
        give = AnticipationParameters.GIVE.in(walking);
        pressing = AnticipationParameters.PRESSING.in(walking);
        zipper = AnticipationParameters.ZIPPER.in(walking);
        timeGap = AnticipationParameters.TIME_GAP.in(walking);
        pressedGap = AnticipationParameters.PRESSED_GAP.in(walking);
        following = AnticipationParameters.FOLLOWING.in(walking);
        pathWidth = AnticipationParameters.PATH_WIDTH.in(walking);
        spacing = AnticipationParameters.SPACING.in(walking);
        wariness = AnticipationParameters.WARINESS.in(walking);
        ceiling = AnticipationParameters.CEILING.in(walking);
        stairGap = AnticipationParameters.STAIR_GAP.in(walking);
        stairSpacing = AnticipationParameters.STAIR_SPACING.in(walking);
        spacingShares = new float[] {
            1, AnticipationParameters.CALM_SPACING.in(walking), AnticipationParameters.EAGER_SPACING.in(walking)
        };
        gapShares = new float[] {
            1, AnticipationParameters.CALM_GAP.in(walking), AnticipationParameters.EAGER_GAP.in(walking)
        };
        startShare = seconds / AnticipationParameters.START_TIME.in(walking);
    }

    /** Sets the batch's velocities, given its headings, each pair's sum of radii, and how many come towards each walker. */
    void advance(Agents agents, WalkerBatch batch, float[] contact, float[] opposing) {
        setOff(agents, batch, opposing);
        sortOut(batch, contact);
        for (int k = 0; k < touchingCount; k++) {
            giveWay(agents, batch.pairs, touching[k], contact[touching[k]]);
        }
        for (int k = 0; k < inPathCount; k++) {
            follow(agents, batch, inPath[k], contact[inPath[k]]);
        }
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            batch.velocityX[slot] = speed[slot] * batch.headingX[slot] + giveX[slot];
            batch.velocityY[slot] = speed[slot] * batch.headingY[slot] + giveY[slot];
            if (air[slot] > 0 && (giveX[slot] != 0 || giveY[slot] != 0)) {
                dampRebound(agents, batch, slot);
            }
        }
    }

    /** A body that is knocked back turns round gradually, or it would shake on the spot. */
    private void dampRebound(Agents agents, WalkerBatch batch, int slot) {
        int agent = batch.pairs.agent[slot];
        float changeX = batch.velocityX[slot] - agents.velocityX[agent];
        float changeY = batch.velocityY[slot] - agents.velocityY[agent];
        if (batch.velocityX[slot] * changeX + batch.velocityY[slot] * changeY > 0) {
            float share = Math.min(1, MOST_ACCELERATION * seconds / PlaneGeometry.length(changeX, changeY));
            batch.velocityX[slot] -= (1 - share) * changeX;
            batch.velocityY[slot] -= (1 - share) * changeY;
        }
    }

    /** Equation 7, and the speed with nobody in the way. */
    private void setOff(Agents agents, WalkerBatch batch, float[] opposing) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            float headingX = batch.headingX[slot];
            float headingY = batch.headingY[slot];
            float pace = agents.pace[agent];
            float facingWish = headingX * agents.wishX[agent] + headingY * agents.wishY[agent];
            float current = positive(agents.velocityX[agent] * headingX + agents.velocityY[agent] * headingY);
            float gap = timeGap * (1 - (1 - pressedGap) * pressure.at(agents.crowding[agent]));
            standstill[slot] = spacing;
            width[slot] = pathWidth;
            urge[slot] = agents.impatience[agent];
            air[slot] = giveX[slot] = giveY[slot] = 0;
            float free = pace;
            if (batch.isUnusual[slot] || agents.crowding[agent] > AIR_FROM || opposing[slot] > 0) {
                gap = keepDistance(agents, batch, slot, gap);
                free *= holdBack(agents, batch, slot, opposing[slot]);
            }
            // Where the ground slows everybody, as on stairs, it slows those who follow as much as those who lead.
            perTimeGap[slot] = pace / (agents.freeSpeed[agent] * gap);
            speed[slot] = Math.min(free * positive(0.3f + 0.7f * facingWish), current + (pace - current) * startShare);
            // Nobody is in the way of somebody who stands.
            width[slot] = speed[slot] == 0 ? 0 : width[slot];
        }
    }

    /** Sets the distances that treads, motivation and standing ask for, and returns the time gap. */
    private float keepDistance(Agents agents, WalkerBatch batch, int slot, float usualGap) {
        float diameter = 2 * agents.radius[batch.pairs.agent[slot]];
        int motivation = batch.motivation[slot];
        if (batch.isOnTreads[slot]) {
            standstill[slot] = stairSpacing / diameter;
            width[slot] = STAIR_PATH_WIDTH;
            return stairGap * gapShares[motivation];
        }
        standstill[slot] = batch.standingMetres[slot] > 0
                ? batch.standingMetres[slot] / diameter
                : spacing * spacingShares[motivation];
        return usualGap * gapShares[motivation];
    }

    /** Equations 9 and 10: lessens the urge to press near the ceiling, and returns the share of the pace that is left. */
    private float holdBack(Agents agents, WalkerBatch batch, int slot, float opposing) {
        float crowding = agents.crowding[batch.pairs.agent[slot]];
        float wary = batch.isOnTreads[slot] ? 0 : wariness * opposing * positive(crowding - WARY_FROM);
        float share = 1 - MOST_WARY * wary / (1 + wary);
        if (batch.motivation[slot] == Motivation.MOTIVATION_HIGH_VALUE) {
            return share;
        }
        float spacingShare = spacingShares[batch.motivation[slot]];
        // The remembered density lags behind a crowd that is just forming.
        crowding = Math.max(crowding, batch.pairs.density(slot) - COUNTING_NOISE);
        // Somebody alone against a crowd does not add to it by going on, and would never get out otherwise.
        float outnumbered = 2 * opposing / (batch.pairs.end[slot] - batch.pairs.first[slot] + 1) - 0.5f;
        float room = Math.min(1, positive(Math.max(ceiling / (spacingShare * spacingShare) - crowding, outnumbered)));
        int agent = batch.pairs.agent[slot];
        float stalled =
                opposing > 0 ? 0 : agents.activity[agent] == Activity.QUEUING.number() ? 1 : agents.despair[agent];
        air[slot] = (AIR_METRES + STALLED_AIR_METRES * stalled) * Math.min(1, positive(crowding - AIR_FROM));
        urge[slot] *= batch.standingMetres[slot] > 0 ? LEAST_URGE : LEAST_URGE + (1 - LEAST_URGE) * room;
        // Those who are opposed creep on even at the ceiling, or both sides would stand for ever.
        return share * Math.max(room, LEAST_URGE * Math.min(1, opposing));
    }

    private void sortOut(WalkerBatch batch, float[] contact) {
        NeighbourPairs pairs = batch.pairs;
        if (inPath.length <= pairs.count) {
            inPath = new int[2 * pairs.count + 1];
            touching = new int[inPath.length];
        }
        int ahead = 0;
        int overlapping = 0;
        for (int pair = 0; pair < pairs.count; pair++) {
            int slot = pairs.slot[pair];
            float dx = pairs.dx[pair];
            float dy = pairs.dy[pair];
            float headingX = batch.headingX[slot];
            float headingY = batch.headingY[slot];
            float offset = Math.abs(dy * headingX - dx * headingY);
            // Sign bits stand in for tests that would be mispredicted.
            int isKept = slot - NeighbourPairs.DROPPED;
            float near = contact[pair] + air[slot];
            inPath[ahead] = pair;
            touching[overlapping] = pair;
            ahead += (isKept
                            & Float.floatToRawIntBits(offset - width[slot] * contact[pair])
                            & Float.floatToRawIntBits(-(dx * headingX + dy * headingY)))
                    >>> 31;
            overlapping += (isKept & Float.floatToRawIntBits(dx * dx + dy * dy - near * near)) >>> 31;
        }
        inPathCount = ahead;
        touchingCount = overlapping;
    }

    private void giveWay(Agents agents, NeighbourPairs pairs, int pair, float contact) {
        int slot = pairs.slot[pair];
        int agent = pairs.agent[slot];
        float dx = pairs.dx[pair];
        float dy = pairs.dy[pair];
        float distance = PlaneGeometry.length(dx, dy);
        float wishX = agents.wishX[pairs.row[pair]];
        float wishY = agents.wishY[pairs.row[pair]];
        // Bystanders step aside only when they are touched.
        boolean squeezesPast = wishX == 0
                && wishY == 0
                && agents.impatience[agent] > SQUEEZES_FROM
                && agents.goal[agent] != agents.goal[pairs.row[pair]];
        float easing = squeezesPast ? 0 : AIR_GIVE_SHARE * Math.min(air[slot], contact + air[slot] - distance);
        float yielding = give
                * (positive(contact - distance) + easing)
                / distance
                * (1 - urge[slot] * rightOfWay.claim(agents, agent, pairs.row[pair], dx, dy));
        giveX[slot] -= yielding * dx;
        giveY[slot] -= yielding * dy;
        if (agents.pace[agent] == 0 && distance < contact && wishX * dx + wishY * dy < 0) {
            float aside = Math.copySign(STEPPING_ASIDE, wishY * dx - wishX * dy);
            giveX[slot] -= aside * wishY;
            giveY[slot] += aside * wishX;
        }
    }

    /** Equation 8. */
    private void follow(Agents agents, WalkerBatch batch, int pair, float contact) {
        NeighbourPairs pairs = batch.pairs;
        int slot = pairs.slot[pair];
        int other = pairs.row[pair];
        float dx = pairs.dx[pair];
        float dy = pairs.dy[pair];
        float headingX = batch.headingX[slot];
        float headingY = batch.headingY[slot];
        float aside = Math.abs(dy * headingX - dx * headingY) / (width[slot] * contact);
        float gap = dx * headingX + dy * headingY - standstill[slot] * contact * (float) Math.sqrt(1 - aside * aside);
        float leading = agents.velocityX[other] * headingX + agents.velocityY[other] * headingY;
        float allowed = positive(gap * perTimeGap[slot] * (1 + zipper * aside * aside) + following * positive(leading));
        float pressed = pressing * urge[slot];
        if (allowed < pressed) {
            allowed = Math.max(allowed, pressed * rightOfWay.claim(agents, pairs.agent[slot], other, dx, dy));
        }
        speed[slot] = Math.min(allowed, speed[slot]);
    }
}
