package org.throng.scenario.trains;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.TrainSpec;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** The trains of a GTFS feed that call at one stop on one date. */
final class GtfsTimetable {
    /** One trip at the stop, with its times counted from the midnight that begins its day of service. */
    private record Call(CsvTable.Row stop, String trip, double arrives, double departs, boolean takesPassengers) {}

    private final YamlFields fields;
    private final GtfsFeed feed;
    private final GtfsCalendar calendar;
    private final LocalDate date;
    private final double standsSeconds;
    private final Map<String, CsvTable.Row> trips = new HashMap<>();
    private final Map<String, String> lineOfRoute = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();

    GtfsTimetable(YamlFields fields, ScenarioFiles files, double standsSeconds) {
        this.fields = fields;
        this.standsSeconds = standsSeconds;
        YamlValue path = fields.required("gtfs");
        String written = path.text();
        feed = path.blame(() -> new GtfsFeed(written, files));
        Map<String, CsvTable.Row> stops = findStops(fields.required("stop"));
        YamlValue day = fields.required("date");
        date = GtfsCalendar.parse(day.text())
                .orElseThrow(() ->
                        day.mistake("'date' must be written as in 2017-08-02, not " + TextDecoding.quote(day.text())));
        calendar = path.blame(() -> new GtfsCalendar(feed));
        day.blame(() -> {
            calendar.requireCovers(date);
            return date;
        });
        feed.table(
                        "trips.txt",
                        List.of("trip_id", "route_id", "service_id"),
                        List.of("trip_headsign", "trip_short_name"))
                .forEach(row -> trips.put(row.text("trip_id"), row));
        feed.table("routes.txt", List.of("route_id"), List.of("route_short_name", "route_long_name"))
                .forEach(row -> lineOfRoute.put(
                        row.text("route_id"), firstOf(row, "route_short_name", "route_long_name", "route_id")));
        readCalls(stops);
        if (callsOn(0).findAny().isEmpty()) {
            throw day.mistake("no train of the feed calls at "
                    + TextDecoding.quote(fields.required("stop").text()) + " on " + date + nearestDay());
        }
    }

    private String nearestDay() {
        return IntStream.rangeClosed(1, 28)
                .map(k -> k % 2 == 0 ? -k / 2 : (k + 1) / 2)
                .filter(days -> callsOn(days).findAny().isPresent())
                .mapToObj(days -> "; the nearest day on which one does is " + date.plusDays(days))
                .findFirst()
                .orElse(", nor within two weeks of it");
    }

    private static String firstOf(CsvTable.Row row, String... columns) {
        return row.text(Stream.of(columns).filter(row::has).findFirst().orElse(columns[columns.length - 1]));
    }

    /** By id or code, by name, or by a part of one name. A station stands for its platforms. */
    private Map<String, CsvTable.Row> findStops(YamlValue item) {
        List<CsvTable.Row> all = fields.required("gtfs")
                .blame(() -> feed.table(
                                "stops.txt",
                                List.of("stop_id"),
                                List.of("stop_name", "stop_code", "parent_station", "platform_code"))
                        .rows());
        String wanted = item.text().toLowerCase(Locale.ROOT);
        Function<CsvTable.Row, String> nameOf = row -> firstOf(row, "stop_name", "stop_id");
        List<CsvTable.Row> found = Stream.<Predicate<CsvTable.Row>>of(
                        row -> Stream.of("stop_id", "stop_code")
                                .anyMatch(column ->
                                        row.has(column) && row.text(column).equalsIgnoreCase(wanted)),
                        row -> nameOf.apply(row).equalsIgnoreCase(wanted),
                        row -> nameOf.apply(row).toLowerCase(Locale.ROOT).contains(wanted))
                .map(test -> all.stream().filter(test).toList())
                .filter(rows -> !rows.isEmpty())
                .findFirst()
                .orElseThrow(() -> item.mistake("the feed has no stop " + TextDecoding.quote(item.text()) + "; "
                        + SpellingSuggestions.hint(
                                item.text(), all.stream().map(nameOf).distinct().toList())));
        List<String> stations = found.stream()
                .filter(row -> !row.has("parent_station"))
                .map(nameOf)
                .distinct()
                .toList();
        long parents = found.stream()
                .filter(row -> row.has("parent_station"))
                .map(row -> row.text("parent_station"))
                .distinct()
                .count();
        if (stations.size() > 1 || (stations.isEmpty() && parents > 1)) {
            throw item.mistake(TextDecoding.quote(item.text()) + " could be any of "
                    + found.stream().map(nameOf).distinct().limit(24).collect(Collectors.joining(", "))
                    + "; give a whole name or a stop_id");
        }
        Set<String> ids = found.stream().map(row -> row.text("stop_id")).collect(Collectors.toSet());
        return all.stream()
                .filter(row -> ids.contains(row.text("stop_id"))
                        || (row.has("parent_station") && ids.contains(row.text("parent_station"))))
                .collect(Collectors.toMap(row -> row.text("stop_id"), row -> row, (one, other) -> one));
    }

    private void readCalls(Map<String, CsvTable.Row> stops) {
        Map<String, Long> lastStop = new HashMap<>();
        Map<String, CsvTable.Row> firstStop = new HashMap<>();
        List<CsvTable.Row> here = new ArrayList<>();
        feed.table(
                        "stop_times.txt",
                        List.of("trip_id", "stop_id", "stop_sequence"),
                        List.of("arrival_time", "departure_time", "pickup_type"))
                .forEach(row -> {
                    lastStop.merge(row.text("trip_id"), sequenceOf(row), Math::max);
                    firstStop.merge(
                            row.text("trip_id"),
                            row,
                            (one, other) -> sequenceOf(one) <= sequenceOf(other) ? one : other);
                    if (row.has("stop_id") && stops.containsKey(row.text("stop_id"))) {
                        here.add(row);
                    }
                });
        Map<String, List<CsvTable.Row>> headways =
                feed.rowsIfAny("frequencies.txt", List.of("trip_id", "start_time", "end_time", "headway_secs")).stream()
                        .collect(Collectors.groupingBy(row -> row.text("trip_id")));
        for (CsvTable.Row row : here) {
            String trip = row.text("trip_id");
            if (!trips.containsKey(trip)) {
                throw row.mistake("trips.txt has no trip " + TextDecoding.quote(trip));
            }
            double departs = timeOf(row, "departure_time", "arrival_time");
            double arrives = timeOf(row, "arrival_time", "departure_time");
            boolean takes = !lastStop.getOrDefault(trip, 0L).equals(sequenceOf(row))
                    && !(row.has("pickup_type") && row.whole("pickup_type", 0, 3) == 1);
            for (double later :
                    shifts(headways.getOrDefault(trip, List.of()), Objects.requireNonNull(firstStop.get(trip)))) {
                calls.add(new Call(
                        Objects.requireNonNull(stops.get(row.text("stop_id"))),
                        trip,
                        later + (arrives < departs ? arrives : departs - standsSeconds),
                        later + departs,
                        takes));
            }
        }
    }

    private static long sequenceOf(CsvTable.Row row) {
        return row.whole("stop_sequence", 0, Integer.MAX_VALUE);
    }

    private static double timeOf(CsvTable.Row row, String column, String otherwise) {
        if (!row.has(column) && !row.has(otherwise)) {
            throw row.mistake("the feed gives no time for this trip at the stop");
        }
        return row.secondsOfDay(row.has(column) ? column : otherwise);
    }

    /** By how much later than its times a trip runs: once by nothing, or at each of its headways. */
    private static List<Double> shifts(List<CsvTable.Row> headways, CsvTable.Row firstStop) {
        List<Double> shifts = new ArrayList<>(headways.isEmpty() ? List.of(0.0) : List.of());
        for (CsvTable.Row row : headways) {
            long headway = row.whole("headway_secs", 10, 86_400);
            for (int k = 0; row.secondsOfDay("start_time") + k * headway < row.secondsOfDay("end_time"); k++) {
                shifts.add(row.secondsOfDay("start_time")
                        + k * headway
                        - timeOf(firstStop, "departure_time", "arrival_time"));
            }
        }
        return shifts;
    }

    private CsvTable.Row tripOf(Call call) {
        return Objects.requireNonNull(trips.get(call.trip()));
    }

    private Stream<Call> callsOn(int daysLater) {
        Set<String> services = calendar.servicesOn(date.plusDays(daysLater));
        return calls.stream().filter(call -> services.contains(tripOf(call).text("service_id")));
    }

    double earliest() {
        return callsOn(0).mapToDouble(Call::arrives).min().orElseThrow();
    }

    /** All of the date's day of service, and those of the days before and after that call during the run. */
    List<TrainSpec> trains(List<String> platforms, double start, double duration) {
        List<TrainSpec> trains = new ArrayList<>();
        for (int day = -1; day * TrainTableReader.DAY_SECONDS < start + duration; day++) {
            boolean isOwn = day == 0;
            double shift = day * TrainTableReader.DAY_SECONDS - start;
            callsOn(day)
                    .filter(call -> isOwn || (call.departs() + shift > 0 && call.arrives() + shift < duration))
                    .forEachOrdered(call -> trains.add(train(call, platforms, shift)));
        }
        return trains;
    }

    private TrainSpec train(Call call, List<String> platforms, double shift) {
        CsvTable.Row trip = tripOf(call);
        String line = lineOfRoute.getOrDefault(trip.text("route_id"), trip.text("route_id"));
        return TrainSpec.newBuilder()
                .setName(firstOf(trip, "trip_short_name", "trip_id"))
                .setLine(line)
                .setDestination(trip.has("trip_headsign") ? trip.text("trip_headsign") : line)
                .setPlatform(platformOf(call.stop(), platforms))
                .setArrivesSeconds(call.arrives() + shift)
                .setDepartsSeconds(call.departs() + shift)
                .setTakesPassengers(call.takesPassengers())
                .build();
    }

    private int platformOf(CsvTable.Row stop, List<String> platforms) {
        List<String> names = Stream.of("platform_code", "stop_id")
                .filter(stop::has)
                .map(stop::text)
                .toList();
        return IntStream.range(0, platforms.size())
                .filter(k -> platforms.size() == 1 || names.stream().anyMatch(platforms.get(k)::equalsIgnoreCase))
                .findFirst()
                .orElseThrow(() -> fields.required("platforms")
                        .mistake("trains of the feed call at a platform that is not listed here; name one "
                                + String.join(" or ", names)));
    }
}
