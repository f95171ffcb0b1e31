package org.throng.cli.results;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.throng.analysis.measures.Period;
import org.throng.analysis.report.Design;
import org.throng.analysis.report.Report;
import org.throng.analysis.study.Check;
import org.throng.analysis.study.Study;
import org.throng.cli.console.Failure;
import org.throng.cli.console.Words;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;

/** The report that a command leaves in a folder of results. */
public final class RunReport {
    private RunReport() {}

    /** On the run or the seeds in the folder. A file of that name that is no report is left alone. Returns whether the criteria are met. */
    public static boolean write(Path folder, PrintWriter out) {
        Path file = folder.resolve(Report.FILE_NAME);
        boolean isOther = Files.exists(file) && !Report.isReport(file);
        List<Check> checks;
        List<RunAddress> logs =
                SeedSeries.isIn(folder) ? SeedSeries.logsIn(folder) : List.of(RunAddress.inFolder(folder));
        try {
            List<Study> studies =
                    logs.stream().map(log -> study(log, Period.ALWAYS)).toList();
            Design design = new Design(studies.get(0).world().getName(), studies);
            checks = design.checks();
            if (!isOther) {
                Report.write(List.of(design), file);
            }
        } catch (OutOfMemoryError e) {
            throw new Failure("The results are complete, but the report needs more memory. Make it with:"
                    + " JAVA_OPTS=-Xmx4g throng report " + Words.quoted(folder));
        }
        CriteriaResults.addTo(
                folder.resolve(SeedSeries.isIn(folder) ? SeedSeries.FILE_NAME : RunFolder.SUMMARY), checks);
        boolean areMet = CriteriaResults.print(checks, out);
        out.println(Words.plain(
                isOther ? "No report is written, since " + file + " is something else" : "The report is " + file));
        return areMet;
    }

    public static Study study(RunAddress log, Period period) {
        try (RunReader reader = RunReader.open(log)) {
            return Study.of(reader, period);
        }
    }
}
