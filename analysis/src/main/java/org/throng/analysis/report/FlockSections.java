package org.throng.analysis.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.throng.analysis.flocks.FlockMeasurement;
import org.throng.analysis.flocks.FlockSnapshotStatistics;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.RunAnalysis;

/** What a report says of flocks. */
record FlockSections(RunAnalysis study) {
    private static final int MOST_TOLD = 4;

    /** The one with the most members, which leads the report. */
    FlockMeasurement largest() {
        return bySize().get(0);
    }

    private List<FlockMeasurement> bySize() {
        return study.flocks().stream()
                .sorted(Comparator.comparingInt(watch -> -watch.flock.getCount()))
                .toList();
    }

    String headCount() {
        int members = study.flocks().stream()
                .mapToInt(watch -> watch.flock.getCount())
                .sum();
        return ReportFormatting.format(
                "%,d in %d flock%s",
                members, study.flocks().size(), study.flocks().size() == 1 ? "" : "s");
    }

    /** The largest flock's come first. */
    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        bySize().forEach(watch -> figures.putAll(figures(watch)));
        return figures;
    }

    static Map<KeyFigureDefinition, Double> figures(FlockMeasurement watch) {
        String name = watch.flock.getName();
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        figures.put(
                new KeyFigureDefinition("Alignment of " + name, "", 2),
                watch.settled(FlockSnapshotStatistics::alignment));
        if (watch.flock.getCount() > 1) {
            figures.put(
                    new KeyFigureDefinition("Nearest neighbour among " + name, "m", 2),
                    watch.settled(FlockSnapshotStatistics::nearestNeighbour));
            figures.put(
                    new KeyFigureDefinition("Schools of " + name, "", 1),
                    watch.settled(FlockSnapshotStatistics::schools));
        }
        if (watch.isHunted()) {
            figures.put(new KeyFigureDefinition("Catches of " + name, "", 0), (double)
                    watch.catches().size());
        }
        return figures;
    }

    /** For a run that has nothing but flocks. */
    void lead(HtmlPage page, List<FloorMapCanvas> floorMaps) {
        FlockMeasurement largest = largest();
        FlockSnapshotStatistics last = largest.last();
        int caught = study.flocks().stream()
                .mapToInt(watch -> watch.catches().size())
                .sum();
        page.markup("<p class=\"headline neutral\" id=\"headline\">" + sentence(largest) + "</p><div class=\"tiles\">"
                + FindingsText.tile("alignment", ReportFormatting.number(last.alignment(), 2), "alignment at the end")
                + FindingsText.tile(
                        "in-schools", ReportFormatting.number(last.alignmentInSchools(), 2), "within schools")
                + FindingsText.tile(
                        "nearest",
                        ReportFormatting.number(last.nearestNeighbour(), 2) + "\u00a0m",
                        "to the nearest neighbour")
                + FindingsText.tile(
                        "schools",
                        ReportFormatting.number(last.schools(), 0),
                        last.schools() == 1 ? "school" : "schools")
                + FindingsText.tile("caught", ReportFormatting.number(caught, 0), "caught")
                + "</div>");
        int level = study.world().getAreas(largest.flock.getFromArea()).getLevel();
        page.markup("<div class=\"row of-2 lead\">")
                .findings(bySize().stream()
                        .limit(MOST_TOLD)
                        .map(FlockSections::summary)
                        .toList());
        floorMaps.stream()
                .filter(floorMap -> floorMap.shows(level))
                .limit(1)
                .forEach(floorMap -> page.markup(floorMap.routes(study.routes())));
        page.markup("</div>");
    }

    private static String sentence(FlockMeasurement watch) {
        FlockSnapshotStatistics last = watch.last();
        String schools = last.schools() == 0
                ? "no school"
                : last.schools() == 1 ? "one school" : ReportFormatting.format("%,d schools", last.schools());
        return ReportFormatting.format(
                "<b>At %s, %,d %s form %s.</b>%s",
                ReportFormatting.clock(last.seconds()),
                last.members(),
                ReportFormatting.html(watch.flock.getName()),
                schools,
                last.schools() == 0
                        ? ""
                        : ReportFormatting.format(" The largest has %,d members.", last.largestSchool()));
    }

    private static String summary(FlockMeasurement watch) {
        String start = ReportFormatting.format(
                "%s: %,d at the start.", ReportFormatting.bold(watch.flock.getName()), watch.flock.getCount());
        String aligned = watch.readings().stream()
                .filter(reading -> reading.alignmentInSchools() > 0.9)
                .findFirst()
                .map(reading -> " Within schools their alignment first exceeds 0.9 at "
                        + ReportFormatting.clock(reading.seconds()) + ".")
                .orElse("");
        double apart = watch.settled(FlockSnapshotStatistics::nearestNeighbour);
        return start
                + aligned
                + (Double.isNaN(apart)
                        ? ""
                        : ReportFormatting.format(" They keep about %.2f m from the nearest.", apart))
                + (watch.isHunted()
                        ? ReportFormatting.format(
                                " Caught: %,d.", watch.catches().size())
                        : "");
    }

    void measures(HtmlPage page) {
        List<FlockMeasurement> shown =
                bySize().stream().limit(Chart.MOST_SERIES).toList();
        List<FlockMeasurement> several =
                shown.stream().filter(watch -> watch.flock.getCount() > 1).toList();
        // A few predators far apart would flatten the curve of a school.
        List<FlockMeasurement> large = several.stream()
                .filter(watch -> 20L * watch.flock.getCount() >= largest().flock.getCount())
                .toList();
        page.section(
                        "Flocks",
                        "Alignment is the length of the mean of the members' directions: 1 when all move alike, near 0 at"
                                + " random. A school is three or more, joined by a chain of members within sight of one"
                                + " another. The table has the means over the second half of the time.")
                .row(
                        2,
                        Stream.of(
                                        chart("Alignment", large, FlockSnapshotStatistics::alignment),
                                        chart(
                                                "Alignment within schools",
                                                large,
                                                FlockSnapshotStatistics::alignmentInSchools),
                                        chart(
                                                "Median distance to the nearest neighbour (m)",
                                                large,
                                                FlockSnapshotStatistics::nearestNeighbour),
                                        chart("Schools", large, FlockSnapshotStatistics::schools),
                                        chart(
                                                "Caught",
                                                shown.stream()
                                                        .filter(FlockMeasurement::isHunted)
                                                        .toList(),
                                                FlockSnapshotStatistics::caught))
                                .filter(chart -> !chart.isEmpty())
                                .toList())
                .show(means())
                .attach(overTime())
                .attach(catches());
    }

    private String chart(
            String title, List<FlockMeasurement> watches, ToDoubleFunction<FlockSnapshotStatistics> measure) {
        Chart chart = new Chart(title, Chart.TIME);
        for (FlockMeasurement watch : watches) {
            chart.add(
                    watch.flock.getName(),
                    study.flocks().indexOf(watch),
                    Mark.LINE,
                    watch.readings(),
                    FlockSnapshotStatistics::seconds,
                    measure);
        }
        return chart.html();
    }

    private static Table withMeasures(Table table) {
        return table.number("Alignment", "", 2)
                .number("Alignment within schools", "", 2)
                .number("Nearest neighbour", "m", 2)
                .number("Schools", "", 1)
                .number("Largest school", "", 0)
                .number("Caught", "", 0);
    }

    private Table means() {
        Table table =
                withMeasures(new Table("flocks").text("Flock").text("Role").number("At the start", "", 0));
        for (FlockMeasurement watch : study.flocks()) {
            table.add(
                    watch.flock.getName(),
                    watch.flock.getSteered().getRole().name().toLowerCase(Locale.ROOT),
                    watch.flock.getCount(),
                    watch.settled(FlockSnapshotStatistics::alignment),
                    watch.settled(FlockSnapshotStatistics::alignmentInSchools),
                    watch.settled(FlockSnapshotStatistics::nearestNeighbour),
                    watch.settled(FlockSnapshotStatistics::schools),
                    watch.settled(FlockSnapshotStatistics::largestSchool),
                    watch.catches().size());
        }
        return table;
    }

    private Table overTime() {
        Table table = withMeasures(
                new Table("flocks-over-time").text("Flock").clock("Time").number("Members", "", 0));
        for (FlockMeasurement watch : study.flocks()) {
            watch.readings()
                    .forEach(at -> table.add(
                            watch.flock.getName(),
                            at.seconds(),
                            at.members(),
                            at.alignment(),
                            at.alignmentInSchools(),
                            at.nearestNeighbour(),
                            at.schools(),
                            at.largestSchool(),
                            at.caught()));
        }
        return table;
    }

    private Table catches() {
        Table table = new Table("catches")
                .text("Flock")
                .clock("Time")
                .number("Prey", "", 0)
                .number("Predator", "", 0)
                .number("x", "m", 1)
                .number("y", "m", 1);
        for (FlockMeasurement watch : study.flocks()) {
            watch.catches()
                    .forEach(at ->
                            table.add(watch.flock.getName(), at.seconds(), at.prey(), at.predator(), at.x(), at.y()));
        }
        return table;
    }
}
