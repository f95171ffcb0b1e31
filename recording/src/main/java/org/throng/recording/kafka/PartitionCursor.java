package org.throng.recording.kafka;

import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.throng.recording.kafka.ChunkJoiner.Joined;

/** Walks through one partition's whole records. It joins no consumer group and leaves nothing in the broker. */
final class PartitionCursor implements AutoCloseable {
    private static final Map<String, Object> DEFAULTS = Map.of(
            // A seek waits for the fetch before it, which at the log's end takes this long.
            "fetch.max.wait.ms", 20, "receive.buffer.bytes", -1);
    private static final Map<String, Object> REQUIRED =
            Map.of("enable.auto.commit", false, "allow.auto.create.topics", false, "auto.offset.reset", "none");
    private static final Duration POLL = Duration.ofMillis(100);

    private final Consumer<byte[], byte[]> consumer;
    private final TopicPartition partition;
    private final ChunkJoiner joiner = new ChunkJoiner();
    private Iterator<ConsumerRecord<byte[], byte[]>> fetched = Collections.emptyIterator();
    private long position;

    PartitionCursor(KafkaRunTopics cluster, TopicPartition partition) {
        this.partition = partition;
        this.consumer = consumer(cluster);
        consumer.assign(List.of(partition));
        consumer.seek(partition, 0);
    }

    static Consumer<byte[], byte[]> consumer(KafkaRunTopics cluster) {
        return cluster.connect(
                DEFAULTS,
                REQUIRED,
                settings -> new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
    }

    /** The topic's partitions; none if there is no such topic. */
    List<PartitionInfo> partitions() {
        return consumer.partitionsFor(partition.topic(), KafkaRunTopics.PATIENCE);
    }

    /** Of any of the topic's partitions. */
    long endOffset(int number) {
        TopicPartition asked = new TopicPartition(partition.topic(), number);
        return consumer.endOffsets(List.of(asked), KafkaRunTopics.PATIENCE).getOrDefault(asked, 0L);
    }

    /** The offset of the next message. */
    long position() {
        return position;
    }

    /** Whether a record has begun at the offset, and awaits further pieces. */
    boolean isJoining(long offset) {
        return joiner.hasBegun(offset);
    }

    void seek(long offset) {
        consumer.seek(partition, offset);
        fetched = Collections.emptyIterator();
        joiner.clear();
        position = offset;
    }

    /** Takes one message, which must exist, and returns the record that it completes, if any. */
    @Nullable
    Joined advance() {
        long deadline = System.nanoTime() + KafkaRunTopics.PATIENCE.toNanos();
        while (!fetched.hasNext()) {
            if (System.nanoTime() - deadline > 0) {
                throw new TimeoutException("No message at offset " + position + " of " + partition);
            }
            fetched = consumer.poll(POLL).iterator();
        }
        ConsumerRecord<byte[], byte[]> message = fetched.next();
        position = message.offset() + 1;
        return joiner.add(message);
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
