package org.throng.bench;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds a model of a tick's time against local clusters: stepping, shared among the cores and stretched by the wait for
 * the slowest, plus the barrier, plus one link delay. No input comes from the run that is predicted.
 */
public final class TickTimeModelBenchmark {
    private static final int PEOPLE = 60_000;
    private static final int FEW = 500;
    private static final int[] NODES = {2, 4};
    private static final int DELAY_MILLIS = 1;
    /** Of stepping, after which the compilers of all the processes have settled. */
    private static final long WARM_UP_MILLIS_A_PROCESS = 5000;

    /** The quadtree's first cut, which both clusters use. So the one node has the same ghosts as they have. */
    private static final int REGIONS = 4;

    private static final long TIMED_MILLIS = 15_000;

    /** The time that the whole crowd takes one core in a tick, and the slowest core's time over the mean. */
    private record Stepping(double millis, double slowest) {}

    private record Pace(double tickMillis, double borderBytes) {}

    private final BenchmarkProcessLauncher launcher;

    public TickTimeModelBenchmark(BenchmarkProcessLauncher launcher) {
        this.launcher = launcher;
    }

    public List<BenchmarkResultRow> measure(int rounds) throws IOException, InterruptedException {
        BenchmarkRoundSamples samples = new BenchmarkRoundSamples();
        for (int round = 1; round <= rounds; round++) {
            launcher.progress.accept("Round " + round + " of " + rounds);
            Map<Integer, Stepping> steppingByCores = new HashMap<>();
            for (int nodes : NODES) {
                int cores = Math.min(nodes, Runtime.getRuntime().availableProcessors());
                Stepping stepping = steppingByCores.get(cores);
                if (stepping == null) {
                    stepping = new Stepping(
                            steppingMillis(cores),
                            SlowestCoreBenchmark.slowestAgainstMean(Workloads.roaming(PEOPLE / cores), cores));
                    steppingByCores.put(cores, stepping);
                    samples.add(
                            "60,000 roaming on one node, with " + cores + " cores at work: ns for an agent-step",
                            stepping.millis() * 1e6 / PEOPLE);
                    samples.add("The slowest of " + cores + " cores against their mean", stepping.slowest());
                }
                double barrier = pace(FEW, nodes, 0).tickMillis();
                double predicted = stepping.millis() / cores * stepping.slowest() + barrier;
                Pace measured = pace(PEOPLE, nodes, 0);
                samples.add(nodes + " nodes: ms for the barrier", barrier);
                samples.add(nodes + " nodes: ms for a tick", measured.tickMillis());
                samples.add(nodes + " nodes: measured against predicted", measured.tickMillis() / predicted);
                samples.add(nodes + " nodes: kB between nodes in a tick", measured.borderBytes() / 1e3);
                if (round == 1 && nodes == NODES[0]) {
                    samples.add(
                            nodes + " nodes, 500 people, 1 ms of link delay: measured against predicted",
                            pace(FEW, nodes, DELAY_MILLIS).tickMillis() / (barrier + DELAY_MILLIS));
                }
            }
        }
        return samples.figures();
    }

    /**
     * One node's tick while unrelated runs occupy the other cores. Cores share caches and memory, so each steps more
     * slowly beside the others than alone.
     */
    private double steppingMillis(int cores) throws IOException, InterruptedException {
        List<Process> others = new ArrayList<>();
        try {
            for (int core = 1; core < cores; core++) {
                others.add(launcher.inFolder("core-" + core)
                        .start(Workloads.roaming(PEOPLE), "--threads=1", "--record=none"));
            }
            double millis = pace(PEOPLE, 1, 0, cores).tickMillis();
            if (!others.stream().allMatch(Process::isAlive)) {
                throw new IOException("a run that should occupy a core ended too soon");
            }
            return millis;
        } finally {
            for (Process other : others) {
                other.destroyForcibly().waitFor();
            }
        }
    }

    private Pace pace(int people, int nodes, int delayMillis) throws IOException, InterruptedException {
        return pace(people, nodes, delayMillis, nodes);
    }

    /** Of a warm cluster, from its API. {@code steppingProcesses} counts those outside the cluster too. */
    private Pace pace(int people, int nodes, int delayMillis, int steppingProcesses)
            throws IOException, InterruptedException {
        launcher.progress.accept(people + " people on " + nodes + " nodes");
        Process run = launcher.start(
                Workloads.roaming(people),
                "--nodes=" + nodes,
                "--threads=1",
                "--regions=" + REGIONS,
                "--record=none",
                "-Dthrong.link-delay=" + delayMillis + "ms");
        try {
            URI runs = awaitTicks(run);
            Thread.sleep(WARM_UP_MILLIS_A_PROCESS * steppingProcesses);
            double firstTick = BenchmarkProcessLauncher.number(get(runs), "tick");
            long startNanos = System.nanoTime();
            Thread.sleep(TIMED_MILLIS);
            String status = get(runs);
            double millis = (System.nanoTime() - startNanos) / 1e6;
            return new Pace(
                    millis / (BenchmarkProcessLauncher.number(status, "tick") - firstTick),
                    BenchmarkProcessLauncher.number(status, "borderBytes"));
        } finally {
            run.toHandle().destroy();
            run.waitFor();
        }
    }

    private URI awaitTicks(Process run) throws IOException, InterruptedException {
        while (!run.waitFor(500, TimeUnit.MILLISECONDS)) {
            Path cluster = launcher.result("cluster.json");
            Matcher url = Pattern.compile("\"url\"\\s*:\\s*\"([^\"]+)\"")
                    .matcher(Files.exists(cluster) ? Files.readString(cluster) : "");
            if (url.find()) {
                URI runs = URI.create(url.group(1)).resolve("/api/runs");
                String status = get(runs);
                if (status.contains("\"tick\"") && BenchmarkProcessLauncher.number(status, "tick") > 0) {
                    return runs;
                }
            }
        }
        launcher.finish(run);
        throw new IOException("a timed run ended too soon");
    }

    /** Empty while the coordinator is not listening. */
    private static String get(URI address) {
        try (InputStream in = address.toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException notYet) {
            return "";
        }
    }
}
