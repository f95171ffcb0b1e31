package org.throng.scenario.flocks;

import java.util.ArrayList;
import java.util.List;
import org.throng.scenario.yaml.YamlValue;

/** Reads points in space, and moves them to the world's origin. */
record PointReader(double originX, double originY) {
    static final double HIGHEST = 4000;

    /** Farther than any plan reaches, and near enough for floats. */
    private static final double FARTHEST = 20_000;

    /** As x, y, z; with no height given, z is NaN. */
    List<Double> read(YamlValue point) {
        List<YamlValue> xyz = twoOrThree(point);
        return List.of(
                xyz.get(0).number(originX - FARTHEST, originX + FARTHEST) - originX,
                xyz.get(1).number(originY - FARTHEST, originY + FARTHEST) - originY,
                xyz.size() > 2 ? xyz.get(2).number(-HIGHEST, HIGHEST) : Double.NaN);
    }

    static List<YamlValue> twoOrThree(YamlValue item) {
        return item.list(item.isList() && item.list().size() == 3 ? 3 : 2, "[x, y] or [x, y, z]");
    }

    List<Double> path(YamlValue path) {
        List<List<Double>> points = new ArrayList<>();
        for (YamlValue item : path.list()) {
            List<Double> point = read(item);
            if (!points.isEmpty()
                    && point.get(2).isNaN() != points.get(0).get(2).isNaN()) {
                throw item.mistake("either every point of a path has a height, or none");
            }
            if (points.isEmpty() || !point.equals(points.get(points.size() - 1))) {
                points.add(point);
            }
        }
        if (points.size() < 2) {
            throw path.mistake("a path needs two different points at least");
        }
        return points.stream().flatMap(List::stream).toList();
    }
}
