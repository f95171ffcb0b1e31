package org.throng.coordinator.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.coordinator.status.RunPerformance;

class ThreadCountPolicyTest {
    private long nanos;
    private long compiledMillis;

    private int after(ThreadCountPolicy count, int seconds, double tickMillis, double compilerShare) {
        RunPerformance performance = new RunPerformance(
                10,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                1,
                1,
                List.of(new RunPerformance.Region(1, 0, 0, 1, "local", 1, tickMillis)));
        int threads = 0;
        for (int second = 0; second < seconds; second++) {
            nanos += 1_000_000_000;
            compiledMillis += (long) (1000 * compilerShare);
            threads = count.follow(performance, nanos);
        }
        return threads;
    }

    private ThreadCountPolicy upTo(int cores) {
        return new ThreadCountPolicy(1, cores, () -> compiledMillis);
    }

    @Test
    void aSmallCrowdStaysOnOneThreadAndALargeOneBeginsOnAll() {
        ThreadCountPolicy count = upTo(8);
        assertThat(count.begin(1000, nanos)).isEqualTo(1);
        assertThat(after(count, 60, 2, 0)).isEqualTo(1);
        assertThat(upTo(8).begin(6000, nanos)).isEqualTo(2);
        assertThat(upTo(8).begin(100_000, nanos)).isEqualTo(8);
    }

    @Test
    void itGrowsWithTheCrowdAndShrinksWhenThatHasGone() {
        ThreadCountPolicy count = upTo(8);
        count.begin(0, nanos);
        assertThat(after(count, 2, 11, 0)).as("a hiccup").isEqualTo(1);
        assertThat(after(count, 1, 1, 0)).isEqualTo(1);
        assertThat(after(count, 3, 11, 0)).isEqualTo(4);
        assertThat(after(count, 60, 6, 0)).as("somewhat less work").isEqualTo(4);
        assertThat(after(count, 3, 1, 0)).isEqualTo(1);
    }

    @Test
    void aBusyCompilerKeepsItsCore() {
        ThreadCountPolicy count = upTo(2);
        count.begin(0, nanos);
        assertThat(after(count, 20, 30, 0.9)).isEqualTo(1);
        assertThat(after(count, 3, 30, 0.1)).isEqualTo(2);
    }

    @Test
    void aNumberThatWasAskedForStays() {
        ThreadCountPolicy count = ThreadCountPolicy.exactly(4);
        assertThat(count.begin(10, nanos)).isEqualTo(4);
        assertThat(after(count, 60, 0.01, 0)).isEqualTo(4);
    }
}
