package org.throng.scenario.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.DoorChange;
import org.throng.proto.DoorSpec;
import org.throng.proto.LineSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a door: a line across an opening, and what it lets through when. */
public final class DoorReader {
    /** A door that is drawn a little short is made longer by up to this much at each end. */
    private static final double REACH_METRES = 0.3;

    private DoorReader() {}

    public static DoorSpec.Builder read(String name, YamlValue item, ScenarioLevels site, List<DoorSpec> earlier) {
        YamlFields fields = item.fields("line", "level", "state", "flow", "schedule", "towards", "closesAfter");
        LineSpec line = fit(
                site.places()
                        .line(
                                name,
                                fields.required("line"),
                                fields.optional("level").map(site::floorNamed).orElse(0)),
                site,
                fields.required("line"),
                earlier);
        DoorSpec.Builder door = DoorSpec.newBuilder()
                .setLine(line)
                .setOneWay(fields.has("towards"))
                .setClosesAfter(fields.whole("closesAfter", 1, 50_000_000, 0));
        if (fields.has("state") || fields.has("flow")) {
            door.addChanges(DoorChange.newBuilder().setFlow(flow(fields)));
        }
        double latest = -1;
        for (YamlValue entry : fields.optional("schedule").map(YamlValue::list).orElse(List.of())) {
            YamlFields change = entry.fields("at", "state", "flow");
            double at = TimeAndDistributionReader.seconds(change.required("at"));
            if (at <= latest) {
                throw entry.mistake("a door's changes must be in order of time");
            }
            latest = at;
            door.addChanges(DoorChange.newBuilder().setAtSeconds(at).setFlow(flow(change)));
        }
        return door;
    }

    public static LineSpec reversed(LineSpec line) {
        return line.toBuilder()
                .setX0(line.getX1())
                .setY0(line.getY1())
                .setX1(line.getX0())
                .setY1(line.getY0())
                .build();
    }

    private static double flow(YamlFields fields) {
        if (fields.oneOf("state", "flow").equals("flow")) {
            return fields.required("flow").number(0, 1000);
        }
        return fields.required("state").oneOf(List.of("open", "closed")).equals("open") ? Double.POSITIVE_INFINITY : 0;
    }

    /** The stretch of the line that runs from wall to wall round its middle. */
    public static LineSpec fit(LineSpec drawn, ScenarioLevels site, YamlValue item, List<DoorSpec> earlier) {
        LineSegment line = segment(drawn);
        double reach = 0.5 + REACH_METRES / line.getLength();
        Coordinate middle = line.midPoint();
        FloorIndex floor = site.indexOf(drawn.getLevel());
        if (!floor.contains(middle)) {
            throw item.mistake("the middle of door '" + drawn.getName() + "' is not on the walkable floor");
        }
        List<RingEdge> walls = floor.wallsNear(middle, line.getLength() / 2 + 2 * REACH_METRES);
        Coordinate from = firstWall(new LineSegment(middle, line.pointAlong(0.5 - reach)), walls, drawn, item);
        Coordinate to = firstWall(new LineSegment(middle, line.pointAlong(0.5 + reach)), walls, drawn, item);
        for (DoorSpec other : earlier) {
            if (other.getLine().getLevel() == drawn.getLevel()
                    && segment(other.getLine()).distance(new LineSegment(from, to)) < 0.02) {
                throw item.mistake("door '" + drawn.getName() + "' touches or crosses door '"
                        + other.getLine().getName() + "'");
            }
        }
        return drawn.toBuilder()
                .setX0(from.x)
                .setY0(from.y)
                .setX1(to.x)
                .setY1(to.y)
                .build();
    }

    private static Coordinate firstWall(LineSegment ray, List<RingEdge> walls, LineSpec door, YamlValue item) {
        List<Coordinate> hits = new ArrayList<>();
        for (RingEdge wall : walls) {
            Coordinate crossing = ray.intersection(new LineSegment(wall.at(0), wall.at(1)));
            if (crossing != null) {
                hits.add(crossing);
            }
            // A door drawn flush with a wall's face may just miss its corner.
            if (ray.distance(wall.at(0)) < 0.005) {
                hits.add(wall.at(0));
            }
        }
        return hits.stream()
                .min(Comparator.comparingDouble(ray.p0::distance))
                .orElseThrow(() -> item.mistake("door '" + door.getName()
                        + "' must run from wall to wall, but an end is more than " + REACH_METRES + " m short"));
    }

    public static LineSegment segment(LineSpec line) {
        return new LineSegment(line.getX0(), line.getY0(), line.getX1(), line.getY1());
    }
}
