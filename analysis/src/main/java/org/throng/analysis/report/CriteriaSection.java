package org.throng.analysis.report;

import java.util.List;
import java.util.stream.Collectors;
import org.throng.analysis.study.CriterionResult;

/** Pass or fail, at the top of a report. It says nothing of a scenario that has no criteria. */
final class CriteriaSection {
    private CriteriaSection() {}

    static void addTo(HtmlPage page, List<DesignRuns> designs) {
        Table table = new Table("criteria")
                .text("Criterion")
                .text("Design")
                .text("Result")
                .number("Measured", "", 2)
                .number("Limit", "", 2)
                .number("Margin", "", 2)
                .text("Unit");
        for (DesignRuns design : designs) {
            List<CriterionResult> checks = design.checks();
            checks.forEach(check -> table.add(
                    check.name(),
                    design.name,
                    check.passes() ? "pass" : "fail",
                    check.measured(),
                    check.limit(),
                    check.margin(),
                    check.unit()));
            long failed = checks.stream().filter(check -> !check.passes()).count();
            if (!checks.isEmpty()) {
                page.markup(ReportFormatting.format(
                        "<div class=\"headline criteria%s\"><b>%s %s</b>%s<ul>%s</ul></div>",
                        failed == 0 ? " calm" : "",
                        designs.size() == 1 ? "The design" : ReportFormatting.html(design.name),
                        failed == 0
                                ? "meets its criteria."
                                : "fails " + failed + " of " + checks.size()
                                        + (checks.size() == 1 ? " criterion." : " criteria."),
                        design.runs.size() == 1 ? "" : " Each figure is the 95th percentile over the seeds.",
                        checks.stream().map(CriteriaSection::item).collect(Collectors.joining())));
            }
        }
        if (!table.isEmpty()) {
            page.attach(table);
        }
    }

    private static String item(CriterionResult check) {
        return ReportFormatting.format(
                "<li><span class=\"%s\">%1$s</span> %s.</li>",
                check.passes() ? "pass" : "fail", ReportFormatting.html(Report.words(check)));
    }
}
