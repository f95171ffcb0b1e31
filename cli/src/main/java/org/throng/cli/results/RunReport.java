package org.throng.cli.results;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.report.DesignRuns;
import org.throng.analysis.report.Report;
import org.throng.analysis.report.StudyVariation;
import org.throng.analysis.study.RunAnalysis;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.TerminalFormatting;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;

/** The report that a command leaves in a folder of results. */
public final class RunReport {
    private RunReport() {}

    /** On the run in the folder. Returns whether the criteria are met. */
    public static boolean write(Path folder, PrintWriter out) {
        return writeOn(measure(folder), folder, out);
    }

    public static RunAnalysis measure(Path folder) {
        return withMemory(folder, () -> study(RunAddress.inFolder(folder), TimePeriod.ALWAYS));
    }

    /** On a run that has been measured. */
    public static boolean writeOn(RunAnalysis run, Path folder, PrintWriter out) {
        DesignRuns design = new DesignRuns(run.world().getName(), List.of(run));
        boolean areMet = judge(design, folder.resolve(RunFolder.SUMMARY), out);
        writePage(List.of(design), List.of(), folder, out);
        return areMet;
    }

    /**
     * Sums a finished study up, design by design. Returns whether every design meets its criteria.
     *
     * @param runs in the order of its members; none if they were not recorded
     */
    public static boolean writeOn(
            StudyPlan plan, List<RunSummary> summaries, List<RunAnalysis> runs, Path folder, PrintWriter out) {
        List<DesignRuns> designs = new ArrayList<>();
        boolean areMet = true;
        int from = 0;
        for (StudyPlan.Design planned : plan.designs()) {
            Path own = folder.resolve(planned.folder());
            String sentence = DesignSummary.write(own, summaries.subList(from, from + plan.seeds()));
            out.println(
                    TerminalFormatting.plain(planned.name().isEmpty() ? sentence : planned.name() + ": " + sentence));
            if (!runs.isEmpty()) {
                String name = planned.name().isEmpty() ? runs.get(0).world().getName() : planned.name();
                designs.add(new DesignRuns(name, runs.subList(from, from + plan.seeds())));
                areMet &= judge(designs.get(designs.size() - 1), own.resolve(DesignResultsFolder.FILE_NAME), out);
            }
            from += plan.seeds();
        }
        if (!designs.isEmpty()) {
            writePage(designs, plan.variations(), folder, out);
        }
        return areMet;
    }

    private static boolean judge(DesignRuns design, Path summary, PrintWriter out) {
        CriteriaResults.addTo(summary, design.checks());
        return CriteriaResults.print(design.checks(), out);
    }

    /** A file of that name that is no report is left alone. */
    private static void writePage(
            List<DesignRuns> designs, List<StudyVariation> variations, Path folder, PrintWriter out) {
        Path file = folder.resolve(Report.FILE_NAME);
        out.println(TerminalFormatting.plain(withMemory(folder, () -> {
            if (Files.exists(file) && !Report.isReport(file)) {
                return "No report is written, since " + file + " is something else";
            }
            Report.write(designs, variations, file);
            return "The report is " + file;
        })));
    }

    private static <T> T withMemory(Path folder, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw new CommandFailure("The results are complete, but the report needs more memory. Make it with:"
                    + " JAVA_OPTS=-Xmx4g throng report " + TerminalFormatting.quoted(folder));
        }
    }

    public static RunAnalysis study(RunAddress log, TimePeriod period) {
        try (RunReader reader = RunReader.open(log)) {
            reader.dropLostEnd();
            return RunAnalysis.of(reader, period);
        }
    }
}
