package org.throng.scenario.trains;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.TrainSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a timetable's table of trains. */
final class TrainTableReader {
    static final double DAY_SECONDS = 86_400;

    /** A train that begins here stands so long before it leaves, and one that ends here so long after it has come. */
    private static final double STANDS_SECONDS = 120;

    private final List<CsvTable.Row> rows;

    TrainTableReader(YamlFields timetable, FeatureReader.Reading reading) {
        YamlValue file = timetable.required("file");
        String path = file.text();
        CsvTable table = CsvTable.read(
                path,
                reading.files().tableLines(timetable),
                List.of("platform"),
                List.of("train", "line", "destination", "arrives", "departs", "alighting", "capacity"));
        table.warnOfUnusedColumns(reading.warnings());
        rows = table.rows();
        if (rows.isEmpty() || rows.size() > TimetableReader.MOST_TRAINS) {
            throw file.mistake(
                    path + " has " + rows.size() + " trains, and must have from 1 to " + TimetableReader.MOST_TRAINS);
        }
    }

    /** With their times counted from the start. */
    List<TrainSpec> trains(List<String> platforms, double start) {
        return rows.stream().map(row -> train(row, platforms, start)).toList();
    }

    /** The time of day at which the first comes. */
    double earliest() {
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
                .orElseThrow(() -> row.mistake("the scenario has no platform '" + written + "'; "
                        + SpellingSuggestions.hint(written, platforms)));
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
        TrainSpec.Builder train = TrainSpec.newBuilder()
                .setName(name)
                .setDestination(row.has("destination") ? row.text("destination") : platforms.get(platform))
                .setPlatform(platform)
                .setArrivesSeconds(arrives)
                .setDepartsSeconds(arrives + stands)
                .setAlighting(alighting)
                .setLine(row.has("line") ? row.text("line") : "")
                .setTakesPassengers(row.has("departs"));
        return (row.has("capacity") ? train.setCapacity((int) row.whole("capacity", 0, 100_000)) : train).build();
    }
}
