package org.throng.recording.kafka;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LostRecordException;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.kafka.ChunkJoiner.Joined;

/** Reads a run's topic. Following the log's end and looking up records have consumers of their own. */
final class KafkaSource implements RecordSource {
    /** A topic that was created a moment ago may not yet be known to the broker that is asked. */
    private static final long NEW_TOPIC_NANOS = 500_000_000;

    private static final int KEPT_BYTES = 16 << 20;

    private final KafkaRunTopics cluster;
    private final String runId;
    private final PartitionCursor follower;
    private final int keptBytesEach;
    private final Map<Integer, CachingOffsetReader> lookups = new HashMap<>();

    /** For each partition, an offset that it is known to have reached. */
    private final long[] ends;

    KafkaSource(KafkaRunTopics cluster, String runId) {
        this.cluster = cluster;
        this.runId = runId;
        this.follower = cursor(PartitionLayout.CONTROL);
        try {
            List<PartitionInfo> partitions = awaitPartitions();
            ends = new long[partitions.size()];
            keptBytesEach = KEPT_BYTES
                    / Math.max(1, FramePartitions.among(partitions).numbers().size());
        } catch (RuntimeException e) {
            follower.close();
            throw e instanceof KafkaException kafka ? failure(kafka) : e;
        }
    }

    private List<PartitionInfo> awaitPartitions() {
        long deadline = System.nanoTime() + NEW_TOPIC_NANOS;
        while (true) {
            List<PartitionInfo> partitions = follower.partitions();
            Optional<PartitionInfo> offline = partitions.stream()
                    .filter(partition ->
                            partition.leader() == null || partition.leader().isEmpty())
                    .findFirst();
            if (!partitions.isEmpty() && offline.isEmpty()) {
                return partitions;
            }
            if (System.nanoTime() - deadline > 0) {
                throw offline.isEmpty()
                        ? cluster.noSuchRun(runId)
                        : new LogException(cluster + ": the topic " + cluster.topic(runId)
                                + " is offline, since no broker that has its partition "
                                + offline.get().partition() + " is running");
            }
            LockSupport.parkNanos(NEW_TOPIC_NANOS / 20);
        }
    }

    @Override
    public void scan(Visitor visitor) {
        try {
            ends[PartitionLayout.CONTROL] = follower.endOffset(PartitionLayout.CONTROL);
            while (follower.position() < ends[PartitionLayout.CONTROL]) {
                Joined record = follower.advance();
                if (record != null) {
                    visitor.visit(record.offset, record.bytes);
                }
            }
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    @Override
    public boolean reaches(long offset) {
        try {
            return hasMessageAt(PartitionLayout.partitionOfPart(offset), PartitionLayout.kafkaOffset(offset));
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    private boolean hasMessageAt(int partition, long offset) {
        if (partition < ends.length && offset >= ends[partition]) {
            ends[partition] = follower.endOffset(partition);
        }
        return partition < ends.length && offset < ends[partition];
    }

    @Override
    public byte[] read(LogChannel channel, long offset) {
        int partition =
                channel == LogChannel.CONTROL ? PartitionLayout.CONTROL : PartitionLayout.partitionOfPart(offset);
        try {
            byte[] record = lookups.computeIfAbsent(
                            partition, first -> new CachingOffsetReader(cursor(first), keptBytesEach))
                    .read(PartitionLayout.kafkaOffset(offset), at -> hasMessageAt(partition, at));
            if (record == null) {
                throw lost("a part that it had stored is missing");
            }
            return record;
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    private PartitionCursor cursor(int partition) {
        return new PartitionCursor(cluster, new TopicPartition(cluster.topic(runId), partition));
    }

    private RuntimeException failure(KafkaException e) {
        return e instanceof OffsetOutOfRangeException
                ? lost("some of its records have been deleted, as Kafka's retention does")
                : cluster.failure(e);
    }

    private LostRecordException lost(String cause) {
        return new LostRecordException("The run '" + runId + "' in " + cluster, cause);
    }

    @Override
    public void close() {
        follower.close();
        lookups.values().forEach(CachingOffsetReader::close);
    }
}
