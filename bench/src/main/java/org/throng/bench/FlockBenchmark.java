package org.throng.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.throng.engine.region.SingleRegionRun;
import org.throng.scenario.Scenario;

/** Times flocks in one region, by the processor time of the thread that steps them. */
public final class FlockBenchmark {
    private static final int BOIDS = 100_000;
    private static final int WARM_UP_TICKS = 20;
    private static final int TICKS = 100;

    private FlockBenchmark() {}

    public static List<BenchmarkResultRow> measure() {
        return List.of(
                rate("100,000 boids in a plane, 8 neighbours", Workloads.boids(BOIDS, 8)),
                rate("100,000 boids in a plane, up to 64 neighbours", Workloads.boids(BOIDS, 64)),
                rate("A school of 20,000 in a volume", Workloads.school(BOIDS / 5, 1)),
                rate("The same school, 64 times as dense", Workloads.school(BOIDS / 5, 4)),
                rate("A school of 100,000 in a volume", Workloads.school(BOIDS, 1)));
    }

    private static BenchmarkResultRow rate(String work, String scenario) {
        return new BenchmarkResultRow(
                work,
                String.format(
                        Locale.ROOT, "%.2f million agent-steps a second of processor time", rate(scenario) / 1e6));
    }

    private static double rate(String text) {
        Scenario scenario = Scenario.parse(text);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        IntStream.range(0, WARM_UP_TICKS).forEach(tick -> run.step());
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long stepsBefore = run.board().getAgentSteps();
        long startNanos = clock.getCurrentThreadCpuTime();
        IntStream.range(0, TICKS).forEach(tick -> run.step());
        return (run.board().getAgentSteps() - stepsBefore) * 1e9 / (clock.getCurrentThreadCpuTime() - startNanos);
    }
}
