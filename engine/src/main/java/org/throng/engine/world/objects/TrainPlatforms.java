package org.throng.engine.world.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.FacilitiesBoard;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PlatformSpec;
import org.throng.proto.PlatformState;
import org.throng.proto.TrainDoor;
import org.throng.proto.TrainSpec;
import org.throng.proto.TrainStop;
import org.throng.proto.WorldSpec;

/** The platforms of a world, each with its trains in order of arrival and the places of their doors. Immutable. */
public final class TrainPlatforms {
    /** People a second through one door, an assumption for one about 1.4 m wide. */
    public static final double USUAL_DOOR_FLOW = 1;

    private static final double USUAL_DOOR_SPACING_METRES = 7;

    /** People get on and off so far from the platform's edge at least. */
    private static final double EDGE_METRES = 0.45;

    private final FacilitiesSpec spec;
    private final List<List<TrainDoor>> doors = new ArrayList<>();
    private final List<List<Integer>> trains;
    private final int[] positions;

    public TrainPlatforms(WorldSpec world, NavMesh mesh) {
        spec = world.getFacilities();
        for (PlatformSpec platform : spec.getPlatformsList()) {
            doors.add(platform.getDoorsCount() > 0 ? platform.getDoorsList() : layOutDoors(world, platform, 0, mesh));
        }
        trains = IntStream.range(0, spec.getPlatformsCount())
                .mapToObj(platform -> IntStream.range(0, spec.getTrainsCount())
                        .filter(train -> spec.getTrains(train).getPlatform() == platform)
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                train -> spec.getTrains(train).getArrivesSeconds()))
                        .toList())
                .toList();
        positions = new int[spec.getTrainsCount()];
        trains.forEach(
                own -> IntStream.range(0, own.size()).forEach(position -> positions[own.get(position)] = position));
    }

    /** So many, or the usual number for 0, evenly along the middle of the area in which people get on and off. */
    public static List<TrainDoor> layOutDoors(WorldSpec world, PlatformSpec platform, int wanted, NavMesh mesh) {
        ScenarioArea edge = new ScenarioArea(world.getAreas(platform.getDoorsArea()));
        LineSegment axis = axisOf(edge);
        Coordinate waiting = new ScenarioArea(world.getAreas(platform.getWaitingArea()))
                .bounds()
                .centre();
        Vector2D away = new Vector2D(axis.p0, axis.p1)
                .normalize()
                .rotateByQuarterCircle(axis.orientationIndex(waiting) < 0 ? 3 : 1);
        int count = wanted > 0 ? wanted : (int) Math.max(1, Math.round(axis.getLength() / USUAL_DOOR_SPACING_METRES));
        List<TrainDoor> doors = new ArrayList<>();
        for (int door = 0; door < count; door++) {
            Coordinate place = axis.pointAlong((door + 0.5) / count);
            if (!edge.contains(place.x, place.y)) {
                place = edge.nearestTo(place.x, place.y);
            }
            for (int step = 0;
                    step < 9 && !isOnFloor(away.multiply(-EDGE_METRES).translate(place), edge, mesh);
                    step++) {
                place = away.multiply(0.05).translate(place);
            }
            doors.add(TrainDoor.newBuilder()
                    .setX((float) place.x)
                    .setY((float) place.y)
                    .setAwayX((float) away.getX())
                    .setAwayY((float) away.getY())
                    .build());
        }
        return doors;
    }

    private static boolean isOnFloor(Coordinate point, ScenarioArea edge, NavMesh mesh) {
        return mesh.locate(edge.level(), point.x, point.y) != NavMesh.NONE;
    }

    /** The longer middle line of the narrowest rectangle round the area. */
    private static LineSegment axisOf(ScenarioArea area) {
        Coordinate[] points = area.outline().stream().map(piece -> piece.at(0)).toArray(Coordinate[]::new);
        Coordinate[] corners = MinimumDiameter.getMinimumRectangle(
                        new GeometryFactory().createMultiPointFromCoords(points))
                .getCoordinates();
        int first = corners[0].distance(corners[1]) < corners[1].distance(corners[2]) ? 0 : 1;
        return new LineSegment(
                LineSegment.midPoint(corners[first], corners[first + 1]),
                LineSegment.midPoint(corners[first + 2], corners[first + 3]));
    }

    public int count() {
        return doors.size();
    }

    public List<TrainDoor> doorsOf(int platform) {
        return doors.get(platform);
    }

    /** The door by which somebody gets off. */
    public int doorOf(int platform, int id) {
        return id % doorsOf(platform).size();
    }

    /** The time that each takes in a door. */
    public double headwaySeconds(int platform) {
        double flow = spec.getPlatforms(platform).getDoorFlow();
        return 1 / (flow > 0 ? flow : USUAL_DOOR_FLOW);
    }

    public List<Integer> trainsOf(int platform) {
        return trains.get(platform);
    }

    /** Whether the train has come to its platform, though it may have left again. */
    public boolean hasCome(int train, FacilitiesBoard board) {
        return board.getPlatformsCount() > 0
                && positions[train] < stateOf(train, board).getCome();
    }

    /** Its stop, while it stands at its platform. */
    public @Nullable TrainStop stopOf(int train, FacilitiesBoard board) {
        return hasCome(train, board)
                        && stateOf(train, board).hasPresent()
                        && stateOf(train, board).getPresent().getTrain() == train
                ? stateOf(train, board).getPresent()
                : null;
    }

    public boolean hasLeft(int train, FacilitiesBoard board) {
        return hasCome(train, board) && stopOf(train, board) == null;
    }

    public boolean isFull(TrainStop stop) {
        TrainSpec train = spec.getTrains(stop.getTrain());
        return train.hasCapacity() && stop.getBoarded() >= train.getCapacity();
    }

    private PlatformState stateOf(int train, FacilitiesBoard board) {
        return board.getPlatforms(spec.getTrains(train).getPlatform());
    }
}
