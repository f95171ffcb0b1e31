package org.throng.engine.routing.route;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Column;

/** How the member of a party or a group leaves the choice of a goal and a way to its leader. */
public final class Following {
    /** 1 if it keeps to its goal for the rest of its step, unless that is cut off. */
    public static final Column KEEPS_GOAL = Column.ofInts("following.keepsGoal");

    /** One more than the passage for which it sees its leader make; 0 for none. */
    public static final Column SHOWN = Column.ofInts("following.shown");

    private Following() {}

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
