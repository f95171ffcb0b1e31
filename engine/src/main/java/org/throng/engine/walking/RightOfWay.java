package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;

/** Who presses on when two are in each other's way, which undoes deadlocks. */
final class RightOfWay {
    /** Two whose wishes have a smaller cosine than this do not share a way: they cross or meet. */
    private static final float SHARED_WAY = 0.3f;

    private RightOfWay() {}

    /** How hard the walker may press on against the other: 0 behind them in a queue, 1 with the right of way. */
    static float claim(Agents agents, int agent, int other, float dx, float dy) {
        float wishX = agents.wishX[other];
        float wishY = agents.wishY[other];
        if (wishX == 0 && wishY == 0) {
            return 1;
        }
        boolean sameGoal = agents.goal[agent] == agents.goal[other];
        // Ranking by goal first lets a whole stream through a gap, where ranking by id alone would mix the two.
        boolean outranks = sameGoal ? agents.id[agent] < agents.id[other] : agents.goal[agent] < agents.goal[other];
        if (wishX * agents.wishX[agent] + wishY * agents.wishY[agent] < (sameGoal ? -0.8f : SHARED_WAY)) {
            return outranks ? 1 : 0.5f * (1 - agents.despair[agent]);
        }
        if ((wishX + agents.wishX[agent]) * dx + (wishY + agents.wishY[agent]) * dy < 0) {
            return 1;
        }
        // Queues for different goals can close into a ring in which each waits for the next.
        return outranks && !sameGoal ? agents.despair[agent] : 0;
    }
}
