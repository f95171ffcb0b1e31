package org.throng.engine.routing.route;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.TickClock;
import org.throng.proto.Activity;
import org.throng.proto.Event;

/** Tells who is stuck: somebody who walks for a minute without getting a little nearer to their goal. */
public final class StuckDetection {
    public static final double STUCK_SECONDS = 60;
    private static final float PATIENCE_SECONDS = 4;
    private static final float STRIDE_METRES = 0.2f;

    /** A route that grows by this much at once is a new one, as after a door has closed. */
    private static final float DETOUR_METRES = 2;

    private StuckDetection() {}

    /** Records what is left of the agent's route. */
    public static void track(Agents agents, int agent, float remaining, BoardAccess boardAccess, TickClock clock) {
        if (remaining < agents.milestone[agent] - STRIDE_METRES
                || remaining > agents.remaining[agent] + DETOUR_METRES) {
            agents.milestone[agent] = remaining;
            note(agents, agent, boardAccess);
        } else if (agents.activity[agent] == Activity.WALKING.number()
                && clock.secondsAt(boardAccess.tick() - agents.progressTick[agent]) >= STUCK_SECONDS) {
            agents.activity[agent] = Activity.STUCK.number();
            boardAccess.announce(Event.Kind.STUCK, agents, agent, agents.goal[agent]);
        }
        agents.remaining[agent] = remaining;
        float stalled = (float) clock.secondsAt(boardAccess.tick() - agents.progressTick[agent]) / PATIENCE_SECONDS;
        agents.despair[agent] = stalled < 1 ? 0 : stalled < 2 ? stalled - 1 : 1;
    }

    /** Records that the agent has got somewhere, or has a good reason not to. */
    public static void note(Agents agents, int agent, BoardAccess boardAccess) {
        agents.progressTick[agent] = boardAccess.tick();
        if (agents.activity[agent] == Activity.STUCK.number()) {
            agents.activity[agent] = Activity.WALKING.number();
            boardAccess.announce(Event.Kind.FREED, agents, agent, agents.goal[agent]);
        }
    }

    /** Keeps somebody in a queue that moves from counting as stuck. They still grow desperate, and so give way. */
    public static void excuse(Agents agents, int agent, BoardAccess boardAccess, TickClock clock) {
        int stalledSince =
                Math.max(agents.progressTick[agent], boardAccess.tick() - clock.tickAt(3 * PATIENCE_SECONDS));
        note(agents, agent, boardAccess);
        agents.progressTick[agent] = stalledSince;
    }

    /**
     * Carries progress over to another route to the same end. After a change to a longer one, only getting further than
     * on every such route before counts, so that somebody who shuttles between two ways is found out.
     */
    public static void reroute(Agents agents, int agent, Route route, float remaining) {
        float before = agents.remaining[agent];
        if (before < route.getFloat(Field.RECORD) - DETOUR_METRES) {
            route.setFloat(Field.RECORD, before);
            route.setFloat(Field.DETOUR, 0);
            route.setFloat(Field.SWING, 0);
        }
        if (remaining > before + DETOUR_METRES) {
            float swing = Math.max(route.getFloat(Field.SWING), route.getFloat(Field.DETOUR) - before);
            route.setFloat(Field.SWING, swing);
            route.setFloat(Field.DETOUR, remaining);
            agents.milestone[agent] = remaining - (swing > 0 ? swing + DETOUR_METRES : 0);
        } else if (before < Float.MAX_VALUE) {
            agents.milestone[agent] += remaining - before;
            route.setFloat(Field.DETOUR, Math.min(route.getFloat(Field.DETOUR), remaining));
        }
        agents.remaining[agent] = remaining;
    }

    /** For somebody on a search who has seen something new, which is progress wherever they turn next. */
    public static void startOver(Agents agents, int agent, Route route, BoardAccess boardAccess) {
        route.setFloat(Field.RECORD, Float.MAX_VALUE);
        note(agents, agent, boardAccess);
    }

    /** Gives the agent a new goal, towards which it has made no progress yet. */
    public static void restart(Agents agents, int agent, int area, BoardAccess boardAccess) {
        agents.goal[agent] = area;
        Route.discard(agents, agent);
        agents.lane[agent] = 0;
        agents.remaining[agent] = agents.milestone[agent] = Float.MAX_VALUE;
        note(agents, agent, boardAccess);
    }
}
