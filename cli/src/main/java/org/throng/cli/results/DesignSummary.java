package org.throng.cli.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.throng.analysis.report.MeanWithConfidence;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.Json;
import org.throng.recording.file.AtomicFileWrite;

/** A design's {@code runs.json}: its seeds, and the means over their runs. */
public record DesignSummary(
        List<Long> seeds, MeanWithConfidence simulatedSeconds, MeanWithConfidence arrived, MeanWithConfidence stuck) {

    /** Writes the file for these runs of one design, and returns a sentence on them. */
    static String write(Path folder, List<RunSummary> summaries) {
        DesignSummary summary = new DesignSummary(
                summaries.stream().map(RunSummary::seed).toList(),
                estimate(summaries, RunSummary::simulatedSeconds),
                estimate(summaries, RunSummary::arrived),
                estimate(summaries, RunSummary::stuck));
        AtomicFileWrite.write(
                folder.resolve(DesignResultsFolder.FILE_NAME),
                unfinished -> Files.writeString(unfinished, Json.indented(summary)));
        return summaries.size() == 1
                ? "The run lasts " + String.format(Locale.ROOT, "%,.1f", summary.simulatedSeconds.mean()) + " s."
                : "Over " + summaries.size() + " seeds, with 95 % confidence: a run lasts "
                        + words(summary.simulatedSeconds) + " s, " + words(summary.arrived) + " people leave, and "
                        + words(summary.stuck) + " are stuck.";
    }

    private static MeanWithConfidence estimate(List<RunSummary> summaries, ToDoubleFunction<RunSummary> figure) {
        return MeanWithConfidence.of(summaries.stream().mapToDouble(figure).toArray());
    }

    private static String words(MeanWithConfidence estimate) {
        return String.format(Locale.ROOT, "%,.1f +/- %,.1f", estimate.mean(), estimate.margin());
    }
}
