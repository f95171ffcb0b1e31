package org.throng.bench;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.throng.engine.region.SingleRegionRun;
import org.throng.scenario.Scenario;

/** Measures what lockstep costs when the load is even: equal work takes a core now more time and now less. */
final class SlowestCoreBenchmark {
    private static final int WARM_UP_TICKS = 150;
    private static final int TICKS = 300;

    private SlowestCoreBenchmark() {}

    /** Each core steps its own copy of the scenario. Returns the slowest's time over the mean, summed over the ticks. */
    static double slowestAgainstMean(String scenarioText, int cores) {
        Scenario scenario = Scenario.parse(scenarioText);
        List<SingleRegionRun> copies = Stream.generate(() -> new SingleRegionRun(scenario.world(), scenario.start()))
                .limit(cores)
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(cores);
        try {
            double slowestNanos = 0;
            double meanNanos = 0;
            for (int tick = 0; tick < WARM_UP_TICKS + TICKS; tick++) {
                LongSummaryStatistics nanos = stepAll(copies, threads);
                if (tick >= WARM_UP_TICKS) {
                    slowestNanos += nanos.getMax();
                    meanNanos += nanos.getAverage();
                }
            }
            return slowestNanos / meanNanos;
        } finally {
            threads.shutdownNow();
        }
    }

    private static LongSummaryStatistics stepAll(List<SingleRegionRun> copies, ExecutorService threads) {
        long startNanos = System.nanoTime();
        List<CompletableFuture<Long>> steps = copies.stream()
                .map(copy -> CompletableFuture.supplyAsync(
                        () -> {
                            copy.step();
                            return System.nanoTime() - startNanos;
                        },
                        threads))
                .toList();
        return steps.stream().mapToLong(CompletableFuture::join).summaryStatistics();
    }
}
