package org.throng.viewer;

import java.util.List;
import java.util.stream.IntStream;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.DoorSpec;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.GateState;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.PartRef;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.proto.Ring;
import org.throng.proto.RunEnd;
import org.throng.proto.Triangles;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/**
 * A made-up run with known positions. A block of people, a metre apart, walks east through a hall at 1 m/s. Person 1
 * walks ahead of them, alone and in a population of their own. Person 2 stands on a gallery. The door shuts at 5 s.
 */
public record Hall(int columns, int rows) {
    public static final Hall SMALL = new Hall(12, 8);
    public static final double GALLERY_METRES = 5;

    public WorldSpec world() {
        double west = -columns - 10;
        double north = rows + 6;
        Ring exit = ring(26, -4, 30, 4);
        return WorldSpec.newBuilder()
                .setName("hall <b>")
                .setTickSeconds(0.05)
                .setTicksPerFrame(2)
                .addLevels(level("ground", 0, ring(west, -6, 30, north)))
                .addLevels(level("gallery", GALLERY_METRES, ring(20, north - 4, 30, north)))
                .addAreas(AreaSpec.newBuilder()
                        .setName("east_exit")
                        .addRings(exit)
                        .setTriangles(triangles(exit)))
                .addPopulations(PopulationSpec.newBuilder().setName("block").setCount(people() - 1))
                .addPopulations(PopulationSpec.newBuilder().setName("scout").setCount(1))
                .addDoors(DoorSpec.newBuilder()
                        .setLine(LineSpec.newBuilder()
                                .setX0(24)
                                .setY0(-6)
                                .setX1(24)
                                .setY1(4)))
                .build();
    }

    public int people() {
        return columns * rows + 2;
    }

    public double x(int id, double seconds) {
        return id == 1 ? seconds : id == 2 ? 25 : seconds - 6 - (id - 3) % columns;
    }

    public double y(int id) {
        int row = (id - 3) / columns;
        return id == 1 ? -3 : id == 2 ? rows + 4 : 1.0 + row;
    }

    /** A whole run that has ended. */
    public RunAddress record(RunAddress address, int seconds) {
        try (RunWriter writer = RunWriter.create(address, "hall", world())) {
            write(writer, 0, 10 * seconds);
            writer.finish(RunEnd.newBuilder().setStatus("done").build());
        }
        return address;
    }

    public void write(RunWriter writer, int fromFrame, int throughFrame) {
        RegionLayout layout = RegionLayout.newBuilder()
                .setHaloMetres(2)
                .addRegions(region(Float.NEGATIVE_INFINITY, 0, "node-a"))
                .addRegions(region(0, Float.POSITIVE_INFINITY, "node-b"))
                .build();
        for (int frame = fromFrame; frame <= throughFrame; frame++) {
            Board board = Board.newBuilder()
                    .setTick(2 * frame)
                    .setSpawned(people())
                    .addGates(GateState.newBuilder().setFlow(frame < 50 ? Double.POSITIVE_INFINITY : 0))
                    .build();
            PartRef part = writer.parts()
                    .writeFramePart(2 * frame, agents(frame / 10.0))
                    .join();
            writer.commitFrame(board, List.of(), layout, List.of(part));
        }
    }

    private FrameInputColumns agents(double seconds) {
        int[] ids = IntStream.rangeClosed(1, people()).toArray();
        float[][] floats = new float[4][ids.length];
        int[] levels = new int[ids.length];
        int[] populations = new int[ids.length];
        levels[1] = 1;
        populations[0] = 1;
        for (int i = 0; i < ids.length; i++) {
            floats[0][i] = (float) x(ids[i], seconds);
            floats[1][i] = (float) y(ids[i]);
            floats[2][i] = 1;
        }
        return new FrameInputColumns(ids.length, ids, floats[0], floats[1], floats[2], floats[3])
                .with(Kind.LEVEL, levels)
                .with(Kind.POPULATION, populations)
                .with(
                        Kind.PERSON_TYPE,
                        IntStream.of(ids).map(id -> id < 3 ? 0 : id % 4).toArray());
    }

    private static RegionBox.Builder region(float x0, float x1, String node) {
        return RegionBox.newBuilder()
                .setX0(x0)
                .setX1(x1)
                .setY0(-1000)
                .setY1(1000)
                .setNode(node);
    }

    static LevelSpec.Builder level(String name, double elevation, Ring box) {
        return LevelSpec.newBuilder()
                .setName(name)
                .setElevation(elevation)
                .addRings(box)
                .setMesh(triangles(box));
    }

    static Ring ring(double x0, double y0, double x1, double y1) {
        return Ring.newBuilder()
                .addAllXy(List.of(x0, y0, x1, y0, x1, y1, x0, y1))
                .build();
    }

    static Triangles.Builder triangles(Ring box) {
        return Triangles.newBuilder().addAllXy(box.getXyList()).addAllCorners(List.of(0, 1, 2, 0, 2, 3));
    }
}
