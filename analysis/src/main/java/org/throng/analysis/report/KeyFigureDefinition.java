package org.throng.analysis.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.RunAnalysis;

/** A key figure, by which runs are averaged and designs compared. */
record KeyFigureDefinition(String name, String unit, int decimals) {
    static final KeyFigureDefinition HALF_LEFT = new KeyFigureDefinition("Time until 50 % have left", "s", 1);
    static final KeyFigureDefinition MOST_LEFT = new KeyFigureDefinition("Time until 95 % have left", "s", 1);
    static final KeyFigureDefinition ALL_LEFT = new KeyFigureDefinition("Time until 100 % have left", "s", 1);
    static final KeyFigureDefinition REMAINING = new KeyFigureDefinition("People who have not left", "", 0);
    static final KeyFigureDefinition STUCK = new KeyFigureDefinition("People stuck at the end", "", 0);
    static final KeyFigureDefinition HELD_UP = new KeyFigureDefinition("Time held up", "person-min", 1);
    static final KeyFigureDefinition QUEUE = new KeyFigureDefinition("Longest queue", "people", 0);
    static final KeyFigureDefinition OBJECT_WAIT = new KeyFigureDefinition("Mean wait in line", "s", 1);
    static final KeyFigureDefinition LEFT_BEHIND = new KeyFigureDefinition("People left behind by a train", "", 0);
    static final KeyFigureDefinition MISSED = new KeyFigureDefinition("Missed trains", "", 0);

    /** NaN where the run has no such figure. */
    static Map<KeyFigureDefinition, Double> of(RunAnalysis study) {
        Map<KeyFigureDefinition, Double> figures = study.hasOnlyFlocks() ? new LinkedHashMap<>() : ofPeople(study);
        figures.putAll(new FlockSections(study).figures());
        return figures;
    }

    private static Map<KeyFigureDefinition, Double> ofPeople(RunAnalysis study) {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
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
        figures.put(
                new KeyFigureDefinition("Peak density", "/m²", 2),
                study.crowding().peakDensity());
        figures.putAll(new SafetySection(study).figures());
        figures.putAll(new EvacuationSection(study).figures());
        figures.putAll(new TrainSection(study).figures());
        figures.putAll(new OriginDestinationSection(study).figures());
        figures.putAll(new ObjectSections(study).figures());
        figures.putAll(new GroupSection(study.groupMeasurement()).figures());
        RunTables tables = new RunTables(study);
        tables.journeyTimes().forEach((population, times) -> {
            String name = study.world().getPopulations(population).getName();
            figures.put(new KeyFigureDefinition("Mean journey of " + name, "s", 1), times.getMean());
        });
        tables.passages()
                .forEach(at -> figures.put(
                        new KeyFigureDefinition("Flow at " + at.kind() + " " + at.name(), "/s", 2), at.steadyFlow()));
        tables.withWaits()
                .forEach(at -> figures.put(
                        new KeyFigureDefinition("Mean wait for " + at.name, "s", 1),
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
                ? ReportFormatting.duration(value)
                : (ReportFormatting.number(value, decimals) + " " + unit).strip();
    }
}
