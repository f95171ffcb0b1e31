package org.throng.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Times whole runs. Every round takes all of them back to back, and a figure is the median over the rounds of a ratio
 * within one round, which a noisy machine disturbs least.
 */
public final class WholeRuns {
    private static final int PEOPLE = 100_000;
    private static final int SECONDS = 20;
    private static final String OPEN = Workloads.open(PEOPLE, SECONDS);
    private static final String CITY = Workloads.city(PEOPLE, SECONDS);

    private final Bench bench;
    private final @Nullable Path yardstick;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();

    /** The yardstick is a single-file Java program that takes a head count and prints its agent-steps a second. */
    public WholeRuns(Bench bench, @Nullable Path yardstick) {
        this.bench = bench;
        this.yardstick = yardstick;
    }

    /** With {@code scaling}, also threads, nodes, recording, travellers and a million people. */
    public List<Figure> measure(int rounds, boolean scaling) throws IOException, InterruptedException {
        for (int round = 1; round <= rounds; round++) {
            bench.progress.accept("Round " + round + " of " + rounds);
            double open = measureOneThread();
            if (scaling) {
                measureScaling(open);
            }
        }
        return samples.entrySet().stream()
                .map(entry -> figure(entry.getKey(), entry.getValue()))
                .toList();
    }

    private double measureOneThread() throws IOException, InterruptedException {
        double city = bench.rate(CITY, "--threads=1", "--record=none");
        double bare = yardstick == null
                ? 0
                : Double.parseDouble(
                        bench.finish(bench.startTool("java", List.of(yardstick.toString(), String.valueOf(PEOPLE))))
                                .strip());
        double open = bench.rate(OPEN, "--threads=1", "--record=none");
        note("open-100k, one thread: million agent-steps a second", open / 1e6);
        note("city-100k, one thread: million agent-steps a second", city / 1e6);
        if (bare > 0) {
            note("yardstick: million agent-steps a second", bare / 1e6);
            note("open-100k against the yardstick", open / bare);
            note("city-100k against the yardstick", city / bare);
        }
        return open;
    }

    private void measureScaling(double oneThread) throws IOException, InterruptedException {
        double twoThreads = bench.rate(OPEN, "--threads=2", "--record=none");
        note("two threads against one", twoThreads / oneThread);
        note("time with recording against without, two threads", twoThreads / bench.rate(OPEN, "--threads=2"));
        note(
                "log: bytes for each agent and frame",
                Files.size(bench.result("run.throng")) / (PEOPLE * (10.0 * SECONDS + 1)));
        note(
                "two one-thread nodes against two threads",
                bench.rate(OPEN, "--nodes=2", "--threads=1", "--record=none") / twoThreads);
        note("city-100k, two threads, recording: times real time", timesRealTime(CITY, "--threads=2"));
        note(
                "20,000 travellers, two threads: times real time",
                timesRealTime(Terminus.of(16, 20_000, 60), "--threads=2", "--record=none"));
        note(
                "open-1m in a 2 GB heap: cost of an agent-step against open-100k",
                oneThread / bench.rate(Workloads.open(10 * PEOPLE, 5), "--threads=1", "--record=none"));
        note("100 people, cold: seconds until a run of one frame has ended", secondsToSummary());
    }

    private double timesRealTime(String scenario, String... options) throws IOException, InterruptedException {
        return bench.rate(scenario, options) * bench.summary("simulatedSeconds") / bench.summary("agentSteps");
    }

    /** The first tick has come sooner still. */
    private double secondsToSummary() throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        Process run = bench.start(Workloads.open(100, 1), "--duration=0.1");
        while (run.isAlive() && !Files.exists(bench.result("summary.json"))) {
            Thread.sleep(5);
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        bench.finish(run);
        return seconds;
    }

    private void note(String work, double value) {
        samples.computeIfAbsent(work, none -> new ArrayList<>()).add(value);
    }

    private static Figure figure(String work, List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        double median = (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
        return new Figure(
                work,
                String.format(
                        Locale.ROOT, "%.2f (%.2f to %.2f)", median, sorted.get(0), sorted.get(sorted.size() - 1)));
    }
}
