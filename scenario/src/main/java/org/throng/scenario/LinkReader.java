package org.throng.scenario;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.throng.engine.world.links.Link;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.plan.Shapes;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.Site;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;

/** Reads a stair, ramp, escalator or lift, and cuts its place out of the floors that it joins. */
final class LinkReader {
    /** A mouth that is drawn this short of its floor is joined to it all the same. */
    private static final double LANDING_METRES = 0.3;

    private static final double LEAST_WIDTH = 0.7;
    private static final double LEAST_RUN = 0.5;
    private static final double STAIR_UP_SPEED = 0.61;
    private static final double STAIR_DOWN_SPEED = 0.694;

    /** The share of speed lost uphill on a ramp, for each metre of rise in a metre of run. */
    private static final double RAMP_SLOWING = 1.3;

    private final String name;
    private final Item item;
    private final Site site;
    private final LevelSpec.Builder level = LevelSpec.newBuilder();
    private final LinkSpec.Builder link = LinkSpec.newBuilder();
    private final Geometry footprint;

    private LinkReader(String name, Item item, Site site) {
        this.name = name;
        this.item = item;
        this.site = site;
        String type = item.fields(
                        "type",
                        "from",
                        "to",
                        "upSpeed",
                        "downSpeed",
                        "speed",
                        "penalty",
                        "box",
                        "shape",
                        "door",
                        "levels",
                        "capacity",
                        "doorTime")
                .required("type")
                .oneOf(List.of("stair", "ramp", "escalator", "lift"));
        level.setName(name).setKind(LevelSpec.Kind.valueOf(type.toUpperCase(Locale.ROOT)));
        Fields fields = switch (level.getKind()) {
            case LIFT ->
                item.fields("type", "box", "shape", "door", "levels", "capacity", "speed", "doorTime", "penalty");
            case ESCALATOR -> item.fields("type", "from", "to", "speed", "penalty");
            default -> item.fields("type", "from", "to", "upSpeed", "downSpeed", "penalty");
        };
        link.setPenaltySeconds(fields.number("penalty", 0, 1e4, 0));
        footprint = level.getKind() == LevelSpec.Kind.LIFT ? readLift(fields) : readFlight(fields);
    }

    /** Adds the links to the site, whose floors they change, and to the world. */
    static void readAll(Map<String, Item> items, Site site, WorldSpec.Builder spec) {
        List<LinkReader> readers = items.entrySet().stream()
                .map(entry -> new LinkReader(entry.getKey(), entry.getValue(), site))
                .toList();
        readers.forEach(reader -> reader.forEachMouth(reader::layLanding));
        readers.forEach(reader -> reader.forEachMouth(
                mouth -> site.reshape(mouth.getLevel(), floor -> Shapes.subtract(floor, reader.footprint))));
        readers.forEach(reader -> reader.forEachMouth(reader::checkClear));
        readers.forEach(reader ->
                spec.addLinks(reader.link.setLevel(site.addLink(reader.item, reader.level, reader.footprint))));
    }

    private void forEachMouth(Consumer<LineSpec> action) {
        link.getMouthsList().forEach(action);
    }

    private Geometry readFlight(Fields fields) {
        LineSpec from = end(fields.required("from"));
        LineSpec to = end(fields.required("to"));
        LineSegment foot = segment(facingAwayFrom(from, segment(to).midPoint()));
        LineSegment head = segment(facingAwayFrom(to, foot.midPoint()));
        double run = foot.distancePerpendicular(head.midPoint());
        if (Math.abs(foot.distancePerpendicular(head.p0) - foot.distancePerpendicular(head.p1)) > 0.05
                || run < LEAST_RUN) {
            throw item.mistake("the two lines of '" + name + "' must be parallel and at least " + LEAST_RUN
                    + " m apart in plan; give a turning stair a landing as a level of its own");
        }
        link.addMouths(facingAwayFrom(from, head.midPoint())).addMouths(facingAwayFrom(to, foot.midPoint()));
        double low = height(from);
        double slope = (height(to) - low) / run;
        double slopeX = slope * (foot.p1.y - foot.p0.y) / foot.getLength();
        double slopeY = slope * (foot.p0.x - foot.p1.x) / foot.getLength();
        level.setSlopeX(slopeX).setSlopeY(slopeY).setElevation(low - slopeX * foot.p0.x - slopeY * foot.p0.y);
        readSpeeds(fields, slope);
        return quad(foot.p0, foot.p1, head.p0, head.p1);
    }

    private void readSpeeds(Fields fields, double slope) {
        if (level.getKind() == LevelSpec.Kind.ESCALATOR) {
            link.setForwardSpeed(fields.number("speed", 0.1, 1, 0.5) / Math.sqrt(1 + slope * slope));
            return;
        }
        boolean isStair = level.getKind() == LevelSpec.Kind.STAIR;
        double rampUp = Link.STANDARD_SPEED * Math.max(0.3, 1 - RAMP_SLOWING * Math.abs(slope));
        double up = fields.number("upSpeed", 0.05, 2, isStair ? STAIR_UP_SPEED : rampUp);
        double down = fields.number("downSpeed", 0.05, 2, isStair ? STAIR_DOWN_SPEED : Link.STANDARD_SPEED);
        link.setForwardSpeed(slope > 0 ? up : down).setBackwardSpeed(slope > 0 ? down : up);
    }

    private LineSpec end(Item end) {
        Fields fields = end.fields("level", "line");
        return mouth(fields.required("line"), site.floorNamed(fields.required("level")));
    }

    private LineSpec mouth(Item points, int floor) {
        LineSpec line = site.line(name, points, floor);
        if (segment(line).getLength() < LEAST_WIDTH) {
            throw points.mistake("'" + name + "' must be at least " + LEAST_WIDTH + " m wide");
        }
        return line;
    }

    private Geometry readLift(Fields fields) {
        Geometry car = site.shape(fields);
        Item door = fields.required("door");
        List<LineSpec> mouths = fields.required("levels").list().stream()
                .map(site::floorNamed)
                .distinct()
                .map(floor ->
                        facingAwayFrom(mouth(door, floor), car.getCentroid().getCoordinate()))
                .sorted(Comparator.comparingDouble(this::height))
                .toList();
        if (mouths.size() < 2
                || mouths.stream().mapToDouble(this::height).distinct().count() < mouths.size()) {
            throw fields.required("levels")
                    .mistake("lift '" + name + "' must serve two or more levels, each at a height of its own");
        }
        LineSegment line = segment(mouths.get(0));
        if (Stream.of(line.p0, line.midPoint(), line.p1)
                .anyMatch(point -> car.getBoundary().distance(pointAt(point)) > 0.002)) {
            throw door.mistake("the door of lift '" + name + "' must lie on the outline of its car");
        }
        double speed = fields.number("speed", 0.1, 20, 1);
        link.addAllMouths(mouths)
                .setForwardSpeed(speed)
                .setBackwardSpeed(speed)
                .setDoorSeconds(fields.number("doorTime", 0, 60, 2))
                .setCapacity(fields.optional("capacity")
                        .map(most -> (int) most.whole(1, 200))
                        .orElse(Math.max(1, (int) (3 * car.getArea()))));
        level.setElevation(height(mouths.get(0)));
        return car;
    }

    private double height(LineSpec mouth) {
        Coordinate middle = segment(mouth).midPoint();
        return site.heightAt(mouth.getLevel(), middle.x, middle.y);
    }

    private void layLanding(LineSpec mouth) {
        LineSegment line = segment(mouth);
        if (!site.floor(mouth.getLevel()).covers(pointAt(line.pointAlongOffset(0.5, LANDING_METRES)))) {
            throw item.mistake(
                    "'" + name + "' does not open on to the floor of level '" + site.nameOf(mouth.getLevel()) + "'");
        }
        Geometry landing = quad(
                line.p0, line.p1, line.pointAlongOffset(1, LANDING_METRES), line.pointAlongOffset(0, LANDING_METRES));
        site.reshape(mouth.getLevel(), floor -> Shapes.union(List.of(floor, landing)));
    }

    private void checkClear(LineSpec mouth) {
        if (DoubleStream.of(0.05, 0.5, 0.95)
                .anyMatch(along -> !site.floor(mouth.getLevel())
                        .covers(pointAt(segment(mouth).pointAlongOffset(along, LANDING_METRES / 2))))) {
            throw item.mistake("another link stands in the way of '" + name + "' on level '"
                    + site.nameOf(mouth.getLevel()) + "'");
        }
    }

    /** The line, turned if need be so that the point lies to its right. */
    private static LineSpec facingAwayFrom(LineSpec line, Coordinate inside) {
        return segment(line).orientationIndex(inside) < 0
                ? line
                : line.toBuilder()
                        .setX0(line.getX1())
                        .setY0(line.getY1())
                        .setX1(line.getX0())
                        .setY1(line.getY0())
                        .build();
    }

    private static LineSegment segment(LineSpec line) {
        return DoorReader.segment(line);
    }

    private static Geometry quad(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        return new GeometryFactory().createPolygon(new Coordinate[] {a, b, c, d, a});
    }

    private static Point pointAt(Coordinate place) {
        return new GeometryFactory().createPoint(place);
    }
}
