package org.throng.scenario.facilities;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector2D;
import org.throng.proto.DoorSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.QueueLine;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.yaml.YamlValue;

/**
 * Lays out where people will stand in line on one floor. All lines grow at once, a place at a time, straight out from
 * their objects and round walls, stairs and each other.
 */
final class QueueLayout {
    private static final double SPACING_METRES = 0.65;
    private static final double LANE_METRES = 1;
    private static final int MOST_PLACES = 80;
    /** Over half the spacing, so that no line passes through a wall. */
    private static final double WALL_METRES = 0.34;

    private static final double MOUTH_METRES = 1.5;
    private static final double[] GAPS_METRES = {0.84, 0.55};
    private static final double[] BENDS = {0, 15, -15, 30, -30, 50, -50, 70, -70, 90, -90};
    private static final double USER_METRES = 1;
    private static final double GATE_METRES = 0.55;

    private record Line(QueueLine.Builder places, Vector2D straight, List<Coordinate> points) {}

    private final WallClearance floor;
    private final List<LineSegment> doors;
    private final List<LineSegment> mouths;
    private final List<Line> growing = new ArrayList<>();
    private final Quadtree taken = new Quadtree();

    QueueLayout(WallClearance floor, WorldSpec.Builder spec, int level) {
        this.floor = floor;
        doors = on(level, spec.getDoorsList().stream().map(DoorSpec::getLine));
        mouths = on(level, spec.getLinksList().stream().flatMap(link -> link.getMouthsList().stream()));
    }

    private static List<LineSegment> on(int level, Stream<LineSpec> lines) {
        return lines.filter(line -> line.getLevel() == level)
                .map(DoorReader::segment)
                .toList();
    }

    void begin(ObjectSpec.Builder object, YamlValue item) {
        Coordinate spot = new Coordinate(object.getSpotX(), object.getSpotY());
        Vector2D facing = new Vector2D(object.getFacingX(), object.getFacingY());
        if (!object.hasTraversable()) {
            taken.insert(new Envelope(spot), spot);
            Coordinate head = facing.multiply(USER_METRES).translate(spot);
            boolean fits =
                    floor.hasRoom(head, WALL_METRES) && floor.freeMetres(spot, facing, USER_METRES) >= USER_METRES;
            Line line = new Line(object.addLinesBuilder(), facing, new ArrayList<>(List.of(spot)));
            growing.add(line);
            if (fits) {
                add(line, head);
            } else if (!grow(line)) {
                throw item.mistake("there is no room to queue at object '" + object.getName() + "'");
            }
            return;
        }
        for (Vector2D out : List.of(facing.negate(), facing)) {
            Coordinate head = out.multiply(object.getDepth() / 2 + GATE_METRES).translate(spot);
            if (!floor.hasRoom(head, 0.25)) {
                throw item.mistake("gate '" + object.getName()
                        + "' needs free floor on both sides, and something stands in its way");
            }
            Line line = new Line(object.addLinesBuilder(), out, new ArrayList<>(List.of(spot)));
            add(line, head);
            growing.add(line);
        }
    }

    /** A line as the user has drawn it, from its head. */
    void follow(ObjectSpec.Builder object, List<Coordinate> points, YamlValue item) {
        LengthIndexedLine path =
                new LengthIndexedLine(new GeometryFactory().createLineString(points.toArray(Coordinate[]::new)));
        Line line = new Line(object.addLinesBuilder(), new Vector2D(), new ArrayList<>());
        for (double metres = 0; metres <= path.getEndIndex(); metres += SPACING_METRES) {
            if (!floor.hasRoom(path.extractPoint(metres), 0.2)) {
                throw item.mistake(String.format(
                        Locale.ROOT, "the queue of '%s' meets a wall %.1f m from its head", object.getName(), metres));
            }
            add(line, path.extractPoint(metres));
        }
    }

    /** To and fro through a pen, from its corner nearest to the counter, in lanes that lie along y or else along x. */
    static List<Coordinate> winding(Envelope pen, Coordinate counter, boolean alongY) {
        int along = alongY ? Coordinate.Y : Coordinate.X;
        int across = alongY ? Coordinate.X : Coordinate.Y;
        Coordinate near = new Coordinate(
                counter.x < pen.centre().x ? pen.getMinX() : pen.getMaxX(),
                counter.y < pen.centre().y ? pen.getMinY() : pen.getMaxY());
        Coordinate far = new Coordinate(2 * pen.centre().x - near.x, 2 * pen.centre().y - near.y);
        double length = far.getOrdinate(along) - near.getOrdinate(along);
        double depth = far.getOrdinate(across) - near.getOrdinate(across);
        int lanes = (int) Math.max(1, Math.abs(depth) / LANE_METRES);
        double margin = Math.copySign(Math.min(LANE_METRES / 2, Math.abs(length) / 4), length);
        List<Coordinate> points = new ArrayList<>();
        for (int corner = 0; corner < 2 * lanes; corner++) {
            int lane = corner / 2;
            Coordinate point = new Coordinate();
            point.setOrdinate(along, near.getOrdinate(along) + (corner % 2 == lane % 2 ? margin : length - margin));
            point.setOrdinate(across, near.getOrdinate(across) + depth * (lane + 0.5) / lanes);
            points.add(point);
        }
        return points;
    }

    void growAll() {
        while (!growing.isEmpty()) {
            growing.removeIf(line -> line.points().size() > MOST_PLACES || !grow(line));
        }
    }

    private boolean grow(Line line) {
        List<Coordinate> points = line.points();
        Coordinate last = points.get(points.size() - 1);
        Vector2D present =
                points.size() < 2 ? line.straight() : new Vector2D(points.get(points.size() - 2), last).normalize();
        for (double gap : GAPS_METRES) {
            for (double bend : BENDS) {
                Vector2D turn = WallClearance.at(bend);
                Vector2D way = line.straight()
                        .multiply(turn.getX())
                        .add(line.straight().rotateByQuarterCircle(1).multiply(turn.getY()));
                Coordinate next = way.multiply(SPACING_METRES).translate(last);
                if (way.dot(present) > -0.01 && isFree(next, last, gap)) {
                    add(line, next);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isFree(Coordinate point, Coordinate last, double gap) {
        Envelope reach = new Envelope(point);
        reach.expandBy(gap);
        List<?> near = taken.query(reach);
        return floor.hasRoom(point, WALL_METRES)
                && near.stream()
                        .map(Coordinate.class::cast)
                        .allMatch(other -> other.equals2D(last) || other.distance(point) >= gap)
                && doors.stream().allMatch(door -> door.distance(point) >= SPACING_METRES)
                && mouths.stream().allMatch(mouth -> mouth.distance(point) >= MOUTH_METRES);
    }

    private void add(Line line, Coordinate point) {
        line.points().add(point);
        line.places().addXy((float) point.x).addXy((float) point.y);
        taken.insert(new Envelope(point), point);
    }
}
