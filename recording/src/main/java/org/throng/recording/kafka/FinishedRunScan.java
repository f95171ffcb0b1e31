package org.throng.recording.kafka;

import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.InvalidOffsetException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.slf4j.LoggerFactory;
import org.throng.proto.LogRecord;
import org.throng.proto.RunEnd;

/** Finds out which runs are over from the last two records of each, with one consumer for all. */
public final class FinishedRunScan {
    /** Whatever has not come by then is left to be read in full. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private FinishedRunScan() {}

    /** By run id. A run that is missing may be over all the same, or unreadable: only its whole log can tell. */
    public static Map<String, RunEnd> of(KafkaRunTopics cluster, List<String> runIds) {
        Map<String, RunEnd> found = new HashMap<>();
        Consumer<byte[], byte[]> consumer = PartitionCursor.consumer(cluster);
        try {
            Map<String, List<PartitionInfo>> topics = consumer.listTopics(PATIENCE);
            Map<String, String> idOfTopic = new HashMap<>();
            runIds.forEach(runId -> idOfTopic.put(cluster.topic(runId), runId));
            Map<TopicPartition, Long> ends = consumer.endOffsets(
                    idOfTopic.keySet().stream()
                            .map(topic -> topics.getOrDefault(topic, List.of()))
                            .filter(partitions -> partitions.stream()
                                    .allMatch(each -> each.leader() != null
                                            && !each.leader().isEmpty()))
                            .flatMap(List::stream)
                            .map(each -> new TopicPartition(each.topic(), each.partition()))
                            .toList(),
                    PATIENCE);
            lastTwo(consumer, ends)
                    .forEach((topic, last) -> endOf(last)
                            .filter(end -> end.getLastPartOffsetsList().stream()
                                    .allMatch(offset -> PartitionLayout.kafkaOffset(offset)
                                            < ends.getOrDefault(
                                                    new TopicPartition(topic, PartitionLayout.partitionOfPart(offset)),
                                                    0L)))
                            .ifPresent(end -> found.put(Objects.requireNonNull(idOfTopic.get(topic)), end)));
        } catch (KafkaException e) {
            LoggerFactory.getLogger(FinishedRunScan.class).debug("Every run will be read in full", e);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
        return found;
    }

    private static Map<String, List<ConsumerRecord<byte[], byte[]>>> lastTwo(
            Consumer<byte[], byte[]> consumer, Map<TopicPartition, Long> ends) {
        Set<TopicPartition> awaited = ends.keySet().stream()
                .filter(partition ->
                        partition.partition() == PartitionLayout.CONTROL && ends.getOrDefault(partition, 0L) >= 2)
                .collect(Collectors.toCollection(HashSet::new));
        consumer.assign(awaited);
        awaited.forEach(partition -> consumer.seek(partition, ends.getOrDefault(partition, 0L) - 2));
        Map<String, List<ConsumerRecord<byte[], byte[]>>> last = new HashMap<>();
        for (long start = System.nanoTime(); !awaited.isEmpty() && System.nanoTime() - start < PATIENCE.toNanos(); ) {
            Set<TopicPartition> settled = new HashSet<>();
            try {
                for (ConsumerRecord<byte[], byte[]> message : consumer.poll(Duration.ofMillis(100))) {
                    List<ConsumerRecord<byte[], byte[]>> own =
                            last.computeIfAbsent(message.topic(), topic -> new ArrayList<>());
                    own.add(message);
                    if (own.size() == 2) {
                        settled.add(new TopicPartition(message.topic(), message.partition()));
                    }
                }
            } catch (TopicAuthorizationException e) {
                e.unauthorizedTopics()
                        .forEach(topic -> settled.add(new TopicPartition(topic, PartitionLayout.CONTROL)));
            } catch (InvalidOffsetException e) {
                settled.addAll(e.partitions());
            }
            if (awaited.removeAll(settled) && !awaited.isEmpty()) {
                consumer.assign(awaited);
            }
        }
        return last;
    }

    /** A writer ends a run only when it has seen no rival before its own last record. */
    private static Optional<RunEnd> endOf(List<ConsumerRecord<byte[], byte[]>> last) {
        if (last.size() != 2 || last.stream().anyMatch(message -> message.key() != null || message.value() == null)) {
            return Optional.empty();
        }
        try {
            LogRecord before = LogRecord.parseFrom(last.get(0).value());
            LogRecord end = LogRecord.parseFrom(last.get(1).value());
            return end.getEnd().getStartedUnixMillis() > 0
                            && before.getWriter() == end.getWriter()
                            && before.getEpoch() == end.getEpoch()
                    ? Optional.of(end.getEnd())
                    : Optional.empty();
        } catch (InvalidProtocolBufferException foreign) {
            return Optional.empty();
        }
    }
}
