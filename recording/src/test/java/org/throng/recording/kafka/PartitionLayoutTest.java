package org.throng.recording.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionLayoutTest {
    private static final int PARTS_EACH = 400;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 16})
    void oneRegionsPartsSpreadEvenlyHoweverManyRegionsItsNodeHas(int brokers) {
        PartitionLayout layout = PartitionLayout.forBrokers(brokers);
        for (int regions = 1; regions <= 48; regions++) {
            int[] parts = new int[brokers];
            for (long frame = 0; frame < (long) PARTS_EACH * brokers; frame++) {
                parts[layout.ofFramePart(1 + frame * regions) - 1]++;
            }
            assertThat(Arrays.stream(parts).max().orElseThrow())
                    .as("with %d regions", regions)
                    .isLessThan((int) (1.15 * PARTS_EACH));
        }
    }
}
