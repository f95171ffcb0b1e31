package org.throng.scenario.plan;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;

/** Reads the questions for a planner: a table with {@code sx,sy,gx,gy}, or a Moving AI {@code .scen} file. */
public final class RouteQueryReader {
    private static final List<String> COLUMNS = List.of("sx", "sy", "gx", "gy");
    private static final double FARTHEST = 1e9;
    private static final Pattern SCEN_HEADER = Pattern.compile("(?i)version\\s+[\\d.]+");
    private static final Pattern SCEN_ROW =
            Pattern.compile("\\d+\\s.+\\s\\d+\\s+\\d+" + "\\s+(\\d{1,9})".repeat(4) + "\\s+\\S+");

    /** In the user's coordinates. */
    public record Query(int line, Coordinate start, Coordinate goal) {
        public Coordinate startIn(WorldSpec world) {
            return new Coordinate(start.x - world.getOriginX(), start.y - world.getOriginY());
        }

        public Coordinate goalIn(WorldSpec world) {
            return new Coordinate(goal.x - world.getOriginX(), goal.y - world.getOriginY());
        }
    }

    private RouteQueryReader() {}

    /** A mistake is a {@link BadInputException} that names file and line. */
    public static List<Query> read(String fileName, byte[] content) {
        List<String> lines = TextDecoding.decode(content).lines().toList();
        List<Query> queries =
                !lines.isEmpty() && SCEN_HEADER.matcher(lines.get(0).strip()).matches()
                        ? IntStream.range(1, lines.size())
                                .filter(k -> !lines.get(k).isBlank())
                                .mapToObj(k -> scenRow(fileName, k + 1, lines.get(k)))
                                .toList()
                        : CsvTable.readWithOptionalHeader(fileName, content, COLUMNS).rows().stream()
                                .map(row -> new Query(row.line(), point(row, "sx", "sy"), point(row, "gx", "gy")))
                                .toList();
        if (queries.isEmpty()) {
            throw new BadInputException(fileName + " has no rows of sx,sy,gx,gy");
        }
        return queries;
    }

    private static Coordinate point(CsvTable.Row row, String x, String y) {
        return new Coordinate(row.number(x, -FARTHEST, FARTHEST), row.number(y, -FARTHEST, FARTHEST));
    }

    /** It names cells, whose middles are meant. */
    private static Query scenRow(String fileName, int line, String text) {
        Matcher row = SCEN_ROW.matcher(text.strip());
        if (!row.matches()) {
            throw new BadInputException(fileName + ":" + line + ": a row of a .scen file is a bucket, a map, its width"
                    + " and height, the whole numbers sx, sy, gx and gy, and a length");
        }
        IntToDoubleFunction middle = group -> Integer.parseInt(row.group(group)) + 0.5;
        return new Query(
                line,
                new Coordinate(middle.applyAsDouble(1), middle.applyAsDouble(2)),
                new Coordinate(middle.applyAsDouble(3), middle.applyAsDouble(4)));
    }
}
