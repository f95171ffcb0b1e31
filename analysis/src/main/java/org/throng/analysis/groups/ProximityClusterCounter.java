package org.throng.analysis.groups;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Counts clusters: sets of people joined by chains of short distances (single linkage). Somebody alone is one too. */
public final class ProximityClusterCounter implements Consumer<FramePositionsWithGroups> {
    /** About twice the distance at which one walker follows another closely. */
    public static final double LINK_METRES = 2.5;

    private final DoubleSummaryStatistics counts = new DoubleSummaryStatistics();

    public static int count(FramePositionsWithGroups people) {
        int[] parent = IntStream.range(0, people.count()).toArray();
        people.forPairsWithin(LINK_METRES, (one, other) -> {
            int root = root(parent, one);
            parent[root(parent, other)] = root;
        });
        return (int)
                IntStream.range(0, parent.length).filter(k -> parent[k] == k).count();
    }

    private static int root(int[] parent, int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    @Override
    public void accept(FramePositionsWithGroups people) {
        if (people.count() > 0) {
            counts.accept(count(people));
        }
    }

    /** Over the frames that had anybody. */
    public double mean() {
        return counts.getAverage();
    }
}
