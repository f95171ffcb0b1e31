package org.throng.scenario.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/**
 * One of the scenario's {@code cores}: a walled stair through many storeys, with the same door on each. It is laid out
 * in its own frame, across from the middle of the door and inward from the door's line.
 */
final class StairCore {
    private static final double WALL_METRES = 0.2;

    /** A door that is drawn this short of its storey's floor is joined to it all the same. */
    private static final double THRESHOLD_METRES = 0.3;

    private final String name;
    private final YamlFields fields;
    private final ScenarioLevels site;
    private final List<Integer> storeys;
    private final LineSegment door;
    private final String shape;
    private final double width;

    /** Where the landing at the door ends and the flights begin, inward. */
    private final double foot;

    private final double landing;

    /** Of each flight, in plan. */
    private final double run;

    /** The two side walls, across. */
    private final double first;

    private final double last;

    /** The back wall, inward. */
    private final double back;

    private final Vector2D inward;
    private final Vector2D across;

    StairCore(String name, YamlValue item, ScenarioLevels site, StoreyRanges ranges) {
        this.name = name;
        this.site = site;
        fields = item.fields(
                "shape",
                "door",
                "inside",
                "levels",
                "width",
                "landing",
                "riser",
                "going",
                "turn",
                "towards",
                "upSpeed",
                "downSpeed",
                "penalty",
                "state",
                "schedule",
                "for");
        door = DoorReader.segment(site.places().line(name, fields.required("door"), 0));
        storeys = ranges.levels(fields.required("levels")).stream()
                .map(site::floorNamed)
                .distinct()
                .sorted(Comparator.comparingDouble(this::height))
                .toList();
        double[] rises = IntStream.range(1, storeys.size())
                .mapToDouble(k -> height(storeys.get(k)) - height(storeys.get(k - 1)))
                .sorted()
                .toArray();
        if (rises.length == 0 || rises[0] < 1) {
            throw fields.required("levels")
                    .mistake("core '" + name + "' must join two or more levels, each at least 1 m above the last");
        }
        shape = fields.optional("shape")
                .map(given -> given.oneOf(List.of("U", "L", "straight")))
                .orElse("U");
        width = fields.number("width", 0.7, 10, 1.2);
        landing = fields.number("landing", width, 20, Math.max(width, 1.6));
        double steps = Math.ceil(rises[rises.length - 1] / fields.number("riser", 0.1, 0.25, 0.18) - 1e-6);
        run = steps * fields.number("going", 0.2, 0.5, 0.28) / (shape.equals("straight") ? 1 : 2);
        foot = WALL_METRES + landing;
        first = -width - WALL_METRES / 2;
        last = shape.equals("L") ? first + width + run + landing : -first;
        back = foot + run + (shape.equals("L") ? width : landing);
        if (door.getLength() < 0.5 || door.getLength() > -2 * first) {
            throw fields.required("door")
                    .mistake(String.format(
                            Locale.ROOT, "the door of core '%s' must be from 0.5 to %.1f m wide", name, -2 * first));
        }
        inward = findInward();
        boolean turnsRight = fields.optional("turn")
                .map(turn -> turn.oneOf(List.of("left", "right")))
                .orElse("right")
                .equals("right");
        across = inward.rotateByQuarterCircle(turnsRight ? 3 : 1);
    }

    private double height(int storey) {
        return site.heightAt(storey, door.midPoint().x, door.midPoint().y);
    }

    /** Towards the point {@code inside}, or else away from the floor. */
    private Vector2D findInward() {
        Vector2D left = new Vector2D(door.p0, door.p1).normalize().rotateByQuarterCircle(1);
        if (fields.has("inside")) {
            return door.orientationIndex(site.places().point(fields.required("inside"))) > 0 ? left : left.negate();
        }
        long onLeft = storeys.stream()
                .filter(storey -> isFloor(storey, THRESHOLD_METRES))
                .count();
        long onRight = storeys.stream()
                .filter(storey -> isFloor(storey, -THRESHOLD_METRES))
                .count();
        if (onLeft == onRight) {
            throw fields.required("door")
                    .mistake(
                            onLeft == 0
                                    ? "the door of core '" + name + "' does not touch the floor of its levels"
                                    : "there is floor on both sides of the door of core '" + name
                                            + "'; give a point 'inside' the core");
        }
        return onLeft < onRight ? left : left.negate();
    }

    private boolean isFloor(int storey, double leftMetres) {
        Geometry floor = site.floor(storey);
        return floor.covers(floor.getFactory().createPoint(door.pointAlongOffset(0.5, leftMetres)));
    }

    /** Builds its walls, doors and landings into the site, and returns its flights, from the bottom up. */
    List<LinkReader> build() {
        List<LinkReader> flights = new ArrayList<>();
        for (int k = 0; k < storeys.size(); k++) {
            layFloor(storeys.get(k), k > 0);
            if (k > 0) {
                flights.addAll(flightsBetween(storeys.get(k - 1), storeys.get(k)));
            }
        }
        return flights;
    }

    private void layFloor(int storey, boolean isReachedFromBelow) {
        Geometry outside = PolygonOperations.subtract(
                site.floor(storey), box(first - WALL_METRES, 0, last + WALL_METRES, back + WALL_METRES));
        if (!outside.covers(outside.getFactory().createPoint(at(0, -THRESHOLD_METRES)))) {
            throw fields.required("door")
                    .mistake("the door of core '" + name + "' does not open on to the floor of level '"
                            + site.nameOf(storey) + "'");
        }
        List<Geometry> parts = new ArrayList<>(List.of(
                outside,
                box(-door.getLength() / 2, -THRESHOLD_METRES, door.getLength() / 2, foot),
                box(first, WALL_METRES, isReachedFromBelow ? last : -first, foot)));
        if (isReachedFromBelow && !shape.equals("U")) {
            // These flights end away from the door, so a passage leads back to it.
            parts.add(box(last - width, foot, last, back));
            parts.add(box(shape.equals("L") ? last - landing : first, foot + run, last, back));
        }
        site.reshape(storey, floor -> PolygonOperations.union(parts));
    }

    private List<LinkReader> flightsBetween(int lower, int upper) {
        String stretch = name + " " + site.nameOf(lower) + "-" + site.nameOf(upper);
        double turn = foot + run;
        if (shape.equals("straight")) {
            return List.of(flight(
                    stretch,
                    line(lower, first, foot, first + width, foot),
                    line(upper, first, turn, first + width, turn)));
        }
        boolean isU = shape.equals("U");
        int half = site.addLevel(
                fields.item(),
                LevelSpec.newBuilder()
                        .setName(stretch + " landing")
                        .setCore(name)
                        .setLanding(true)
                        .setElevation((height(lower) + height(upper)) / 2),
                box(first, turn, isU ? last : first + width, back));
        return List.of(
                flight(
                        stretch + " lower",
                        line(lower, first, foot, first + width, foot),
                        line(half, first, turn, first + width, turn)),
                flight(
                        stretch + " upper",
                        isU
                                ? line(half, last - width, turn, last, turn)
                                : line(half, first + width, turn, first + width, back),
                        isU
                                ? line(upper, last - width, foot, last, foot)
                                : line(upper, last - landing, turn, last - landing, back)));
    }

    private LinkReader flight(String own, LineSpec.Builder from, LineSpec.Builder to) {
        return new LinkReader(name, from.setName(own).build(), to.setName(own).build(), fields, site);
    }

    private LineSpec.Builder line(int level, double fromAcross, double fromInward, double toAcross, double toInward) {
        Coordinate from = at(fromAcross, fromInward);
        Coordinate to = at(toAcross, toInward);
        return LineSpec.newBuilder()
                .setLevel(level)
                .setX0(from.x)
                .setY0(from.y)
                .setX1(to.x)
                .setY1(to.y);
    }

    private Geometry box(double fromAcross, double fromInward, double toAcross, double toInward) {
        return PolygonOperations.polygon(List.of(
                at(fromAcross, fromInward),
                at(toAcross, fromInward),
                at(toAcross, toInward),
                at(fromAcross, toInward)));
    }

    private Coordinate at(double acrossMetres, double inwardMetres) {
        return across.multiply(acrossMetres).add(inward.multiply(inwardMetres)).translate(door.midPoint());
    }
}
