package org.throng.scenario.facilities;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.TrainSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.Spelling;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;

/** Reads {@code timetable}: the platforms, and the trains from a CSV file. */
final class TimetableReader {
    private static final double DAY_SECONDS = 86_400;
    /** A train that begins here stands so long before it leaves, and one that ends here so long after it has come. */
    private static final double STANDS_SECONDS = 120;

    private static final double ALIGHTING_A_SECOND = 4;
    private static final int MOST_TRAINS = 20_000;

    private TimetableReader() {}

    static void read(Item item, FeatureReader.Reading reading, FacilitiesSpec.Builder spec) {
        Fields fields = item.fields("file", "start", "platforms");
        fields.required("platforms").byName().forEach((name, entry) -> {
            Fields platform = entry.fields("wait", "doors");
            spec.addPlatforms(PlatformSpec.newBuilder()
                    .setName(name)
                    .setWaitingArea(platform.required("wait").indexIn(reading.areaNames(), "area"))
                    .setDoorsArea(platform.required("doors").indexIn(reading.areaNames(), "area")));
        });
        Item file = fields.required("file");
        String path = file.text();
        List<CsvTable.Row> rows = CsvTable.read(
                        path,
                        file.blame(() -> reading.files().read(path)),
                        List.of("platform"),
                        List.of("train", "destination", "arrives", "departs", "alighting"))
                .rows();
        if (rows.isEmpty() || rows.size() > MOST_TRAINS) {
            throw file.mistake(path + " has " + rows.size() + " trains, and must have from 1 to " + MOST_TRAINS);
        }
        double start = fields.optional("start").map(TimetableReader::timeOfDay).orElseGet(() -> earliest(rows));
        List<String> platforms =
                spec.getPlatformsList().stream().map(PlatformSpec::getName).toList();
        List<TrainSpec> trains = rows.stream()
                .map(row -> train(row, platforms, start))
                .sorted(Comparator.comparingDouble(TrainSpec::getDepartsSeconds))
                .toList();
        spec.setStartSeconds(start).addAllTrains(trains);
        long early = trains.stream()
                .filter(train -> train.getArrivesSeconds() < 0 && train.getAlighting() > 0)
                .count();
        if (early > 0) {
            reading.warnings()
                    .add(file.remark(early + " of the trains arrive before the 'start', and nobody gets off those"));
        }
    }

    private static double timeOfDay(Item item) {
        String text = item.text();
        return item.blame(() -> CsvTable.parseSecondsOfDay(text));
    }

    private static double earliest(List<CsvTable.Row> rows) {
        double first = comes(rows.get(0));
        double least = first;
        for (CsvTable.Row row : rows) {
            if (Math.abs(comes(row) - first) > DAY_SECONDS / 2) {
                throw row.mistake(
                        "the times are over 12 hours apart, and may run past midnight; give the timetable a 'start'");
            }
            least = Math.min(least, comes(row));
        }
        return least;
    }

    private static double comes(CsvTable.Row row) {
        if (!row.has("arrives") && !row.has("departs")) {
            throw row.mistake("a train needs a time under 'arrives', 'departs' or both");
        }
        return row.has("arrives") ? row.secondsOfDay("arrives") : row.secondsOfDay("departs") - STANDS_SECONDS;
    }

    /** Programs that take the column for numbers save platform 1 as 1.0. */
    private static int platformOf(CsvTable.Row row, List<String> platforms) {
        String written = row.text("platform");
        return Stream.of(written, written.replaceFirst("^(\\d+)[.,]0+$", "$1"))
                .flatMapToInt(name -> IntStream.range(0, platforms.size())
                        .filter(k -> platforms.get(k).equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow(() -> row.mistake(
                        "the scenario has no platform '" + written + "'; " + Spelling.hint(written, platforms)));
    }

    private static TrainSpec train(CsvTable.Row row, List<String> platforms, double start) {
        int platform = platformOf(row, platforms);
        // A time long before the start is one of the next day.
        double arrives = comes(row) - start + (comes(row) - start < -DAY_SECONDS / 2 ? DAY_SECONDS : 0);
        double stands = row.has("departs") ? row.secondsOfDay("departs") - comes(row) : STANDS_SECONDS;
        stands += stands < -DAY_SECONDS / 2 ? DAY_SECONDS : 0;
        if (stands <= 0) {
            throw row.mistake("the train must depart after it has arrived; times may have seconds, as in 8:05:30");
        }
        int alighting = row.has("alighting") ? (int) row.whole("alighting", 0, 100_000) : 0;
        if (alighting > 0 && !row.has("arrives")) {
            throw row.mistake("people alight from a train that has no time under 'arrives'");
        }
        String name = row.has("train") ? row.text("train") : "train " + row.line();
        return TrainSpec.newBuilder()
                .setName(name)
                .setDestination(row.has("destination") ? row.text("destination") : platforms.get(platform))
                .setPlatform(platform)
                .setArrivesSeconds(arrives)
                .setDepartsSeconds(arrives + stands)
                .setBoardsSeconds(arrives + Math.min(stands / 2, alighting / ALIGHTING_A_SECOND))
                .setAlighting(alighting)
                .setTakesPassengers(row.has("departs"))
                .build();
    }
}
