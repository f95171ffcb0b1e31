package org.throng.analysis.groups;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The sizes of the groups and parties that people are in, given any frames. Each person counts once a frame. */
public final class GroupSizeDistribution implements Consumer<FramePositionsWithGroups> {
    private final Map<Integer, Long> peopleBySize = new HashMap<>();
    private long total;

    @Override
    public void accept(FramePositionsWithGroups people) {
        long alone = people.count();
        for (List<Integer> members : people.groups().values()) {
            peopleBySize.merge(members.size(), (long) members.size(), Long::sum);
            alone -= members.size();
        }
        peopleBySize.merge(1, alone, Long::sum);
        total += people.count();
    }

    /** The share of the people who were in a party of this size; 1 is alone. */
    public double share(int size) {
        return total == 0 ? 0 : (double) peopleBySize.getOrDefault(size, 0L) / total;
    }
}
