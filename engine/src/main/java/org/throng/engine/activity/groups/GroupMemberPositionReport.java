package org.throng.engine.activity.groups;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;

/**
 * What a member of a group by influence says in the {@link SeparatedMemberReports}. The leader always calls, and so does a member who
 * has dropped behind.
 */
record GroupMemberPositionReport(int id, int level, int goal, float x, float y, float remaining) {
    private static final int INTS = 6;

    static void make(BoardAccess boardAccess, Agents agents, int agent) {
        SeparatedMemberReports.call(
                boardAccess,
                agents.ints(GroupAndPartySharedRules.GROUP)[agent],
                agents.id[agent],
                agents.id[agent],
                agents.level[agent],
                agents.goal[agent],
                Float.floatToRawIntBits(agents.x[agent]),
                Float.floatToRawIntBits(agents.y[agent]),
                Float.floatToRawIntBits(agents.remaining[agent]));
    }

    /** The last call of an own agent's leader, who has the lowest id and so is heard first. */
    static @Nullable GroupMemberPositionReport ofLeader(Agents agents, int agent) {
        int[] heard = agents.lists(SeparatedMemberReports.HEARD)[agent];
        return heard.length == 0 || heard[0] != agents.ints(GroupAndPartySharedRules.GROUP)[agent]
                ? null
                : new GroupMemberPositionReport(
                        heard[0],
                        heard[1],
                        heard[2],
                        Float.intBitsToFloat(heard[3]),
                        Float.intBitsToFloat(heard[4]),
                        Float.intBitsToFloat(heard[5]));
    }

    /** Whether a leader has heard anybody but itself. */
    static boolean hasStragglers(Agents agents, int leader) {
        return agents.lists(SeparatedMemberReports.HEARD)[leader].length > INTS;
    }
}
