package org.throng.analysis.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.Study;

/** A key figure, by which runs are averaged and designs compared. */
record Figure(String name, String unit, int decimals) {
    static final Figure HALF_LEFT = new Figure("Time until 50 % have left", "s", 1);
    static final Figure MOST_LEFT = new Figure("Time until 95 % have left", "s", 1);
    static final Figure ALL_LEFT = new Figure("Time until 100 % have left", "s", 1);
    static final Figure REMAINING = new Figure("People who have not left", "", 0);
    static final Figure STUCK = new Figure("People stuck at the end", "", 0);
    static final Figure HELD_UP = new Figure("Time held up", "person-min", 1);
    static final Figure QUEUE = new Figure("Longest queue", "people", 0);
    static final Figure OBJECT_WAIT = new Figure("Mean wait in line", "s", 1);
    static final Figure LEFT_BEHIND = new Figure("People left behind by a train", "", 0);
    static final Figure MISSED = new Figure("Missed trains", "", 0);

    /** NaN where the run has no such figure. */
    static Map<Figure, Double> of(Study study) {
        Map<Figure, Double> figures = study.hasOnlyFlocks() ? new LinkedHashMap<>() : ofPeople(study);
        figures.putAll(new FlockSections(study).figures());
        return figures;
    }

    private static Map<Figure, Double> ofPeople(Study study) {
        Map<Figure, Double> figures = new LinkedHashMap<>();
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
        figures.put(new Figure("Peak density", "/m²", 2), study.crowding().peakDensity());
        figures.putAll(new SafetySection(study).figures());
        figures.putAll(new EvacuationSection(study).figures());
        figures.putAll(new TrainSection(study).figures());
        figures.putAll(new DemandSection(study).figures());
        figures.putAll(new ObjectSections(study).figures());
        figures.putAll(new CompanySection(study.company()).figures());
        Tables tables = new Tables(study);
        tables.journeyTimes().forEach((population, times) -> {
            String name = study.world().getPopulations(population).getName();
            figures.put(new Figure("Mean journey of " + name, "s", 1), times.getMean());
        });
        tables.passages()
                .forEach(at ->
                        figures.put(new Figure("Flow at " + at.kind() + " " + at.name(), "/s", 2), at.steadyFlow()));
        tables.withWaits()
                .forEach(at -> figures.put(
                        new Figure("Mean wait for " + at.name, "s", 1),
                        study.delays().waitsAt(at).getMean()));
        return figures;
    }

    static Table table(Study study) {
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
                ? Text.duration(value)
                : (Text.number(value, decimals) + " " + unit).strip();
    }
}
