package org.throng.scenario.site;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.proto.AreaSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads the points, lines, shapes and areas that a scenario gives, relative to the origin of its levels. */
public final class PlaceReader {
    private final ScenarioLevels levels;

    PlaceReader(ScenarioLevels levels) {
        this.levels = levels;
    }

    /** The shape that the fields give, as drawn. Layers and blocks are those of their level's plan. */
    public Geometry shape(YamlFields fields) {
        return PolygonOperations.move(
                levels.planOf(levels.level(fields)).shape(fields), -levels.originX(), -levels.originY());
    }

    /** An area given as {@code box} or {@code shape}, clipped to the floor. */
    public AreaSpec.Builder area(String name, YamlFields fields) {
        return area(name, shape(fields), levels.level(fields), fields.item());
    }

    /** The same for a shape that has been worked out. */
    public AreaSpec.Builder area(String name, Geometry drawn, int level, YamlValue item) {
        List<Ring> rings = PolygonOperations.rings(PolygonOperations.intersect(drawn, levels.floor(level)));
        if (rings.isEmpty()) {
            throw item.mistake("area '" + name
                    + "' has no walkable floor: it lies inside a wall or an obstacle, or outside level '"
                    + levels.nameOf(level) + "'");
        }
        return AreaSpec.newBuilder()
                .setName(name)
                .setLevel(level)
                .addAllRings(rings)
                .setTriangles(item.blame(() -> Triangulator.cover(rings)));
    }

    /** A line given as two points. */
    public LineSpec line(String name, YamlValue points, int level) {
        List<YamlValue> ends = points.list(2, "[[x0, y0], [x1, y1]]");
        Coordinate from = point(ends.get(0));
        Coordinate to = point(ends.get(1));
        if (from.equals2D(to)) {
            throw points.mistake("the two ends of '" + name + "' are the same point");
        }
        return LineSpec.newBuilder()
                .setName(name)
                .setLevel(level)
                .setX0(from.x)
                .setY0(from.y)
                .setX1(to.x)
                .setY1(to.y)
                .build();
    }

    public Coordinate point(YamlValue item) {
        List<YamlValue> xy = item.list(2, "made of points [x, y]");
        return new Coordinate(coordinate(xy.get(0)) - levels.originX(), coordinate(xy.get(1)) - levels.originY());
    }

    private static double coordinate(YamlValue item) {
        return item.number(-PolygonOperations.LARGEST_COORDINATE, PolygonOperations.LARGEST_COORDINATE);
    }
}
