package org.throng.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Times whole runs. Every round takes all of them back to back, and a figure is the median over the rounds of a ratio
 * within one round, which a noisy machine disturbs least.
 */
public final class WholeRunBenchmark {
    private static final int PEOPLE = 100_000;
    private static final int SECONDS = 20;
    private static final String OPEN = Workloads.open(PEOPLE, SECONDS);
    private static final String CITY = Workloads.city(PEOPLE, SECONDS);

    /** The examples that stand for real jobs. */
    private static final List<String> JOBS = List.of("stadium", "festival", "street", "station");

    private final BenchmarkProcessLauncher launcher;
    private final @Nullable Path yardstick;
    private final BenchmarkRoundSamples samples = new BenchmarkRoundSamples();
    private double yardstickRate;

    /** The yardstick is a single-file Java program that takes a head count and prints its agent-steps a second. */
    public WholeRunBenchmark(BenchmarkProcessLauncher launcher, @Nullable Path yardstick) {
        this.launcher = launcher;
        this.yardstick = yardstick;
    }

    /**
     * Takes all rounds, and gives the medians.
     *
     * @param examples the folder of the examples, if real jobs are to be timed too
     * @param scaling whether to time nodes, recording, travellers and a million people
     */
    public List<BenchmarkResultRow> measure(int rounds, @Nullable Path examples, boolean scaling)
            throws IOException, InterruptedException {
        for (int round = 1; round <= rounds; round++) {
            launcher.progress.accept("Round " + round + " of " + rounds);
            double city = launcher.rate(CITY, "--threads=1", "--record=none");
            double cityPace = launcher.timesRealTime();
            measureYardstick();
            double open = launcher.rate(OPEN, "--threads=1", "--record=none");
            noteOneThread("open-100k", open, launcher.timesRealTime());
            noteOneThread("city-100k", city, cityPace);
            if (examples != null || scaling) {
                double twoThreads = launcher.rate(OPEN, "--threads=2", "--record=none");
                samples.add("open-100k, two threads against one", twoThreads / open);
                if (scaling) {
                    measureScaling(open, twoThreads);
                }
            }
            if (examples != null) {
                measureJobs(examples);
            }
        }
        return samples.figures();
    }

    private void measureYardstick() throws IOException, InterruptedException {
        if (yardstick != null) {
            yardstickRate = Double.parseDouble(
                    launcher.finish(launcher.startTool("java", List.of(yardstick.toString(), String.valueOf(PEOPLE))))
                            .strip());
            samples.add("yardstick: million agent-steps a second", yardstickRate / 1e6);
        }
    }

    private void noteOneThread(String work, double rate, double timesRealTime) {
        samples.add(work + ", one thread: million agent-steps a second", rate / 1e6);
        samples.add(work + ", one thread: times real time", timesRealTime);
        if (yardstick != null) {
            samples.add(work + " against the yardstick", rate / yardstickRate);
        }
    }

    private void measureJobs(Path examples) throws IOException, InterruptedException {
        for (String job : JOBS) {
            Path scenario = examples.resolve(job + ".yaml");
            double rate = launcher.rate(scenario, ExampleRunOptions.of(scenario, "--threads=1"));
            noteOneThread(job, rate, launcher.timesRealTime());
            if (job.equals("station")) {
                samples.add(
                        "station, all cores against one",
                        launcher.rate(scenario, ExampleRunOptions.of(scenario)) / rate);
            }
        }
    }

    private void measureScaling(double oneThread, double twoThreads) throws IOException, InterruptedException {
        samples.add(
                "time with recording against without, two threads", twoThreads / launcher.rate(OPEN, "--threads=2"));
        samples.add(
                "log: bytes for each agent and frame",
                Files.size(launcher.result("run.throng")) / (PEOPLE * (10.0 * SECONDS + 1)));
        samples.add(
                "two one-thread nodes against two threads",
                launcher.rate(OPEN, "--nodes=2", "--threads=1", "--record=none") / twoThreads);
        samples.add("city-100k, two threads, recording: times real time", timesRealTime(CITY, "--threads=2"));
        samples.add(
                "20,000 travellers, two threads: times real time",
                timesRealTime(TerminusScenario.of(16, 20_000, 60), "--threads=2", "--record=none"));
        samples.add(
                "open-1m in a 2 GB heap: cost of an agent-step against open-100k",
                oneThread / launcher.rate(Workloads.open(10 * PEOPLE, 5), "--threads=1", "--record=none"));
        samples.add("100 people, cold: seconds until a run of one frame has ended", secondsToSummary());
    }

    private double timesRealTime(String scenario, String... options) throws IOException, InterruptedException {
        launcher.rate(scenario, options);
        return launcher.timesRealTime();
    }

    /** The first tick has come sooner still. */
    private double secondsToSummary() throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        Process run = launcher.start(Workloads.open(100, 1), "--duration=0.1");
        while (run.isAlive() && !Files.exists(launcher.result("summary.json"))) {
            Thread.sleep(5);
        }
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        launcher.finish(run);
        return seconds;
    }
}
