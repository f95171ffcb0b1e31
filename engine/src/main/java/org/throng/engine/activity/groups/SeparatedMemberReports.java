package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.GroupsBoard;
import org.throng.proto.PartyCall;
import org.throng.proto.StepReport;

/**
 * How the members of a party that has come apart keep in touch. Once a second, whoever misses another puts a call on
 * the board, where it stands for one tick. Missing is mutual, so whoever is neither seen nor heard has left. Groups by influence use it too.
 */
final class SeparatedMemberReports {
    /** The states in the calls that the agent heard last, one after another. */
    static final AgentColumn HEARD = AgentColumn.ofLists("group.heard");

    private static final int DECISIONS_BETWEEN_CALLS = 10;
    static final int[] NOBODY = {};

    private SeparatedMemberReports() {}

    static boolean isAt(TickClock clock, int tick) {
        return tick % (DECISIONS_BETWEEN_CALLS * clock.ticksPerDecision()) == 0;
    }

    static void call(BoardAccess boardAccess, int party, int id, int... state) {
        PartyCall.Builder call = PartyCall.newBuilder().setParty(party).setAgent(id);
        Arrays.stream(state).forEach(call::addState);
        boardAccess.report().getGroupsBuilder().addCalls(call);
    }

    static void merge(Board.Builder board, Collection<StepReport> reports) {
        List<PartyCall> calls = new ArrayList<>();
        reports.forEach(report -> calls.addAll(report.getGroups().getCallsList()));
        board.clearGroups();
        if (!calls.isEmpty()) {
            calls.sort(Comparator.comparingInt(PartyCall::getParty).thenComparingInt(PartyCall::getAgent));
            board.setGroups(GroupsBoard.newBuilder().addAllCalls(calls));
        }
    }

    /** After a roll call, every own agent of the sort notes the calls of its party or group. Call on every tick. */
    static void listen(World world, Board board, Agents agents, boolean inGroups) {
        for (int agent = 0; isAt(world.clock(), board.getTick()) && agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)
                    && world.kind(agents.kind[agent]).population().getCompany().hasGroups() == inGroups) {
                agents.lists(HEARD)[agent] = heard(board, agents.ints(GroupAndPartySharedRules.GROUP)[agent]);
            }
        }
    }

    private static int[] heard(Board board, int party) {
        List<PartyCall> calls = board.getGroups().getCallsList();
        int first = 0;
        for (int high = calls.size(); first < high; ) {
            int middle = (first + high) >>> 1;
            if (calls.get(middle).getParty() < party) {
                first = middle + 1;
            } else {
                high = middle;
            }
        }
        int end = first;
        while (end < calls.size() && calls.get(end).getParty() == party) {
            end++;
        }
        return end == first
                ? NOBODY
                : calls.subList(first, end).stream()
                        .flatMap(call -> call.getStateList().stream())
                        .mapToInt(Integer::intValue)
                        .toArray();
    }
}
