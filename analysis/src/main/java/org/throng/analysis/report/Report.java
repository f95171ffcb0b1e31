package org.throng.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.throng.analysis.study.CriterionResult;
import org.throng.recording.file.AtomicFileWrite;

/** Writes a report: one HTML file that needs no other, and beside it a folder with each table as CSV. */
public final class Report {
    /** In a run's folder. */
    public static final String FILE_NAME = "report.html";

    private Report() {}

    /** One run gets the full report. Several seeds are averaged, and several designs are compared with the first. */
    public static void write(List<DesignRuns> designs, Path file) {
        write(designs, List.of(), file);
    }

    /** The same, with plots of a study's results against its variations, whose combinations the designs are. */
    public static void write(List<DesignRuns> designs, List<StudyVariation> variations, Path file) {
        DesignRuns first = designs.get(0);
        HtmlPage page =
                designs.size() == 1 && first.runs.size() == 1 ? RunPage.of(first) : DesignsPage.of(designs, variations);
        for (Table table : page.tables) {
            writeText(tablesOf(file).resolve(table.name + ".csv"), table.csv());
        }
        writeText(file, page.html());
    }

    /** A criterion with its figures, as the page and the terminal give it. */
    public static String words(CriterionResult check) {
        DoubleFunction<String> amount = value -> check.unit().equals("s")
                ? ReportFormatting.number(value, 0) + " s"
                : ReportFormatting.number(value, 2) + " a square metre";
        return check.name() + ": "
                + (Double.isFinite(check.measured())
                        ? amount.apply(check.measured()) + ", which is " + amount.apply(Math.abs(check.margin()))
                                + (check.passes() ? " under" : " over")
                        : "not reached, against")
                + " the limit of " + amount.apply(check.limit());
    }

    private static void writeText(Path file, String text) {
        AtomicFileWrite.write(file, unfinished -> Files.write(unfinished, text.getBytes(StandardCharsets.UTF_8)));
    }

    /** The folder of a report's tables: {@code report-tables} for {@code report.html}. */
    public static Path tablesOf(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.html?$", "") + "-tables");
    }

    /** Whether Throng wrote the file, so that it can be made again. */
    public static boolean isReport(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HtmlPage.START.length()), StandardCharsets.UTF_8).equals(HtmlPage.START);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
