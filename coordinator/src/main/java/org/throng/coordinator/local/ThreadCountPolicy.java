package org.throng.coordinator.local;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import org.throng.coordinator.status.RunPerformance;

/**
 * How many threads step one run in this process. Unless the number is fixed, it follows the work in a tick: a small
 * crowd loses more to further regions than it gains from further threads.
 */
public final class ThreadCountPolicy {
    /** Until a tick has been timed. Taking a second thread later costs more, since the step is compiled anew for ghosts. */
    private static final int PEOPLE_A_THREAD = 3000;
    /** Processor time in one tick for each thread, at which one more is taken, and below which one is given up. */
    private static final double GROWING_MILLIS = 2.5;

    private static final double SHRINKING_MILLIS = 0.8;
    /** A change costs a new cut, so its cause must last for so many looks. */
    private static final int LOOKS_BEFORE_A_CHANGE = 3;

    private static final long NANOS_BETWEEN_LOOKS = 1_000_000_000;
    /** A compiler that is busy for more of the time than this needs a core of its own. */
    private static final double BUSY_COMPILER_SHARE = 0.3;

    private final int least;
    private final int most;
    private final LongSupplier compilerMillis;
    private int present;
    private int looksWantingAChange;
    private long lookedNanos;
    private long compiledMillis;

    ThreadCountPolicy(int least, int most, LongSupplier compilerMillis) {
        this.least = least;
        this.most = most;
        this.compilerMillis = compilerMillis;
    }

    public static ThreadCountPolicy exactly(int threads) {
        return new ThreadCountPolicy(threads, threads, () -> 0);
    }

    public static ThreadCountPolicy upTo(int cores) {
        return new ThreadCountPolicy(1, cores, () -> {
            var compiler = ManagementFactory.getCompilationMXBean();
            return compiler != null && compiler.isCompilationTimeMonitoringSupported()
                    ? compiler.getTotalCompilationTime()
                    : 0;
        });
    }

    int most() {
        return most;
    }

    /** The threads to begin with, for so many people on the floor. */
    int begin(int people, long nowNanos) {
        lookedNanos = nowNanos;
        present = Math.max(least, Math.min(most, people / PEOPLE_A_THREAD));
        return present;
    }

    /** The threads to go on with. It may be called at any rate. */
    int follow(RunPerformance performance, long nowNanos) {
        if (least == most || nowNanos - lookedNanos < NANOS_BETWEEN_LOOKS) {
            return present;
        }
        long compiled = compilerMillis.getAsLong();
        boolean isCompiling = (compiled - compiledMillis) * 1e6 > BUSY_COMPILER_SHARE * (nowNanos - lookedNanos);
        compiledMillis = compiled;
        lookedNanos = nowNanos;
        int wanted = wantedFor(
                performance.regions().stream()
                        .mapToDouble(RunPerformance.Region::millis)
                        .sum(),
                isCompiling ? most - 1 : most);
        looksWantingAChange = wanted == present || performance.ticksPerSecond() == 0 ? 0 : looksWantingAChange + 1;
        if (looksWantingAChange == LOOKS_BEFORE_A_CHANGE) {
            looksWantingAChange = 0;
            present = wanted;
        }
        return present;
    }

    private int wantedFor(double tickMillis, int freeCores) {
        int paying = (int) (tickMillis / GROWING_MILLIS);
        return tickMillis < present * SHRINKING_MILLIS
                ? Math.max(least, paying)
                : Math.max(present, Math.min(freeCores, paying));
    }
}
