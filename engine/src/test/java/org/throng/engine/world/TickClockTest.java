package org.throng.engine.world;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TickClockTest {
    private final TickClock clock = new TickClock(0.05, 2, 2, 1000);

    @Test
    void roundingNeverMovesATimeToAnotherTick() {
        for (int tick = 0; tick < 20_000; tick++) {
            assertThat(clock.tickAt(clock.secondsAt(tick))).isEqualTo(tick);
        }
    }

    @Test
    void aTimeBetweenTwoTicksBelongsToTheLater() {
        assertThat(clock.tickAt(0.101)).isEqualTo(3);
    }
}
