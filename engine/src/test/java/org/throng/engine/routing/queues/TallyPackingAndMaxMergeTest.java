package org.throng.engine.routing.queues;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.throng.proto.Tally;

class TallyPackingAndMaxMergeTest {
    @Test
    void theGreatestOfEachKeyRemainsInAnyOrder() {
        Tally one = TallyPackingAndMaxMerge.of(new TreeMap<>(Map.of(1, 5, 7, 2)));
        Tally other = TallyPackingAndMaxMerge.of(new TreeMap<>(Map.of(7, 9, 3, 1)));
        assertThat(TallyPackingAndMaxMerge.greatest(Stream.of(one, other)))
                .isEqualTo(Map.of(1, 5, 3, 1, 7, 9))
                .isEqualTo(TallyPackingAndMaxMerge.greatest(Stream.of(other, one)));
    }
}
