package org.throng.engine.walking.motion;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.walking.WalkerBatch;
import org.throng.engine.walking.pushing.PushingFeature;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.proto.Activity;

/** What holds for a walker whatever its model says: others push it, an escalator carries it, and it keeps to its place or its side. */
final class WalkerVelocityCorrections {
    /** Somebody who waits gives way no further than this from their place. */
    private static final float PLACE_METRES = 0.7f;

    /** A rider who has somebody this near ahead, as at a full landing, is carried no further. */
    private static final float TREAD_METRES = 0.42f;

    private static final float STEPPING_GAP_SECONDS = 0.7f;

    /** Metres a second at which somebody returns to their side of a stair. */
    private static final float RETURNING = 0.3f;

    /** How far a kilonewton presses somebody into the one ahead, and the share of that which it does in a second. */
    private static final float METRES_PER_KILONEWTON = 0.02f;

    private static final float YIELDING = 5;

    private final LevelLinks links;
    private final boolean hasPushing;

    WalkerVelocityCorrections(World world) {
        links = world.links();
        hasPushing = world.spec().hasPushing();
    }

    void apply(Agents agents, WalkerBatch batch, int slot) {
        int agent = batch.pairs.agent[slot];
        int activity = agents.activity[agent];
        if (hasPushing && agents.ints(PushingFeature.DOWN_UNTIL)[agent] > 0) {
            batch.velocityX[slot] = batch.velocityY[slot] = 0;
            return;
        }
        if (hasPushing && agents.floats(PushingFeature.PRESSURE)[agent] > 0) {
            yieldToPush(agents, batch, slot, agent);
        }
        if (activity == Activity.WAITING.number() || activity == Activity.SETTLED.number()) {
            holdPlace(agents, batch, slot, agent);
            return;
        }
        LevelLink link = links.ofLevel(agents.level[agent]);
        if (link != null && activity == Activity.RIDING.number() && !link.isLift()) {
            float belt = (float) link.spec().getForwardSpeed();
            float speed = isBlocked(agents, batch.pairs, slot, agent, belt)
                    ? 0
                    : Math.min(agents.pace[agent], belt + stepping(agents, batch.pairs, slot, agent));
            batch.velocityX[slot] = speed * agents.wishX[agent];
            batch.velocityY[slot] = speed * agents.wishY[agent];
        } else if (link != null && agents.lane[agent] != 0) {
            keepSide(agents, batch, slot, agent);
        }
    }

    private static void yieldToPush(Agents agents, WalkerBatch batch, int slot, int agent) {
        float pushX = agents.floats(PushingFeature.PUSH_X)[agent];
        float pushY = agents.floats(PushingFeature.PUSH_Y)[agent];
        NeighbourPairs pairs = batch.pairs;
        float overlap = 0;
        for (int pair = pairs.first[slot]; pair < pairs.end[slot]; pair++) {
            if (pairs.dx[pair] * pushX + pairs.dy[pair] * pushY > 0) {
                float contact = agents.radius[agent] + agents.radius[pairs.row[pair]];
                overlap = Math.max(overlap, contact - PlaneGeometry.length(pairs.dx[pair], pairs.dy[pair]));
            }
        }
        float speed =
                YIELDING * Math.max(0, METRES_PER_KILONEWTON * agents.floats(PushingFeature.PRESSURE)[agent] - overlap);
        float perForce = speed / (PlaneGeometry.length(pushX, pushY) + 1e-6f);
        batch.velocityX[slot] += perForce * pushX;
        batch.velocityY[slot] += perForce * pushY;
    }

    private static void holdPlace(Agents agents, WalkerBatch batch, int slot, int agent) {
        float dx = agents.x[agent] - agents.spotX[agent];
        float dy = agents.y[agent] - agents.spotY[agent];
        float squared = dx * dx + dy * dy;
        float away = batch.velocityX[slot] * dx + batch.velocityY[slot] * dy;
        if (agents.pace[agent] == 0 && squared > PLACE_METRES * PLACE_METRES && away > 0) {
            batch.velocityX[slot] -= away * dx / squared;
            batch.velocityY[slot] -= away * dy / squared;
        }
    }

    private static boolean isBlocked(Agents agents, NeighbourPairs pairs, int slot, int agent, float belt) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        for (int pair = pairs.first[slot]; pair < pairs.end[slot]; pair++) {
            int other = pairs.row[pair];
            float ahead = pairs.dx[pair] * wishX + pairs.dy[pair] * wishY;
            float aside = Math.abs(pairs.dy[pair] * wishX - pairs.dx[pair] * wishY);
            float speed = agents.velocityX[other] * wishX + agents.velocityY[other] * wishY;
            if (ahead > aside && PlaneGeometry.length(ahead, aside) < TREAD_METRES && speed < belt / 2) {
                return true;
            }
        }
        return false;
    }

    /** How fast somebody may walk on an escalator, to keep a time gap to whoever is ahead on their side. */
    private static float stepping(Agents agents, NeighbourPairs pairs, int slot, int agent) {
        float gap = Float.MAX_VALUE;
        for (int pair = pairs.first[slot]; pair < pairs.end[slot]; pair++) {
            float ahead = pairs.dx[pair] * agents.wishX[agent] + pairs.dy[pair] * agents.wishY[agent];
            float aside = Math.abs(pairs.dy[pair] * agents.wishX[agent] - pairs.dx[pair] * agents.wishY[agent]);
            gap = ahead > 0 && aside < 1.5f * agents.radius[agent] ? Math.min(gap, ahead) : gap;
        }
        return Math.max(0, gap - TREAD_METRES) / STEPPING_GAP_SECONDS;
    }

    private void keepSide(Agents agents, WalkerBatch batch, int slot, int agent) {
        LinkMouth exit = links.mouth(agents.destination[agent]);
        // Leaving by a mouth, one has its start on the left hand.
        float side = Math.signum(agents.lane[agent]);
        float outX = side * (exit.ax() - exit.bx()) / exit.width();
        float outY = side * (exit.ay() - exit.by()) / exit.width();
        float fromWall = (agents.x[agent] - (side > 0 ? exit.bx() : exit.ax())) * outX
                + (agents.y[agent] - (side > 0 ? exit.by() : exit.ay())) * outY;
        float room = Math.abs(agents.lane[agent]) - agents.radius[agent] - fromWall;
        float excess = batch.velocityX[slot] * outX + batch.velocityY[slot] * outY - Math.max(-RETURNING, 2 * room);
        if (excess > 0) {
            batch.velocityX[slot] -= excess * outX;
            batch.velocityY[slot] -= excess * outY;
        }
    }
}
