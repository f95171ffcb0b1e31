package org.throng.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times whole runs, each in a fresh process as a user would start it. Every round takes all of them back to back, and
 * a figure is the median over the rounds of a ratio within one round, which a noisy machine disturbs least.
 */
public final class WholeRuns {
    private static final int PEOPLE = 100_000;
    private static final int SECONDS = 20;

    private final Path scratch;
    private final String mainClass;
    private final @Nullable Path yardstick;
    private final Consumer<String> progress;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();

    /**
     * @param mainClass that of the {@code throng} command, on this process's class path
     * @param yardstick a single-file Java program that takes a head count and prints its agent-steps a second
     */
    public WholeRuns(Path scratch, String mainClass, @Nullable Path yardstick, Consumer<String> progress) {
        this.scratch = scratch;
        this.mainClass = mainClass;
        this.yardstick = yardstick;
        this.progress = progress;
    }

    /** With {@code scaling}, also threads, nodes, recording and a million people. */
    public List<Figure> measure(int rounds, boolean scaling) throws IOException, InterruptedException {
        for (int round = 1; round <= rounds; round++) {
            progress.accept("Round " + round + " of " + rounds);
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
        double open = rate(Workloads.open(PEOPLE, SECONDS), "--threads=1", "--record=none");
        double bare = yardstick == null
                ? 0
                : Double.parseDouble(java(List.of(yardstick.toString(), String.valueOf(PEOPLE)))
                        .strip());
        double city = rate(Workloads.city(PEOPLE, SECONDS), "--threads=1", "--record=none");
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
        String open = Workloads.open(PEOPLE, SECONDS);
        double twoThreads = rate(open, "--threads=2", "--record=none");
        note("two threads against one", twoThreads / oneThread);
        note(
                "two one-thread nodes against two threads",
                rate(open, "--nodes=2", "--threads=1", "--record=none") / twoThreads);
        note("time with recording against without, two threads", twoThreads / rate(open, "--threads=2"));
        note(
                "log: bytes for each agent and frame",
                Files.size(scratch.resolve("run/run.throng")) / (PEOPLE * (10.0 * SECONDS + 1)));
        note(
                "city-100k, two threads, recording: times real time",
                rate(Workloads.city(PEOPLE, SECONDS), "--threads=2")
                        * summary("simulatedSeconds")
                        / summary("agentSteps"));
        note(
                "open-1m in a 2 GB heap: cost of an agent-step against open-100k",
                oneThread / rate(Workloads.open(10 * PEOPLE, 5), "--threads=1", "--record=none"));
        long startNanos = System.nanoTime();
        rate(Workloads.open(100, 1));
        note("100 people for one second, from a cold start: seconds", (System.nanoTime() - startNanos) / 1e9);
    }

    private double rate(String scenario, String... options) throws IOException, InterruptedException {
        Path file = Files.writeString(scratch.resolve("scenario.yaml"), scenario);
        List<String> arguments =
                new ArrayList<>(List.of("-Xmx2g", "-cp", System.getProperty("java.class.path"), mainClass));
        arguments.addAll(
                List.of("run", file.toString(), "--out", scratch.resolve("run").toString(), "--overwrite"));
        arguments.addAll(List.of(options));
        java(arguments);
        return summary("agentStepsPerSecond");
    }

    private double summary(String key) throws IOException {
        Matcher value = Pattern.compile('"' + key + "\"\\s*:\\s*([-+.\\dE]+)")
                .matcher(Files.readString(scratch.resolve("run/summary.json")));
        if (!value.find()) {
            throw new IOException("summary.json has no " + key);
        }
        return Double.parseDouble(value.group(1));
    }

    /** Returns what the program printed on its standard output. */
    private String java(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(arguments);
        Path errors = scratch.resolve("errors.txt");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    "a timed run failed: " + Files.readString(errors).strip());
        }
        return output;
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
