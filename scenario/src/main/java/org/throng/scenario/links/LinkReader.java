package org.throng.scenario.links;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.throng.engine.world.conditions.GroundConditions;
import org.throng.engine.world.links.LevelLink;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a stair, ramp, escalator or lift, and cuts its place out of the floors that it joins. */
public final class LinkReader {
    /** A mouth that is drawn this short of its floor is joined to it all the same. */
    private static final double LANDING_METRES = 0.3;

    private static final double FLATTEST_STAIR = 0.2;
    private static final double STEEPEST_STAIR = 1.5;
    private static final double STEEPEST_RAMP = 0.35;
    private static final double NOSING_METRES = 0.05;
    private static final double LEAST_WIDTH = 0.7;
    private static final double LEAST_WIDTH_FOR_TWO = 0.9;
    private static final double LEAST_RUN = 0.5;
    public static final double STAIR_UP_SPEED = 0.61;
    public static final double STAIR_DOWN_SPEED = 0.694;

    private static final List<String> FLIGHT_KEYS = List.of("from", "to", "towards", "upSpeed", "downSpeed");
    private static final List<String> ESCALATOR_KEYS = List.of("from", "to", "speed", "walking", "standOn");
    private static final List<String> LIFT_KEYS =
            List.of("box", "shape", "door", "levels", "capacity", "speed", "doorTime", "evacuation");
    private static final List<String> COMMON_KEYS =
            List.of("type", "penalty", "state", "schedule", "closesAfter", "for");

    private final String name;
    private final YamlValue item;
    private final YamlFields fields;
    private final ScenarioLevels site;
    private final LevelSpec.Builder level = LevelSpec.newBuilder();
    private final LinkSpec.Builder link = LinkSpec.newBuilder();
    private final Geometry footprint;

    private LinkReader(String name, YamlValue item, ScenarioLevels site, StoreyRanges storeys) {
        this.name = name;
        this.item = item;
        this.site = site;
        String type = fields(item, List.of(FLIGHT_KEYS, ESCALATOR_KEYS, LIFT_KEYS))
                .required("type")
                .oneOf(List.of("stair", "ramp", "escalator", "lift"));
        level.setName(name).setKind(LevelSpec.Kind.valueOf(type.toUpperCase(Locale.ROOT)));
        fields = fields(
                item,
                List.of(
                        switch (level.getKind()) {
                            case LIFT -> LIFT_KEYS;
                            case ESCALATOR -> ESCALATOR_KEYS;
                            default -> FLIGHT_KEYS;
                        }));
        footprint = level.getKind() == LevelSpec.Kind.LIFT
                ? readLift(storeys)
                : readFlight(end(fields.required("from")), end(fields.required("to")));
        fields.optional("towards").ifPresent(this::keepOneWay);
        LinkAccessReader.read(fields, level.getKind(), link, site);
    }

    /** One flight of a stair core, whose fields say how it is walked and when it is open. */
    LinkReader(String core, LineSpec from, LineSpec to, YamlFields fields, ScenarioLevels site) {
        this.fields = fields;
        this.site = site;
        name = from.getName();
        item = fields.item();
        level.setName(name).setKind(LevelSpec.Kind.STAIR).setCore(core);
        footprint = readFlight(from, to);
        fields.optional("towards").ifPresent(this::keepOneWay);
        LinkAccessReader.read(fields, level.getKind(), link, site);
    }

    private static YamlFields fields(YamlValue item, List<List<String>> keys) {
        return item.fields(Stream.concat(COMMON_KEYS.stream(), keys.stream().flatMap(List::stream))
                .distinct()
                .toArray(String[]::new));
    }

    /** Once the populations are read: notes for which of them each link is kept. */
    public static void readUsers(List<LinkReader> readers, WorldSpec.Builder spec) {
        for (int index = 0; index < readers.size(); index++) {
            LinkAccessReader.readUsers(
                    readers.get(index).fields, spec.getLinksBuilder(index), spec.getPopulationsList());
        }
    }

    /** Adds the stair cores and the links to the site, whose floors they change, and to the world, in the order returned.
     * The floors have been shaped for the {@code fitted} flights already, so one can walk under those where there is headroom. */
    public static List<LinkReader> readAll(
            YamlFields top,
            ScenarioLevels site,
            StoreyRanges storeys,
            Set<String> fitted,
            WorldSpec.Builder spec,
            Collection<String> warnings) {
        List<LinkReader> flights = new ArrayList<>();
        top.byName("cores").forEach((name, item) -> flights.addAll(new StairCore(name, item, site, storeys).build()));
        List<LinkReader> readers = new ArrayList<>();
        top.byName("links").forEach((name, item) -> readers.add(new LinkReader(name, item, site, storeys)));
        readers.stream().filter(reader -> !fitted.contains(reader.name)).forEach(reader -> reader.checkSlope(warnings));
        readers.addAll(flights);
        List<LinkReader> ofModel =
                readers.stream().filter(reader -> fitted.contains(reader.name)).toList();
        List<LinkReader> others =
                readers.stream().filter(reader -> !fitted.contains(reader.name)).toList();
        ofModel.forEach(reader -> reader.forEachMouth(reader::checkFloor));
        reshapeAtOnce(
                ofModel, site, LANDING_METRES, (floor, landings) -> PolygonOperations.union(List.of(floor, landings)));
        others.forEach(reader -> reader.forEachMouth(reader::layLanding));
        reshapeAtOnce(ofModel, site, -NOSING_METRES, PolygonOperations::subtract);
        others.forEach(reader -> reader.forEachMouth(
                mouth -> site.reshape(mouth.getLevel(), floor -> PolygonOperations.subtract(floor, reader.footprint))));
        readers.forEach(reader -> reader.forEachMouth(reader::checkClear));
        readers.forEach(reader ->
                spec.addLinks(reader.link.setLevel(site.addLevel(reader.item, reader.level, reader.footprint))));
        return readers;
    }

    private void checkSlope(Collection<String> warnings) {
        double slope = StrictMath.hypot(level.getSlopeX(), level.getSlopeY());
        double rise = Math.abs(height(link.getMouths(1)) - height(link.getMouths(0)));
        boolean isRamp = level.getKind() == LevelSpec.Kind.RAMP;
        boolean isSteep = slope > (isRamp ? STEEPEST_RAMP : STEEPEST_STAIR);
        if (isSteep || (level.getKind() == LevelSpec.Kind.STAIR && slope < FLATTEST_STAIR && rise > 0)) {
            warnings.add(item.remark(String.format(
                    Locale.ROOT,
                    "'%s' rises %.1f m over %.1f m, a slope of %.0f degrees, which is too %s for its type; %s",
                    name,
                    rise,
                    rise / slope,
                    Math.toDegrees(StrictMath.atan(slope)),
                    isSteep ? "steep" : "flat",
                    isSteep
                            ? "check its lines and the levels' elevations"
                            : "if the storeys are drawn side by side, 'shift' their plans over each other")));
        }
    }

    /** A model can have hundreds of flights on one floor, which is too large to be worked over for each. */
    private static void reshapeAtOnce(
            List<LinkReader> readers, ScenarioLevels site, double metres, BinaryOperator<Geometry> change) {
        readers.stream()
                .flatMap(reader -> reader.link.getMouthsList().stream())
                .collect(Collectors.groupingBy(
                        LineSpec::getLevel,
                        TreeMap::new,
                        Collectors.mapping(mouth -> before(mouth, metres), Collectors.toList())))
                .forEach((level, strips) ->
                        site.reshape(level, floor -> change.apply(floor, PolygonOperations.union(strips))));
    }

    private static Geometry before(LineSpec mouth, double metres) {
        LineSegment line = segment(mouth);
        return quad(line.p0, line.p1, line.pointAlongOffset(1, metres), line.pointAlongOffset(0, metres));
    }

    private void forEachMouth(Consumer<LineSpec> action) {
        link.getMouthsList().forEach(action);
    }

    private void keepOneWay(YamlValue towards) {
        boolean rises = height(link.getMouths(1)) > height(link.getMouths(0));
        List<String> ends = link.getMouthsList().stream()
                .map(mouth -> site.nameOf(mouth.getLevel()))
                .toList();
        List<String> words = level.getCore().isEmpty() && !ends.get(0).equals(ends.get(1))
                ? List.of(ends.get(0), ends.get(1), "up", "down")
                : List.of("up", "down");
        String word = towards.oneOf(words);
        if (ends.contains(word) ? word.equals(ends.get(1)) : word.equals("up") == rises) {
            link.setBackwardSpeed(0);
        } else {
            link.setForwardSpeed(0);
        }
    }

    private Geometry readFlight(LineSpec from, LineSpec to) {
        LineSegment foot = segment(facingAwayFrom(from, segment(to).midPoint()));
        LineSegment head = segment(facingAwayFrom(to, foot.midPoint()));
        double run = foot.distancePerpendicular(head.midPoint());
        if (Math.abs(foot.distancePerpendicular(head.p0) - foot.distancePerpendicular(head.p1)) > 0.05
                || run < LEAST_RUN) {
            throw item.mistake(
                    "the two lines of '" + name + "' must be parallel and at least " + LEAST_RUN
                            + " m apart in plan; write a turning stair as one of the 'cores', or give it a landing as a level of its own");
        }
        link.addMouths(facingAwayFrom(from, head.midPoint())).addMouths(facingAwayFrom(to, foot.midPoint()));
        double low = height(from);
        double slope = (height(to) - low) / run;
        double slopeX = slope * (foot.p1.y - foot.p0.y) / foot.getLength();
        double slopeY = slope * (foot.p0.x - foot.p1.x) / foot.getLength();
        level.setSlopeX(slopeX).setSlopeY(slopeY).setElevation(low - slopeX * foot.p0.x - slopeY * foot.p0.y);
        readSpeeds(slope);
        return quad(foot.p0, foot.p1, head.p0, head.p1);
    }

    private void readSpeeds(double slope) {
        if (level.getKind() == LevelSpec.Kind.ESCALATOR) {
            link.setForwardSpeed(fields.number("speed", 0.1, 1, 0.5) / Math.sqrt(1 + slope * slope))
                    .setStoppedForwardSpeed(slope > 0 ? STAIR_UP_SPEED : STAIR_DOWN_SPEED)
                    .setStoppedBackwardSpeed(slope > 0 ? STAIR_DOWN_SPEED : STAIR_UP_SPEED)
                    .setWalkingShare(fields.number("walking", 0, 1, 0))
                    .setStandsLeft(fields.optional("standOn")
                            .map(side -> side.oneOf(List.of("left", "right")).equals("left"))
                            .orElse(false));
            if (link.getWalkingShare() > 0 && segment(link.getMouths(0)).getLength() < LEAST_WIDTH_FOR_TWO) {
                throw fields.required("walking")
                        .mistake("'" + name + "' must be at least " + LEAST_WIDTH_FOR_TWO
                                + " m wide to have a side for walking");
            }
            return;
        }
        boolean isStair = level.getKind() == LevelSpec.Kind.STAIR;
        double rampUp = LevelLink.STANDARD_SPEED * GroundConditions.slopeShare(Math.abs(slope));
        double up = fields.number("upSpeed", 0.05, 2, isStair ? STAIR_UP_SPEED : rampUp);
        double down = fields.number("downSpeed", 0.05, 2, isStair ? STAIR_DOWN_SPEED : LevelLink.STANDARD_SPEED);
        link.setForwardSpeed(slope > 0 ? up : down).setBackwardSpeed(slope > 0 ? down : up);
    }

    private LineSpec end(YamlValue end) {
        YamlFields fields = end.fields("level", "line");
        return mouth(fields.required("line"), site.floorNamed(fields.required("level")));
    }

    private LineSpec mouth(YamlValue points, int floor) {
        LineSpec line = site.places().line(name, points, floor);
        if (segment(line).getLength() < LEAST_WIDTH) {
            throw points.mistake("'" + name + "' must be at least " + LEAST_WIDTH + " m wide");
        }
        return line;
    }

    private Geometry readLift(StoreyRanges storeys) {
        Geometry car = site.places().shape(fields);
        YamlValue door = fields.required("door");
        List<LineSpec> mouths = storeys.levels(fields.required("levels")).stream()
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

    private void checkFloor(LineSpec mouth) {
        if (!site.covers(mouth.getLevel(), segment(mouth).pointAlongOffset(0.5, LANDING_METRES))) {
            throw item.mistake(
                    "'" + name + "' does not open on to the floor of level '" + site.nameOf(mouth.getLevel()) + "'");
        }
    }

    private void layLanding(LineSpec mouth) {
        checkFloor(mouth);
        site.reshape(mouth.getLevel(), floor -> PolygonOperations.union(List.of(floor, before(mouth, LANDING_METRES))));
    }

    private void checkClear(LineSpec mouth) {
        if (DoubleStream.of(0.05, 0.5, 0.95)
                .anyMatch(along ->
                        !site.covers(mouth.getLevel(), segment(mouth).pointAlongOffset(along, LANDING_METRES / 2)))) {
            throw item.mistake("another link stands in the way of '" + name + "' on level '"
                    + site.nameOf(mouth.getLevel()) + "'");
        }
    }

    /** The line, turned if need be so that the point lies to its right. */
    private static LineSpec facingAwayFrom(LineSpec line, Coordinate inside) {
        return segment(line).orientationIndex(inside) < 0 ? line : DoorReader.reversed(line);
    }

    private static LineSegment segment(LineSpec line) {
        return DoorReader.segment(line);
    }

    private static Geometry quad(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        return PolygonOperations.polygon(List.of(a, b, c, d));
    }

    private static Point pointAt(Coordinate place) {
        return new GeometryFactory().createPoint(place);
    }
}
