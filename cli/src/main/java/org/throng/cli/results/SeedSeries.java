package org.throng.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.report.Estimate;
import org.throng.coordinator.status.Summary;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;

/** What {@code run --runs N} leaves: a run's folder for each seed, and {@code runs.json}, which lists them. */
public record SeedSeries(List<Long> seeds, Estimate simulatedSeconds, Estimate arrived, Estimate stuck) {
    static final String FILE_NAME = "runs.json";

    /** One run. */
    @FunctionalInterface
    public interface Runner {
        /** Returns the exit code. */
        int run(long seed, Path folder);
    }

    /** Runs consecutive seeds, and stops at the first that does not finish. Returns the exit code. */
    public static int run(
            RunFolder folder,
            long firstSeed,
            int runs,
            boolean recorded,
            boolean isStrict,
            Runner runner,
            PrintWriter out) {
        List<Summary> summaries = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Path own = folderOf(folder.path(), firstSeed + run);
            int exitCode = runner.run(firstSeed + run, own);
            if (exitCode != 0) {
                return exitCode;
            }
            summaries.add(read(own.resolve(RunFolder.SUMMARY), Summary.class));
        }
        SeedSeries series = new SeedSeries(
                summaries.stream().map(Summary::seed).toList(),
                estimate(summaries, Summary::simulatedSeconds),
                estimate(summaries, Summary::arrived),
                estimate(summaries, Summary::stuck));
        folder.writeJson(FILE_NAME, series);
        out.println("Over " + runs + " seeds, with 95 % confidence: a run lasts " + words(series.simulatedSeconds)
                + " s, " + words(series.arrived) + " people leave, and " + words(series.stuck) + " are stuck.");
        boolean areMet = !recorded || RunReport.write(folder.path(), out);
        return areMet || !isStrict ? 0 : 1;
    }

    private static Estimate estimate(List<Summary> summaries, ToDoubleFunction<Summary> figure) {
        return Estimate.of(summaries.stream().mapToDouble(figure).toArray());
    }

    private static String words(Estimate estimate) {
        return String.format(Locale.ROOT, "%,.1f +/- %,.1f", estimate.mean(), estimate.margin());
    }

    private static Path folderOf(Path series, long seed) {
        return series.resolve("seed-" + seed);
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE_NAME));
    }

    public static List<RunAddress> logsIn(Path folder) {
        List<Long> seeds = read(folder.resolve(FILE_NAME), SeedSeries.class).seeds();
        if (seeds == null || seeds.isEmpty()) {
            throw new BadInputException(folder.resolve(FILE_NAME) + " lists no seeds");
        }
        return seeds.stream()
                .<RunAddress>map(seed -> RunAddress.inFolder(folderOf(folder, seed)))
                .toList();
    }

    private static <T> T read(Path file, Class<T> type) {
        try {
            return Json.read(Files.readString(file), type);
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
