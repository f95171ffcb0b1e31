package org.throng.scenario.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.math.Vector2D;
import org.throng.engine.world.links.LevelLink;
import org.throng.proto.AreaSpec;
import org.throng.proto.Seat;
import org.throng.proto.SpeedZone;
import org.throng.proto.WorldSpec;
import org.throng.scenario.links.LinkReader;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** One block of rows. Each row is a clearway for one person, with its seats behind it as an obstacle. */
final class SeatingBlock {
    /** Seats reach so far beyond the block, so that rounding leaves no crack between them and a wall. */
    private static final double OVERLAP_METRES = 0.01;

    final String name;
    final YamlValue item;
    final int level;
    final double rise;

    private final SeatingCoordinateFrame frame;
    private final int rows;
    private final double rowDepth;
    private final double clearway;
    private final double seatWidth;
    private final double elevation;
    private final double gangwayWidth;

    /** Where their middles lie along the front, in order. */
    private final List<Double> gangways;

    private final List<Seat> seats = new ArrayList<>();

    SeatingBlock(String name, YamlValue item, ScenarioLevels site) {
        this.name = name;
        this.item = item;
        YamlFields fields = item.fields(
                "level",
                "front",
                "facing",
                "rows",
                "rowDepth",
                "clearway",
                "seatWidth",
                "rise",
                "elevation",
                "gangways",
                "gangwayWidth");
        level = fields.optional("level").map(site::floorNamed).orElse(0);
        rows = (int) fields.required("rows").whole(1, 200);
        rowDepth = fields.number("rowDepth", 0.6, 3, 0.8);
        clearway = fields.number("clearway", 0.38, rowDepth - 0.2, 0.4);
        seatWidth = fields.number("seatWidth", 0.4, 2, 0.5);
        rise = fields.number("rise", 0, rowDepth, 0);
        elevation = fields.number("elevation", -100, 100, 0);
        gangwayWidth = fields.number("gangwayWidth", 0.7, 10, 1.2);
        frame = readFrame(fields, site);
        if (frame.stretchAt(depth()) < 0.1) {
            throw fields.required("rows").mistake("the rows of '" + name + "' reach the centre of their curve");
        }
        gangways = readGangways(fields.optional("gangways"));
    }

    private double depth() {
        return rows * rowDepth;
    }

    /** The rows lie away from the point that they face, or else on the side with more floor. */
    private SeatingCoordinateFrame readFrame(YamlFields fields, ScenarioLevels site) {
        YamlValue front = fields.required("front");
        List<Coordinate> points =
                front.list().stream().map(site.places()::point).toList();
        if (points.size() < 2 || points.size() > 3 || points.stream().distinct().count() < points.size()) {
            throw front.mistake(
                    "'front' is two different points, or three for a curve: its start, one on the way, and its end");
        }
        SeatingCoordinateFrame left = new SeatingCoordinateFrame(points, 1);
        SeatingCoordinateFrame right = new SeatingCoordinateFrame(points, -1);
        if (!(left.length > 1 && left.length < 2000)) {
            throw front.mistake("the front of '" + name + "' must be from 1 to 2000 m long, with its points in order");
        }
        if (fields.has("facing")) {
            return left.locate(site.places().point(fields.required("facing"))).y < 0 ? left : right;
        }
        long onLeft = floorUnder(left, site);
        long onRight = floorUnder(right, site);
        if (onLeft == onRight && onLeft > 0) {
            throw front.mistake("there is floor on both sides of the front of '" + name
                    + "'; give the point that its seats are 'facing'");
        }
        return onLeft > onRight ? left : right;
    }

    /** How many of some points of the block lie on the floor. */
    private long floorUnder(SeatingCoordinateFrame candidate, ScenarioLevels site) {
        Geometry floor = site.floor(level);
        return IntStream.range(0, 25)
                .mapToObj(k -> candidate.at(candidate.length * (k % 5 * 2 + 1) / 10, depth() * (k / 5 * 2 + 1) / 10))
                .filter(point -> floor.covers(floor.getFactory().createPoint(point)))
                .count();
    }

    private List<Double> readGangways(Optional<YamlValue> given) {
        double half = gangwayWidth / 2;
        List<Double> middles;
        if (given.isPresent() && given.get().isList()) {
            middles = given.get().list().stream()
                    .map(at -> at.number(0, frame.length))
                    .sorted()
                    .toList();
        } else {
            int count = given.map(number -> (int) number.whole(0, 200)).orElse(2);
            middles = IntStream.range(0, count)
                    .mapToObj(
                            k -> count == 1 ? frame.length / 2 : half + (frame.length - gangwayWidth) * k / (count - 1))
                    .toList();
        }
        for (int k = 1; k < middles.size(); k++) {
            if (middles.get(k) - middles.get(k - 1) < gangwayWidth + seatWidth) {
                throw given.orElse(item)
                        .mistake("two gangways of '" + name + "' leave no room for a seat between them");
            }
        }
        return middles;
    }

    /** How far a point lies outside the block. */
    double distanceTo(Coordinate point) {
        Coordinate place = frame.locate(point);
        return point.distance(
                frame.at(Math.max(0, Math.min(frame.length, place.x)), Math.max(0, Math.min(depth(), place.y))));
    }

    /** Above its level; outside the block, that of the nearest row. */
    double heightAt(Coordinate point) {
        double along = Math.max(0, Math.min(frame.length, frame.locate(point).x));
        double back = new Vector2D(frame.at(along, 0), point).dot(frame.backAt(along));
        return elevation + rise / rowDepth * Math.max(0, Math.min(depth(), back));
    }

    /** Notes the seats that lie wholly on the free floor, and returns what the rows take from the floor. */
    List<Geometry> layOut(Geometry free) {
        PreparedGeometry floor = PreparedGeometryFactory.prepare(free);
        List<Geometry> obstacles = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            double near = row * rowDepth;
            double half = gangwayWidth / 2 / frame.stretchAt(near + clearway);
            for (int run = 0; run <= gangways.size(); run++) {
                double from = run == 0 ? 0 : gangways.get(run - 1) + half;
                double to = run == gangways.size() ? frame.length : gangways.get(run) - half;
                boolean isBesideEnd = (run == 0 && !gangways.isEmpty() && gangways.get(0) < gangwayWidth / 2 + 1e-6)
                        || (run > 0
                                && run == gangways.size()
                                && gangways.get(run - 1) > frame.length - gangwayWidth / 2 - 1e-6);
                int count =
                        isBesideEnd ? 0 : (int) ((to - from) * frame.stretchAt(near + clearway / 2) / seatWidth + 1e-6);
                if (count > 0) {
                    obstacles.add(frame.band(
                            run == 0 ? -OVERLAP_METRES : from,
                            run == gangways.size() ? to + OVERLAP_METRES : to,
                            near + clearway,
                            near + rowDepth + (row == rows - 1 ? OVERLAP_METRES : 0)));
                    addSeats(floor, from, (to - from) / count, count, near);
                }
            }
        }
        if (seats.isEmpty()) {
            throw item.mistake("none of the seats of '" + name + "' lies on the floor of its level");
        }
        return obstacles;
    }

    private void addSeats(PreparedGeometry floor, double from, double each, int count, double near) {
        for (int k = 0; k < count; k++) {
            double along = from + (k + 0.5) * each;
            if (floor.covers(
                    frame.band(along - 0.4 * each, along + 0.4 * each, near + 0.015, near + rowDepth - 0.05))) {
                Coordinate place = frame.at(along, near + clearway / 2);
                Vector2D back = frame.backAt(along).multiply(rowDepth / 2);
                seats.add(Seat.newBuilder()
                        .setX((float) place.x)
                        .setY((float) place.y)
                        .setBackX((float) back.getX())
                        .setBackY((float) back.getY())
                        .build());
            }
        }
    }

    /** Once the floor is final: adds the block as an area, and its gangways as steps if it is raked. */
    void addTo(WorldSpec.Builder spec, ScenarioLevels site, String partOf) {
        AreaSpec.Builder area = site.places().area(name, frame.band(0, frame.length, 0, depth()), level, item);
        if (rise > 0) {
            // The rows themselves are level.
            spec.addSpeedZones(SpeedZone.newBuilder().setArea(area).setShare(1));
            gangways.forEach(middle -> addSteps(spec, site, middle));
        }
        spec.addAreas(area.addAllSeats(seats).setPartOf(partOf));
    }

    private void addSteps(WorldSpec.Builder spec, ScenarioLevels site, double middle) {
        Vector2D up = frame.backAt(middle);
        Vector2D aside = up.rotateByQuarterCircle(1).multiply(gangwayWidth / 2);
        Coordinate foot = frame.at(middle, 0);
        Coordinate head = frame.at(middle, depth());
        Geometry shape = PolygonOperations.polygon(List.of(
                aside.translate(foot),
                aside.translate(head),
                aside.negate().translate(head),
                aside.negate().translate(foot)));
        if (!PolygonOperations.intersect(shape, site.floor(level)).isEmpty()) {
            spec.addSpeedZones(SpeedZone.newBuilder()
                    .setArea(site.places().area(name, shape, level, item))
                    .setSteps(true)
                    .setUpX(up.getX())
                    .setUpY(up.getY())
                    .setShare(LinkReader.STAIR_DOWN_SPEED / LevelLink.STANDARD_SPEED)
                    .setUpShare(LinkReader.STAIR_UP_SPEED / LevelLink.STANDARD_SPEED));
        }
    }
}
