package org.throng.engine.walking;

import org.throng.proto.Motivation;
import static org.throng.engine.walking.AnticipationModel.positive;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Pairs;
import org.throng.engine.world.geometry.Plane;
import org.throng.proto.WalkingSpec;

/** The second half of the {@link AnticipationModel}: the speed along the new heading, and how bodies give. */
final class Pacing {
    private static final int SLOTS = Pairs.MOST_WALKERS + 1;

    /** Pressing fades over so many people a square metre below the ceiling, to the share that keeps a jam from locking. */
    private static final float CEILING_SPAN = 1;

    private static final float LEAST_URGE = 0.15f;

    /** The share of their pace that people lose at most to those who come the other way. */
    private static final float MOST_WARY = 0.6f;

    /** Metres a second at which somebody who stands steps out of the way of a walker who touches them. */
    private static final float STEPPING_ASIDE = 0.3f;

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
    private final float startTime;

    private final float wariness;
    private final float ceiling;
    private final float stairGap;
    private final float stairSpacing;

    /** By motivation: the factors on the distance at a standstill and on the time gap. */
    private final float[] spacingShares;

    private final float[] gapShares;

    /** For each walker: its distance at a standstill in sums of two radii, and how far it presses on, from 0 to 1. */
    private final float[] standstill = new float[SLOTS];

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

    Pacing(WalkingSpec walking, AnticipationModel.Pressure pressure, RightOfWay rightOfWay, float seconds) {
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
        spacingShares = new float[] {1, AnticipationParameters.CALM_SPACING.in(walking), AnticipationParameters.EAGER_SPACING.in(walking)};
        gapShares = new float[] {1, AnticipationParameters.CALM_GAP.in(walking), AnticipationParameters.EAGER_GAP.in(walking)};
        startTime = AnticipationParameters.START_TIME.in(walking);
    }

    /** Sets the batch's velocities, given its headings, each pair's sum of radii, and how many come towards each walker. */
    void advance(Agents agents, Batch batch, float[] contact, float[] opposing) {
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
        }
    }

    /** The speed with nobody in the way. */
    private void setOff(Agents agents, Batch batch, float[] opposing) {
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            float headingX = batch.headingX[slot];
            float headingY = batch.headingY[slot];
            float pace = agents.pace[agent];
            float facingWish = headingX * agents.wishX[agent] + headingY * agents.wishY[agent];
            float current = positive(agents.velocityX[agent] * headingX + agents.velocityY[agent] * headingY);
            // Where the ground slows everybody, as on stairs, it slows those who follow as much as those who lead.
            int motivation = batch.motivation[slot];
            float crowding = agents.crowding[agent];
            float gap = batch.isOnTreads[slot] ? stairGap : timeGap * (1 - (1 - pressedGap) * pressure.at(crowding));
            perTimeGap[slot] = pace / (agents.freeSpeed[agent] * gap * gapShares[motivation]);
            standstill[slot] = batch.isOnTreads[slot]
                    ? stairSpacing / (2 * agents.radius[agent])
                    : spacing * spacingShares[motivation];
            boolean isEager = motivation == Motivation.MOTIVATION_HIGH_VALUE;
            float room = isEager ? 1 : room(crowding, slot);
            urge[slot] = agents.impatience[agent] * (LEAST_URGE + (1 - LEAST_URGE) * room);
            if (batch.standingMetres[slot] > 0) {
                standstill[slot] = batch.standingMetres[slot] / (2 * agents.radius[agent]);
                urge[slot] *= isEager ? 1 : LEAST_URGE;
            }
            float wary = opposing[slot] * crowding;
            float free = pace * (1 - MOST_WARY * wariness * wary / (1 + wariness * wary));
            // A crowd at its ceiling takes in nobody more, but those who are opposed must go on, or both would stand for ever.
            free *= Math.max(room, Math.min(LEAST_URGE, LEAST_URGE * opposing[slot]));
            speed[slot] = Math.min(free * positive(0.3f + 0.7f * facingWish), current + (pace - current) * seconds / startTime);
            giveX[slot] = giveY[slot] = 0;
        }
    }

    /** From 1 to 0 as the crowd nears its ceiling, which lies the lower the further apart people stand. */
    private float room(float crowding, int slot) {
        float most = ceiling * spacing * spacing / (standstill[slot] * standstill[slot]);
        return Math.min(1, positive(most - crowding) / CEILING_SPAN);
    }

    private void sortOut(Batch batch, float[] contact) {
        Pairs pairs = batch.pairs;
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
            int isKept = slot - Pairs.DROPPED;
            inPath[ahead] = pair;
            touching[overlapping] = pair;
            ahead += (isKept
                            & Float.floatToRawIntBits(offset - pathWidth * contact[pair])
                            & Float.floatToRawIntBits(-(dx * headingX + dy * headingY)))
                    >>> 31;
            overlapping += (isKept & Float.floatToRawIntBits(dx * dx + dy * dy - contact[pair] * contact[pair])) >>> 31;
        }
        inPathCount = ahead;
        touchingCount = overlapping;
    }

    private void giveWay(Agents agents, Pairs pairs, int pair, float contact) {
        int slot = pairs.slot[pair];
        int agent = pairs.agent[slot];
        float dx = pairs.dx[pair];
        float dy = pairs.dy[pair];
        float distance = Plane.length(dx, dy);
        float yielding = give
                * (contact - distance)
                / distance
                * (1 - urge[slot] * rightOfWay.claim(agents, agent, pairs.row[pair], dx, dy));
        giveX[slot] -= yielding * dx;
        giveY[slot] -= yielding * dy;
        float wishX = agents.wishX[pairs.row[pair]];
        float wishY = agents.wishY[pairs.row[pair]];
        if (agents.pace[agent] == 0 && wishX * dx + wishY * dy < 0) {
            float aside = Math.copySign(STEPPING_ASIDE, wishY * dx - wishX * dy);
            giveX[slot] -= aside * wishY;
            giveY[slot] += aside * wishX;
        }
    }

    private void follow(Agents agents, Batch batch, int pair, float contact) {
        Pairs pairs = batch.pairs;
        int slot = pairs.slot[pair];
        int other = pairs.row[pair];
        float dx = pairs.dx[pair];
        float dy = pairs.dy[pair];
        float headingX = batch.headingX[slot];
        float headingY = batch.headingY[slot];
        float aside = Math.abs(dy * headingX - dx * headingY) / (pathWidth * contact);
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
