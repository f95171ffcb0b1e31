package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.throng.analysis.study.DensityAndPressureMeasurement;
import org.throng.analysis.study.PlaceAndTime;
import org.throng.analysis.study.RunAnalysis;
import org.throng.analysis.study.TimeAboveDensity;

/** What a report says of density and pressure. */
record SafetySection(RunAnalysis study) {
    private static final List<Integer> NEWTONS = List.of(100, 200, 500, 1000, 2000);

    private DensityAndPressureMeasurement crowding() {
        return study.crowding();
    }

    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        TimeAboveDensity dense = crowding().aboveLimit();
        figures.put(
                new KeyFigureDefinition(
                        "People above " + ReportFormatting.plain(dense.density) + " a square metre", "", 0),
                (double) dense.people());
        if (study.world().hasPushing()) {
            figures.put(new KeyFigureDefinition("Greatest pressure", "N", 0), (double)
                    crowding().mostNewtons());
        }
        return figures;
    }

    private String whereAndWhen(PlaceAndTime spot) {
        return ReportFormatting.html(PlaceNames.of(study.world(), spot)) + " at "
                + ReportFormatting.clock(spot.seconds());
    }

    /** As markup. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        TimeAboveDensity dense = crowding().aboveLimit();
        crowding()
                .densest()
                .ifPresent(spot -> sentences.add(ReportFormatting.format(
                        "It is densest %s, with <b id=\"peak\">%.1f</b> people a square metre. %s",
                        whereAndWhen(spot),
                        crowding().peakDensity(),
                        dense.people() == 0
                                ? "Nobody is above " + ReportFormatting.plain(dense.density) + "."
                                : ReportFormatting.format(
                                        "<b class=\"alarm\" id=\"dense\">%s %s above %s</b>, for up to %s on end.",
                                        ReportFormatting.people(dense.people()),
                                        dense.people() == 1 ? "is" : "are",
                                        ReportFormatting.plain(dense.density),
                                        ReportFormatting.duration(dense.longestSeconds())))));
        crowding()
                .hardest()
                .ifPresent(spot -> sentences.add(ReportFormatting.format(
                        "<b class=\"alarm\" id=\"pressure\">People push, with up to %,d N</b>, %s.%s These forces are not validated.",
                        crowding().mostNewtons(),
                        whereAndWhen(spot),
                        crowding().fallen() == 0
                                ? ""
                                : " That makes "
                                        + ReportFormatting.people(crowding().fallen()) + " fall.")));
        return sentences;
    }

    void addTo(HtmlPage page) {
        Table densities = new Table("density")
                .number("Above", "/m²", 1)
                .number("People", "", 0)
                .clock("Time with anybody")
                .number("Time of all", "person-min", 1)
                .clock("Longest on end");
        crowding()
                .times
                .forEach(time -> densities.add(
                        time.density, time.people(), time.seconds(), time.personSeconds() / 60, time.longestSeconds()));
        page.attach(densities);
        if (crowding().times.get(0).people() > 0) {
            page.section(
                            "Dense crowds",
                            "Somebody's density is that of the floor within about a metre of them, on their side of any wall, over five seconds. Lifts are left out.")
                    .markup(densities.html());
        }
        if (crowding().hardest().isPresent()) {
            Table pressures = new Table("pressure")
                    .number("Pushed with more than", "N", 0)
                    .number("People", "", 0);
            NEWTONS.forEach(newtons -> pressures.add(newtons, crowding().peoplePushedAbove(newtons)));
            page.section(
                            "Pressure",
                            "The force that others' pushing puts on one person. Use it to compare designs, not to foretell injuries.")
                    .show(pressures);
        }
    }
}
