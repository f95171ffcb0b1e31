package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.text.Text;

/** Reads the questions for a planner: a table with {@code sx,sy,gx,gy}, or a Moving AI {@code .scen} file. */
public final class Queries {
    private static final List<String> COLUMNS = List.of("sx", "sy", "gx", "gy");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern SCEN_HEADER = Pattern.compile("(?i)version\\s+[\\d.]+");
    private static final int SCEN_COLUMNS = 9;

    /** In the user's coordinates. */
    public record Query(int line, Coordinate start, Coordinate goal) {
        public Coordinate startIn(WorldSpec world) {
            return new Coordinate(start.x - world.getOriginX(), start.y - world.getOriginY());
        }

        public Coordinate goalIn(WorldSpec world) {
            return new Coordinate(goal.x - world.getOriginX(), goal.y - world.getOriginY());
        }
    }

    private Queries() {}

    /** A mistake is a {@link BadInputException} that names file and line. */
    public static List<Query> read(String fileName, byte[] content) {
        List<String> lines = Text.decode(content)
                .lines()
                .map(line -> line.replace('\u00a0', ' '))
                .toList();
        boolean isScen =
                !lines.isEmpty() && SCEN_HEADER.matcher(lines.get(0).strip()).matches();
        // What stands above the header is a title.
        int header = isScen
                ? 0
                : IntStream.range(0, lines.size())
                        .filter(k -> names(lines.get(k)).containsAll(COLUMNS))
                        .findFirst()
                        .orElse(-1);
        List<Integer> columns = header < 0 || isScen
                ? List.of(0, 1, 2, 3)
                : COLUMNS.stream().map(names(lines.get(header))::indexOf).toList();
        int width = header < 0 ? Integer.MAX_VALUE : names(lines.get(header)).size();
        List<Query> queries = new ArrayList<>();
        for (int k = header + 1; k < lines.size(); k++) {
            String line = lines.get(k);
            if (line.matches("[\\s,;|\"]*")) {
                continue;
            }
            try {
                char separator = separator(header < 0 ? line : lines.get(header));
                double[] values = isScen ? scenRow(line) : row(cells(line, separator), columns, width, separator);
                queries.add(
                        new Query(k + 1, new Coordinate(values[0], values[1]), new Coordinate(values[2], values[3])));
            } catch (BadInputException mistake) {
                throw new BadInputException(fileName + ":" + (k + 1) + ": " + mistake.getMessage());
            }
        }
        if (queries.isEmpty()) {
            throw new BadInputException(fileName + " has no rows of sx,sy,gx,gy");
        }
        return queries;
    }

    private static List<String> names(String line) {
        return cells(line, separator(line)).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
    }

    private static char separator(String line) {
        return (char) ";\t|,"
                .chars()
                .filter(mark -> line.strip().indexOf(mark) >= 0)
                .findFirst()
                .orElse(' ');
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        String text = separator == ' ' ? line.strip().replaceAll("\\s+", " ") : line;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || (text.charAt(at) == separator && !quoted)) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if (text.charAt(at) == '"') {
                quoted = !quoted;
            } else {
                cell.append(text.charAt(at));
            }
        }
        return cells;
    }

    private static double[] row(List<String> cells, List<Integer> columns, int width, char separator) {
        if (cells.size() <= Collections.max(columns)) {
            throw new BadInputException("a row needs the four numbers sx,sy,gx,gy, but this one ends too soon");
        }
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadInputException("the row has more cells than the header; write decimals with a point");
        }
        // Where commas do not separate the cells, they are decimal marks.
        return columns.stream()
                .map(cells::get)
                .mapToDouble(cell -> number(separator == ',' ? cell : cell.replace(',', '.')))
                .toArray();
    }

    /** It names cells, whose middles are meant. */
    private static double[] scenRow(String line) {
        List<String> cells = cells(line, ' ');
        if (cells.size() < SCEN_COLUMNS) {
            throw new BadInputException("a row of a .scen file has " + SCEN_COLUMNS + " columns, not " + cells.size());
        }
        return cells.subList(cells.size() - 5, cells.size() - 1).stream()
                .mapToDouble(cell -> number(cell) + 0.5)
                .toArray();
    }

    private static double number(String cell) {
        if (!NUMBER.matcher(cell).matches()) {
            throw new BadInputException(
                    "'" + cell.substring(0, Math.min(40, cell.length())).replaceAll("\\p{Cc}", "?")
                            + "' is not a number; the columns are sx,sy,gx,gy, in metres");
        }
        return Double.parseDouble(cell);
    }
}
