package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.throng.analysis.study.RunAnalysis;

/** What it takes to repeat runs. */
final class RunProvenance {
    private static final int MOST_SCENARIO_CHARS = 200_000;

    private static final int MOST_ASSUMPTIONS_SHOWN = 100;

    private RunProvenance() {}

    static Table table(List<RunAnalysis> studies) {
        Table table = new Table("runs")
                .text("Run")
                .text("Status")
                .text("Seed")
                .text("Throng version")
                .text("State hash");
        for (RunAnalysis study : studies) {
            table.add(
                    study.header().getRunId(),
                    study.isMeasured() ? "measured" : study.status().isEmpty() ? "not ended" : study.status(),
                    study.isMeasured() ? "" : String.valueOf(study.world().getSeed()),
                    study.header().getThrongVersion(),
                    study.isMeasured() ? "" : HexFormat.of().toHexDigits(study.stateHash()));
        }
        return table;
    }

    /** Of the run's scenario. Logs of release 0.1.0 have none. */
    static void addAssumptions(HtmlPage page, RunAnalysis study) {
        Table table = new Table("assumptions")
                .text("Input")
                .text("Value")
                .text("Source")
                .text("Model");
        study.world()
                .getAssumptionsList()
                .forEach(each -> table.add(
                        each.getSubject(),
                        each.getValue(),
                        each.getIsDefault() ? "default" : "scenario",
                        each.getIsValidated() ? "validated" : "not validated"));
        if (!table.isEmpty()) {
            page.section(
                            "Inputs and assumptions",
                            "A default is what the scenario has left to Throng. Validated means that the model has been held against measured crowds in this respect, not that the value suits this site.")
                    .attach(table)
                    .markup(table.html(MOST_ASSUMPTIONS_SHOWN));
        }
    }

    /** The command and the scenario, for so many seeds from this run's on. */
    static String recipe(RunAnalysis study, int runs) {
        if (study.isMeasured()) {
            return "<p class=\"note\">These tracks were imported, not simulated.</p>";
        }
        List<String> words = new ArrayList<>(List.of("throng", "run", "SCENARIO"));
        study.world().getOverridesList().stream()
                .filter(change -> !change.startsWith("seed="))
                .forEach(change -> words.addAll(List.of("--set", change)));
        if (!study.orders().isEmpty()) {
            words.addAll(List.of("--set", "commands=" + OrdersAsYaml.of(study.world(), study.orders())));
            if (OrdersAsYaml.holdsEvacuation(study.world())) {
                words.addAll(List.of("--set", "evacuate=[]"));
            }
        }
        words.addAll(List.of("--seed", String.valueOf(study.world().getSeed())));
        if (runs > 1) {
            words.addAll(List.of("--runs", String.valueOf(runs)));
        }
        String scenario = study.world().getScenarioText();
        return "<pre class=\"command\">"
                + ReportFormatting.html(
                        words.stream().map(ReportFormatting::shellWord).collect(Collectors.joining(" ")))
                + "</pre>"
                + (study.orders().isEmpty()
                        ? ""
                        : "<p class=\"note\">An operator changed this run while it went. The command above gives the same orders at the same ticks.</p>")
                + "<details><summary>The scenario</summary><pre>"
                + ReportFormatting.html(
                        scenario.length() > MOST_SCENARIO_CHARS
                                ? scenario.substring(0, MOST_SCENARIO_CHARS) + "\n(The rest is in the run's log.)"
                                : scenario)
                + "</pre></details>";
    }
}
