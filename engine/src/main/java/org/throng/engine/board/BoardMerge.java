package org.throng.engine.board;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.Order;
import org.throng.proto.Request;
import org.throng.proto.SourceState;
import org.throng.proto.StepReport;

/** The pure function from one tick's board and the regions' reports to the next board. */
public final class BoardMerge {
    private BoardMerge() {}

    /** The board of tick 0, given the number and the hash of the agents who stand on the floor at the start. */
    public static Board first(World world, int placed, long agentsHash) {
        Board.Builder board = Board.newBuilder().setSpawned(placed);
        world.spec().getPopulationsList().forEach(population -> board.addSources(SourceState.getDefaultInstance()));
        SourceReleaseQueues.update(world, board, List.of());
        AdmissionControl.install(world, board);
        PassageQuotas.install(world, board);
        OrderTriggers.install(world, board);
        ClosureOrders.update(world, board, List.of());
        LiftControl.install(world, board);
        world.features().forEach(feature -> feature.install(board));
        TrainOperation.update(world, board, List.of(), List.of());
        return board.setStateHash(chain(board, agentsHash)).build();
    }

    /** The next board. Neither the order of the reports nor the way in which regions shared the agents matters. */
    public static Board next(World world, Board board, Collection<StepReport> reports) {
        Board.Builder next = board.toBuilder()
                .setTick(board.getTick() + 1)
                .setStuck(0)
                .setSheltered(0)
                .clearOrders();
        List<Request> requests = new ArrayList<>();
        int active = 0;
        long agentsHash = 0;
        for (StepReport report : reports) {
            next.setAgentSteps(next.getAgentSteps() + report.getStepped())
                    .setStuck(next.getStuck() + report.getStuck())
                    .setSheltered(next.getSheltered() + report.getSheltered());
            active += report.getPresent() - report.getStuck() - report.getSettled();
            agentsHash += report.getHash();
            requests.addAll(report.getRequestsList());
        }
        List<Event> events = events(reports);
        for (Event event : events) {
            next.setSpawned(next.getSpawned() + (event.getKind() == Event.Kind.RELEASED ? 1 : 0));
            next.setArrived(next.getArrived() + (event.getKind() == Event.Kind.ARRIVED ? 1 : 0));
            next.setCaught(next.getCaught() + (event.getKind() == Event.Kind.CAUGHT ? 1 : 0));
        }
        List<Order> orders = world.ordersAt(board);
        EvacuationOrders.update(world, next, orders);
        ReleaseOrders.update(world, next, orders);
        SourceReleaseQueues.update(world, next, events);
        TrainOperation.update(world, next, events, reports);
        PassageQuotas.update(world, next, requests);
        ClosureOrders.update(world, next, orders);
        OrderTriggers.update(world, next, requests);
        AdmissionControl.update(world, next, requests);
        LiftControl.update(world, next, requests);
        MotivationOrders.update(world, next, orders);
        SendOrders.update(world, next, reports, orders);
        world.features().forEach(feature -> feature.update(next, reports, orders));
        if (world.clock().takesFrameAt(next.getTick())) {
            next.setFinished(
                    next.getTick() >= world.clock().lastTick() || (active == 0 && nothingIsToCome(world, next)));
            next.setStateHash(chain(next, agentsHash));
        }
        return next.build();
    }

    /** The events of one step, in an order that no partition changes. */
    public static List<Event> events(Collection<StepReport> reports) {
        List<Event> events = new ArrayList<>();
        reports.forEach(report -> events.addAll(report.getEventsList()));
        events.sort(Comparator.comparingInt(Event::getAgent).thenComparingInt(Event::getKindValue));
        return events;
    }

    private static boolean nothingIsToCome(World world, Board.Builder board) {
        // People act on an order only at their next decision.
        int lately = board.getTick() - 2 * world.clock().ticksPerDecision();
        if (board.getSpawned() > board.getArrived()
                && (world.scheduledOrders(board).anyMatch(order -> order.getTick() >= lately)
                        || board.getEvacuationsList().stream()
                                .anyMatch(evacuation -> evacuation.getTick() >= lately))) {
            return false;
        }
        int unreleased = world.headCount() - board.getSpawned() - board.getHeldBack();
        if (board.getStuck() == 0) {
            return unreleased == 0;
        }
        return unreleased == board.getBacklog() && !ClosureOrders.mayOpen(world, board);
    }

    /** The board holds the hash so far, so folding it in makes the chain. */
    private static long chain(Board.Builder board, long agentsHash) {
        long hash = KeyedRandom.mix(agentsHash);
        for (byte value : board.build().toByteArray()) {
            hash = KeyedRandom.derive(hash, value);
        }
        return hash;
    }
}
