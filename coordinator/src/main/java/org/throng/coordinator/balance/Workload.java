package org.throng.coordinator.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.region.Poses;
import org.throng.engine.region.partition.Leaf;

/** The agents in one square of the quadtree, and what they cost. */
final class Workload {
    final Leaf leaf;
    final double cost;
    private final Poses poses;
    private final double[] weights;
    private final int[] rows;

    private Workload(Leaf leaf, Poses poses, double[] weights, int[] candidates) {
        this.leaf = leaf;
        this.poses = poses;
        this.weights = weights;
        rows = Arrays.stream(candidates)
                .filter(row -> leaf.contains(poses.x()[row], poses.y()[row]))
                .toArray();
        cost = Arrays.stream(rows).mapToDouble(row -> weights[row]).sum();
    }

    /** Everybody costs 1. */
    static Workload even(Leaf root, Poses poses) {
        double[] weights = new double[poses.count()];
        Arrays.fill(weights, 1);
        return new Workload(
                root, poses, weights, IntStream.range(0, poses.count()).toArray());
    }

    /** The same agents, with each leaf's measured cost shared evenly among those who stand in it. */
    Workload weighed(List<Leaf> leaves, double[] costs) {
        double[] measured = new double[weights.length];
        for (int k = 0; k < costs.length; k++) {
            int[] inside = within(leaves.get(k)).rows;
            for (int row : inside) {
                measured[row] = costs[k] / inside.length;
            }
        }
        return new Workload(leaf, poses, measured, rows);
    }

    Workload within(Leaf square) {
        return new Workload(square, poses, weights, rows);
    }

    List<Workload> quarters() {
        return leaf.children().stream().map(this::within).toList();
    }

    boolean isWorthSplitting(int leastAgents) {
        return leaf.canSplit() && rows.length >= leastAgents;
    }
}
