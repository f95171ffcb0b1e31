package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.throng.analysis.report.Chart.Mark;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.JourneyTimes;
import org.throng.analysis.study.LevelHeatMaps;
import org.throng.analysis.study.RunAnalysis;
import org.throng.analysis.study.ServiceLevelTotals;

/** The report on one run: the findings, and then what backs them. */
final class RunPage {
    private static final double SMALL_SHEET_SQUARE_METRES = 60;
    private static final int MOST_AREAS_PLOTTED = 6;

    private final RunAnalysis study;
    private final RunTables tables;
    private final FindingsText findings;
    private final List<FloorMapCanvas> floorMaps;
    private final HtmlPage page;

    private RunPage(RunAnalysis study) {
        this.study = study;
        tables = new RunTables(study);
        findings = new FindingsText(study);
        floorMaps = FloorMapCanvas.of(study.world(), "plan");
        page = new HtmlPage(kind(study), study.world().getName(), headCount(study) + " · " + extent(study));
    }

    static String kind(RunAnalysis study) {
        if (study.hasOnlyFlocks()) {
            return "Flock simulation report";
        }
        return study.isMeasured() ? "Report on a measured crowd" : "Crowd simulation report";
    }

    private static String headCount(RunAnalysis study) {
        String people = ReportFormatting.people(JourneyTimes.headCount(study.world()));
        if (study.flocks().isEmpty()) {
            return people;
        }
        return (study.hasOnlyFlocks() ? "" : people + " · ") + new FlockSections(study).headCount();
    }

    static HtmlPage of(DesignRuns design) {
        RunAnalysis study = design.first();
        RunPage report = new RunPage(study);
        FlockSections flocks = new FlockSections(study);
        report.floorMaps.forEach(floorMap -> report.page.markup(floorMap.definitions()));
        report.page.attach(KeyFigureDefinition.table(study));
        if (study.hasOnlyFlocks()) {
            flocks.lead(report.page, report.floorMaps);
        } else {
            report.people(design);
        }
        if (!study.flocks().isEmpty()) {
            flocks.measures(report.page);
        }
        RunProvenance.addAssumptions(report.page, study);
        report.page
                .section("To repeat this run", "The same scenario, plans, seed and version give the same state hash.")
                .show(RunProvenance.table(List.of(study)))
                .markup(RunProvenance.recipe(study, 1));
        return report.page;
    }

    /** The time that a report covers, with a warning if the run is not complete. */
    static String extent(RunAnalysis study) {
        String time = study.whole()
                ? ReportFormatting.duration(study.period().toSeconds())
                : "only from " + ReportFormatting.clock(study.period().fromSeconds()) + " to "
                        + ReportFormatting.clock(study.period().toSeconds());
        return switch (study.status()) {
            case "finished" -> time;
            case "" -> time + " · the run is still going, or was cut off";
            default -> time + " · the run's status is " + study.status();
        };
    }

    /** Time spent congested on the floor with the worst jam, or else on the largest. */
    static String overview(RunAnalysis study, List<FloorMapCanvas> floorMaps) {
        List<Jam> jams = new FindingsText(study).jams();
        FloorMapCanvas floorMap = floorMaps.stream()
                .filter(some -> jams.isEmpty() || some.shows(jams.get(0).head().level()))
                .max(Comparator.comparingDouble(FloorMapCanvas::squareMetres))
                .orElseThrow();
        String caption = "Seconds spent congested" + (floorMaps.size() > 1 ? " on " + floorMap.name() : "");
        return floorMap.map(caption, MapColourScale.SECONDS, smooth(study, LevelHeatMaps::congestedSeconds), jams);
    }

    private static IntFunction<DoubleBinaryOperator> smooth(RunAnalysis study, Function<LevelHeatMaps, float[]> layer) {
        return level -> {
            LevelHeatMaps maps = study.maps().get(level);
            float[] values = layer.apply(maps);
            return (x, y) -> maps.grid().valueAt(values, x, y);
        };
    }

    private void people(DesignRuns design) {
        lead(design);
        new SafetySection(study).addTo(page);
        new EvacuationSection(study).addTo(page, floorMaps);
        page.section("Where everybody ends up", "").show(tables.whereabouts());
        jams();
        new CapacityHandCalculation(study).addTo(page);
        new ObjectSections(study).addTo(page);
        new TrainSection(study).addTo(page);
        new OriginDestinationSection(study).addTo(page);
        flows();
        journeys();
        new GroupSection(study.groupMeasurement()).addTo(page);
        maps();
        densities();
    }

    private void lead(DesignRuns design) {
        page.markup(findings.headline());
        CriteriaSection.addTo(page, List.of(design));
        page.markup(findings.tiles())
                .markup("<div class=\"row of-2 lead\">")
                .findings(findings.sentences())
                .markup(overview(study, floorMaps) + "</div>");
    }

    private void jams() {
        Table jams = tables.jams();
        page.attach(jams);
        if (!jams.isEmpty()) {
            page.section(
                            "Where it jams",
                            "Somebody is held up while they queue, or want to walk but make under 0.5 m/s (0.3 on a"
                                    + " stair) in a crowd at Fruin's level E or worse. All of a queue is charged to the passage at its head, however far back it reaches. The last to leave are the last 5 %. The numbers are those on the maps.")
                    .markup(jams.html(9));
        }
        Table stuck = tables.stuck();
        if (!stuck.isEmpty()) {
            page.section("Who is stuck", "They have made no progress for a long time, and wait for nothing.");
        }
        page.attach(stuck).markup(stuck.html(8));
    }

    private void flows() {
        Chart people = new Chart("People", Chart.TIME)
                .add(
                        "on the floor",
                        0,
                        Mark.LINE,
                        study.counts(),
                        RunAnalysis.Count::seconds,
                        RunAnalysis.Count::present)
                .add("have left", 2, Mark.LINE, study.counts(), RunAnalysis.Count::seconds, RunAnalysis.Count::left);
        Chart passed = new Chart("People who have passed each line, door and exit", Chart.TIME);
        List<PassingTimes> busiest = tables.passages().stream()
                .sorted(Comparator.comparingInt(passage -> -passage.seconds().size()))
                .limit(Chart.MOST_SERIES)
                .toList();
        for (int rank = 0; rank < busiest.size(); rank++) {
            PassingTimes passage = busiest.get(rank);
            List<Integer> order =
                    IntStream.range(0, passage.seconds().size()).boxed().toList();
            passed.add(
                    passage.kind() + " " + passage.name(),
                    rank,
                    Mark.LINE,
                    order,
                    passage.seconds()::get,
                    at -> at + 1);
        }
        page.section(
                        "Leaving and flow",
                        "Flow is taken between the 20 % and the 80 % crossing, which leaves out the first rush and the"
                                + " stragglers. Each person counts once at a line, a door or a stair core. The capacities are those of the check by hand.")
                .row(2, List.of(people.html(), passed.html()))
                .attach(tables.counts())
                .show(tables.flows());
    }

    private void journeys() {
        page.section("Journey times", "From stepping on to the floor to leaving it, with all waits.")
                .show(tables.journeys());
        Table facilities = tables.facilities();
        if (!facilities.isEmpty()) {
            page.section(
                    study.rows().isEmpty() ? "Waits and use" : "Other waits and use",
                    "A wait runs from first being held up on the way to getting through or in. A passage is in use for the time that its users would take at its capacity.");
        }
        page.show(facilities);
    }

    private void maps() {
        page.section(
                "Maps",
                "Density is in people a square metre of floor, smoothed over about a metre but not through walls. The peak is the densest five"
                        + " seconds. Fruin's level of service is that of each spot's busiest minute: on his stair scale"
                        + " on stairs, his queue scale where people mostly stand, and his walkway scale elsewhere.");
        for (FloorMapCanvas floorMap : floorMaps) {
            if (!study.maps().get(floorMap.floor).used()) {
                page.note("Nobody was on " + floorMap.name() + ".");
                continue;
            }
            page.markup(floorMaps.size() > 1 ? "<h3>" + ReportFormatting.html(floorMap.name()) + "</h3>" : "");
            page.row(
                    floorMap.squareMetres() < SMALL_SHEET_SQUARE_METRES && floorMaps.size() > 1 ? 5 : 3,
                    List.of(
                            floorMap.map(
                                    "Mean density",
                                    MapColourScale.MEAN_DENSITY,
                                    smooth(study, LevelHeatMaps::mean),
                                    List.of()),
                            floorMap.map(
                                    "Peak density",
                                    MapColourScale.PEAK_DENSITY,
                                    smooth(study, LevelHeatMaps::peak),
                                    List.of()),
                            floorMap.map(
                                    "Level of service",
                                    MapColourScale.GRADES,
                                    smooth(study, LevelHeatMaps::grade),
                                    List.of()),
                            floorMap.map(
                                    "Seconds spent congested",
                                    MapColourScale.SECONDS,
                                    smooth(study, LevelHeatMaps::congestedSeconds),
                                    findings.jams()),
                            floorMap.routes(study.routes())));
        }
        page.section(
                        "Level of service",
                        "The share of people's time at each of Fruin's levels, from free (A) to jammed (F).")
                .show(tables.service());
    }

    private void densities() {
        List<ServiceLevelTotals.Band> bands = study.service().speedByDensity();
        List<Double> densities =
                IntStream.rangeClosed(1, 54).mapToObj(tenths -> tenths / 10.0).toList();
        Chart diagram = new Chart("Speed (m/s) against density", "People a square metre");
        List<String> charts = new ArrayList<>();
        for (RunAnalysis.Area area :
                study.areas().stream().limit(MOST_AREAS_PLOTTED).toList()) {
            List<RunAnalysis.Reading> readings = area.readings();
            int colour = 1 + charts.size() % 5;
            diagram.add(
                    area.name(),
                    colour,
                    Mark.DOTS,
                    readings,
                    RunAnalysis.Reading::voronoiDensity,
                    RunAnalysis.Reading::voronoiSpeed);
            charts.add(new Chart("People a square metre in " + area.name(), Chart.TIME)
                    .add("by count", 5, Mark.LINE, readings, RunAnalysis.Reading::seconds, RunAnalysis.Reading::density)
                    .add(
                            "by Voronoi cell",
                            0,
                            Mark.LINE,
                            readings,
                            RunAnalysis.Reading::seconds,
                            RunAnalysis.Reading::voronoiDensity)
                    .html());
        }
        diagram.add(
                        "all who walk on floors",
                        0,
                        Mark.LINE,
                        bands,
                        ServiceLevelTotals.Band::density,
                        ServiceLevelTotals.Band::speed)
                .add("Weidmann (1993)", 6, Mark.DASHED, densities, density -> density, ServiceLevelTotals::weidmann);
        charts.add(0, diagram.html());
        page.section(
                        "Density and speed",
                        study.areas().isEmpty()
                                ? "Name areas under measure in the scenario to have their density and speed here."
                                : "Each dot is one second in a measuring area, by Voronoi cells that end 2 m from their person.")
                .row(2, charts)
                .show(tables.areas())
                .attach(tables.readings())
                .attach(tables.speeds());
    }
}
