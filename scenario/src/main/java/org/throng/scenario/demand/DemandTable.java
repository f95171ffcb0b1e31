package org.throng.scenario.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;

/** Reads the cells of an origin-destination table, which is a list or a square matrix. A mistake is a {@link BadInputException}. */
final class DemandTable {
    private static final List<String> FROM = List.of("from", "origin", "o");
    private static final List<String> TO = List.of("to", "destination", "d");
    private static final List<String> COUNT =
            List.of("count", "people", "persons", "passengers", "pax", "trips", "demand");
    private static final List<String> TIME =
            List.of("time", "bin", "start", "period", "interval", "starttime", "timebin");
    private static final List<String> END = List.of("end", "until", "endtime");
    private static final List<String> TOTAL = List.of("total", "totals", "sum", "grandtotal", "all");
    private static final Pattern SPAN = Pattern.compile("(.+?)\\s*(?:[-\u2013\u2014]|\\bto\\b)\\s*(.+)");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d{1,2}([:h]\\d\\d.*|\\s*[ap]\\.? ?m.*)");
    private static final int NONE = -1;

    /** So many go from one place to another. Its times are seconds of the day, or NaN where the table has none. */
    record Cell(double begins, double ends, String from, String to, double people, CsvTable.Row row) {}

    private final String path;
    private final DemandPlaces places;
    private final Collection<String> warnings;
    private final CsvTable table;
    private final List<Cell> cells = new ArrayList<>();

    DemandTable(String path, List<String> lines, DemandPlaces places, Collection<String> warnings) {
        this.path = path;
        this.places = places;
        this.warnings = warnings;
        table = CsvTable.readUnder(path, lines, names -> isList(names) || isMatrix(names))
                .orElseThrow(() ->
                        new BadInputException(path + " has no header of a list, with the columns from, to and count,"
                                + " nor one of a matrix, with a column for each destination; " + places.known()));
        if (isList(table.header())) {
            readList();
        } else {
            readMatrix();
        }
    }

    List<Cell> cells() {
        return cells;
    }

    /** A unit in brackets does not matter. */
    private static String keyOf(String name) {
        return CsvTable.keyOf(name.replaceFirst("\\s*[(\\[].*", ""));
    }

    private static boolean isList(List<String> names) {
        return Stream.of(FROM, TO, COUNT)
                .allMatch(column -> names.stream().map(DemandTable::keyOf).anyMatch(column::contains));
    }

    /** Most of its cells after the first are places, and none is a number of people. */
    private boolean isMatrix(List<String> names) {
        List<String> cells = names.stream()
                .skip(1)
                .filter(name -> !name.isEmpty() && !isTotal(name) && !isLabel(name))
                .toList();
        return 2 * cells.stream().filter(places::has).count() >= cells.size()
                && cells.stream().anyMatch(places::has)
                && cells.stream().allMatch(name -> places.has(name) || !name.matches("[\\d.,: ]+"))
                && (!places.has(names.get(0))
                        || names.stream().anyMatch(name -> isLabel(name) && FROM.contains(keyOf(name))))
                && names.stream().filter(name -> !name.isEmpty()).count()
                        > 1 - (names.get(0).isEmpty() ? 1 : 0);
    }

    private boolean isTotal(String name) {
        return TOTAL.contains(keyOf(name)) && !places.has(name);
    }

    private boolean isLabel(String name) {
        return Stream.of(FROM, TIME, END).anyMatch(column -> column.contains(keyOf(name))) && !places.has(name);
    }

    private int find(List<String> aliases) {
        List<Integer> found = IntStream.range(0, table.header().size())
                .filter(place -> aliases.contains(keyOf(table.header().get(place)))
                        && (isList(table.header()) || !places.has(table.header().get(place))))
                .boxed()
                .toList();
        if (found.size() > 1) {
            throw headerMistake(
                    "the columns " + TextDecoding.quote(table.header().get(found.get(0))) + " and "
                            + TextDecoding.quote(table.header().get(found.get(1))) + " say the same; rename one");
        }
        return found.isEmpty() ? NONE : found.get(0);
    }

    private BadInputException headerMistake(String cause) {
        return new BadInputException(path + ":" + table.headerLine() + ": " + cause);
    }

    private void readList() {
        int from = find(FROM);
        int to = find(TO);
        int count = find(COUNT);
        int time = find(TIME);
        int end = find(END);
        if (table.header().get(count).matches("(?i).*[(\\[].*(/|per|%|000).*")) {
            throw headerMistake(
                    "the column " + TextDecoding.quote(table.header().get(count))
                            + " must hold the people in each time bin, not a rate or a share");
        }
        table.warnOfColumnsBut(List.of(from, to, count, time, end), warnings);
        table.forEach(row -> {
            List<String> texts = texts(row);
            if (time == NONE
                    && texts.stream().anyMatch(text -> CLOCK.matcher(text).matches())) {
                throw row.mistake("the row has a time of day, but no column is named time");
            }
            if (texts.stream().anyMatch(this::isTotal) && !(places.has(texts.get(from)) && places.has(texts.get(to)))) {
                warnings.add(path + ":" + row.line() + ": this row is a total, and is not used");
            } else if (!texts.equals(table.header())) {
                add(row, span(row, texts, time, end), name(row, from), name(row, to), people(row, count));
            }
        });
    }

    private List<String> texts(CsvTable.Row row) {
        return IntStream.range(0, table.header().size())
                .mapToObj(String::valueOf)
                .map(column -> row.has(column) ? row.text(column) : "")
                .toList();
    }

    private String name(CsvTable.Row row, int column) {
        if (!row.has(String.valueOf(column))) {
            throw row.mistake("the row names no place in column " + (column + 1));
        }
        String name = row.text(String.valueOf(column));
        return places.spelt(name).orElseThrow(() -> row.mistake(places.unknown(name)));
    }

    private double people(CsvTable.Row row, int column) {
        try {
            return row.count(String.valueOf(column), 1e8);
        } catch (BadInputException unread) {
            throw new BadInputException(
                    String.valueOf(unread.getMessage())
                            .replace(
                                    "'" + column + "'",
                                    TextDecoding.quote(table.header().get(column))),
                    unread);
        }
    }

    /** When the row's bin begins and ends. */
    private double[] span(CsvTable.Row row, List<String> texts, int time, int end) {
        try {
            double[] span = time == NONE ? new double[] {Double.NaN, Double.NaN} : span(texts.get(time));
            span[1] = end == NONE ? span[1] : CsvTable.parseSecondsOfDay(texts.get(end));
            return span;
        } catch (BadInputException unread) {
            throw row.mistake(String.valueOf(unread.getMessage()));
        }
    }

    private static double[] span(String text) {
        Matcher both = SPAN.matcher(text);
        if (!both.matches()) {
            return new double[] {CsvTable.parseSecondsOfDay(text), Double.NaN};
        }
        // In "5:00-5:15 PM" both are in the afternoon.
        String half = both.group(1).matches("(?i).*m\\.?")
                ? ""
                : both.group(2).replaceFirst("(?i)^.*?(\\s*[ap]\\.? ?m\\.?)?$", "$1");
        double ends = CsvTable.parseSecondsOfDay(both.group(2));
        double begins = CsvTable.parseSecondsOfDay(both.group(1) + half);
        return new double[] {begins > ends && !half.isEmpty() ? (begins + 43_200) % 86_400 : begins, ends};
    }

    /** A time may stand in a column of its own, or in the corner of each block, whose header is then repeated. */
    private void readMatrix() {
        List<String> header = table.header();
        int labelled = find(FROM);
        int first = IntStream.range(labelled == NONE ? 1 : 0, header.size())
                .filter(place -> places.has(header.get(place)))
                .findFirst()
                .orElseThrow();
        List<CsvTable.Row> rows = table.rows();
        int end = find(END);
        int named = find(TIME);
        int origin = labelled != NONE ? labelled : first - 1 == named && first > 1 ? first - 2 : first - 1;
        List<Integer> destinations = destinations(first, origin, rows);
        int time = named == NONE
                        && origin > 0
                        && rows.stream()
                                .anyMatch(row -> CLOCK.matcher(texts(row).get(origin - 1))
                                        .matches())
                ? origin - 1
                : named;
        String corner = header.get(origin);
        for (CsvTable.Row row : rows) {
            List<String> texts = texts(row);
            if (texts.subList(first, texts.size()).equals(header.subList(first, header.size()))
                    && !places.has(texts.get(origin))) {
                corner = texts.get(origin);
            } else if (!isTotal(texts.get(origin)) && !isTotal(texts.get(0))) {
                boolean isTimedByCorner = (time == NONE || time == origin)
                        && CLOCK.matcher(corner).matches();
                double[] span = isTimedByCorner
                        ? span(row, List.of(corner), 0, NONE)
                        : span(row, texts, time == origin ? NONE : time, end);
                readMatrixRow(row, texts, span, name(row, origin), destinations);
            }
        }
    }

    /** A column of remarks is left out. One with numbers may be a place that is misspelt, so it is refused. */
    private List<Integer> destinations(int first, int origin, List<CsvTable.Row> rows) {
        List<Integer> used = new ArrayList<>();
        for (int column = 0; column < table.header().size(); column++) {
            int place = column;
            String name = table.header().get(place);
            if (name.isEmpty()
                    || isTotal(name)
                    || places.has(name)
                    || isLabel(name)
                    || place == origin
                    || (place == 0 && first > 0)) {
                used.add(place);
            } else if (rows.stream().anyMatch(row -> texts(row).get(place).matches("[\\d., ]+"))) {
                throw headerMistake(places.unknown(name));
            }
        }
        table.warnOfColumnsBut(used, warnings);
        return used.stream()
                .filter(place -> place >= first
                        && place != origin
                        && !isLabel(table.header().get(place)))
                .toList();
    }

    private void readMatrixRow(
            CsvTable.Row row, List<String> texts, double[] span, String from, List<Integer> destinations) {
        for (int place : destinations) {
            String destination = table.header().get(place);
            boolean isBlank = texts.get(place).matches("[-\u2013\u2014]?");
            if (destination.isEmpty() && !isBlank) {
                throw row.mistake(TextDecoding.quote(texts.get(place)) + " stands in a column that has no name");
            }
            if (!isBlank && !isTotal(destination)) {
                add(row, span, from, places.spelt(destination).orElseThrow(), people(row, place));
            }
        }
    }

    private void add(CsvTable.Row row, double[] span, String from, String to, double people) {
        cells.add(new Cell(span[0], span[1], from, to, people, row));
    }
}
