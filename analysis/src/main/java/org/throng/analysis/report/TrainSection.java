package org.throng.analysis.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.analysis.study.RunAnalysis;
import org.throng.analysis.study.TrainAndPlatformMeasurement;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.TrainSpec;

/** What a report says of trains and platforms. It says nothing of a run that has none. */
record TrainSection(RunAnalysis study) {
    private static final int MOST_TOLD = 3;
    private static final int MOST_TRAINS_SHOWN = 60;

    static KeyFigureDefinition clearanceOf(PlatformSpec platform) {
        return new KeyFigureDefinition("Mean clearance of platform " + platform.getName(), "s", 1);
    }

    private FacilitiesSpec facilities() {
        return study.world().getFacilities();
    }

    private List<TrainAndPlatformMeasurement.Call> calls() {
        return study.trains().calls;
    }

    private int sum(ToIntFunction<TrainAndPlatformMeasurement.Call> count) {
        return calls().stream().mapToInt(count).sum();
    }

    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        if (!calls().isEmpty()) {
            figures.put(KeyFigureDefinition.MISSED, (double) sum(call -> call.missedBy));
            figures.put(KeyFigureDefinition.LEFT_BEHIND, (double) sum(call -> call.leftBehind));
        }
        for (int index = 0; index < facilities().getPlatformsCount(); index++) {
            PlatformSpec platform = facilities().getPlatforms(index);
            if (study.trains().clearances(index).getN() > 0) {
                figures.put(
                        clearanceOf(platform), study.trains().clearances(index).getMean());
            }
            figures.put(
                    new KeyFigureDefinition("Peak density on platform " + platform.getName(), "/m²", 2),
                    study.trains().peakDensity(index));
        }
        return figures;
    }

    /** As markup. */
    Optional<String> sentence() {
        int missed = sum(call -> call.missedBy);
        if (missed == 0) {
            return calls().isEmpty() ? Optional.empty() : Optional.of("Nobody misses a train.");
        }
        List<String> worst = IntStream.range(0, calls().size())
                .filter(train -> calls().get(train).missedBy > 0)
                .boxed()
                .sorted(Comparator.comparingInt(train -> -calls().get(train).missedBy))
                .map(train -> ReportFormatting.format(
                        "%s (%,d)",
                        ReportFormatting.html(facilities().getTrains(train).getName()), calls().get(train).missedBy))
                .toList();
        int leftBehind = sum(call -> call.leftBehind);
        return Optional.of(ReportFormatting.format(
                "<b class=\"alarm\" id=\"missed\">A train is missed %s</b>%s %s.%s",
                times(missed),
                worst.size() > MOST_TOLD ? ", most often" : ":",
                ReportFormatting.listed(worst.subList(0, Math.min(MOST_TOLD, worst.size()))),
                leftBehind == 0 ? "" : " Somebody is left behind on the platform " + times(leftBehind) + "."));
    }

    private static String times(int count) {
        return count == 1 ? "once" : count == 2 ? "twice" : ReportFormatting.number(count, 0) + " times";
    }

    void addTo(HtmlPage page) {
        if (calls().isEmpty()) {
            return;
        }
        Table trains = trains();
        page.section(
                        "Trains",
                        "Times count from the run's start, and are those of the timetable. Whoever misses a train takes a later one. Those who"
                                + " are left behind were on its platform already. A platform is clear once all who got off have left it.")
                .show(platforms())
                .attach(trains)
                .markup(trains.html(MOST_TRAINS_SHOWN));
    }

    private Table trains() {
        Table table = new Table("trains").text("Train").text("Destination").text("Platform");
        table.clock("Arrives").clock("Departs").number("Missed by", "people", 0).number("Left behind", "people", 0);
        table.number("Got off", "people", 0)
                .number("Got on", "people", 0)
                .number("Room for", "people", 0)
                .number("Dwell", "s", 0)
                .number("Platform clear in", "s", 0);
        for (int index = 0; index < calls().size(); index++) {
            TrainSpec train = facilities().getTrains(index);
            TrainAndPlatformMeasurement.Call call = calls().get(index);
            if (train.getDepartsSeconds() >= study.period().fromSeconds()
                    && train.getArrivesSeconds() <= study.period().toSeconds()) {
                table.add(
                        train.getName(),
                        train.getDestination(),
                        facilities().getPlatforms(train.getPlatform()).getName(),
                        train.getArrivesSeconds() < 0 ? Double.NaN : train.getArrivesSeconds(),
                        train.getDepartsSeconds(),
                        call.missedBy,
                        call.leftBehind,
                        call.gotOff,
                        call.gotOn,
                        train.hasCapacity() ? train.getCapacity() : Double.NaN,
                        call.departedSeconds - call.arrivedSeconds,
                        call.clearanceSeconds());
            }
        }
        return table;
    }

    private Table platforms() {
        Table table = new Table("platforms")
                .text("Platform")
                .number("Mean clearance", "s", 0)
                .number("Longest clearance", "s", 0)
                .number("Peak density", "/m²", 1);
        for (int index = 0; index < facilities().getPlatformsCount(); index++) {
            DescriptiveStatistics clearances = study.trains().clearances(index);
            table.add(
                    facilities().getPlatforms(index).getName(),
                    clearances.getMean(),
                    clearances.getMax(),
                    study.trains().peakDensity(index));
        }
        return table;
    }
}
