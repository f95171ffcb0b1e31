package org.throng.engine.routing.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchHeapTest {
    @Test
    void numbersComeOutByCostAndThenByNumber() {
        int[] costs = new SplittableRandom(1).ints(500, 0, 40).toArray();
        SearchHeap heap = new SearchHeap();
        for (int number = costs.length - 1; number >= 0; number--) {
            heap.add(costs[number] / 4f, number);
        }
        for (int expected : IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingInt(number -> costs[number]))
                .toList()) {
            assertThat(heap.leastCost()).isEqualTo(costs[expected] / 4f);
            assertThat(heap.removeLeast()).isEqualTo(expected);
        }
        assertThat(heap.leastCost()).isInfinite();
    }
}
