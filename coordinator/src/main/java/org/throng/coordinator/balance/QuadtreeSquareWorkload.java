package org.throng.coordinator.balance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.proto.Histogram;

/** The agents in one square of the quadtree, as bins of a histogram, and what they cost. */
final class QuadtreeSquareWorkload {
    final QuadtreeLeaf leaf;
    final double cost;

    private final Histogram crowd;
    private final double[] weights;
    private final int[] bins;
    private final int people;

    private QuadtreeSquareWorkload(QuadtreeLeaf leaf, Histogram crowd, double[] weights, int[] candidates) {
        this.leaf = leaf;
        this.crowd = crowd;
        this.weights = weights;
        bins = Arrays.stream(candidates)
                .filter(bin -> leaf.contains(crowd.getX(bin), crowd.getY(bin)))
                .toArray();
        cost = Arrays.stream(bins).mapToDouble(bin -> weights[bin]).sum();
        people = Arrays.stream(bins).map(crowd::getPeople).sum();
    }

    /** Everybody costs 1. */
    static QuadtreeSquareWorkload even(QuadtreeLeaf root, Histogram crowd) {
        double[] weights =
                crowd.getPeopleList().stream().mapToDouble(Integer::doubleValue).toArray();
        return new QuadtreeSquareWorkload(
                root, crowd, weights, IntStream.range(0, weights.length).toArray());
    }

    /** The same agents, with each leaf's measured cost shared evenly among those who stand in it. */
    QuadtreeSquareWorkload weighed(List<QuadtreeLeaf> leaves, double[] costs) {
        double[] measured = new double[weights.length];
        for (int k = 0; k < costs.length; k++) {
            QuadtreeSquareWorkload inside = within(leaves.get(k));
            for (int bin : inside.bins) {
                measured[bin] = costs[k] * crowd.getPeople(bin) / inside.people;
            }
        }
        return new QuadtreeSquareWorkload(leaf, crowd, measured, bins);
    }

    QuadtreeSquareWorkload within(QuadtreeLeaf square) {
        return new QuadtreeSquareWorkload(square, crowd, weights, bins);
    }

    List<QuadtreeSquareWorkload> quarters() {
        return leaf.children().stream().map(this::within).toList();
    }

    /** What the agents outside the square, but within so many metres of it, cost where they are stepped. */
    double costAround(float metres) {
        return IntStream.range(0, weights.length)
                .filter(bin -> leaf.isWithin(metres, crowd.getX(bin), crowd.getY(bin))
                        && !leaf.contains(crowd.getX(bin), crowd.getY(bin)))
                .mapToDouble(bin -> weights[bin])
                .sum();
    }

    boolean isWorthSplitting(int leastAgents) {
        return leaf.canSplit() && people >= leastAgents && bins.length > 1;
    }
}
