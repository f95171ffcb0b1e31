package org.throng.engine.board;

import java.util.List;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Request;
import org.throng.proto.TriggerSpec;
import org.throng.proto.TriggerState;

/** Watches the conditions on which orders wait, and gives each order its tick when its condition first holds. */
public final class OrderTriggers {
    private OrderTriggers() {}

    /** Whether people are counted in areas on this tick. They are on each at which a run can end. */
    public static boolean countsAt(TickClock clock, int tick) {
        return clock.decidesAt(tick) || clock.takesFrameAt(tick);
    }

    static void install(World world, Board.Builder board) {
        world.spec().getTriggersList().forEach(trigger -> board.addTriggers(TriggerState.getDefaultInstance()));
    }

    static void update(World world, Board.Builder board, List<Request> requests) {
        for (int index = 0; index < board.getTriggersCount(); index++) {
            TriggerSpec trigger = world.spec().getTriggers(index);
            boolean isCounted =
                    trigger.getKind() == TriggerSpec.Kind.PASSED || countsAt(world.clock(), board.getTick());
            if (board.getTriggers(index).hasTick() || !isCounted) {
                continue;
            }
            TriggerState.Builder state = board.getTriggersBuilder(index);
            int people = PassageQuotas.only(Request.Kind.COUNTED, index, requests)
                    .mapToInt(Request::getPlaces)
                    .sum();
            if (holds(trigger, state, people)
                    && board.getTick() >= trigger.getOrder().getTick()) {
                state.setTick(board.getTick() + trigger.getDelayTicks());
            }
        }
    }

    private static boolean holds(TriggerSpec trigger, TriggerState.Builder state, int people) {
        return switch (trigger.getKind()) {
            case CLEAR -> state.setCount(people > 0 ? 1 : state.getCount()).getCount() > 0 && people == 0;
            case PASSED -> Math.abs(state.setCount(state.getCount() + people).getCount()) >= trigger.getThreshold();
            default -> people > trigger.getThreshold();
        };
    }
}
