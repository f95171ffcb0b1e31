package org.throng.scenario.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.Release;
import org.throng.proto.TrainSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.trains.TimetableReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code demand}, and makes a population of each pair of an origin and a destination in its table. */
public final class DemandReader {
    private static final double DAY_SECONDS = 86_400;
    private static final int MOST_PAIRS = 2000;

    /** One population, as a scenario would write it but for its releases. */
    public record Flow(
            YamlValue population, List<Release> releases, String origin, String destination, String partOf) {}

    /** A cell, with its times counted from the run's start and its number scaled and whole. */
    private record Bin(DemandTable.Cell cell, double begins, double ends, int people) {}

    private final YamlFields fields;
    private final FeatureReader.Reading reading;
    private final FacilitiesSpec facilities;
    private final DemandPlaces places;
    private final List<DemandTable.Cell> cells;
    private double leftOut;

    public DemandReader(YamlValue item, FeatureReader.Reading reading) {
        this.reading = reading;
        facilities = reading.spec().getFacilities();
        fields = item.fields("file", "sheet", "start", "bin", "scale", "places", "people");
        places =
                new DemandPlaces(fields.named("places").keySet(), reading.spec().getAreasList(), facilities);
        fields.named("places").values().forEach(DemandReader::placeFields);
        YamlValue file = fields.required("file");
        String path = file.text();
        List<String> lines = reading.files().tableLines(fields);
        cells = new DemandTable(path, lines, places, reading.warnings()).cells();
        if (cells.isEmpty()) {
            throw file.mistake(path + " has no rows under its header");
        }
    }

    private static YamlFields placeFields(YamlValue item) {
        return item.fields("from", "to", "via");
    }

    /** In order of origin and destination. */
    public List<Flow> flows() {
        double start = start();
        double length = binSeconds(start);
        SortedMap<String, List<DemandTable.Cell>> byPair = cells.stream()
                .sorted(Comparator.comparingDouble(cell -> since(cell.begins(), start)))
                .collect(Collectors.groupingBy(
                        cell -> cell.from() + "\n" + cell.to(), TreeMap::new, Collectors.toList()));
        List<Flow> flows = new ArrayList<>();
        // What rounding takes from one cell it gives to the next, so that the total is kept.
        double[] carried = {0};
        byPair.values().forEach(pair -> addFlows(bins(pair, start, length, carried), flows));
        if (flows.size() > MOST_PAIRS) {
            throw fields.required("file")
                    .mistake("the table has people for " + flows.size() + " pairs of places, and the limit is "
                            + MOST_PAIRS);
        }
        if (leftOut >= 0.5) {
            reading.warnings()
                    .add(fields.required("file")
                            .remark(String.format(
                                    Locale.ROOT,
                                    "%.0f people of the table are due before the run starts, or have no train before it ends, and are left out",
                                    leftOut)));
        }
        return flows;
    }

    private double start() {
        Optional<Double> given = fields.optional("start").map(TimetableReader::timeOfDay);
        boolean isTimed = reading.top()
                .optional("timetable")
                .filter(timetable -> Stream.of("start", "file", "gtfs")
                        .anyMatch(key -> timetable.entry(key).isPresent()))
                .isPresent();
        if (isTimed && given.isPresent() && given.get() != facilities.getStartSeconds()) {
            throw fields.required("start").mistake("the timetable says when the run starts; leave this 'start' out");
        }
        double start = isTimed ? facilities.getStartSeconds() : given.orElseGet(this::earliest);
        if (reading.spec().hasFacilities()) {
            reading.spec().getFacilitiesBuilder().setStartSeconds(start);
        }
        return start;
    }

    private double earliest() {
        double first = cells.get(0).begins();
        return Double.isNaN(first)
                ? 0
                : first
                        + cells.stream()
                                .mapToDouble(cell -> since(cell.begins(), first))
                                .min()
                                .orElseThrow();
    }

    /** A time long before the start is one of the next day. */
    private static double since(double secondsOfDay, double start) {
        return Double.isNaN(secondsOfDay)
                ? 0
                : secondsOfDay - start + (secondsOfDay - start < -DAY_SECONDS / 2 ? DAY_SECONDS : 0);
    }

    /** Of a bin that has no end of its own: as given, or else the step between the table's times. */
    private double binSeconds(double start) {
        if (fields.has("bin") || cells.stream().noneMatch(cell -> Double.isNaN(cell.ends()))) {
            return fields.number("bin", 1, DAY_SECONDS, 0);
        }
        double[] times = cells.stream()
                .mapToDouble(cell -> since(cell.begins(), start))
                .distinct()
                .sorted()
                .toArray();
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(k -> times[k] - times[k - 1])
                .sorted()
                .toArray();
        if (steps.length == 0 || Arrays.stream(steps).anyMatch(step -> step != steps[0])) {
            throw fields.item()
                    .mistake("'bin' is missing, the seconds for which each of the table's numbers stands: its times "
                            + (steps.length == 0 ? "do not show it" : "are not evenly spaced"));
        }
        return steps[0];
    }

    private List<Bin> bins(List<DemandTable.Cell> pair, double start, double length, double[] carried) {
        List<Bin> bins = new ArrayList<>();
        double scale = fields.number("scale", 0, 1000, 1);
        double latest = Double.NEGATIVE_INFINITY;
        for (DemandTable.Cell cell : pair) {
            double begins = since(cell.begins(), start);
            double ends = begins + (Double.isNaN(cell.ends()) ? length : since(cell.ends(), cell.begins()));
            if (begins < latest || ends <= begins) {
                throw cell.row()
                        .mistake(
                                ends <= begins
                                        ? "the time bin must end after it begins"
                                        : "the table has people from " + TextDecoding.quote(cell.from()) + " to "
                                                + TextDecoding.quote(cell.to()) + " for this time already");
            }
            latest = ends;
            double within = scale * cell.people() * Math.max(0, Math.min(1, ends / (ends - begins)));
            leftOut += scale * cell.people() - within;
            int people =
                    within == 0 ? 0 : (int) Math.max(0, Math.min(Integer.MAX_VALUE, Math.round(within + carried[0])));
            carried[0] += within - people;
            if (people > 0) {
                bins.add(new Bin(cell, Math.max(0, begins), ends, people));
            }
        }
        return bins;
    }

    private void addFlows(List<Bin> bins, List<Flow> flows) {
        if (bins.isEmpty()) {
            return;
        }
        DemandTable.Cell cell = bins.get(0).cell();
        DemandPlaces.Place origin = places.get(cell.from(), cell.row());
        DemandPlaces.Place destination = places.get(cell.to(), cell.row());
        if (origin.equals(destination) && origin.kind() == DemandPlaces.Kind.AREA) {
            throw cell.row().mistake("people cannot go from area " + TextDecoding.quote(cell.from()) + " to itself");
        }
        String name = cell.from() + " to " + cell.to();
        List<Integer> trains = places.trainsOf(origin);
        if (origin.kind() == DemandPlaces.Kind.OWN || origin.kind() == DemandPlaces.Kind.AREA) {
            List<Release> releases = bins.stream()
                    .map(bin -> Release.newBuilder()
                            .setAtSeconds(bin.begins())
                            .setBinSeconds(bin.begins())
                            .setCount(bin.people())
                            .setRate(bin.people() / (bin.ends() - bin.begins()))
                            .build())
                    .toList();
            flows.add(flow(name, "", areasOf(origin, "from", cell), releases, cell));
            return;
        }
        SortedMap<Integer, List<Release>> byPlatform = new TreeMap<>();
        bins.forEach(bin -> alight(bin, trains, byPlatform));
        byPlatform.forEach((index, releases) -> {
            PlatformSpec platform = facilities.getPlatforms(index);
            YamlValue doors = at(cell, "from").withText(reading.areaNames().get(platform.getDoorsArea()));
            boolean isAlone = byPlatform.size() == 1;
            flows.add(flow(
                    isAlone ? name : name + " from platform " + platform.getName(),
                    isAlone ? "" : name,
                    doors,
                    releases,
                    cell));
        });
    }

    /** Shares the people of a bin evenly among the trains that come in it. */
    private void alight(Bin bin, List<Integer> all, Map<Integer, List<Release>> byPlatform) {
        List<Integer> trains = all.stream()
                .filter(train -> facilities.getTrains(train).getArrivesSeconds() >= bin.begins()
                        && facilities.getTrains(train).getArrivesSeconds() < bin.ends())
                .toList();
        double duration = reading.spec().getDurationSeconds();
        if (trains.isEmpty() && bin.ends() <= duration) {
            throw bin.cell()
                    .row()
                    .mistake("no train of " + TextDecoding.quote(bin.cell().from()) + " comes in this time bin, so its "
                            + bin.people() + " people cannot get off");
        }
        // Trains by headway are made only up to the run's end, so a bin that goes on beyond it keeps only its share.
        boolean isCut = bin.ends() > duration
                && (trains.isEmpty()
                        || reading.top().required("timetable").entry("lines").isPresent());
        long people = !isCut
                ? bin.people()
                : trains.isEmpty()
                        ? 0
                        : Math.round(bin.people() * (duration - bin.begins()) / (bin.ends() - bin.begins()));
        leftOut += bin.people() - people;
        for (int k = 0; k < trains.size(); k++) {
            TrainSpec train = facilities.getTrains(trains.get(k));
            int count = (int) (people * (k + 1) / trains.size() - people * k / trains.size());
            if (count > 0) {
                byPlatform
                        .computeIfAbsent(train.getPlatform(), none -> new ArrayList<>())
                        .add(Release.newBuilder()
                                .setTrain(trains.get(k))
                                .setAtSeconds(train.getArrivesSeconds())
                                .setBinSeconds(bin.begins())
                                .setCount(count)
                                .setRate(Double.POSITIVE_INFINITY)
                                .build());
            }
        }
    }

    /** Stands for something that was written in the cell's row. */
    private YamlValue at(DemandTable.Cell cell, String key) {
        return new YamlValue(fields.required("file").text() + ":" + cell.row().line(), key, null, null, Map.of());
    }

    private YamlValue areasOf(DemandPlaces.Place place, String key, DemandTable.Cell cell) {
        return own(place)
                .flatMap(given -> given.optional(key))
                .orElse(at(cell, key).withText(place.name()));
    }

    private Optional<YamlFields> own(DemandPlaces.Place place) {
        return Optional.ofNullable(
                        place.kind() == DemandPlaces.Kind.OWN
                                ? fields.named("places").get(place.name())
                                : null)
                .map(DemandReader::placeFields);
    }

    private Flow flow(String name, String partOf, YamlValue from, List<Release> releases, DemandTable.Cell cell) {
        YamlValue people = fields.optional("people").orElse(at(cell, "people"));
        people.fields(
                "type",
                "speed",
                "radius",
                "walking",
                "routing",
                "motivation",
                "profile",
                "variables",
                "parties",
                "groups",
                "temperaments",
                "needs");
        if (from.isList()) {
            throw from.mistake("people come 'from' one area; give each entrance a place of its own");
        }
        long count = releases.stream().mapToLong(Release::getCount).sum();
        YamlValue schedule = at(cell, "schedule")
                .with("at", at(cell, "at").withText("0"))
                .with("count", at(cell, "count").withText(String.valueOf(count)));
        YamlValue population = people.with("name", at(cell, "name").withText(name))
                .with("from", from)
                .with("schedule", schedule)
                .with("journey", journey(cell));
        return new Flow(population, releases, cell.from(), cell.to(), partOf);
    }

    private YamlValue journey(DemandTable.Cell cell) {
        DemandPlaces.Place destination = places.get(cell.to(), cell.row());
        List<YamlValue> steps = new ArrayList<>();
        own(places.get(cell.from(), cell.row()))
                .flatMap(origin -> origin.optional("via"))
                .ifPresent(via -> steps.addAll(via.oneOrMore()));
        YamlValue step = at(cell, "journey");
        steps.add(
                switch (destination.kind()) {
                    case OWN, AREA -> step.with("exit", areasOf(destination, "to", cell));
                    case LINE, PLATFORM -> {
                        String key = destination.kind().name().toLowerCase(Locale.ROOT);
                        yield step.with(
                                "board",
                                at(cell, "board").with(key, at(cell, key).withText(destination.name())));
                    }
                });
        return new YamlValue(step.origin(), "journey", null, steps, null);
    }
}
