package org.throng.engine.routing.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClearableIntSetTest {
    @Test
    void itHoldsWhatWasAddedSinceItWasCleared() {
        ClearableIntSet set = new ClearableIntSet(4);
        set.clear();
        assertThat(set.add(2)).isTrue();
        assertThat(set.add(2)).isFalse();
        assertThat(IntStream.range(0, 4).filter(set::has)).containsExactly(2);
        set.clear();
        assertThat(set.has(2)).isFalse();
    }
}
