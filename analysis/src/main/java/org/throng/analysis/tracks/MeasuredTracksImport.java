package org.throng.analysis.tracks;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.throng.analysis.export.WalkableArea;
import org.throng.analysis.study.CellGrid;
import org.throng.analysis.tracks.MeasuredTracks.Row;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.LevelSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/**
 * Measured tracks as a run's log, with a tick for each frame. People are numbered from 1 in the order of their ids.
 * Each sets out with their track's first point, and leaves after its last. They stand on the level that their points name, or else on the first.
 */
public final class MeasuredTracksImport {
    private static final double LARGEST_EXTENT_METRES = 8000;
    private static final double LEAST_RATE = 0.1;
    private static final int MOST_FRAMES = 2_000_000;
    /** Less than this is the sway of a head, not a direction. */
    private static final double HEADING_STEP_METRES = 0.2;

    /** What the user should know of the tracks. */
    public final List<String> warnings = new ArrayList<>();

    private final Map<String, Integer> levels = new HashMap<>();
    private final List<Row> rows;
    private final double metresAUnit;
    private final long[] ids;
    private final int firstFrame;
    private final WorldSpec world;

    /** The site gives the floor and what to measure. Without one, the floor is a box around the tracks. */
    public MeasuredTracksImport(MeasuredTracks asRead, @Nullable WorldSpec site) {
        requireDistinct(asRead);
        MeasuredTracks tracks = TrackResampling.even(asRead, warnings);
        if (tracks.framesASecond() < LEAST_RATE) {
            throw new BadInputException(asRead.path() + " has its points over " + Math.round(1 / LEAST_RATE)
                    + " s apart. Is the frame rate right?");
        }
        rows = tracks.rows().stream()
                .sorted(Comparator.comparingInt(Row::frame).thenComparingLong(Row::id))
                .toList();
        metresAUnit = tracks.metresAUnit();
        ids = rows.stream().mapToLong(Row::id).distinct().sorted().toArray();
        firstFrame = rows.get(0).frame();
        long frames = (long) rows.get(rows.size() - 1).frame() - firstFrame + 1;
        Rectangle2D box = new Rectangle2D.Double(
                rows.get(0).x() * metresAUnit, rows.get(0).y() * metresAUnit, 0, 0);
        rows.forEach(row -> box.add(row.x() * metresAUnit, row.y() * metresAUnit));
        if (frames > MOST_FRAMES || Math.max(box.getWidth(), box.getHeight()) > LARGEST_EXTENT_METRES) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s spans %d frames and %.0f by %.0f m; the limits are %d frames and %.0f m",
                    tracks.path(),
                    frames,
                    box.getWidth(),
                    box.getHeight(),
                    MOST_FRAMES,
                    LARGEST_EXTENT_METRES));
        }
        world = (site == null ? openFloor(box) : site.toBuilder())
                .setName(String.valueOf(tracks.path().getFileName())
                        .replaceFirst("(\\.(txt|csv|traj|sqlite))?(\\.gz)?$", ""))
                .setSeed(0)
                .setTickSeconds(1 / tracks.framesASecond())
                .setTicksPerFrame(1)
                .setDurationSeconds(frames / tracks.framesASecond())
                .clearScenarioText()
                .clearOverrides()
                .clearAssumptions()
                .clearRecordedValues()
                .clearPopulations()
                .addPopulations(PopulationSpec.newBuilder()
                        .setName("measured")
                        .setCount(ids.length)
                        .setFromArea(-1))
                .build();
        findLevels(tracks, site != null);
        check(tracks);
    }

    private static WorldSpec.Builder openFloor(Rectangle2D box) {
        double x = box.getWidth() / 2 + 1.5;
        double y = box.getHeight() / 2 + 1.5;
        List<Double> corners = List.of(-x, -y, x, -y, x, y, -x, y);
        return WorldSpec.newBuilder()
                .setOriginX(Math.rint(box.getCenterX()))
                .setOriginY(Math.rint(box.getCenterY()))
                .addLevels(LevelSpec.newBuilder()
                        .setName("ground")
                        .addRings(Ring.newBuilder().addAllXy(corners))
                        .setMesh(Triangles.newBuilder().addAllXy(corners).addAllCorners(List.of(0, 1, 2, 0, 2, 3))));
    }

    private static void requireDistinct(MeasuredTracks tracks) {
        for (List<Row> track : tracks.byPerson()) {
            for (int at = 1; at < track.size(); at++) {
                if (track.get(at).frame() == track.get(at - 1).frame()) {
                    throw new BadInputException(
                            tracks.path() + " has person " + track.get(at).id() + " twice in frame "
                                    + track.get(at).frame());
                }
            }
        }
    }

    private void findLevels(MeasuredTracks tracks, boolean hasSite) {
        List<String> known =
                world.getLevelsList().stream().map(LevelSpec::getName).toList();
        List<String> named = rows.stream().map(Row::level).distinct().toList();
        if (named.size() > 1 && !hasSite) {
            warnings.add(
                    tracks.path() + " has " + named.size() + " levels, which lie on one floor without a --scenario");
        }
        for (String name : named) {
            if (hasSite && named.size() > 1 && !known.contains(name)) {
                throw new BadInputException(tracks.path() + " has the level '" + name + "', and the scenario has "
                        + String.join(", ", known));
            }
            levels.put(name, Math.max(0, known.indexOf(name)));
        }
    }

    private int levelOf(Row row) {
        return levels.getOrDefault(row.level(), 0);
    }

    private void check(MeasuredTracks tracks) {
        List<Rectangle2D> plans = world.getLevelsList().stream()
                .map(level -> CellGrid.boundsOf(level.getRingsList()))
                .toList();
        if (rows.stream()
                        .filter(row -> plans.get(levelOf(row)).contains(x(row), y(row)))
                        .count()
                < rows.size() / 2.0) {
            throw new BadInputException("Most of the points in " + tracks.path()
                    + " lie outside the scenario's first level. Is their unit right, and their origin the plan's?");
        }
        Map<Integer, IndexedPointInAreaLocator> floors = new HashMap<>();
        List<Row> off = rows.stream()
                .filter(row -> floors.computeIfAbsent(
                                        levelOf(row),
                                        level -> new IndexedPointInAreaLocator(
                                                WalkableArea.of(world, each -> each == level)))
                                .locate(new Coordinate(row.x() * metresAUnit, row.y() * metresAUnit))
                        == Location.EXTERIOR)
                .toList();
        if (!off.isEmpty()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%,d of the %,d points in %s lie off the walkable floor; the first is of person %d, at (%.2f, %.2f)",
                    off.size(),
                    rows.size(),
                    tracks.path(),
                    off.get(0).id(),
                    off.get(0).x() * metresAUnit,
                    off.get(0).y() * metresAUnit));
        }
    }

    private float x(Row row) {
        return (float) (row.x() * metresAUnit - world.getOriginX());
    }

    private float y(Row row) {
        return (float) (row.y() * metresAUnit - world.getOriginY());
    }

    private int numberOf(Row row) {
        return Arrays.binarySearch(ids, row.id()) + 1;
    }

    public WorldSpec world() {
        return world;
    }

    /** Writes every frame, and an empty one after the last. Returns that one's board. */
    public Board writeTo(RunWriter log) {
        int[] lastTicks = new int[ids.length + 1];
        rows.forEach(row -> lastTicks[numberOf(row)] = row.frame() - firstFrame);
        float[][] poses = new float[ids.length + 1][];
        Board.Builder board = Board.newBuilder();
        List<Row> before = List.of();
        for (int tick = 0, from = 0; from < rows.size() || !before.isEmpty(); tick++) {
            int to = from;
            while (to < rows.size() && rows.get(to).frame() - firstFrame == tick) {
                to++;
            }
            List<Row> present = rows.subList(from, to);
            List<Event> events = new ArrayList<>();
            for (Row row : before) {
                if (lastTicks[numberOf(row)] < tick) {
                    events.add(event(Event.Kind.ARRIVED, tick, row));
                    board.setArrived(board.getArrived() + 1);
                }
            }
            for (Row row : present) {
                if (poses[numberOf(row)] == null) {
                    poses[numberOf(row)] = new float[] {x(row), y(row), 1, 0};
                    events.add(event(Event.Kind.RELEASED, tick, row));
                    board.setSpawned(board.getSpawned() + 1);
                }
            }
            log.writeFrame(board.setTick(tick).build(), events, columns(present, poses));
            before = present;
            from = to;
        }
        return board.build();
    }

    private Event event(Event.Kind kind, int tick, Row row) {
        return Event.newBuilder()
                .setKind(kind)
                .setTick(tick)
                .setAgent(numberOf(row))
                .setX(x(row))
                .setY(y(row))
                .setLevel(levelOf(row))
                .setArea(-1)
                .build();
    }

    /** A pose is where the person's heading was last set, and that heading. */
    private FrameInputColumns columns(List<Row> present, float[][] poses) {
        int count = present.size();
        int[] numbers = new int[count];
        int[] goals = new int[count];
        float[][] values = new float[4][count];
        for (int i = 0; i < count; i++) {
            Row row = present.get(i);
            numbers[i] = numberOf(row);
            float[] pose = poses[numbers[i]];
            float step = (float) Math.hypot(x(row) - pose[0], y(row) - pose[1]);
            if (step >= HEADING_STEP_METRES) {
                pose = new float[] {x(row), y(row), (x(row) - pose[0]) / step, (y(row) - pose[1]) / step};
                poses[numbers[i]] = pose;
            }
            goals[i] = -1;
            values[0][i] = x(row);
            values[1][i] = y(row);
            values[2][i] = pose[2];
            values[3][i] = pose[3];
        }
        return new FrameInputColumns(count, numbers, values[0], values[1], values[2], values[3])
                .with(Kind.GOAL, goals)
                .with(Kind.LEVEL, present.stream().mapToInt(this::levelOf).toArray());
    }
}
