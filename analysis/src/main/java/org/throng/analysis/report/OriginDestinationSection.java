package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.analysis.study.OriginDestinationTrips.Fate;
import org.throng.analysis.study.OriginDestinationTrips.Trip;
import org.throng.analysis.study.RunAnalysis;

/** What a report says of the cells of a demand table. It says nothing of a run that has none. */
record OriginDestinationSection(RunAnalysis study) {
    private static final int MOST_PAIRS_SHOWN = 60;

    private Collection<List<Trip>> groupedBy(Function<Trip, List<Object>> key) {
        return study.demand().stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static DescriptiveStatistics ofArrived(List<Trip> trips, ToDoubleFunction<Trip> value) {
        return new DescriptiveStatistics(trips.stream()
                .filter(trip -> trip.fate() == Fate.ARRIVED)
                .mapToDouble(value)
                .toArray());
    }

    Map<KeyFigureDefinition, Double> figures() {
        return study.demand().isEmpty()
                ? Map.of()
                : Map.of(
                        new KeyFigureDefinition("Mean delay of a journey", "s", 1),
                        ofArrived(study.demand(), Trip::delaySeconds).getMean());
    }

    void addTo(HtmlPage page) {
        if (study.demand().isEmpty()) {
            return;
        }
        Table pairs =
                withResults(new Table("origins-and-destinations").text("From").text("To"));
        groupedBy(trip -> List.of(trip.origin(), trip.destination()))
                .forEach(trips ->
                        add(pairs, trips, trips.get(0).origin(), trips.get(0).destination()));
        Table cells =
                withResults(new Table("demand-cells").text("From").text("To").clock("Bin from"));
        groupedBy(trip -> List.of(trip.origin(), trip.destination(), trip.binSeconds()))
                .forEach(trips -> add(
                        cells,
                        trips,
                        trips.get(0).origin(),
                        trips.get(0).destination(),
                        trips.get(0).binSeconds()));
        page.section(
                        "Origins and destinations",
                        "Everybody in the demand table has arrived, is still left behind by a train, is on the floor or is not yet due. Delay is"
                                + " the time held up, and the time from missing a train to getting on another. Each time bin is in demand-cells.csv.")
                .attach(pairs)
                .attach(cells)
                .markup(pairs.html(MOST_PAIRS_SHOWN));
    }

    private static Table withResults(Table table) {
        List.of("People", "Arrived", "Left behind", "On the floor", "Not yet due")
                .forEach(heading -> table.number(heading, "", 0));
        return table.clock("Mean journey")
                .clock("95 % within")
                .number("Mean delay", "s", 0)
                .number("Missed a train", "people", 0);
    }

    private static void add(Table table, List<Trip> trips, Object... names) {
        List<Object> row = new ArrayList<>(List.of(names));
        row.add(trips.size());
        Stream.of(Fate.values())
                .forEach(fate -> row.add(
                        trips.stream().filter(trip -> trip.fate() == fate).count()));
        DescriptiveStatistics times = ofArrived(trips, Trip::seconds);
        row.addAll(List.of(
                times.getMean(),
                times.getPercentile(95),
                ofArrived(trips, Trip::delaySeconds).getMean(),
                trips.stream().filter(trip -> trip.missed() > 0).count()));
        table.add(row.toArray());
    }
}
