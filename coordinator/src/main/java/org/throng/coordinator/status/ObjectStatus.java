package org.throng.coordinator.status;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Board;
import org.throng.proto.DistributionStatistics;
import org.throng.proto.InteractionSpec;
import org.throng.proto.ObjectDisplayOrder;
import org.throng.proto.ObjectLedger;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.WorldSpec;

/**
 * An interactive object and its use so far, field for field as in the API and in {@code summary.json}.
 *
 * @param row the name of the row that it is one of, or its own
 * @param direction of a gate
 * @param duration the mean time of a use, in seconds; absent if a plugin decides it
 * @param queue how many wait now, the user left out
 * @param served how many have used it or read it
 * @param turnedAway how many left its line unserved, because it closed or ran out
 * @param meanWaitSeconds from joining the line until one's turn
 * @param busyShare of the time so far, from each user's turn until they have done
 */
public record ObjectStatus(
        String name,
        String row,
        String type,
        boolean open,
        @Nullable String direction,
        @Nullable Double duration,
        Map<String, Integer> settings,
        int queue,
        int longestQueue,
        int served,
        int turnedAway,
        double meanWaitSeconds,
        double longestWaitSeconds,
        double busyShare) {

    /** Of all objects, in the scenario's order with the gates last. */
    public static List<ObjectStatus> of(WorldSpec world, Board board) {
        return IntStream.range(0, board.getFacilities().getObjectsCount())
                .boxed()
                .sorted(Comparator.comparing(world.getFacilities()::getObjects, ObjectDisplayOrder.LISTED))
                .map(object -> of(world, board, object))
                .toList();
    }

    private static ObjectStatus of(WorldSpec world, Board board, int object) {
        ObjectSpec spec = world.getFacilities().getObjects(object);
        ObjectState state = board.getFacilities().getObjects(object);
        ObjectLedger ledger = board.getFacilities().getLedgers(object);
        InteractionSpec use =
                spec.hasUsable() ? spec.getUsable() : spec.getObservable().getInteraction();
        Map<String, Integer> settings = new TreeMap<>();
        for (int k = 0; k < state.getSettingsCount(); k++) {
            settings.put(spec.getSettingNames(k), state.getSettings(k));
        }
        long busyTicks = ledger.getBusyTicks() + (state.getUser() == 0 ? 0 : board.getTick() - ledger.getCalledTick());
        boolean hasDuration =
                state.hasSeconds() || use.hasSeconds() || use.getPlugin().isEmpty();
        return new ObjectStatus(
                spec.getName(),
                spec.getRow(),
                spec.getType(),
                !state.getClosed(),
                spec.hasTraversable() ? state.getDirection().name().toLowerCase(Locale.ROOT) : null,
                hasDuration
                        ? RunSummary.thousandths(
                                state.hasSeconds() ? state.getSeconds() : DistributionStatistics.mean(use.getSeconds()))
                        : null,
                settings,
                ledger.getLineCount(),
                ledger.getLongestLine(),
                state.getServed(),
                ledger.getTurnedAway(),
                RunSummary.thousandths(
                        ledger.getWaitTicks() * world.getTickSeconds() / Math.max(1, ledger.getCalled())),
                RunSummary.thousandths(ledger.getLongestWaitTicks() * world.getTickSeconds()),
                RunSummary.thousandths((double) busyTicks / Math.max(1, board.getTick())));
    }
}
