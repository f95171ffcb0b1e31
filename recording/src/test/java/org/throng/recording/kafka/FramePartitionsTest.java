package org.throng.recording.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.PartitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramePartitionsTest {
    private static final int PARTS_EACH = 400;

    private static PartitionInfo partition(int number, int broker) {
        Node[] replicas = {new Node(broker, "localhost", 9092)};
        return new PartitionInfo("run", number, replicas[0], replicas, replicas);
    }

    /** Deals the partitions to the brokers in passes, each in a new order. */
    private static List<PartitionInfo> topicOn(int brokers, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, brokers).boxed().toList());
        List<PartitionInfo> topic = new ArrayList<>();
        for (int number = 0; number < PartitionLayout.forBrokers(brokers).partitions(); number++) {
            if (number % brokers == 0) {
                Collections.shuffle(order, random);
            }
            topic.add(partition(number, order.get(number % brokers)));
        }
        return topic;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 8, 16})
    void oneRegionsPartsSpreadEvenlyOverTheBrokersHoweverManyRegionsItsNodeHas(int brokers) {
        Random random = new Random(brokers);
        for (int regions = 1; regions <= 48; regions++) {
            List<PartitionInfo> topic = topicOn(brokers, random);
            FramePartitions frames = FramePartitions.among(topic);
            int[] parts = new int[brokers];
            for (long frame = 0; frame < (long) PARTS_EACH * brokers; frame++) {
                parts[topic.get(frames.ofPart(1 + frame * regions)).leader().id()]++;
            }
            assertThat(Arrays.stream(parts).max().orElseThrow())
                    .as("with %d regions", regions)
                    .isLessThan((int) (1.15 * PARTS_EACH));
        }
    }

    @Test
    void neitherTheControlChannelNorTheCheckpointsPartitionGetsFrames() {
        List<PartitionInfo> topic =
                List.of(partition(4, 0), partition(3, 1), partition(2, 2), partition(1, 1), partition(0, 0));
        assertThat(FramePartitions.among(topic).numbers()).containsExactly(1, 2);
    }

    @Test
    void aTopicOfTwoPartitionsHasItsFramesInTheSecond() {
        assertThat(FramePartitions.among(List.of(partition(0, 0), partition(1, 0)))
                        .numbers())
                .containsExactly(1);
    }
}
