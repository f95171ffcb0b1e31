package org.throng.coordinator.lockstep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.throng.coordinator.status.RunStatus;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.Board;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Order;

/**
 * What the commands so far add up to. It is a function of the logged commands alone, so a run that goes back to a
 * checkpoint hurries to where it was, and pauses, slows down or ends at the same tick again.
 */
final class RunControlState {
    private static final int NEVER = Integer.MAX_VALUE;
    /** A paced run that has fallen further behind than this does not try to catch up. */
    private static final long MOST_LAG_NANOS = 500_000_000;

    private final double tickSeconds;
    private final List<RunStatus.Recovery> recoveries = new ArrayList<>();
    private final NavigableMap<Integer, List<Order>> orders = new TreeMap<>();
    private int lastSequence;
    private int holdTick = NEVER;
    private int cancelTick = NEVER;
    private int paceTick;
    private double pace;
    private long dueNanos;
    private boolean paced;

    RunControlState(double tickSeconds, List<OperatorCommand> logged) {
        this.tickSeconds = tickSeconds;
        logged.stream()
                .sorted(Comparator.comparingInt(OperatorCommand::getSequence))
                .forEach(this::apply);
    }

    /** Applies a command, and returns it as it is to be logged. */
    OperatorCommand stamp(ControlCommand command, int tick) {
        boolean fromHold = holdTick != NEVER && command.kind().equals(ControlCommand.STEP);
        OperatorCommand stamped = OperatorCommand.newBuilder()
                .setSequence(lastSequence + 1)
                .setTick(fromHold ? Math.max(tick, holdTick) : tick)
                .setKind(command.kind())
                .putAllArguments(command.arguments())
                .build();
        apply(stamped);
        return stamped;
    }

    private void apply(OperatorCommand command) {
        lastSequence = command.getSequence();
        int tick = command.getTick();
        switch (command.getKind()) {
            case "pause" -> holdTick = tick;
            case "resume" -> holdTick = NEVER;
            case "cancel" -> cancelTick = Math.min(cancelTick, tick);
            case ControlCommand.STEP -> holdTick = tick + Integer.parseInt(command.getArgumentsOrThrow("ticks"));
            case ControlCommand.PACE -> {
                pace = Double.parseDouble(command.getArgumentsOrThrow("factor"));
                paceTick = tick;
                paced = false;
            }
            case ControlCommand.SUBMIT -> {
                holdTick = NEVER;
                cancelTick = NEVER;
                pace = 0;
            }
            case ControlCommand.RECOVERY ->
                recoveries.add(new RunStatus.Recovery(tick, command.getArgumentsOrDefault("cause", "")));
            default -> {
                // A later release may log kinds that this one does not know.
                if (OrderValidation.isOrder(command.getKind())) {
                    orders.computeIfAbsent(tick, none -> new ArrayList<>())
                            .add(OrderArguments.of(tick, command.getKind(), command.getArgumentsMap()));
                }
            }
        }
    }

    boolean isCancelled() {
        return cancelTick != NEVER;
    }

    boolean cancelsAt(int tick) {
        return tick >= cancelTick;
    }

    boolean holdsAt(int tick) {
        return tick >= holdTick && !isCancelled();
    }

    /** Whether the run may step on from this tick now. If so, the step counts against the pace. */
    boolean admitsStep(int tick, long nowNanos) {
        if (holdsAt(tick)) {
            return false;
        }
        if (pace == 0 || tick < paceTick || isCancelled()) {
            return true;
        }
        if (!paced || nowNanos - dueNanos > MOST_LAG_NANOS) {
            dueNanos = nowNanos;
            paced = true;
        }
        if (nowNanos - dueNanos < 0) {
            return false;
        }
        dueNanos += (long) (1e9 * tickSeconds / pace);
        return true;
    }

    /** Ticks up to this one have been seen already, so no pace holds them back. */
    void hurryTo(int tick) {
        paceTick = Math.max(paceTick, tick);
    }

    /** How far a stride from this tick may go. */
    int latestStrideEnd(int tick) {
        int end = isCancelled()
                ? Math.max(tick + 1, cancelTick)
                : Math.min(holdTick, pace == 0 ? NEVER : Math.max(tick + 1, paceTick));
        // Orders reach the nodes with the board that starts a stride.
        return Math.min(end, Objects.requireNonNullElse(orders.higherKey(tick), NEVER));
    }

    /** The board with the orders for the step from it. A run that goes back gives them again. */
    Board withOrders(Board board) {
        List<Order> due = orders.get(board.getTick());
        return due == null ? board : board.toBuilder().addAllOrders(due).build();
    }

    double pace() {
        return pace;
    }

    List<RunStatus.Recovery> recoveries() {
        return List.copyOf(recoveries);
    }
}
