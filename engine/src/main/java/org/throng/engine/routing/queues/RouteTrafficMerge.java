package org.throng.engine.routing.queues;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.throng.engine.world.TickClock;
import org.throng.proto.Board;
import org.throng.proto.RouteTraffic;
import org.throng.proto.StepReport;
import org.throng.proto.StripUse;

/** Merges the regions' reports on routes into the board. Their order does not matter. */
public final class RouteTrafficMerge {
    private RouteTrafficMerge() {}

    public static void update(
            Board.Builder board, Collection<StepReport> reports, Bottlenecks bottlenecks, TickClock clock) {
        if (!clock.decidesAt(board.getTick())) {
            return;
        }
        List<RouteTraffic> shares = reports.stream().map(StepReport::getRoutes).toList();
        RouteTraffic.Builder next = board.getRoutes().toBuilder();
        SortedMap<Integer, Integer> passed = TallyPackingAndMaxMerge.greatest(
                Stream.concat(Stream.of(next.getPassed()), shares.stream().map(RouteTraffic::getPassed)));
        passed.values().removeIf(tick -> clock.secondsAt(board.getTick() - tick) > ExpectedWaits.MOVING_SECONDS);
        if (clock.countsAt(board.getTick())) {
            next.clear();
            BottleneckArrivalCounts counts = new BottleneckArrivalCounts(bottlenecks);
            SortedMap<Integer, StripUse> strips = new TreeMap<>();
            SortedMap<Integer, StripUse> flights = new TreeMap<>();
            Set<Integer> blocked = new TreeSet<>();
            for (RouteTraffic share : shares) {
                share.getFlightsList().forEach(use -> flights.merge(use.getStrip(), use, SingleFileTraffic::join));
                blocked.addAll(share.getBlockedEscalatorsList());
                share.getCommitmentsList().forEach(counts::add);
                share.getStripsList().forEach(use -> strips.merge(use.getStrip(), use, SingleFileTraffic::join));
            }
            counts.drainTo(next);
            next.addAllStrips(strips.values())
                    .addAllFlights(flights.values())
                    .addAllBlockedEscalators(blocked)
                    .setDensities(TallyPackingAndMaxMerge.of(
                            TallyPackingAndMaxMerge.greatest(shares.stream().map(RouteTraffic::getDensities))));
        }
        board.setRoutes(next.setPassed(TallyPackingAndMaxMerge.of(passed)));
    }
}
