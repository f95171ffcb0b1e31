package org.throng.recording.kafka;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.kafka.common.PartitionInfo;

/** The partitions among which a writer deals the frames' parts: of those that the layout allows, one on each broker. */
record FramePartitions(List<Integer> numbers) {
    /** As a binary fraction. Its multiples fall evenly between 0 and 1, and so does every nth of them. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Goes by each partition's first replica, which is its usual leader and is known even while that is away. */
    static FramePartitions among(List<PartitionInfo> topic) {
        PartitionLayout layout = new PartitionLayout(topic.size());
        Set<Integer> brokers = new HashSet<>();
        return new FramePartitions(topic.stream()
                .filter(each -> layout.mayHoldFrames(each.partition()))
                .sorted(Comparator.comparingInt(PartitionInfo::partition))
                .filter(each -> each.replicas().length == 0 || brokers.add(each.replicas()[0].id()))
                .map(PartitionInfo::partition)
                .toList());
    }

    /** Dealt in turn, a region would keep to one partition whenever a node had as many regions as there are partitions. */
    int ofPart(long number) {
        long fraction = (number * GOLDEN_RATIO) >>> Integer.SIZE;
        return numbers.get((int) ((fraction * numbers.size()) >>> Integer.SIZE));
    }
}
