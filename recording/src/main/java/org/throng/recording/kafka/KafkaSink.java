package org.throng.recording.kafka;

import java.security.SecureRandom;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToIntFunction;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.WriteBacklog;

/** Appends to a run's topic. It retries without limit and blocks when its buffer is full, so it drops nothing. */
final class KafkaSink implements RecordSink {
    private static final int BUFFER_BYTES = 64 << 20;
    private static final Map<String, Object> DEFAULTS =
            Map.of("batch.size", 128 << 10, "linger.ms", 2, "send.buffer.bytes", -1);
    private static final Map<String, Object> REQUIRED = Map.ofEntries(
            Map.entry("enable.idempotence", true),
            Map.entry("acks", "all"),
            Map.entry("max.in.flight.requests.per.connection", 5),
            Map.entry("retries", Integer.MAX_VALUE),
            Map.entry("delivery.timeout.ms", Integer.MAX_VALUE),
            Map.entry("max.block.ms", (long) Integer.MAX_VALUE));

    private final KafkaRunTopics cluster;
    private final String topic;
    private final Producer<byte[], byte[]> producer;
    private final AtomicLong records = new AtomicLong(new SecureRandom().nextLong());
    private final Semaphore room = new Semaphore(BUFFER_BYTES, true);
    /** The producer blocks its caller while it knows no broker, however empty its buffer is. */
    private final ExecutorService handOver =
            Executors.newSingleThreadExecutor(DaemonThreads.named("throng-log-writer"));

    private final AtomicBoolean sawGap = new AtomicBoolean();
    private volatile long progressNanos;
    private volatile long lastControlOffset = -1;
    private volatile @Nullable LogException failure;

    /** Known from the start only to whoever has created the topic. */
    private volatile @Nullable PartitionLayout layout;

    /** For the thread that hands over. */
    private final BitSet begunPartitions = new BitSet();

    /** For the same thread, once it has had a frame's part. */
    private @Nullable FramePartitions framePartitions;

    KafkaSink(KafkaRunTopics cluster, String topic, @Nullable PartitionLayout layout) {
        this.layout = layout;
        this.cluster = cluster;
        this.topic = topic;
        this.producer = cluster.connect(
                DEFAULTS,
                REQUIRED,
                settings -> new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer()));
    }

    @Override
    public CompletableFuture<Long> append(LogChannel channel, byte[] record) {
        long number = records.incrementAndGet();
        return append(
                number,
                known -> channel == LogChannel.CONTROL
                        ? PartitionLayout.CONTROL
                        : framePartitions().ofPart(number),
                record);
    }

    @Override
    public CompletableFuture<Long> appendCheckpointPart(byte[] record) {
        return append(records.incrementAndGet(), PartitionLayout::ofCheckpointParts, record);
    }

    private CompletableFuture<Long> append(long number, ToIntFunction<PartitionLayout> partition, byte[] record) {
        if (record.length <= ChunkKey.CHUNK_BYTES) {
            return send(partition, null, record);
        }
        int count = (record.length - 1) / ChunkKey.CHUNK_BYTES + 1;
        CompletableFuture<Long> first = sendChunk(partition, record, new ChunkKey(number, 0, count));
        for (int index = 1; index < count; index++) {
            first = first.thenCombine(
                    sendChunk(partition, record, new ChunkKey(number, index, count)), (offset, later) -> offset);
        }
        return first;
    }

    private CompletableFuture<Long> sendChunk(ToIntFunction<PartitionLayout> partition, byte[] record, ChunkKey key) {
        int from = key.index() * ChunkKey.CHUNK_BYTES;
        int length = Math.min(ChunkKey.CHUNK_BYTES, record.length - from);
        return send(partition, key.toBytes(), Arrays.copyOfRange(record, from, from + length));
    }

    private CompletableFuture<Long> send(
            ToIntFunction<PartitionLayout> partition, byte @Nullable [] key, byte[] value) {
        CompletableFuture<Long> stored = new CompletableFuture<>();
        LogException earlier = failure;
        if (earlier != null) {
            return CompletableFuture.failedFuture(earlier);
        }
        try {
            if (room.availablePermits() == BUFFER_BYTES) {
                progressNanos = System.nanoTime();
            }
            room.acquire(value.length);
            handOver.execute(() -> produce(partition, key, value, stored));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(e, stored);
        } catch (RejectedExecutionException e) {
            stored.completeExceptionally(new LogException("The log is closed", e));
        }
        return stored;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback is told the same.
    private void produce(
            ToIntFunction<PartitionLayout> choice,
            byte @Nullable [] key,
            byte[] value,
            CompletableFuture<Long> stored) {
        int bytes = value.length;
        Callback settle = (metadata, exception) -> {
            progressNanos = System.nanoTime();
            room.release(bytes);
            if (exception == null) {
                confirm(metadata, stored);
            } else {
                fail(exception, stored);
            }
        };
        try {
            LogException earlier = failure;
            if (earlier != null) {
                throw earlier;
            }
            int partition = choice.applyAsInt(layout());
            producer.send(new ProducerRecord<>(topic, partition, key, value), settle);
            if (!begunPartitions.get(partition)) {
                // A leader that knows nothing of this producer would take its second batch before a refused first.
                begunPartitions.set(partition);
                producer.flush();
            }
        } catch (KafkaException | IllegalStateException | LogException e) {
            settle.onCompletion(null, e);
        }
    }

    private PartitionLayout layout() {
        PartitionLayout known = layout;
        if (known == null) {
            known = new PartitionLayout(partitions().size());
            layout = known;
        }
        return known;
    }

    private FramePartitions framePartitions() {
        if (framePartitions == null) {
            framePartitions = FramePartitions.among(partitions());
        }
        return framePartitions;
    }

    private List<PartitionInfo> partitions() {
        List<PartitionInfo> partitions = producer.partitionsFor(topic);
        if (partitions.size() < PartitionLayout.LEAST) {
            throw new LogException("The topic " + topic + " was deleted");
        }
        return partitions;
    }

    @Override
    public int formatVersion() {
        return layout().formatVersion();
    }

    @Override
    public Duration checkpointRetention() {
        return cluster.topics().checkpointRetention();
    }

    @Override
    public void dropCheckpointsBefore(long offset) {
        int partition = PartitionLayout.partitionOfPart(offset);
        // Partition 1 has frames too, in a topic of release 0.1.0.
        if (partition == 1) {
            return;
        }
        DaemonThreads.start("throng-checkpoint-retention", () -> {
            try {
                cluster.ask(admin -> admin.deleteRecords(Map.of(
                                new TopicPartition(topic, partition),
                                RecordsToDelete.beforeOffset(PartitionLayout.kafkaOffset(offset))))
                        .all()
                        .thenApply(nothing -> offset));
            } catch (LogException e) {
                LoggerFactory.getLogger(KafkaSink.class).debug("Superseded checkpoints stay for now", e);
            }
        });
    }

    private void confirm(RecordMetadata metadata, CompletableFuture<Long> stored) {
        if (metadata.partition() == LogChannel.CONTROL.number()) {
            if (lastControlOffset >= 0 && metadata.offset() != lastControlOffset + 1) {
                sawGap.set(true);
            }
            lastControlOffset = metadata.offset();
        }
        stored.complete(PartitionLayout.logOffset(metadata.partition(), metadata.offset()));
    }

    private void fail(Exception cause, CompletableFuture<Long> stored) {
        LogException failed = cause instanceof LogException earlier
                ? earlier
                : new LogException("Cannot write to " + cluster + ": " + cause.getMessage(), cause);
        if (failure == null) {
            failure = failed;
        }
        stored.completeExceptionally(failed);
    }

    @Override
    public void sync() {
        // Kafka's durability comes from replication, which acks=all has waited for.
    }

    @Override
    public boolean sawOtherWriter() {
        return sawGap.getAndSet(false);
    }

    @Override
    public WriteBacklog backlog() {
        int bytes = BUFFER_BYTES - room.availablePermits();
        return bytes == 0
                ? WriteBacklog.NONE
                : new WriteBacklog(bytes, Duration.ofNanos(System.nanoTime() - progressNanos));
    }

    @Override
    public void close() {
        handOver.shutdown();
        try {
            // Whoever closes while Kafka is known to be away has chosen not to wait for it.
            Duration patience = backlog().carrierAway() ? Duration.ZERO : KafkaRunTopics.PATIENCE;
            while (backlog().bytes() > 0 && backlog().stalledFor().compareTo(patience) < 0) {
                Thread.sleep(2);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        boolean lost = backlog().bytes() > 0;
        // This fails whatever still waits, here or in the producer, so that no caller hangs.
        boolean interrupted = Thread.interrupted();
        producer.close(Duration.ZERO);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (lost) {
            throw new LogException(cluster + " does not answer, so the end of the run is not recorded");
        }
        LogException failed = failure;
        if (failed != null) {
            throw new LogException(String.valueOf(failed.getMessage()), failed);
        }
    }
}
