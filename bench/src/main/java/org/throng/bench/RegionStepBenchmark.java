package org.throng.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Snapshot;
import org.throng.scenario.Scenario;

/** The whole region step under JMH, in nanoseconds for each agent-step. Every invocation walks the same two seconds. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class RegionStepBenchmark {
    private static final int PEOPLE = 16_000;
    private static final int TICKS = 40;

    @Param({"open", "city"})
    public String workload;

    private World world;
    private Snapshot underWay;

    @Setup(Level.Trial)
    public void getUnderWay() {
        Scenario scenario =
                Scenario.parse(workload.equals("open") ? Workloads.open(PEOPLE, 60) : Workloads.city(PEOPLE, 60));
        world = scenario.world();
        underWay = walk(scenario.start()).save();
    }

    @Benchmark
    @OperationsPerInvocation(PEOPLE * TICKS)
    public Board step() {
        return walk(underWay).board();
    }

    private SingleRegionRun walk(Snapshot from) {
        SingleRegionRun run = new SingleRegionRun(world, from);
        for (int tick = 0; tick < TICKS; tick++) {
            run.step();
        }
        return run;
    }

    public static List<BenchmarkResultRow> measure() {
        try {
            return new Runner(new OptionsBuilder()
                            .include(RegionStepBenchmark.class.getName())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .run().stream()
                            .map(result -> new BenchmarkResultRow(
                                    "JMH: " + result.getParams().getParam("workload") + "-16k, an agent-step",
                                    String.format(
                                            Locale.ROOT,
                                            "%.0f ± %.0f ns",
                                            result.getPrimaryResult().getScore(),
                                            result.getPrimaryResult().getScoreError())))
                            .toList();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH failed: " + e.getMessage(), e);
        }
    }
}
