package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.study.ClearanceAndTenabilityTimes;
import org.throng.analysis.study.OccupancySeries;
import org.throng.analysis.study.RunAnalysis;
import org.throng.proto.AreaSpec;
import org.throng.proto.TriggerSpec;
import org.throng.proto.TriggerState;
import org.throng.proto.WorldSpec;

/** What a report says of an evacuation, of commands that wait for a condition, and of smoke. */
record EvacuationSection(RunAnalysis study) {
    private static final int MOST_PLACES_SHOWN = 40;

    private WorldSpec world() {
        return study.world();
    }

    Map<KeyFigureDefinition, Double> figures() {
        Map<KeyFigureDefinition, Double> figures = new LinkedHashMap<>();
        ClearanceAndTenabilityTimes clearances = study.clearances();
        if (world().getAreasList().stream().anyMatch(AreaSpec::getRefuge)) {
            figures.put(new KeyFigureDefinition("People in refuges", "", 0), (double)
                    study.lastBoard().getSheltered());
        }
        if (world().hasSmoke()) {
            figures.put(new KeyFigureDefinition("People in untenable smoke", "", 0), (double)
                    clearances.peopleInUntenableSmoke());
            figures.put(new KeyFigureDefinition("Largest exposure to smoke", "s/m", 1), clearances.mostExposure());
        }
        return figures;
    }

    /** As markup. */
    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        ClearanceAndTenabilityTimes clearances = study.clearances();
        if (world().hasSmoke()) {
            String sight = ReportFormatting.number(world().getSmoke().getLeastVisibilityMetres(), 0) + " m";
            int people = clearances.peopleInUntenableSmoke();
            sentences.add(
                    people == 0
                            ? "<span id=\"smoke\">Nobody is in smoke</span> in which they see less than " + sight + "."
                            : ReportFormatting.format(
                                    "<b class=\"alarm\" id=\"smoke\">%s %s in smoke</b> in which they see less than %s.",
                                    ReportFormatting.people(people), people == 1 ? "is" : "are", sight));
        }
        if (study.journeys().assisted() > 0) {
            sentences.add("Assistants fetch "
                    + ReportFormatting.people(study.journeys().assisted()) + ".");
        }
        for (int trigger = 0; trigger < study.lastBoard().getTriggersCount(); trigger++) {
            if (!study.lastBoard().getTriggers(trigger).hasTick()) {
                TriggerSpec spec = world().getTriggers(trigger);
                sentences.add(ReportFormatting.format(
                        "<b class=\"alarm\">The command %s was never given</b>, since its condition never held: %s.",
                        spec.getOrder().getKind(), ReportFormatting.html(spec.getCondition())));
            }
        }
        return sentences;
    }

    void addTo(HtmlPage page, List<FloorMapCanvas> floorMaps) {
        ClearanceAndTenabilityTimes clearances = study.clearances();
        if (study.journeys().left() > 0 || study.lastBoard().getEvacuationsCount() > 0 || world().hasSmoke()) {
            Table table = clearances(clearances);
            page.section(
                            world().hasSmoke() ? "Time needed and time available" : "Clearance",
                            "A place is clear from the second at which it stays empty, counted from the run's start. A storey's"
                                    + " own stair landings belong to it."
                                    + (world().hasSmoke()
                                            ? ReportFormatting.format(
                                                    " It is untenable from when people see less than %.0f m in any part of it."
                                                            + " Heat and toxic gases are not judged.",
                                                    world().getSmoke().getLeastVisibilityMetres())
                                            : ""))
                    .attach(table)
                    .markup(table.html(MOST_PLACES_SHOWN));
            floorMaps.forEach(floorMap -> addMaps(page, floorMap, clearances));
        }
        if (study.lastBoard().getEvacuationsCount() > 0 || world().getTriggersCount() > 0) {
            page.section("Commands", "").show(commands());
        }
    }

    private Table clearances(ClearanceAndTenabilityTimes clearances) {
        Table table = new Table("clearance")
                .text("Place")
                .text("Kind")
                .number("Most in it", "people", 0)
                .clock("Clear from");
        if (world().hasSmoke()) {
            table.clock("Untenable from").number("Margin", "s", 0);
        }
        for (OccupancySeries place : clearances.places()) {
            List<Object> row = new ArrayList<>(
                    List.of(place.place.name, place.place.kind, place.mostPeople(), place.clearSeconds()));
            if (world().hasSmoke()) {
                double available = clearances.untenableSeconds(place.place);
                row.addAll(List.of(available, available - place.clearSeconds()));
            }
            table.add(row.toArray());
        }
        return table;
    }

    private void addMaps(HtmlPage page, FloorMapCanvas floorMap, ClearanceAndTenabilityTimes clearances) {
        if (IntStream.range(0, world().getLevelsCount())
                .noneMatch(level -> floorMap.shows(level) && clearances.smokeOn(level) != null)) {
            return;
        }
        page.row(
                2,
                List.of(
                        floorMap.map(
                                "Untenable from, on " + floorMap.name(),
                                MapColourScale.UNTENABLE_FROM,
                                level -> values(clearances.smokeOn(level), false),
                                List.of()),
                        floorMap.map(
                                "Margin after the last person, on " + floorMap.name(),
                                MapColourScale.MARGIN,
                                level -> values(clearances.smokeOn(level), true),
                                List.of())));
    }

    private static DoubleBinaryOperator values(
            ClearanceAndTenabilityTimes.@Nullable SmokeMap map, boolean lessLastPerson) {
        return (x, y) -> {
            int cell = map == null ? -1 : map.grid().cellAt(x, y);
            return map == null || cell < 0
                    ? Double.POSITIVE_INFINITY
                    : map.untenableFrom()[cell] - (lessLastPerson ? map.lastOccupied()[cell] : 0);
        };
    }

    private Table commands() {
        record Given(double seconds, String command, String cause) {}
        List<Given> given = new ArrayList<>();
        double tick = world().getTickSeconds();
        world().getOrdersList().stream()
                .filter(order -> order.getTick() <= study.lastBoard().getTick())
                .forEach(order -> given.add(new Given(order.getTick() * tick, OrdersAsYaml.body(order), "by time")));
        study.orders()
                .forEach(order ->
                        given.add(new Given(order.getTick() * tick, OrdersAsYaml.body(order), "by an operator")));
        for (int trigger = 0; trigger < study.lastBoard().getTriggersCount(); trigger++) {
            TriggerState state = study.lastBoard().getTriggers(trigger);
            TriggerSpec spec = world().getTriggers(trigger);
            given.add(new Given(
                    state.hasTick() ? state.getTick() * tick : Double.NaN,
                    OrdersAsYaml.body(spec.getOrder()),
                    "when " + spec.getCondition()));
        }
        Table table = new Table("commands").clock("Time").text("Command").text("Given");
        given.stream()
                .sorted(Comparator.comparingDouble(Given::seconds))
                .forEachOrdered(each -> table.add(each.seconds(), each.command(), each.cause()));
        return table;
    }
}
