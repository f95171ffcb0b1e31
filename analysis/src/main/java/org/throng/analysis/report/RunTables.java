package org.throng.analysis.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.study.FlowLimitingFacility;
import org.throng.analysis.study.FlowLimitingFacility.Sort;
import org.throng.analysis.study.FruinLevelOfService;
import org.throng.analysis.study.Jam;
import org.throng.analysis.study.JourneyTimes;
import org.throng.analysis.study.JourneyTimes.Trip;
import org.throng.analysis.study.RunAnalysis;
import org.throng.analysis.study.ServiceLevelTotals;
import org.throng.proto.WorldSpec;

/** The tables of one run. */
record RunTables(RunAnalysis study) {
    private WorldSpec world() {
        return study.world();
    }

    List<PassingTimes> passages() {
        Stream<PassingTimes> lines = study.lines().stream()
                .map(line -> new PassingTimes(
                        line.name(),
                        "line",
                        line.widthMetres(),
                        Double.NaN,
                        line.watch().crossings().stream()
                                .map(LineMeasurement.Crossing::seconds)
                                .toList()));
        Stream<PassingTimes> others = Stream.of(
                        Sort.DOOR, Sort.GATES, Sort.CORE, Sort.LINK, Sort.EXIT, Sort.TRAIN_DOORS)
                .flatMap(sort -> study.facilities().stream().filter(facility -> facility.sort == sort))
                .filter(facility -> !facility.isWayOut() || !facility.uses().isEmpty())
                .map(facility -> new PassingTimes(
                        facility.name,
                        facility.kind,
                        facility.capacity.widthMetres(),
                        facility.capacity.flow(),
                        facility.uses().stream()
                                .map(FlowLimitingFacility.Use::seconds)
                                .toList()));
        return Stream.concat(lines, others).toList();
    }

    /** Objects have a table of their own. */
    List<FlowLimitingFacility> withWaits() {
        return study.facilities().stream()
                .filter(facility -> !facility.isOfObjects() && !facility.isWayOut())
                .toList();
    }

    /** By population, in seconds. */
    Map<Integer, DescriptiveStatistics> journeyTimes() {
        Map<Integer, DescriptiveStatistics> times = new TreeMap<>();
        study.journeys()
                .trips(study.period())
                .forEach(trip -> times.computeIfAbsent(trip.population(), first -> new DescriptiveStatistics())
                        .addValue(trip.endSeconds() - trip.startSeconds()));
        return times;
    }

    Table jams() {
        Table table = new Table("jams")
                .number("No.", "", 0)
                .text("Place")
                .number("x", "m", 1)
                .number("y", "m", 1)
                .number("Time held up", "person-min", 1)
                .clock("From")
                .clock("To")
                .number("Longest queue", "people", 0)
                .clock("Longest at")
                .number("Peak density", "/m²", 1)
                .number("Cost to the last to leave", "s", 0);
        int number = 0;
        for (Jam jam : study.jams()) {
            table.add(
                    ++number,
                    PlaceNames.of(world(), jam),
                    world().getOriginX() + jam.head().x(),
                    world().getOriginY() + jam.head().y(),
                    jam.personSeconds() / 60,
                    jam.fromSeconds(),
                    jam.toSeconds(),
                    jam.mostPeople(),
                    jam.head().seconds(),
                    jam.peakDensity(),
                    jam.secondsOfTheLast());
        }
        return table;
    }

    /** Its rows add up to everybody in the scenario. */
    Table whereabouts() {
        JourneyTimes journeys = study.journeys();
        Table table = new Table("whereabouts").text("In the end").text("Place").number("People", "", 0);
        journeys.trips(TimePeriod.ALWAYS).stream()
                .collect(Collectors.groupingBy(Trip::exit, TreeMap::new, Collectors.counting()))
                .forEach((exit, people) -> table.add(
                        "have left", exit < 0 ? "" : world().getAreas(exit).getName(), people));
        journeys.staying()
                .forEach((area, people) -> table.add(
                        area >= 0 && world().getAreas(area).getRefuge() ? "in a refuge" : "stay",
                        area < 0 ? "" : world().getAreas(area).getName(),
                        people));
        Stream.of(
                        Map.entry("under way", journeys.leavers() - journeys.left()),
                        Map.entry("kept out by the evacuation", journeys.heldBack()),
                        Map.entry("yet to come", journeys.toCome()))
                .filter(rest -> rest.getValue() > 0)
                .forEach(rest -> table.add(rest.getKey(), "", rest.getValue()));
        return table;
    }

    Table counts() {
        Table table =
                new Table("people").clock("Time").number("On the floor", "", 0).number("Have left", "", 0);
        study.counts().forEach(count -> table.add(count.seconds(), count.present(), count.left()));
        return table;
    }

    Table flows() {
        Table table = new Table("flows")
                .text("Name")
                .text("Kind")
                .number("People", "", 0)
                .clock("First")
                .clock("Last")
                .number("Flow", "/s", 2)
                .number("Busiest 10 s", "/s", 1)
                .number("Width", "m", 2)
                .number("Specific flow", "/m/s", 2)
                .number("Capacity by hand", "/s", 2)
                .number("Flow against it", "%", 0);
        for (PassingTimes passage : passages()) {
            List<Double> times = passage.seconds();
            table.add(
                    passage.name(),
                    passage.kind(),
                    times.size(),
                    times.stream().findFirst().orElse(Double.NaN),
                    times.stream().max(Comparator.naturalOrder()).orElse(Double.NaN),
                    passage.steadyFlow(),
                    passage.peakFlow(),
                    passage.widthMetres(),
                    passage.steadyFlow() / passage.widthMetres(),
                    passage.capacity(),
                    100 * passage.steadyFlow() / passage.capacity());
        }
        return table;
    }

    Table service() {
        Table table = new Table("level-of-service").text("Scale").number("Time", "person-min", 0);
        FruinLevelOfService.GRADES.chars().forEach(grade -> table.number(Character.toString(grade), "%", 1));
        for (FruinLevelOfService scale : FruinLevelOfService.values()) {
            List<Double> seconds = study.service().personSeconds(scale);
            double sum = seconds.stream().mapToDouble(Double::doubleValue).sum();
            if (sum > 0) {
                table.add(Stream.concat(
                                Stream.of(scale.name().toLowerCase(Locale.ROOT), sum / 60),
                                seconds.stream().map(part -> 100 * part / sum))
                        .toArray());
            }
        }
        return table;
    }

    Table areas() {
        Table table = new Table("areas")
                .text("Area")
                .number("Size", "m²", 1)
                .number("Mean density by count", "/m²", 2)
                .number("Peak density by count", "/m²", 2)
                .number("Speed by count", "m/s", 2)
                .number("Mean Voronoi density", "/m²", 2)
                .number("Peak Voronoi density", "/m²", 2)
                .number("Voronoi speed", "m/s", 2);
        for (RunAnalysis.Area area : study.areas()) {
            table.add(
                    area.name(),
                    area.squareMetres(),
                    area.density(),
                    over(area, RunAnalysis.Reading::density).getMax(),
                    area.speed(),
                    over(area, RunAnalysis.Reading::voronoiDensity).getMean(),
                    over(area, RunAnalysis.Reading::voronoiDensity).getMax(),
                    over(area, RunAnalysis.Reading::voronoiSpeed).getMean());
        }
        return table;
    }

    private static DescriptiveStatistics over(RunAnalysis.Area area, ToDoubleFunction<RunAnalysis.Reading> value) {
        return new DescriptiveStatistics(area.readings().stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .toArray());
    }

    Table readings() {
        Table table = new Table("areas-over-time")
                .text("Area")
                .clock("Time")
                .number("Density by count", "/m²", 2)
                .number("Speed by count", "m/s", 2)
                .number("Voronoi density", "/m²", 2)
                .number("Voronoi speed", "m/s", 2);
        for (RunAnalysis.Area area : study.areas()) {
            area.readings()
                    .forEach(at -> table.add(
                            area.name(),
                            at.seconds(),
                            at.density(),
                            at.speed(),
                            at.voronoiDensity(),
                            at.voronoiSpeed()));
        }
        return table;
    }

    Table speeds() {
        Table table = new Table("speed-by-density")
                .number("Density", "/m²", 2)
                .number("Speed", "m/s", 2)
                .number("Weidmann", "m/s", 2)
                .number("Samples", "", 0);
        study.service()
                .speedByDensity()
                .forEach(band -> table.add(
                        band.density(), band.speed(), ServiceLevelTotals.weidmann(band.density()), band.samples()));
        return table;
    }

    Table journeys() {
        Table table =
                new Table("journeys").text("Population").number("People", "", 0).number("Have left", "", 0);
        table.clock("Shortest")
                .clock("Median")
                .clock("Mean")
                .clock("95 % within")
                .clock("Longest");
        Map<Integer, DescriptiveStatistics> byPopulation = journeyTimes();
        for (int population = 0; population < world().getPopulationsCount(); population++) {
            if (world().getPopulations(population).hasSteered()) {
                continue;
            }
            DescriptiveStatistics times = byPopulation.getOrDefault(population, new DescriptiveStatistics());
            table.add(
                    world().getPopulations(population).getName(),
                    world().getPopulations(population).getCount(),
                    times.getN(),
                    times.getMin(),
                    times.getPercentile(50),
                    times.getMean(),
                    times.getPercentile(95),
                    times.getMax());
        }
        return table;
    }

    Table facilities() {
        Table table = new Table("waits")
                .text("Name")
                .text("Kind")
                .number("Uses", "", 0)
                .number("Mean wait", "s", 1)
                .number("95 % within", "s", 0)
                .number("Longest wait", "s", 0)
                .number("Longest queue", "people", 0)
                .number("Most in it", "people", 0)
                .number("In use", "% of time", 0);
        for (FlowLimitingFacility facility : withWaits()) {
            DescriptiveStatistics waits = study.delays().waitsAt(facility);
            table.add(
                    facility.name,
                    facility.kind,
                    facility.uses().size(),
                    waits.getMean(),
                    waits.getPercentile(95),
                    waits.getMax(),
                    study.delays().at(facility).map(Jam::mostPeople).orElse(0),
                    facility.mostAtOnce(),
                    100 * facility.shareInUse(study.period()));
        }
        return table;
    }

    Table stuck() {
        Table table = new Table("stuck").text("Person").text("Population").text("Level");
        table.number("x", "m", 1).number("y", "m", 1).text("Heading for");
        for (RunAnalysis.Stuck person : study.stuck()) {
            table.add(
                    String.valueOf(person.id()),
                    world().getPopulations(person.population()).getName(),
                    world().getLevels(person.level()).getName(),
                    world().getOriginX() + person.x(),
                    world().getOriginY() + person.y(),
                    person.goal() < 0 ? "" : world().getAreas(person.goal()).getName());
        }
        return table;
    }
}
