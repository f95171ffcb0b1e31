package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.RayCastWalls;

/** The last part of a step in the street models: turning to the chosen direction, and not treading on anybody. */
final class TurnAndAdvanceStep {
    private static final float TURN_SECONDS = 0.15f;
    private static final float START_SECONDS = 0.4f;

    /** Seconds kept to whoever is in the path. */
    private static final float TIME_GAP = 0.5f;

    /** Metres kept between two bodies. */
    private static final float BUFFER = 0.06f;

    /** Metres a second at which a body yields, for each metre by which another is inside that buffer. */
    private static final float GIVE = 5;

    private static final float PRESSING = 0.5f;

    /** Nobody presses on until they are this impatient. */
    private static final float PATIENCE = 0.5f;

    private TurnAndAdvanceStep() {}

    /** Turns the heading towards a direction that lies so far ahead and to the left of the wish. */
    static void turn(Agents agents, int agent, float ahead, float left, float seconds, WalkingModelOutput motion) {
        float scale = 1 / (PlaneGeometry.length(ahead, left) + 1e-6f);
        motion.turnTowards(
                (ahead * agents.wishX[agent] - left * agents.wishY[agent]) * scale,
                (ahead * agents.wishY[agent] + left * agents.wishX[agent]) * scale,
                seconds / TURN_SECONDS);
    }

    /** Walks straight for the wish, and only brakes for others. */
    static void withoutSteering(
            Agents agents, int agent, Neighbours neighbours, float seconds, WalkingModelOutput motion) {
        turn(agents, agent, 1, 0, seconds, motion);
        advance(agents, agent, neighbours, agents.pace[agent], seconds, motion);
    }

    /** Walks along the heading at the wanted speed, or as fast as the path allows. */
    static void advance(
            Agents agents, int agent, Neighbours neighbours, float wanted, float seconds, WalkingModelOutput motion) {
        float urge = Math.max(0, agents.impatience[agent] - PATIENCE) / (1 - PATIENCE);
        float speed = reachable(agents, agent, wanted, seconds, motion);
        float giveX = 0;
        float giveY = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float dx = neighbours.dx[k];
            float dy = neighbours.dy[k];
            float contact = agents.radius[agent] + agents.radius[other];
            float distance = PlaneGeometry.length(dx, dy);
            if (distance < contact + BUFFER) {
                float yielding = GIVE
                        * (contact + BUFFER - distance)
                        / distance
                        * (1 - urge * motion.rightOfWay.claim(agents, agent, other, dx, dy));
                giveX -= yielding * dx;
                giveY -= yielding * dy;
            }
            float gap = RayCastWalls.toDisc(
                    dx, dy, contact + BUFFER / 2, motion.headingX, motion.headingY, Float.MAX_VALUE);
            if (gap < speed * TIME_GAP) {
                float pressed = PRESSING * urge * motion.rightOfWay.claim(agents, agent, other, dx, dy);
                speed = Math.min(speed, Math.max(gap / TIME_GAP, pressed));
            }
        }
        motion.velocityX = speed * motion.headingX + giveX;
        motion.velocityY = speed * motion.headingY + giveY;
    }

    private static float reachable(Agents agents, int agent, float wanted, float seconds, WalkingModelOutput motion) {
        float facing = motion.headingX * agents.wishX[agent] + motion.headingY * agents.wishY[agent];
        float target = wanted * Math.max(0, Math.min(1, 0.6f + 0.6f * facing));
        float current =
                Math.max(0, agents.velocityX[agent] * motion.headingX + agents.velocityY[agent] * motion.headingY);
        return Math.min(target, current + (agents.pace[agent] - current) * seconds / START_SECONDS);
    }
}
