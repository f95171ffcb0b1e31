package org.throng.scenario.plan;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;

/**
 * Reads a {@code .map} file of the Moving AI path-finding benchmarks. As in their queries, x is the column and y the
 * row, so the file's first row lies at the bottom of the plan.
 */
final class MovingAiMapReader {
    private static final Pattern SIZE = Pattern.compile("(?i)(height|width)\\s+(\\d{1,8})");
    private static final String FLOOR = ".GS";
    private static final String WALL = "@OTW";

    private MovingAiMapReader() {}

    static Geometry read(String text, double metresPerCell) {
        List<String> lines = text.stripTrailing().lines().map(String::strip).toList();
        int first = 0;
        int height = 0;
        int width = 0;
        while (first < lines.size() && !lines.get(first++).equalsIgnoreCase("map")) {
            Matcher size = SIZE.matcher(lines.get(first - 1));
            if (size.matches() && size.group(1).equalsIgnoreCase("height")) {
                height = Integer.parseInt(size.group(2));
            } else if (size.matches()) {
                width = Integer.parseInt(size.group(2));
            }
        }
        if (height == 0 || width == 0) {
            throw new BadInputException("a map begins with the lines 'type octile', 'height N', 'width N' and 'map'");
        }
        if (lines.size() - first != height) {
            throw new BadInputException("the map has " + (lines.size() - first) + " rows, but its height is " + height);
        }
        RasterPlan cells = new RasterPlan(width, height);
        for (int row = 0; row < height; row++) {
            String line = lines.get(first + row);
            String place = "line " + (first + row + 1) + ": ";
            if (line.length() != width) {
                throw new BadInputException(
                        place + "the row has " + line.length() + " cells, but the width is " + width);
            }
            for (int column = 0; column < width; column++) {
                char cell = Character.toUpperCase(line.charAt(column));
                if (FLOOR.indexOf(cell) < 0 && WALL.indexOf(cell) < 0) {
                    throw new BadInputException(place + "cell " + (column + 1) + " is neither floor (" + FLOOR
                            + ") nor wall (" + WALL + ")");
                }
                cells.set(column, row, FLOOR.indexOf(cell) >= 0);
            }
        }
        return PolygonOperations.scale(cells.trace(), metresPerCell);
    }
}
