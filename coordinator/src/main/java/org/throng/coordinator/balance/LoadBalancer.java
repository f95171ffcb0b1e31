package org.throng.coordinator.balance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.engine.region.partition.ExpectedLoad;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Histogram;
import org.throng.proto.RegionDone;

/**
 * Measures what the leaves cost, and says when and how to cut anew. It does not flap: the load must be uneven for two
 * windows running, a new plan must promise a clear gain, and each attempt that gains nothing doubles the wait.
 */
public final class LoadBalancer {
    private static final int WINDOW_TICKS = 10;
    private static final long WINDOW_NANOS = 150_000_000;
    private static final double UNEVEN = 1.12;
    /** Below this, a new cut must also be paid for by the time that unevenness has wasted. */
    private static final double VERY_UNEVEN = 1.2;

    private static final double LATEST_WEIGHT = 0.4;
    private static final double CLEAR_GAIN = 0.94;
    private static final int LEAST_PATIENCE_WINDOWS = 2;
    private static final int MOST_PATIENCE_WINDOWS = 16;
    /** A window lasts at least this many times as long as the last new cut took, which bounds their share of a run. */
    private static final int WINDOW_PER_CUT = 3;

    private final World world;
    private final int leastLeaves;
    private final Map<Long, Integer> indexOfLeaf = new HashMap<>();
    private final BitSet stepped = new BitSet();
    private @Nullable RegionAssignment plan;
    private double[] summedNanos = new double[0];
    private double[] meanNanos = new double[0];
    private int ticks;
    private long windowStartNanos;
    private long lastCutNanos;
    private double wastedNanos;
    private boolean worthACut;
    private int unevenWindows;
    private int patienceWindows = LEAST_PATIENCE_WINDOWS;

    public LoadBalancer(World world, int leastLeaves) {
        this.world = world;
        this.leastLeaves = leastLeaves;
    }

    /** Starts to measure a plan, which took so long to put in place. */
    public void watch(RegionAssignment started, long nowNanos, long cutNanos) {
        plan = started;
        List<Long> codes = started.partition().codes();
        indexOfLeaf.clear();
        codes.forEach(code -> indexOfLeaf.put(code, indexOfLeaf.size()));
        summedNanos = new double[codes.size()];
        meanNanos = new double[0];
        stepped.clear();
        ticks = -1;
        unevenWindows = 0;
        windowStartNanos = nowNanos;
        lastCutNanos = cutNanos;
        wastedNanos = 0;
    }

    /** A region's first step is left out: it takes in all agents and makes room for them, and no later one does. */
    public void measure(RegionDone done) {
        int leaf = Objects.requireNonNull(indexOfLeaf.get(done.getLeaf()));
        if (stepped.get(leaf)) {
            summedNanos[leaf] += done.getComputeNanos() + done.getPublishNanos();
        }
        stepped.set(leaf);
    }

    /** Call when every region has reported so many more ticks. */
    public void endStride(int strideTicks, long nowNanos) {
        ticks += strideTicks;
        long windowNanos = Math.max(WINDOW_NANOS, WINDOW_PER_CUT * lastCutNanos);
        if (ticks < WINDOW_TICKS || nowNanos - windowStartNanos < windowNanos || plan == null) {
            return;
        }
        double[] latest = Arrays.stream(summedNanos).map(sum -> sum / ticks).toArray();
        double[] earlier = meanNanos.length == 0 ? latest : meanNanos;
        // A plan made from one window would follow its noise.
        meanNanos = IntStream.range(0, latest.length)
                .mapToDouble(leaf -> earlier[leaf] + LATEST_WEIGHT * (latest[leaf] - earlier[leaf]))
                .toArray();
        double evenMakespan = Arrays.stream(latest).sum() / plan.threads();
        double makespan = plan.makespan(latest);
        unevenWindows = makespan > UNEVEN * evenMakespan ? unevenWindows + 1 : 0;
        wastedNanos += ticks * (makespan - evenMakespan);
        worthACut = makespan > VERY_UNEVEN * evenMakespan || wastedNanos > lastCutNanos;
        Arrays.fill(summedNanos, 0);
        ticks = 0;
        windowStartNanos = nowNanos;
    }

    public boolean isUneven() {
        return unevenWindows >= patienceWindows && worthACut;
    }

    /** A plan for these workers, by measured cost if there is any, and otherwise by head count. */
    public RegionAssignment plan(Board board, Histogram crowd, List<WorkerNode> workers) {
        return propose(board, crowd, workers).plan();
    }

    /** A plan for the same workers, if one is clearly better than the present one. Call when {@link #isUneven}. */
    public Optional<RegionAssignment> improve(Board board, Histogram crowd) {
        RegionAssignment present = Objects.requireNonNull(plan);
        RegionPlanner.Proposal proposal = propose(board, crowd, present.workers());
        boolean faster = proposal.makespan() < CLEAR_GAIN * present.makespan(meanNanos);
        boolean simpler =
                2 * proposal.plan().owners().size() <= present.owners().size();
        boolean better = (faster || simpler)
                && !(proposal.plan().owners().equals(present.owners())
                        && proposal.plan()
                                .partition()
                                .codes()
                                .equals(present.partition().codes()));
        unevenWindows = 0;
        patienceWindows = better ? LEAST_PATIENCE_WINDOWS : Math.min(2 * patienceWindows, MOST_PATIENCE_WINDOWS);
        return better ? Optional.of(proposal.plan()) : Optional.empty();
    }

    private RegionPlanner.Proposal propose(Board board, Histogram crowd, List<WorkerNode> workers) {
        Partition coarsest =
                Partition.cut(world, ExpectedLoad.of(world, board, crowd), Math.max(leastLeaves, workers.size()));
        QuadtreeSquareWorkload workload = QuadtreeSquareWorkload.even(QuadtreeLeaf.root(world), crowd);
        if (plan != null && meanNanos.length > 0) {
            workload = workload.weighed(plan.partition().leaves(), meanNanos);
        }
        return RegionPlanner.plan(world, coarsest, workload, workers);
    }
}
