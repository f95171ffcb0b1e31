package org.throng.viewer.scenery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.AreaSpec;
import org.throng.proto.FacilitiesBoard;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.PlatformState;
import org.throng.proto.TrainDoor;
import org.throng.proto.TrainSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/**
 * Where a platform's trains stand: along the area of their doors, on the side that has no floor. A scenario has no
 * tracks, so this is for the eye only, and a platform with floor on both sides gets none.
 */
public record RailwayTrack(LocalFrame middle, double lengthMetres, FacilitiesSpec facilities, int platform) {
    private static final double WIDTH_METRES = 3.2;
    private static final double CAR_METRES = 20;
    private static final double DOOR_METRES = 1.4;
    private static final int BALLAST = 0x5A554F;
    private static final int RAIL = 0xAEB4BB;
    private static final int BODY = 0xEEF0F2;
    private static final int LIVERY = 0xB8322A;
    private static final int WINDOWS = 0x25384B;

    static List<RailwayTrack> of(WorldSpec world, int level) {
        return IntStream.range(0, world.getFacilities().getPlatformsCount())
                .mapToObj(platform -> of(world, level, platform))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<RailwayTrack> of(WorldSpec world, int level, int platform) {
        AreaSpec doors =
                world.getAreas(world.getFacilities().getPlatforms(platform).getDoorsArea());
        if (doors.getLevel() != level) {
            return Optional.empty();
        }
        Geometry edge = SceneryPolygonOperations.of(doors);
        LocalFrame along = LocalFrame.along(edge);
        double aside = along.halfWidth(edge) + WIDTH_METRES / 2;
        return Stream.of(aside, -aside)
                .map(left -> new RailwayTrack(
                        along.moved(0, left), 2 * along.halfLength(edge), world.getFacilities(), platform))
                .filter(track -> track.isClearOf(world.getLevels(level)))
                .findFirst();
    }

    private boolean isClearOf(LevelSpec level) {
        List<Coordinate[]> walls = level.getRingsList().stream()
                .map(SceneryPolygonOperations::points)
                .toList();
        return Stream.of(-0.45, 0.0, 0.45)
                .map(share -> middle.point(share * lengthMetres, 0))
                .allMatch(point -> walls.stream()
                                        .filter(ring -> PointLocation.isInRing(point, ring))
                                        .count()
                                % 2
                        == 0);
    }

    /** In the logs of release 0.1.0, whose frames do not say, trains keep to their times. */
    public Optional<TrainSpec> trainAt(Frame frame) {
        FacilitiesBoard board = frame.board().getFacilities();
        if (board.getPlatformsCount() > 0) {
            return Optional.of(board.getPlatforms(platform))
                    .filter(PlatformState::hasPresent)
                    .map(state -> facilities.getTrains(state.getPresent().getTrain()));
        }
        return facilities.getTrainsList().stream()
                .filter(train -> train.getPlatform() == platform
                        && frame.seconds() >= train.getArrivesSeconds()
                        && frame.seconds() < train.getDepartsSeconds())
                .findFirst();
    }

    void build(Scenery scenery) {
        Geometry bed = middle.box(lengthMetres, WIDTH_METRES);
        scenery.occupy(bed);
        scenery.fixed
                .block(bed, -0.45, -0.3, BALLAST)
                .block(middle.moved(0, 0.72).box(lengthMetres, 0.1), -0.3, -0.15, RAIL)
                .block(middle.moved(0, -0.72).box(lengthMetres, 0.1), -0.3, -0.15, RAIL);
        SceneryBlockCollector train = new SceneryBlockCollector();
        int cars = (int) Math.max(1, Math.round(lengthMetres / CAR_METRES));
        double pitch = lengthMetres / cars;
        for (int car = 0; car < cars; car++) {
            addCar(train, middle.moved((car + 0.5) * pitch - lengthMetres / 2, 0), 0.97 * pitch);
        }
        for (TrainDoor door : facilities.getPlatforms(platform).getDoorsList()) {
            train.block(
                    middle.moved(middle.ahead(door.getX(), door.getY()), 0).box(DOOR_METRES, WIDTH_METRES - 0.22),
                    0,
                    2.15,
                    LIVERY);
        }
        scenery.add(train, frame -> trainAt(frame).isPresent());
    }

    private static void addCar(SceneryBlockCollector train, LocalFrame car, double length) {
        double width = WIDTH_METRES - 0.3;
        Geometry body = car.box(length, width);
        train.block(body, -0.15, 0.5, LIVERY)
                .block(body, 0.5, 1.1, BODY)
                .block(body, 1.1, 1.9, WINDOWS)
                .block(body, 1.9, 2.4, BODY)
                .block(car.box(0.98 * length, 0.7 * width), 2.4, 2.6, RAIL);
    }
}
