package org.throng.coordinator.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.region.partition.Partition;

/**
 * A cut, and who runs what. Every worker has at least one leaf.
 *
 * @param owners for each of the partition's leaves, its worker's name
 */
public record RegionAssignment(Partition partition, List<String> owners, List<WorkerNode> workers) {
    /** The time that the slowest worker needs if the leaves cost so much, in the costs' unit. */
    public double makespan(double[] costs) {
        return workers.stream()
                .mapToDouble(worker -> makespan(
                        IntStream.range(0, costs.length)
                                .filter(leaf -> owners.get(leaf).equals(worker.name()))
                                .mapToDouble(leaf -> costs[leaf])
                                .toArray(),
                        worker.threads()))
                .max()
                .orElse(0);
    }

    /** How long threads need that each take the dearest job left. It sorts the costs. */
    static double makespan(double[] costs, int threads) {
        Arrays.sort(costs);
        double[] busy = new double[threads];
        for (int job = costs.length - 1; job >= 0; job--) {
            busy[0] += costs[job];
            Arrays.sort(busy);
        }
        return busy[threads - 1];
    }

    public int threads() {
        return workers.stream().mapToInt(WorkerNode::threads).sum();
    }
}
