package org.throng.analysis.tracks;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.study.Grid;
import org.throng.analysis.tracks.Tracks.Row;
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
import org.throng.recording.frames.AgentColumns;

/**
 * Measured tracks as a run's log, with a tick for each frame. People are numbered from 1 in the order of their ids.
 * Each sets out with their track's first point, and leaves after its last. They stand on the world's first level.
 */
public final class MeasuredRun {
    private static final double LARGEST_EXTENT_METRES = 8000;
    private static final int MOST_FRAMES = 2_000_000;
    /** Less than this is the sway of a head, not a direction. */
    private static final double HEADING_STEP_METRES = 0.2;

    private final List<Row> rows;
    private final double metresAUnit;
    private final long[] ids;
    private final int firstFrame;
    private final WorldSpec world;

    /** The site gives the floor and what to measure. Without one, the floor is a box around the tracks. */
    public MeasuredRun(Tracks tracks, @Nullable WorldSpec site) {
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
                .setName(String.valueOf(tracks.path().getFileName()).replaceFirst("(\\.(txt|csv))?(\\.gz)?$", ""))
                .setSeed(0)
                .setTickSeconds(1 / tracks.framesASecond())
                .setTicksPerFrame(1)
                .setDurationSeconds(frames / tracks.framesASecond())
                .clearScenarioText()
                .clearOverrides()
                .clearAssumptions()
                .clearPopulations()
                .addPopulations(PopulationSpec.newBuilder()
                        .setName("measured")
                        .setCount(ids.length)
                        .setFromArea(-1))
                .build();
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

    private void check(Tracks tracks) {
        for (int at = 1; at < rows.size(); at++) {
            Row row = rows.get(at);
            if (row.id() == rows.get(at - 1).id()
                    && row.frame() == rows.get(at - 1).frame()) {
                throw new BadInputException(
                        tracks.path() + " has person " + row.id() + " twice in frame " + row.frame());
            }
        }
        Rectangle2D plan = Grid.boundsOf(world.getLevels(0).getRingsList());
        if (rows.stream().filter(row -> plan.contains(x(row), y(row))).count() < rows.size() / 2.0) {
            throw new BadInputException("Most of the points in " + tracks.path()
                    + " lie outside the scenario's first level. Is their unit right, and their origin the plan's?");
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
                .setArea(-1)
                .build();
    }

    /** A pose is where the person's heading was last set, and that heading. */
    private AgentColumns columns(List<Row> present, float[][] poses) {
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
        return new AgentColumns(count, numbers, values[0], values[1], values[2], values[3]).with(Kind.GOAL, goals);
    }
}
