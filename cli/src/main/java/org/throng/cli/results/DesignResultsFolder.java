package org.throng.cli.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.report.MeanWithConfidence;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.file.AtomicFileWrite;

/** What a study leaves for each design: a run's folder for each seed, and {@code runs.json}, which lists them. */
public record DesignResultsFolder(
        List<Long> seeds, MeanWithConfidence simulatedSeconds, MeanWithConfidence arrived, MeanWithConfidence stuck) {
    static final String FILE_NAME = "runs.json";

    /** Writes the file for these runs of one design, and returns a sentence on them. */
    static String write(Path folder, List<RunSummary> summaries) {
        DesignResultsFolder series = new DesignResultsFolder(
                summaries.stream().map(RunSummary::seed).toList(),
                estimate(summaries, RunSummary::simulatedSeconds),
                estimate(summaries, RunSummary::arrived),
                estimate(summaries, RunSummary::stuck));
        AtomicFileWrite.write(
                folder.resolve(FILE_NAME), unfinished -> Files.writeString(unfinished, Json.indented(series)));
        return summaries.size() == 1
                ? "The run lasts " + String.format(Locale.ROOT, "%,.1f", series.simulatedSeconds.mean()) + " s."
                : "Over " + summaries.size() + " seeds, with 95 % confidence: a run lasts "
                        + words(series.simulatedSeconds) + " s, " + words(series.arrived) + " people leave, and "
                        + words(series.stuck) + " are stuck.";
    }

    private static MeanWithConfidence estimate(List<RunSummary> summaries, ToDoubleFunction<RunSummary> figure) {
        return MeanWithConfidence.of(summaries.stream().mapToDouble(figure).toArray());
    }

    private static String words(MeanWithConfidence estimate) {
        return String.format(Locale.ROOT, "%,.1f +/- %,.1f", estimate.mean(), estimate.margin());
    }

    static Path folderOf(Path series, long seed) {
        return series.resolve("seed-" + seed);
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE_NAME));
    }

    public static List<RunAddress> logsIn(Path folder) {
        return foldersIn(folder).stream().<RunAddress>map(RunAddress::inFolder).toList();
    }

    static List<Path> foldersIn(Path folder) {
        List<Long> seeds =
                read(folder.resolve(FILE_NAME), DesignResultsFolder.class).seeds();
        if (seeds == null || seeds.isEmpty()) {
            throw new BadInputException(folder.resolve(FILE_NAME) + " lists no seeds");
        }
        return seeds.stream().map(seed -> folderOf(folder, seed)).toList();
    }

    static <T> T read(Path file, Class<T> type) {
        try {
            return Json.read(Files.readString(file), type);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
