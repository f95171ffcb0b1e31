package org.throng.scenario.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;

/** Where a table's rows begin, what separates their cells, and which cell holds which column. */
record CsvHeader(int firstRow, char separator, int width, Map<String, Integer> places, List<String> names) {
    private static final String SEPARATORS = ";\t|, ";
    private static final int MOST_TITLE_LINES = 200;
    /** A mark that cuts a row into so many cells is its separator. */
    private static final int SURE_WIDTH = 4;

    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[\\s,;]*");
    private static final Pattern ORNAMENT = Pattern.compile("^#|[\\s_-]");

    /** The first line that names every required column. What stands above it is a title. */
    static Optional<CsvHeader> find(String file, List<String> lines, List<String> required, List<String> optional) {
        List<String> wanted = keys(required);
        for (int k = 0; k < Math.min(lines.size(), MOST_TITLE_LINES); k++) {
            for (char separator : separators(lines)) {
                List<String> names = CsvRecords.cellsOf(lines.get(k), separator);
                if (keys(names).containsAll(wanted)) {
                    Map<String, Integer> places = places(file + ":" + (k + 1), names, required, optional);
                    return Optional.of(new CsvHeader(k + 1, separator, names.size(), places, names));
                }
            }
        }
        return Optional.empty();
    }

    /** The first line whose cells pass the test. Its columns go by their positions, from "0". */
    static Optional<CsvHeader> find(List<String> lines, Predicate<List<String>> isHeader) {
        for (int k = 0; k < Math.min(lines.size(), MOST_TITLE_LINES); k++) {
            for (char separator : separators(lines)) {
                List<String> names = CsvRecords.cellsOf(lines.get(k), separator);
                if (isHeader.test(names)) {
                    Map<String, Integer> places = new HashMap<>();
                    names.forEach(name -> places.put(String.valueOf(places.size()), places.size()));
                    return Optional.of(new CsvHeader(k + 1, separator, names.size(), places, names));
                }
            }
        }
        return Optional.empty();
    }

    /** For a table without a header, whose first row shows its separator and its width. */
    static CsvHeader inOrder(List<String> lines, List<String> columns) {
        int first = !lines.isEmpty() && DECLARED_SEPARATOR.matcher(lines.get(0)).matches() ? 1 : 0;
        String row = lines.stream()
                .skip(first)
                .filter(line -> !line.matches("[\\s,;|\"]*"))
                .findFirst()
                .orElse("");
        // In "1 2 3,5 4,5" the commas are decimal marks.
        List<Character> marks = row.matches("[^;\\t|]*\\d +-?\\d[^;\\t|]*") ? List.of(' ', ',') : separators(lines);
        char separator = marks.stream()
                .filter(mark -> CsvRecords.cellsOf(row, mark).size() >= Math.min(columns.size(), SURE_WIDTH))
                .findFirst()
                .orElse(' ');
        Map<String, Integer> places = new HashMap<>();
        columns.forEach(column -> places.put(column, places.size()));
        // Only decimal commas between commas make a row longer than it is meant to be.
        int width = Math.max(columns.size(), CsvRecords.cellsOf(row, separator).size());
        return new CsvHeader(first, separator, separator == ',' ? width : Integer.MAX_VALUE, places, List.of());
    }

    /** Names the line that comes nearest to being the header, and what it lacks. */
    static BadInputException missing(String file, List<String> lines, List<String> required) {
        String message = file + " has no header with the columns " + String.join(", ", required);
        int fewest = required.size();
        for (int k = 0; k < Math.min(lines.size(), MOST_TITLE_LINES); k++) {
            for (char separator : separators(lines)) {
                List<String> names = CsvRecords.cellsOf(lines.get(k), separator);
                List<String> keys = keys(names);
                List<String> lacking = required.stream()
                        .filter(column -> !keys.contains(key(column)))
                        .toList();
                if (lacking.size() < fewest) {
                    fewest = lacking.size();
                    message =
                            file + ":" + (k + 1) + ": the header lacks the column " + TextDecoding.quote(lacking.get(0))
                                    + "; it has "
                                    + String.join(
                                            ", ",
                                            names.stream()
                                                    .limit(24)
                                                    .map(TextDecoding::quote)
                                                    .toList());
                }
            }
        }
        return new BadInputException(message);
    }

    private static Map<String, Integer> places(
            String where, List<String> names, List<String> required, List<String> optional) {
        List<String> keys = keys(names);
        List<String> columns =
                Stream.concat(required.stream(), optional.stream()).toList();
        List<String> others = new ArrayList<>(names);
        others.removeIf(name -> keys(columns).contains(key(name)));
        Map<String, Integer> places = new HashMap<>();
        for (String column : columns) {
            int place = keys.indexOf(key(column));
            if (place != keys.lastIndexOf(key(column))) {
                throw new BadInputException(where + ": the column " + TextDecoding.quote(column) + " is given twice");
            } else if (place >= 0) {
                places.put(column, place);
            } else {
                refuseLookalikes(where, column, others);
            }
        }
        return places;
    }

    /** Other columns are the user's own notes, but a slip in an optional one would go unnoticed. */
    private static void refuseLookalikes(String where, String column, List<String> others) {
        for (String name : others) {
            if (SpellingSuggestions.isSlip(key(name).replaceFirst("[(\\[/].*", ""), key(column))) {
                throw new BadInputException(where + ": the column " + TextDecoding.quote(name)
                        + " is not known; did you mean '" + column + "'?");
            }
        }
    }

    private static List<Character> separators(List<String> lines) {
        Matcher declared = DECLARED_SEPARATOR.matcher(lines.isEmpty() ? "" : lines.get(0));
        return (declared.matches() ? declared.group(1) + SEPARATORS : SEPARATORS)
                .chars()
                .mapToObj(mark -> (char) mark)
                .toList();
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(CsvHeader::key).toList();
    }

    static String key(String name) {
        return ORNAMENT.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
