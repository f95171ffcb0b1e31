package org.throng.recording.kafka;

import java.util.EnumMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.Channel;
import org.throng.recording.carrier.LogFormat;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.kafka.ChunkJoiner.Joined;

/** Reads a run's topic. Following the log's end and looking up records have consumers of their own. */
final class KafkaSource implements RecordSource {
    /** A topic that was created a moment ago may not yet be known to the broker that is asked. */
    private static final long NEW_TOPIC_NANOS = 500_000_000;

    private final KafkaCluster cluster;
    private final String runId;
    private final PartitionCursor follower;
    private final Map<Channel, RecordLookup> lookups = new EnumMap<>(Channel.class);

    KafkaSource(KafkaCluster cluster, String runId) {
        this.cluster = cluster;
        this.runId = runId;
        this.follower = cursor(Channel.CONTROL);
        try {
            requireTopic();
        } catch (RuntimeException e) {
            follower.close();
            throw e instanceof KafkaException kafka ? failure(kafka) : e;
        }
    }

    private void requireTopic() {
        long deadline = System.nanoTime() + NEW_TOPIC_NANOS;
        while (!follower.topicExists()) {
            if (System.nanoTime() - deadline > 0) {
                throw new BadInputException(cluster + " has no run '" + runId + "'. 'throng runs --kafka "
                        + cluster.servers() + "' lists those that it has.");
            }
        }
    }

    @Override
    public void scan(Visitor visitor) {
        try {
            long end = follower.endOffset();
            while (follower.position() < end) {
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
    public byte[] read(Channel channel, long offset) {
        try {
            return lookups.computeIfAbsent(channel, first -> new RecordLookup(cursor(first)))
                    .read(offset);
        } catch (KafkaException e) {
            throw failure(e);
        }
    }

    private PartitionCursor cursor(Channel channel) {
        return new PartitionCursor(cluster, new TopicPartition(KafkaCluster.topic(runId), channel.number()));
    }

    private RuntimeException failure(KafkaException e) {
        return e instanceof OffsetOutOfRangeException
                ? LogFormat.damaged("The run '" + runId + "' in " + cluster, "some of its records have been deleted")
                : cluster.failure(e);
    }

    @Override
    public void close() {
        follower.close();
        lookups.values().forEach(RecordLookup::close);
    }
}
