package org.throng.recording.kafka;

import org.throng.recording.carrier.LogReadabilityCheck;

/**
 * What a topic's partitions hold. The first is the control channel and the last has the checkpoints' parts; those
 * between are for the frames' parts. A topic of release 0.1.0 has two, with all parts in the second.
 */
record PartitionLayout(int partitions) {
    static final int CONTROL = 0;
    static final int LEAST = 2;

    private static final int MOST_FOR_FRAMES = 16;

    /**
     * Kafka deals partitions to the brokers in passes, each in a new order. The control channel takes a place in the
     * first pass, so only a whole second one is sure to give every broker a partition for frames.
     */
    static PartitionLayout forBrokers(int brokers) {
        return new PartitionLayout(LEAST + Math.min(2 * brokers - 1, MOST_FOR_FRAMES));
    }

    private int forFrames() {
        return Math.max(1, partitions - LEAST);
    }

    boolean mayHoldFrames(int partition) {
        return partition > CONTROL && partition <= forFrames();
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
