package org.throng.engine.activity;

import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Clock;
import org.throng.proto.Event;

/** Tells who is stuck: somebody who walks for a minute without getting a little nearer to their goal. */
public final class Progress {
    public static final double STUCK_SECONDS = 60;
    private static final float PATIENCE_SECONDS = 4;
    private static final float STRIDE_METRES = 0.2f;

    /** A route that grows by this much at once is a new one, as after a door has closed. */
    private static final float DETOUR_METRES = 2;

    private Progress() {}

    /** Records what is left of the agent's route. */
    public static void track(Agents agents, int agent, float remaining, Bulletin bulletin, Clock clock) {
        if (remaining < agents.milestone[agent] - STRIDE_METRES
                || remaining > agents.remaining[agent] + DETOUR_METRES) {
            agents.milestone[agent] = remaining;
            note(agents, agent, bulletin);
        } else if (agents.activity[agent] == Activity.WALKING
                && clock.secondsAt(bulletin.tick() - agents.clock[agent]) >= STUCK_SECONDS) {
            agents.activity[agent] = Activity.STUCK;
            bulletin.announce(Event.Kind.STUCK, agents, agent, agents.goal[agent]);
        }
        agents.remaining[agent] = remaining;
        float stalled = (float) clock.secondsAt(bulletin.tick() - agents.clock[agent]) / PATIENCE_SECONDS;
        agents.despair[agent] = stalled < 1 ? 0 : stalled < 2 ? stalled - 1 : 1;
    }

    /** Records that the agent has got somewhere, or has a good reason not to. */
    public static void note(Agents agents, int agent, Bulletin bulletin) {
        agents.clock[agent] = bulletin.tick();
        if (agents.activity[agent] == Activity.STUCK) {
            agents.activity[agent] = Activity.WALKING;
            bulletin.announce(Event.Kind.FREED, agents, agent, agents.goal[agent]);
        }
    }

    /** Gives the agent a new goal, towards which it has made no progress yet. */
    public static void restart(Agents agents, int agent, int area, Bulletin bulletin) {
        agents.goal[agent] = area;
        agents.doorway[agent] = Agents.NONE;
        agents.lane[agent] = 0;
        agents.remaining[agent] = agents.milestone[agent] = Float.MAX_VALUE;
        note(agents, agent, bulletin);
    }
}
