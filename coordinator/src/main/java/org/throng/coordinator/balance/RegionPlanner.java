package org.throng.coordinator.balance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;

/**
 * Makes a plan with as few leaves as an even load needs. Each worker gets one stretch of the Z curve, which keeps
 * neighbours together. A leaf is split only where a stretch should end inside it, or where it would keep one of its
 * worker's threads busy after the others. Planning starts from the coarsest cut, which is how cold leaves merge.
 */
final class RegionPlanner {
    /** As a share of one worker's load. */
    private static final double TOLERANCE = 0.04;
    /** Below these, the borders and messages of more leaves cost more than balance gains. */
    private static final int LEAST_AGENTS_BETWEEN_NODES = 48;

    private static final int LEAST_AGENTS_BETWEEN_THREADS = 256;

    /** With several jobs for each thread, a core that is slowed for a while simply takes fewer. */
    private static final int JOBS_A_THREAD = 3;

    private static final int LEAST_AGENTS_IN_A_LARGE_JOB = 4000;

    /** A ghost is packed, unpacked and indexed, which costs about this share of stepping an agent. */
    private static final double GHOST_SHARE = 0.2;

    /** Finer jobs may be expected to take this much longer than the quickest cut, since they even out surprises. */
    private static final double MOST_SLOWING_BY_GHOSTS = 1.1;

    /** A plan, and how long it is expected to need for the workload. */
    record Proposal(RegionAssignment plan, double makespan) {}

    private final List<WorkerNode> workers;
    private final int threads;
    private final List<QuadtreeSquareWorkload> pieces;
    private final double total;
    private final float sightMetres;
    private final Map<QuadtreeLeaf, Double> ghostCosts = new HashMap<>();

    private RegionPlanner(
            World world, Partition coarsest, QuadtreeSquareWorkload workload, List<WorkerNode> available) {
        sightMetres = world.range();
        pieces =
                new ArrayList<>(coarsest.leaves().stream().map(workload::within).toList());
        workers = List.copyOf(available.subList(0, Math.min(available.size(), pieces.size())));
        threads = workers.stream().mapToInt(WorkerNode::threads).sum();
        total = workload.cost;
    }

    /** Workers beyond the number of the coarsest cut's leaves get nothing. */
    static Proposal plan(World world, Partition coarsest, QuadtreeSquareWorkload workload, List<WorkerNode> workers) {
        RegionPlanner planner = new RegionPlanner(world, coarsest, workload, workers);
        planner.splitWhereStretchesEnd();
        List<QuadtreeSquareWorkload> leaves = new ArrayList<>();
        List<String> owners = new ArrayList<>();
        int from = 0;
        for (int index = 0; index < planner.workers.size(); index++) {
            int to = planner.endOfStretch(index, from);
            WorkerNode worker = planner.workers.get(index);
            List<QuadtreeSquareWorkload> stretch =
                    planner.splitForThreads(planner.pieces.subList(from, to), worker.threads());
            leaves.addAll(stretch);
            owners.addAll(Collections.nCopies(stretch.size(), worker.name()));
            from = to;
        }
        Partition partition = Partition.of(
                world, leaves.stream().map(piece -> piece.leaf.code()).toList());
        RegionAssignment plan = new RegionAssignment(partition, List.copyOf(owners), planner.workers);
        return new Proposal(plan, plan.makespan(costsOf(leaves)));
    }

    private void splitWhereStretchesEnd() {
        double slack = TOLERANCE * total / workers.size();
        for (int worker = 0; worker < workers.size() - 1; worker++) {
            double left = costThrough(worker);
            int index = 0;
            while (index < pieces.size() && left > slack) {
                QuadtreeSquareWorkload piece = pieces.get(index);
                if (piece.cost > left + slack && piece.isWorthSplitting(LEAST_AGENTS_BETWEEN_NODES)) {
                    split(pieces, index);
                } else {
                    left -= piece.cost;
                    index++;
                }
            }
        }
    }

    /** The end that comes nearest to the worker's share, leaving a piece for it and for each worker after it. */
    private int endOfStretch(int worker, int from) {
        int latest = pieces.size() - (workers.size() - 1 - worker);
        if (worker == workers.size() - 1) {
            return latest;
        }
        int end = from + 1;
        double left = costThrough(worker)
                - pieces.stream().limit(end).mapToDouble(piece -> piece.cost).sum();
        while (end < latest && pieces.get(end).cost < 2 * left) {
            left -= pieces.get(end++).cost;
        }
        return end;
    }

    private double costThrough(int worker) {
        return total
                * workers.stream()
                        .limit(worker + 1L)
                        .mapToInt(WorkerNode::threads)
                        .sum()
                / threads;
    }

    /** Where agents see far and stand close, as in a school of fish, further regions hold little but ghosts. */
    private List<QuadtreeSquareWorkload> splitForThreads(List<QuadtreeSquareWorkload> stretch, int threads) {
        List<QuadtreeSquareWorkload> jobs = new ArrayList<>(stretch);
        List<QuadtreeSquareWorkload> finestThatPays = stretch;
        double leastMakespan = makespanWithGhosts(jobs, threads);
        double share = jobs.stream().mapToDouble(job -> job.cost).sum() / threads;
        while (!jobs.isEmpty()) {
            QuadtreeSquareWorkload dearest = Collections.max(jobs, Comparator.comparingDouble(job -> job.cost));
            boolean isUneven = RegionAssignment.makespan(costsOf(jobs), threads) > (1 + TOLERANCE) * share;
            boolean isCoarse = threads > 1
                    && dearest.cost > share / JOBS_A_THREAD
                    && dearest.isWorthSplitting(LEAST_AGENTS_IN_A_LARGE_JOB);
            if (!isCoarse && !(isUneven && dearest.isWorthSplitting(LEAST_AGENTS_BETWEEN_THREADS))) {
                break;
            }
            split(jobs, jobs.indexOf(dearest));
            double makespan = makespanWithGhosts(jobs, threads);
            leastMakespan = Math.min(leastMakespan, makespan);
            if (makespan <= MOST_SLOWING_BY_GHOSTS * leastMakespan) {
                finestThatPays = List.copyOf(jobs);
            }
        }
        return finestThatPays;
    }

    private double makespanWithGhosts(List<QuadtreeSquareWorkload> jobs, int threads) {
        return RegionAssignment.makespan(
                jobs.stream()
                        .mapToDouble(job -> job.cost
                                + ghostCosts.computeIfAbsent(
                                        job.leaf, leaf -> GHOST_SHARE * job.costAround(sightMetres)))
                        .toArray(),
                threads);
    }

    private static void split(List<QuadtreeSquareWorkload> pieces, int index) {
        pieces.addAll(index, pieces.remove(index).quarters());
    }

    private static double[] costsOf(List<QuadtreeSquareWorkload> pieces) {
        return pieces.stream().mapToDouble(piece -> piece.cost).toArray();
    }
}
