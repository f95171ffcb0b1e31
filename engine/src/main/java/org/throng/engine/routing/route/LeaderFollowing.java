package org.throng.engine.routing.route;

import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;

/** How the member of a party or a group leaves the choice of a goal and a way to its leader. */
public final class LeaderFollowing {
    /** 1 if it keeps to its goal for the rest of its step, unless that is cut off. */
    public static final AgentColumn KEEPS_GOAL = AgentColumn.ofInts("following.keepsGoal");

    /** One more than the passage for which it sees its leader make; 0 for none. */
    public static final AgentColumn SHOWN = AgentColumn.ofInts("following.shown");

    private LeaderFollowing() {}

    public static boolean keepsGoal(Agents agents, int agent) {
        return agents.has(KEEPS_GOAL) && agents.ints(KEEPS_GOAL)[agent] == 1;
    }

    /** The passage through which its leader is about to go, or {@link Route#NONE}. */
    public static int shown(Agents agents, int agent) {
        return agents.has(SHOWN) ? agents.ints(SHOWN)[agent] - 1 : Route.NONE;
    }

    /** At the start of a step. */
    public static void release(Agents agents, int agent) {
        if (agents.has(KEEPS_GOAL)) {
            agents.ints(KEEPS_GOAL)[agent] = agents.ints(SHOWN)[agent] = 0;
        }
    }
}
