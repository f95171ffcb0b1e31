package org.throng.recording.kafka;

import org.throng.recording.carrier.LogReadabilityCheck;

/**
 * What a topic's partitions hold. The first is the control channel and the last has the checkpoints' parts; those
 * between share the frames' parts. A topic of release 0.1.0 has two, with all parts in the second.
 */
record PartitionLayout(int partitions) {
    static final int CONTROL = 0;
    static final int LEAST = 2;

    private static final int MOST_FOR_FRAMES = 16;

    /** As a binary fraction. Its multiples fall evenly between 0 and 1, and so does every nth of them. */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Kafka deals neighbouring partitions to different brokers, so each gets one with frames. */
    static PartitionLayout forBrokers(int brokers) {
        return new PartitionLayout(LEAST + Math.min(brokers, MOST_FOR_FRAMES));
    }

    private int forFrames() {
        return Math.max(1, partitions - LEAST);
    }

    /** Dealt in turn, a region would keep to one partition whenever a node had as many regions as there are partitions. */
    int ofFramePart(long number) {
        long fraction = (number * GOLDEN_RATIO) >>> Integer.SIZE;
        return 1 + (int) ((fraction * forFrames()) >>> Integer.SIZE);
    }

    int ofCheckpointParts() {
        return partitions - 1;
    }

    int formatVersion() {
        return forFrames() == 1 ? LogReadabilityCheck.PLAIN : LogReadabilityCheck.SPREAD;
    }

    /** The offset by which a commit names a message. */
    static long logOffset(int partition, long kafkaOffset) {
        return (long) Math.max(0, partition - 1) << LogReadabilityCheck.OFFSET_BITS | kafkaOffset;
    }

    static int partitionOfPart(long logOffset) {
        return 1 + (int) (logOffset >>> LogReadabilityCheck.OFFSET_BITS);
    }

    static long kafkaOffset(long logOffset) {
        return logOffset & ((1L << LogReadabilityCheck.OFFSET_BITS) - 1);
    }
}
