package org.throng.analysis.groups;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Counts bodies that overlap, given the frames in order. A contact lasts until the two have come apart. */
public final class BodyContacts implements Consumer<FramePositionsWithGroups> {
    /** The log's positions are rounded, and so two who are placed shoulder to shoulder may seem to overlap. */
    private static final double ROUNDING_METRES = 0.002;

    private Set<Long> touching = new HashSet<>();
    private long total;
    private int mostPairs;

    @Override
    public void accept(FramePositionsWithGroups people) {
        double widest = Arrays.stream(people.radius()).max().orElse(0);
        int[] id = people.positions().id();
        Set<Long> now = new HashSet<>();
        people.forPairsWithin(2 * widest + ROUNDING_METRES, (one, other) -> {
            if (people.distance(one, other) < people.radius()[one] + people.radius()[other] - ROUNDING_METRES) {
                // Odd, so that every pair keeps a number of its own; large, so that their hashes differ.
                now.add((((long) id[one] << 32) | id[other]) * 0x9E3779B97F4A7C15L);
            }
        });
        total += now.stream().filter(pair -> !touching.contains(pair)).count();
        mostPairs = Math.max(mostPairs, now.size());
        touching = now;
    }

    /** How many have begun. */
    public long total() {
        return total;
    }

    /** The most pairs that touched in one frame. */
    public int mostPairs() {
        return mostPairs;
    }
}
