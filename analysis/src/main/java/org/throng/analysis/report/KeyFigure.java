package org.throng.analysis.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.RunAnalysis;

/** A key figure, by which runs are averaged and designs compared. */
record KeyFigure(String name, String unit, int decimals) {
    static final KeyFigure HALF_LEFT = new KeyFigure("Time until 50 % have left", "s", 1);
    static final KeyFigure MOST_LEFT = new KeyFigure("Time until 95 % have left", "s", 1);
    static final KeyFigure ALL_LEFT = new KeyFigure("Time until 100 % have left", "s", 1);
    static final KeyFigure REMAINING = new KeyFigure("People who have not left", "", 0);
    static final KeyFigure STUCK = new KeyFigure("People stuck at the end", "", 0);
    static final KeyFigure HELD_UP = new KeyFigure("Time held up", "person-min", 1);
    static final KeyFigure QUEUE = new KeyFigure("Longest queue", "people", 0);
    static final KeyFigure OBJECT_WAIT = new KeyFigure("Mean wait in line", "s", 1);
    static final KeyFigure LEFT_BEHIND = new KeyFigure("People left behind by a train", "", 0);
    static final KeyFigure MISSED = new KeyFigure("Missed trains", "", 0);

    /** NaN where the run has no such figure. */
    static Map<KeyFigure, Double> of(RunAnalysis study) {
        Map<KeyFigure, Double> figures = study.hasOnlyFlocks() ? new LinkedHashMap<>() : ofPeople(study);
        figures.putAll(new FlockSections(study).figures());
        return figures;
    }

    private static Map<KeyFigure, Double> ofPeople(RunAnalysis study) {
        Map<KeyFigure, Double> figures = new LinkedHashMap<>();
        figures.put(HALF_LEFT, study.journeys().secondsUntil(50));
        figures.put(MOST_LEFT, study.journeys().secondsUntil(95));
        figures.put(ALL_LEFT, study.journeys().secondsUntil(100));
        figures.put(
                REMAINING,
                (double) study.journeys().leavers() - study.journeys().left());
        figures.put(STUCK, (double) study.stuck().size());
        figures.put(HELD_UP, study.delays().personSeconds() / 60);
        figures.put(
                QUEUE, study.jams().stream().mapToDouble(Jam::mostPeople).max().orElse(0));
        figures.put(new KeyFigure("Peak density", "/m²", 2), study.crowding().peakDensity());
        figures.putAll(new SafetySection(study).figures());
        figures.putAll(new EvacuationSection(study).figures());
        figures.putAll(new TrainSection(study).figures());
        figures.putAll(new DemandSection(study).figures());
        figures.putAll(new ObjectSections(study).figures());
        figures.putAll(new GroupSection(study.groupMeasurement()).figures());
        RunTables tables = new RunTables(study);
        tables.journeyTimes().forEach((population, times) -> {
            String name = study.world().getPopulations(population).getName();
            figures.put(new KeyFigure("Mean journey of " + name, "s", 1), times.getMean());
        });
        tables.passages()
                .forEach(at ->
                        figures.put(new KeyFigure("Flow at " + at.kind() + " " + at.name(), "/s", 2), at.steadyFlow()));
        tables.withWaits()
                .forEach(at -> figures.put(
                        new KeyFigure("Mean wait for " + at.name, "s", 1),
                        study.delays().waitsAt(at).getMean()));
        return figures;
    }

    static Table table(RunAnalysis study) {
        Table table = new Table("figures").text("Figure").number("Value", "", 2);
        of(study).forEach((figure, value) -> table.add(figure.label(), value));
        return table;
    }

    String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** With its unit. */
    String words(double value) {
        return unit.equals("s") && value >= 10
                ? ReportText.duration(value)
                : (ReportText.number(value, decimals) + " " + unit).strip();
    }
}
