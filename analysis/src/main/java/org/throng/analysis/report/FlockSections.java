package org.throng.analysis.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.throng.analysis.flocks.FlockReading;
import org.throng.analysis.flocks.FlockWatch;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.Study;

/** What a report says of flocks. */
record FlockSections(Study study) {
    private static final int MOST_TOLD = 4;

    /** The one with the most members, which leads the report. */
    FlockWatch largest() {
        return bySize().get(0);
    }

    private List<FlockWatch> bySize() {
        return study.flocks().stream()
                .sorted(Comparator.comparingInt(watch -> -watch.flock.getCount()))
                .toList();
    }

    String headCount() {
        int members = study.flocks().stream()
                .mapToInt(watch -> watch.flock.getCount())
                .sum();
        return Text.format(
                "%,d in %d flock%s",
                members, study.flocks().size(), study.flocks().size() == 1 ? "" : "s");
    }

    /** The largest flock's come first. */
    Map<Figure, Double> figures() {
        Map<Figure, Double> figures = new LinkedHashMap<>();
        bySize().forEach(watch -> figures.putAll(figures(watch)));
        return figures;
    }

    static Map<Figure, Double> figures(FlockWatch watch) {
        String name = watch.flock.getName();
        Map<Figure, Double> figures = new LinkedHashMap<>();
        figures.put(new Figure("Alignment of " + name, "", 2), watch.settled(FlockReading::alignment));
        if (watch.flock.getCount() > 1) {
            figures.put(
                    new Figure("Nearest neighbour among " + name, "m", 2),
                    watch.settled(FlockReading::nearestNeighbour));
            figures.put(new Figure("Schools of " + name, "", 1), watch.settled(FlockReading::schools));
        }
        if (watch.isHunted()) {
            figures.put(new Figure("Catches of " + name, "", 0), (double)
                    watch.catches().size());
        }
        return figures;
    }

    /** For a run that has nothing but flocks. */
    void lead(Page page, List<Sheet> sheets) {
        FlockWatch largest = largest();
        FlockReading last = largest.last();
        int caught = study.flocks().stream()
                .mapToInt(watch -> watch.catches().size())
                .sum();
        page.markup("<p class=\"headline neutral\" id=\"headline\">" + sentence(largest) + "</p><div class=\"tiles\">"
                + Findings.tile("alignment", Text.number(last.alignment(), 2), "alignment at the end")
                + Findings.tile("in-schools", Text.number(last.alignmentInSchools(), 2), "within schools")
                + Findings.tile(
                        "nearest", Text.number(last.nearestNeighbour(), 2) + "\u00a0m", "to the nearest neighbour")
                + Findings.tile("schools", Text.number(last.schools(), 0), last.schools() == 1 ? "school" : "schools")
                + Findings.tile("caught", Text.number(caught, 0), "caught")
                + "</div>");
        int level = study.world().getAreas(largest.flock.getFromArea()).getLevel();
        page.markup("<div class=\"row of-2 lead\">")
                .findings(bySize().stream()
                        .limit(MOST_TOLD)
                        .map(FlockSections::summary)
                        .toList());
        sheets.stream()
                .filter(sheet -> sheet.shows(level))
                .limit(1)
                .forEach(sheet -> page.markup(sheet.routes(study.routes())));
        page.markup("</div>");
    }

    private static String sentence(FlockWatch watch) {
        FlockReading last = watch.last();
        String schools = last.schools() == 0
                ? "no school"
                : last.schools() == 1 ? "one school" : Text.format("%,d schools", last.schools());
        return Text.format(
                "<b>At %s, %,d %s form %s.</b>%s",
                Text.clock(last.seconds()),
                last.members(),
                Text.html(watch.flock.getName()),
                schools,
                last.schools() == 0 ? "" : Text.format(" The largest has %,d members.", last.largestSchool()));
    }

    private static String summary(FlockWatch watch) {
        String start = Text.format("%s: %,d at the start.", Text.bold(watch.flock.getName()), watch.flock.getCount());
        String aligned = watch.readings().stream()
                .filter(reading -> reading.alignmentInSchools() > 0.9)
                .findFirst()
                .map(reading ->
                        " Within schools their alignment first exceeds 0.9 at " + Text.clock(reading.seconds()) + ".")
                .orElse("");
        double apart = watch.settled(FlockReading::nearestNeighbour);
        return start
                + aligned
                + (Double.isNaN(apart) ? "" : Text.format(" They keep about %.2f m from the nearest.", apart))
                + (watch.isHunted()
                        ? Text.format(" Caught: %,d.", watch.catches().size())
                        : "");
    }

    void measures(Page page) {
        List<FlockWatch> shown = bySize().stream().limit(Chart.MOST_SERIES).toList();
        List<FlockWatch> several =
                shown.stream().filter(watch -> watch.flock.getCount() > 1).toList();
        // A few predators far apart would flatten the curve of a school.
        List<FlockWatch> large = several.stream()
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
                                        chart("Alignment", large, FlockReading::alignment),
                                        chart("Alignment within schools", large, FlockReading::alignmentInSchools),
                                        chart(
                                                "Median distance to the nearest neighbour (m)",
                                                large,
                                                FlockReading::nearestNeighbour),
                                        chart("Schools", large, FlockReading::schools),
                                        chart(
                                                "Caught",
                                                shown.stream()
                                                        .filter(FlockWatch::isHunted)
                                                        .toList(),
                                                FlockReading::caught))
                                .filter(chart -> !chart.isEmpty())
                                .toList())
                .show(means())
                .attach(overTime())
                .attach(catches());
    }

    private String chart(String title, List<FlockWatch> watches, ToDoubleFunction<FlockReading> measure) {
        Chart chart = new Chart(title, Chart.TIME);
        for (FlockWatch watch : watches) {
            chart.add(
                    watch.flock.getName(),
                    study.flocks().indexOf(watch),
                    Mark.LINE,
                    watch.readings(),
                    FlockReading::seconds,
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
        for (FlockWatch watch : study.flocks()) {
            table.add(
                    watch.flock.getName(),
                    watch.flock.getSteered().getRole().name().toLowerCase(Locale.ROOT),
                    watch.flock.getCount(),
                    watch.settled(FlockReading::alignment),
                    watch.settled(FlockReading::alignmentInSchools),
                    watch.settled(FlockReading::nearestNeighbour),
                    watch.settled(FlockReading::schools),
                    watch.settled(FlockReading::largestSchool),
                    watch.catches().size());
        }
        return table;
    }

    private Table overTime() {
        Table table = withMeasures(
                new Table("flocks-over-time").text("Flock").clock("Time").number("Members", "", 0));
        for (FlockWatch watch : study.flocks()) {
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
        for (FlockWatch watch : study.flocks()) {
            watch.catches()
                    .forEach(at ->
                            table.add(watch.flock.getName(), at.seconds(), at.prey(), at.predator(), at.x(), at.y()));
        }
        return table;
    }
}
