package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.geometry.Plane;
import org.throng.engine.walls.NearWalls;
import org.throng.proto.WalkingSpec;

/**
 * The default model. A walker first picks a heading, veering away from where others will be, then walks as fast as
 * keeps a time gap to whoever is in that path. It descends from the collision-free speed model (Tordeux 2016) and the
 * anticipation velocity model (Xu 2021), and adds right of way and bodies that give, which undo their deadlocks.
 */
final class AnticipationModel implements WalkingModel {
    private static final float RANGE = 2;
    private static final float NEAREST_SIGHT = 1.1f;

    /** The tangent of the widest angle by which a walker veers from its wish. */
    private static final float WIDEST_VEER = 4;

    /** Keeps the time until two draw level finite, in metres a second. */
    private static final float SLOWEST_CLOSING = 0.3f;

    /** The gap that people like to leave between a shoulder and a wall. */
    private static final float WALL_GAP = 0.25f;

    private final float pressedFrom;
    private final float pressedSpan;
    private final float spreading;
    private final float restlessness;
    private final float give;
    private final float pressing;
    private final float zipper;

    private final float timeGap;
    private final float pressedGap;
    private final float following;
    private final float pathWidth;
    private final float spacing;
    private final float overtaking;
    private final float evading;
    private final float clearance;
    private final float perElbowRoom;
    private final float elbowing;
    private final float wallShyness;
    private final float turnTime;
    private final float startTime;
    private final float passingSide;

    AnticipationModel(WalkingSpec walking) {
        pressedFrom = AnticipationParameters.PRESSED_FROM.in(walking);
        pressedSpan = AnticipationParameters.PRESSED_SPAN.in(walking);
        spreading = AnticipationParameters.SPREADING.in(walking);
        give = AnticipationParameters.GIVE.in(walking);
        pressing = AnticipationParameters.PRESSING.in(walking);

        restlessness = AnticipationParameters.RESTLESSNESS.in(walking);
        zipper = AnticipationParameters.ZIPPER.in(walking);
        timeGap = AnticipationParameters.TIME_GAP.in(walking);
        pressedGap = AnticipationParameters.PRESSED_GAP.in(walking);
        following = AnticipationParameters.FOLLOWING.in(walking);
        pathWidth = AnticipationParameters.PATH_WIDTH.in(walking);
        spacing = AnticipationParameters.SPACING.in(walking);
        overtaking = AnticipationParameters.OVERTAKING.in(walking);
        evading = AnticipationParameters.EVADING.in(walking);
        clearance = AnticipationParameters.CLEARANCE.in(walking);
        perElbowRoom = 1 / AnticipationParameters.ELBOW_ROOM.in(walking);
        elbowing = AnticipationParameters.ELBOWING.in(walking);
        wallShyness = AnticipationParameters.WALL_SHYNESS.in(walking);
        turnTime = AnticipationParameters.TURN_TIME.in(walking);
        startTime = AnticipationParameters.START_TIME.in(walking);
        passingSide = AnticipationParameters.PASSING_SIDE.in(walking);
    }

    @Override
    public float range() {
        return RANGE;
    }

    /** The slower a walker, the less far it needs to look, which also bounds the work in a jam. */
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
    public double longestTickSeconds() {
        return 0.05;
    }

    @Override
    public void move(Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion) {
        if (agents.pace[agent] > 0) {
            steer(agents, agent, veer(agents, agent, neighbours), walls, seconds, motion);
        }
        advance(agents, agent, neighbours, seconds, motion);
    }

    /** max(0, value), without a branch. */
    private static float positive(float value) {
        return 0.5f * (value + Math.abs(value));
    }

    /** From 0 for a walker with room to 1 for one in, or just out of, a crush. */
    private float pressure(Agents agents, int agent) {
        return 1 - positive(1 - positive(agents.crowding[agent] - pressedFrom) / pressedSpan);
    }

    /** How far to the left of its wish the walker aims, as a tangent. */
    private float veer(Agents agents, int agent, Neighbours neighbours) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        float pace = agents.pace[agent];
        float radius = agents.radius[agent];
        float perSight = 1 / neighbours.ahead;
        float keenness = spreading * (1 + restlessness * agents.impatience[agent]);
        float veer = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float ahead = neighbours.dx[k] * wishX + neighbours.dy[k] * wishY;
            float left = neighbours.dy[k] * wishX - neighbours.dx[k] * wishY;
            float distance = Plane.length(ahead, left);
            float perDistance = 1 / distance;
            float contact = radius + agents.radius[other];
            float near = positive(1 - (distance - contact) * perElbowRoom);

            float otherAhead = agents.velocityX[other] * wishX + agents.velocityY[other] * wishY;
            float otherLeft = agents.velocityY[other] * wishX - agents.velocityX[other] * wishY;
            float oncoming = positive(-(agents.wishX[other] * wishX + agents.wishY[other] * wishY));
            float closing = positive(pace - otherAhead);
            float urgency = (perDistance - perSight) * positive(ahead) * closing;
            // How far to the left the other will be when the two draw level.
            float miss = left + otherLeft * ahead / (closing + SLOWEST_CLOSING) + passingSide * oncoming;
            float width = contact + clearance;
            // Full for a dead hit, nothing for a clear miss. A hit to the last bit counts as one to the left.
            float dodge = positive(width - Math.abs(miss)) * (miss + 1e-12f) / (width * (Math.abs(miss) + 1e-12f));

            veer -= (elbowing * near * near + keenness * urgency) * left * perDistance
                    + dodge * urgency * (overtaking + evading * oncoming);
        }
        return veer > WIDEST_VEER ? WIDEST_VEER : veer < -WIDEST_VEER ? -WIDEST_VEER : veer;
    }

    private void steer(Agents agents, int agent, float veer, NearWalls walls, float seconds, Motion motion) {
        float shyness = wallShyness * (1 - pressure(agents, agent));
        float scale = 1 / (float) Math.sqrt(1 + veer * veer);
        float aimX = (agents.wishX[agent] - veer * agents.wishY[agent]) * scale;
        float aimY = (agents.wishY[agent] + veer * agents.wishX[agent]) * scale;
        for (int k = 0; k < walls.count; k++) {
            if (walls.isNearest[k]) {
                float near = positive(1 - (walls.distance[k] - agents.radius[agent]) / WALL_GAP);
                // Only a wall at the side turns a walker: one straight ahead may be where it wants to go.
                float left = walls.towardY[k] * agents.wishX[agent] - walls.towardX[k] * agents.wishY[agent];
                float into = positive(aimX * walls.towardX[k] + aimY * walls.towardY[k]);
                float turn = near * left * (into + shyness * near);
                aimX += turn * agents.wishY[agent];
                aimY -= turn * agents.wishX[agent];
            }
        }
        motion.turnTowards(aimX, aimY, seconds / turnTime);
    }

    private void advance(Agents agents, int agent, Neighbours neighbours, float seconds, Motion motion) {
        float headingX = motion.headingX;
        float headingY = motion.headingY;
        float radius = agents.radius[agent];
        float impatience = agents.impatience[agent];
        // Where the ground slows everybody, as on stairs, it slows those who follow as much as those who lead.
        float perTimeGap = agents.pace[agent]
                / (agents.freeSpeed[agent] * timeGap * (1 - (1 - pressedGap) * pressure(agents, agent)));
        float facingWish = headingX * agents.wishX[agent] + headingY * agents.wishY[agent];
        float speed = agents.pace[agent] * positive(0.3f + 0.7f * facingWish);
        float giveX = 0;
        float giveY = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float dx = neighbours.dx[k];
            float dy = neighbours.dy[k];
            float contact = radius + agents.radius[other];
            float squared = dx * dx + dy * dy;
            if (squared < contact * contact) {
                float distance = (float) Math.sqrt(squared);
                float yielding = give
                        * (contact - distance)
                        / distance
                        * (1 - impatience * RightOfWay.claim(agents, agent, other, dx, dy));
                giveX -= yielding * dx;
                giveY -= yielding * dy;
            }
            float ahead = dx * headingX + dy * headingY;
            float offset = Math.abs(dy * headingX - dx * headingY);
            // One test of two sign bits, since each alone would be mispredicted.
            if ((Float.floatToRawIntBits(offset - pathWidth * contact) & Float.floatToRawIntBits(-ahead)) < 0) {
                float aside = offset / (pathWidth * contact);
                float gap = ahead - spacing * contact * (float) Math.sqrt(1 - aside * aside);
                float leading = agents.velocityX[other] * headingX + agents.velocityY[other] * headingY;
                float allowed =
                        positive(gap * perTimeGap * (1 + zipper * aside * aside) + following * positive(leading));
                if (allowed < speed) {
                    if (allowed < pressing * impatience) {
                        allowed = Math.max(
                                allowed, pressing * impatience * RightOfWay.claim(agents, agent, other, dx, dy));
                    }
                    speed = allowed < speed ? allowed : speed;
                }
            }
        }
        float current = positive(agents.velocityX[agent] * headingX + agents.velocityY[agent] * headingY);
        float reachable = current + (agents.pace[agent] - current) * seconds / startTime;
        speed = speed < reachable ? speed : reachable;
        motion.velocityX = speed * headingX + giveX;
        motion.velocityY = speed * headingY + giveY;
    }
}
