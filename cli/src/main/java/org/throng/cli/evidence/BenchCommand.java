package org.throng.cli.evidence;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.bench.BenchmarkProcessLauncher;
import org.throng.bench.BenchmarkResultRow;
import org.throng.bench.DefaultThreadsBenchmark;
import org.throng.bench.FlockBenchmark;
import org.throng.bench.HeapGrowthBenchmark;
import org.throng.bench.RegionStepBenchmark;
import org.throng.bench.RouteChoiceBenchmark;
import org.throng.bench.TickTimeModelBenchmark;
import org.throng.bench.WholeRunBenchmark;
import org.throng.bench.plans.FloorPlanBenchmark;
import org.throng.cli.console.CommandFailure;
import org.throng.proto.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng bench}. */
@Command(
        name = "bench",
        description = "Measures speed, and prints a Markdown table. Run it on an idle machine.",
        footer = "%nExample: throng bench --only single --rounds 5")
@SuppressWarnings("NullAway.Init")
public final class BenchCommand implements Runnable {
    enum Part {
        KERNEL,
        PLANS,
        FLOCKS,
        STATION,
        SINGLE,
        JOBS,
        EXAMPLES,
        SCALING,
        HOUR,
        CLUSTERS
    }

    @Spec
    private CommandSpec command;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description =
                    "kernel (JMH), plans (loading and routes), flocks (boids and schools), station (travellers' plans), single (100,000 people on one thread), jobs (those, two threads, and the stadium, festival, street and station), examples (each on all cores against one), scaling (single, and threads, nodes, recording, travellers and a million people), hour (the heap over an hour of the station), clusters (the scaling model on 2 and 4 nodes). Default: all.")
    private List<Part> parts = List.of(Part.values());

    @Option(names = "--rounds", paramLabel = "N", description = "How often the whole runs are repeated. Default: 3.")
    private int rounds = 3;

    @Option(
            names = "--yardstick",
            paramLabel = "FILE.java",
            description =
                    "A program to compare with, back to back. It gets a head count and prints agent-steps a second.")
    private @Nullable Path yardstick;

    @Override
    public void run() {
        if (rounds < 1) {
            throw new BadInputException("--rounds must be 1 or more");
        }
        if (yardstick != null && !Files.isRegularFile(yardstick)) {
            throw new BadInputException(yardstick + ": no such file");
        }
        PrintWriter out = command.commandLine().getOut();
        Consumer<BenchmarkResultRow> print =
                figure -> out.println("| " + figure.work() + " | " + figure.result() + " |");
        print.accept(new BenchmarkResultRow("Work", "Result"));
        print.accept(new BenchmarkResultRow("---", "---"));
        if (parts.contains(Part.KERNEL)) {
            RegionStepBenchmark.measure().forEach(print);
        }
        if (parts.contains(Part.PLANS)) {
            FloorPlanBenchmark.measure().forEach(print);
        }
        if (parts.contains(Part.FLOCKS)) {
            FlockBenchmark.measure().forEach(print);
        }
        if (parts.contains(Part.STATION)) {
            RouteChoiceBenchmark.measure(station()).forEach(print);
        }
        measureProcesses(print);
    }

    private static Path station() {
        return examples().resolve("station.yaml");
    }

    private static Path examples() {
        return Path.of(System.getProperty("throng.home", "."), "examples");
    }

    private void measureProcesses(Consumer<BenchmarkResultRow> print) {
        try {
            Path scratch = Files.createTempDirectory("throng-bench");
            try {
                String mainClass = command.root().userObject().getClass().getName();
                BenchmarkProcessLauncher launcher = new BenchmarkProcessLauncher(
                        scratch, mainClass, command.commandLine().getErr()::println);
                if (parts.contains(Part.SINGLE) || parts.contains(Part.JOBS) || parts.contains(Part.SCALING)) {
                    new WholeRunBenchmark(launcher, yardstick)
                            .measure(
                                    rounds, parts.contains(Part.JOBS) ? examples() : null, parts.contains(Part.SCALING))
                            .forEach(print);
                }
                if (parts.contains(Part.EXAMPLES)) {
                    new DefaultThreadsBenchmark(launcher)
                            .measure(rounds, examples())
                            .forEach(print);
                }
                if (parts.contains(Part.HOUR)) {
                    HeapGrowthBenchmark.measure(launcher, station()).forEach(print);
                }
                if (parts.contains(Part.CLUSTERS)) {
                    new TickTimeModelBenchmark(launcher).measure(rounds).forEach(print);
                }
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("interrupted", e);
        }
    }
}
