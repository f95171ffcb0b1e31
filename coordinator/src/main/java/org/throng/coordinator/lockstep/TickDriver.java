package org.throng.coordinator.lockstep;

import java.util.ArrayList;
import java.util.List;
import org.throng.coordinator.balance.LoadBalancer;
import org.throng.coordinator.journal.PendingCommits;
import org.throng.coordinator.status.PerformanceCounters;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.world.World;
import org.throng.proto.Advance;
import org.throng.proto.Board;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Done;
import org.throng.proto.Event;
import org.throng.proto.RegionDone;
import org.throng.proto.StepReport;
import org.throng.proto.TickDone;

/** Takes a run from one barrier to the next: it sends the nodes off, and folds their reports into boards and frames. */
final class TickDriver {
    private final RunSettings settings;
    private final World world;
    private final RunNodes runNodes;
    private final PendingCommits commits;
    private final LoadBalancer balancer;
    private final PerformanceCounters counters;
    private final BarrierSpacing strides;
    private final List<Done> dones = new ArrayList<>();
    private final List<Event> eventsSinceFrame = new ArrayList<>();
    private Board first = Board.getDefaultInstance();
    private int strideEnd;

    TickDriver(
            RunSettings settings,
            World world,
            RunNodes runNodes,
            PendingCommits commits,
            LoadBalancer balancer,
            PerformanceCounters counters) {
        this.settings = settings;
        this.world = world;
        this.runNodes = runNodes;
        this.commits = commits;
        this.balancer = balancer;
        this.counters = counters;
        strides = new BarrierSpacing(world.clock().ticksPerFrame());
    }

    /** Drops a stride that will never be completed. */
    void reset() {
        dones.clear();
        eventsSinceFrame.clear();
    }

    void begin(Board board, int latestEnd, long nowNanos) {
        counters.beginTick();
        first = board;
        int tick = board.getTick();
        // In one process a barrier costs less than working out each board twice.
        strideEnd = strides.begin(tick, settings.isInOneProcess() ? tick + 1 : latestEnd, nowNanos);
        for (int coming = tick + 1; settings.frames() && coming <= strideEnd; coming++) {
            if (world.clock().takesFrameAt(coming)) {
                commits.expectFrame(coming, runNodes.nodes());
            }
        }
        runNodes.ask(ClusterMessage.newBuilder()
                .setAdvance(Advance.newBuilder().setBoard(board).setTicks(strideEnd - tick)));
    }

    /** The tick to which the nodes are stepping. */
    int strideEnd() {
        return strideEnd;
    }

    void add(Done done) {
        dones.add(done);
    }

    /** Call when every node is done. Returns the board at the new barrier. */
    Board end(long nowNanos) {
        int ticks = dones.get(0).getTicksCount();
        Board board = first;
        for (int index = 0; index < ticks; index++) {
            List<TickDone> ofTick = new ArrayList<>();
            for (Done done : dones) {
                ofTick.add(done.getTicks(index));
            }
            board = fold(board, ofTick);
        }
        dones.clear();
        strides.end(ticks, nowNanos);
        balancer.endStride(ticks, nowNanos);
        return board;
    }

    private Board fold(Board board, List<TickDone> ofTick) {
        List<StepReport> reports = new ArrayList<>();
        for (TickDone done : ofTick) {
            for (RegionDone region : done.getRegionsList()) {
                reports.add(region.getReport());
                balancer.measure(region);
            }
        }
        counters.endTick(ofTick);
        Board next = BoardMerge.next(world, board, reports);
        if (settings.frames()) {
            eventsSinceFrame.addAll(BoardMerge.events(reports));
            if (world.clock().takesFrameAt(next.getTick())) {
                commits.describeFrame(next, List.copyOf(eventsSinceFrame), runNodes.layout());
                eventsSinceFrame.clear();
            }
        }
        return next;
    }
}
