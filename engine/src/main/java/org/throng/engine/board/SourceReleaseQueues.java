package org.throng.engine.board;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.PopulationSpec;
import org.throng.proto.SourceState;

/** Calls people onto the floor when they are due. Those who find no room stay called, and later ones wait behind. */
final class SourceReleaseQueues {
    /** So many at least try for room at once, so that one person's bad luck holds nobody up. */
    private static final int LEAST_CALLED = 8;

    private static final int MOST_CALLED = 256;

    private SourceReleaseQueues() {}

    /** Brings the sources up to the board's tick, after the given events. */
    static void update(World world, Board.Builder board, List<Event> events) {
        Set<Integer> released = events.stream()
                .filter(event -> event.getKind() == Event.Kind.RELEASED)
                .map(Event::getAgent)
                .collect(Collectors.toSet());
        int backlog = 0;
        int heldBack = 0;
        for (int index = 0; index < board.getSourcesCount(); index++) {
            PopulationSpec population = world.spec().getPopulations(index);
            if (population.getReleasesCount() == 0) {
                continue;
            }
            SourceState before = board.getSources(index);
            SourceState.Builder source = before.toBuilder().clearWaiting();
            before.getWaitingList().stream()
                    .filter(id -> !released.contains(id))
                    .forEach(source::addWaiting);
            if (EvacuationOrders.holdsBack(world, board, index)) {
                board.setSources(
                        index,
                        source.setCalled(source.getCalled() - source.getWaitingCount())
                                .clearWaiting());
                heldBack += population.getCount() - source.getCalled();
                continue;
            }
            // Those who are still in a train wait for its doors, and not for room.
            backlog += world.arrivals().alights(index)
                    ? 0
                    : source.getWaitingCount()
                            + Math.max(
                                    0, world.arrivals().due(index, before, board.getTick() - 1) - source.getCalled());
            int due = world.arrivals().due(index, before, board.getTick());
            double squareMetres = world.area(population.getFromArea()).squareMetres();
            int mostCalled = (int) Math.max(LEAST_CALLED, Math.min(MOST_CALLED, squareMetres));
            while (source.getCalled() < due
                    && source.getWaitingCount() < mostCalled
                    && isThere(world, board, index, source.getCalled())) {
                source.addWaiting(world.firstId(index) + source.getCalled()).setCalled(source.getCalled() + 1);
            }
            board.setSources(index, source);
        }
        board.setHeldBack(heldBack).setBacklog(backlog).setPeakBacklog(Math.max(backlog, board.getPeakBacklog()));
    }

    /** Whether the member's train, if they come by one, has come. */
    private static boolean isThere(World world, Board.Builder board, int population, int member) {
        return !world.arrivals().alights(population)
                || world.platforms()
                        .hasCome(
                                world.arrivals().trainOf(population, world.firstId(population) + member),
                                board.getFacilities());
    }

    /** Whether anybody has yet to get off the train. */
    static boolean isAnybodyOn(World world, Board.Builder board, int train) {
        for (int index = 0; index < board.getSourcesCount(); index++) {
            SourceState source = board.getSources(index);
            int next = source.getWaitingCount() > 0 ? source.getWaiting(0) : world.firstId(index) + source.getCalled();
            if (world.arrivals().alights(index)
                    && next < world.firstId(index + 1)
                    && world.arrivals().trainOf(index, next) == train
                    && !EvacuationOrders.holdsBack(world, board, index)) {
                return true;
            }
        }
        return false;
    }
}
