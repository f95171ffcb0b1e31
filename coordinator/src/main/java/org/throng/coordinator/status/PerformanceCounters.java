package org.throng.coordinator.status;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.RegionAssignment;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.proto.RegionDone;
import org.throng.proto.TickDone;

/** Adds up what the nodes report about time and traffic, for the whole run and for a window of about a second. */
public final class PerformanceCounters {
    private static final long WINDOW_NANOS = 1_000_000_000;

    /** Sums since the window began. */
    private static final class Window {
        final long startNanos;
        int ticks;
        long agentSteps;
        long tickNanos;
        double computeNanos;
        double publishNanos;
        long ghosts;
        long migrants;
        long borderBytes;

        Window(long startNanos) {
            this.startNanos = startNanos;
        }
    }

    /** Sums since the window or the plan began, whichever was later. */
    private static final class Load {
        int ticks;
        long nanos;
        int agents;
        private int steps;

        /** A region's first step takes in all its agents. That is a cost of the cut, so the second step replaces it. */
        void add(long stepNanos) {
            if (++steps == 2) {
                ticks = 0;
                nanos = 0;
            }
            ticks++;
            nanos += stepNanos;
        }
    }

    private final World world;
    private final LongSupplier nanos;
    private final Map<Long, Load> loads = new HashMap<>();
    private @Nullable RegionAssignment plan;
    private Window window;
    private RunPerformance last = RunPerformance.NONE;
    private int cuts;
    private long firstCutNanos;
    private long tickStartNanos;
    private boolean resting = true;
    private long loopNanos;
    private long agentSteps;
    private boolean ticked;

    public PerformanceCounters(World world, LongSupplier nanos) {
        this.world = world;
        this.nanos = nanos;
        window = new Window(nanos.getAsLong());
    }

    public void watch(RegionAssignment next) {
        if (cuts++ == 0) {
            firstCutNanos = nanos.getAsLong();
        }
        plan = next;
        loads.clear();
    }

    /** The time until the next tick begins is not work: the run is paused or paced. */
    public void rest() {
        resting = true;
    }

    public void beginTick() {
        if (resting) {
            tickStartNanos = nanos.getAsLong();
            resting = false;
        }
    }

    public void endTick(List<TickDone> dones) {
        long now = nanos.getAsLong();
        ticked = true;
        loopNanos += now - tickStartNanos;
        window.ticks++;
        window.tickNanos += now - tickStartNanos;
        tickStartNanos = now;
        long busiestNanos = 0;
        double publishShare = 0;
        for (TickDone done : dones) {
            double share = add(done);
            if (done.getBusyNanos() >= busiestNanos) {
                busiestNanos = done.getBusyNanos();
                publishShare = share;
            }
        }
        window.computeNanos += busiestNanos * (1 - publishShare);
        window.publishNanos += busiestNanos * publishShare;
    }

    /** Returns the share of the node's processor time that went into publishing. */
    private double add(TickDone done) {
        window.ghosts += done.getGhosts();
        window.migrants += done.getMigrants();
        window.borderBytes += done.getBorderBytes();
        double computeNanos = 0;
        double publishNanos = 0;
        for (RegionDone region : done.getRegionsList()) {
            Load load = loads.computeIfAbsent(region.getLeaf(), leaf -> new Load());
            load.add(region.getComputeNanos() + region.getPublishNanos());
            load.agents = region.getReport().getPresent();
            computeNanos += region.getComputeNanos();
            publishNanos += region.getPublishNanos();
            window.agentSteps += region.getReport().getStepped();
            agentSteps += region.getReport().getStepped();
        }
        return publishNanos / Math.max(1, computeNanos + publishNanos);
    }

    /** The last whole window. The regions always belong to one plan, and all have been measured. */
    public RunPerformance read() {
        long now = nanos.getAsLong();
        if (now - window.startNanos < WINDOW_NANOS) {
            return last;
        }
        double seconds = (now - window.startNanos) / 1e9;
        double ticks = Math.max(1, window.ticks);
        List<RunPerformance.Region> regions =
                plan == null || (!resting && loads.values().stream().noneMatch(load -> load.steps > 1))
                        ? last.regions()
                        : regionsOf(plan);
        last = new RunPerformance(
                window.ticks / seconds,
                world.clock().secondsAt(window.ticks) / seconds,
                window.agentSteps / seconds,
                window.computeNanos / ticks / 1e6,
                window.publishNanos / ticks / 1e6,
                Math.max(0, window.tickNanos - window.computeNanos - window.publishNanos) / ticks / 1e6,
                window.ghosts / ticks,
                window.migrants / ticks,
                window.borderBytes / ticks,
                plan == null || loads.isEmpty() ? last.imbalance() : imbalanceOf(plan, regions),
                cuts,
                regions);
        window = new Window(now);
        loads.values().forEach(load -> {
            // The mean so far stands in until there is a tick again, and then fades at once.
            load.nanos /= Math.max(1, load.ticks);
            load.ticks = 1;
        });
        return last;
    }

    private List<RunPerformance.Region> regionsOf(RegionAssignment present) {
        List<RunPerformance.Region> regions = new ArrayList<>();
        for (QuadtreeLeaf leaf : present.partition().leaves()) {
            Load load = loads.getOrDefault(leaf.code(), new Load());
            regions.add(new RunPerformance.Region(
                    leaf.code(),
                    world.spec().getOriginX() + leaf.left(),
                    world.spec().getOriginY() + leaf.bottom(),
                    leaf.size(),
                    present.owners().get(regions.size()),
                    load.agents,
                    load.nanos / 1e6 / Math.max(1, load.ticks)));
        }
        return List.copyOf(regions);
    }

    private static double imbalanceOf(RegionAssignment present, List<RunPerformance.Region> regions) {
        double mean =
                regions.stream().mapToDouble(RunPerformance.Region::millis).sum() / present.threads();
        double most = present.workers().stream()
                .mapToDouble(worker -> regions.stream()
                                .filter(region -> region.node().equals(worker.name()))
                                .mapToDouble(RunPerformance.Region::millis)
                                .sum()
                        / worker.threads())
                .max()
                .orElse(0);
        return mean == 0 ? 1 : most / mean;
    }

    public boolean hasTicked() {
        return ticked;
    }

    /** Whether a whole window has passed without a tick. */
    public boolean isStalled() {
        return nanos.getAsLong() - tickStartNanos > WINDOW_NANOS;
    }

    /** Since the regions were first laid out. */
    double wallSeconds() {
        return cuts == 0 ? 0 : (nanos.getAsLong() - firstCutNanos) / 1e9;
    }

    /** Over the tick loop, without start-up, pauses and pacing. */
    double agentStepsPerSecond() {
        return loopNanos == 0 ? 0 : agentSteps * 1e9 / loopNanos;
    }

    int regionCount() {
        return plan == null ? 0 : plan.owners().size();
    }

    int nodeCount() {
        return plan == null ? 0 : plan.workers().size();
    }
}
