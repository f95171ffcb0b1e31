package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.analysis.objects.ObjectRowUsage;
import org.throng.analysis.objects.ObjectUsage;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.FlowLimitingFacility;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.RunAnalysis;

/** What a report says of interactive objects. It says nothing of a run that has none. */
record ObjectSections(RunAnalysis study) {
    private static final int MOST_QUEUES_PLOTTED = 4;
    private static final int MOST_OBJECTS_SHOWN = 60;

    static KeyFigureDefinition meanWaitAt(ObjectRowUsage row) {
        return new KeyFigureDefinition("Mean wait at " + row.name(), "s", 1);
    }

    static boolean causes(ObjectRowUsage row, Jam jam) {
        FlowLimitingFacility cause = jam.cause();
        return cause != null && cause.isOfObjects() && cause.name.equals(row.name());
    }

    List<ObjectRowUsage> withLines() {
        return study.rows().stream().filter(ObjectRowUsage::hasLines).toList();
    }

    /** Those that had a queue, the longest first. */
    private List<ObjectRowUsage> byQueue() {
        return withLines().stream()
                .filter(row -> row.usage().longestQueue() > 0)
                .sorted(Comparator.comparingInt(row -> -row.usage().longestQueue()))
                .toList();
    }

    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        if (!withLines().isEmpty()) {
            ObjectUsage all = ObjectUsage.together(
                    withLines().stream().map(ObjectRowUsage::usage).toList());
            figures.put(KeyFigureDefinition.OBJECT_WAIT, all.waits().getMean());
        }
        for (ObjectRowUsage row : withLines()) {
            figures.put(meanWaitAt(row), row.usage().waits().getMean());
            figures.put(new KeyFigureDefinition("Longest queue at " + row.name(), "people", 0), (double)
                    row.usage().longestQueue());
        }
        return figures;
    }

    /** As markup, of the rows that are not among the jams that the findings tell of. */
    Optional<String> longestQueue(List<Jam> told) {
        return byQueue().stream()
                .filter(row -> told.stream().noneMatch(jam -> causes(row, jam)))
                .findFirst()
                .map(row -> ReportFormatting.format(
                        "The %slongest queue for an object is at %s, with %s at %s.",
                        row.equals(byQueue().get(0)) ? "" : "next ",
                        ReportFormatting.bold(row.name()),
                        ReportFormatting.people(row.usage().longestQueue()),
                        ReportFormatting.clock(row.usage().longestAtSeconds())));
    }

    void addTo(HtmlPage page) {
        if (study.rows().isEmpty()) {
            return;
        }
        Table rows = table("object-rows", "Row or object");
        Table objects = table("objects", "Object");
        List<ObjectRowUsage> worstFirst = study.rows().stream()
                .sorted(Comparator.comparing((ObjectRowUsage row) -> !row.hasLines())
                        .thenComparingDouble(row -> -row.usage().personSecondsInLine()))
                .toList();
        for (ObjectRowUsage row : worstFirst) {
            String type = row.first().getType();
            int count = row.members().size();
            add(rows, row.name(), count == 1 ? type : count + " × " + type, row, row.usage());
            row.members().forEach(member -> add(objects, member.spec().getName(), type, row, member.usage()));
        }
        page.section(
                        "Queues at objects",
                        "A wait runs from joining a line until one's turn, and an object is in use from then until its"
                                + " user has done. A row's queue here is all who stand in its lines; its jam also counts the crowd that finds no place in them. On the maps, objects are blue.")
                .row(2, List.of(chart(0), chart(1)))
                .show(rows)
                .attach(objects)
                .attach(queues());
        if (study.rows().stream().anyMatch(row -> row.members().size() > 1)) {
            page.markup("<details><summary>Each object</summary>" + objects.html(MOST_OBJECTS_SHOWN) + "</details>");
        }
    }

    /** The longest queues share the first chart, and the next the second, so that each has a scale that suits it. */
    private String chart(int number) {
        Chart chart = new Chart(number == 0 ? "People in line" : "People in the shorter lines", Chart.TIME);
        List<ObjectRowUsage> rows = byQueue().stream()
                .skip((long) number * MOST_QUEUES_PLOTTED)
                .limit(MOST_QUEUES_PLOTTED)
                .toList();
        for (ObjectRowUsage row : rows) {
            chart.add(
                    row.name(),
                    rows.indexOf(row),
                    Mark.LINE,
                    study.counts(),
                    RunAnalysis.Count::seconds,
                    at -> row.usage().queueAt(at.seconds()));
        }
        return chart.html();
    }

    private static Table table(String name, String heading) {
        return new Table(name)
                .text(heading)
                .text("Type")
                .number("Served", "", 0)
                .number("Mean wait", "s", 1)
                .number("95 % within", "s", 0)
                .number("Longest wait", "s", 0)
                .number("Longest queue", "people", 0)
                .clock("Longest at")
                .number("Turned away", "", 0)
                .number("In use", "% of time", 0)
                .number("Did without", "", 0);
    }

    private static void add(Table table, String name, String type, ObjectRowUsage row, ObjectUsage usage) {
        DescriptiveStatistics waits = usage.waits();
        List<Object> cells = new ArrayList<>(List.of(name, type, usage.served()));
        Stream.<Object>of(
                        waits.getMean(),
                        waits.getPercentile(95),
                        waits.getMax(),
                        usage.longestQueue(),
                        usage.longestQueue() > 0 ? usage.longestAtSeconds() : Double.NaN,
                        usage.turnedAway(),
                        100 * usage.shareInUse(),
                        usage.givenUp())
                .forEach(value -> cells.add(row.hasLines() ? value : Double.NaN));
        table.add(cells.toArray());
    }

    private Table queues() {
        Table table = new Table("queues").text("Row or object").clock("Time").number("In line", "people", 0);
        for (ObjectRowUsage row : withLines()) {
            study.counts()
                    .forEach(at ->
                            table.add(row.name(), at.seconds(), row.usage().queueAt(at.seconds())));
        }
        return table;
    }
}
