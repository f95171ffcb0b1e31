package org.throng.cli.results;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.report.Report;
import org.throng.analysis.study.CriterionResult;
import org.throng.cli.console.TerminalFormatting;
import org.throng.node.web.Json;
import org.throng.recording.file.AtomicFileWrite;

/** How a design stands to its criteria, at the terminal and in a summary. */
public final class CriteriaResults {
    /** One criterion in a summary. What never came about has no value and no margin. */
    record Result(
            String name,
            boolean passes,
            @Nullable Double value,
            double limit,
            @Nullable Double margin,
            String unit) {}

    private CriteriaResults() {}

    /** Returns whether all are met. */
    public static boolean print(List<CriterionResult> checks, PrintWriter out) {
        checks.forEach(check -> out.println(
                (check.passes() ? "  PASS  " : "  FAIL  ") + TerminalFormatting.plain(Report.words(check)) + "."));
        return checks.stream().allMatch(CriterionResult::passes);
    }

    /** To a summary that is there. The rest of it stays as it is. */
    static void addTo(Path summary, List<CriterionResult> checks) {
        if (checks.isEmpty() || !Files.exists(summary)) {
            return;
        }
        AtomicFileWrite.write(summary, unfinished -> {
            Map<Object, Object> fields =
                    new LinkedHashMap<>((Map<?, ?>) Json.read(Files.readString(summary), Object.class));
            fields.put(
                    "criteria",
                    checks.stream()
                            .map(check -> new Result(
                                    check.name(),
                                    check.passes(),
                                    rounded(check.measured()),
                                    check.limit(),
                                    rounded(check.margin()),
                                    check.unit()))
                            .toList());
            Files.writeString(unfinished, Json.indented(fields));
        });
    }

    private static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? Math.round(value * 1000) / 1000.0 : null;
    }
}
