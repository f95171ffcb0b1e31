package org.throng.recording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.PartRef;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;
import org.throng.recording.frames.FrameInputColumns;

/** A made-up run in which every value follows from the id and the tick. The stored fixture depends on it. */
record Crowd(int people, int regions) {
    static final WorldSpec WORLD = WorldSpec.newBuilder()
            .setName("made up")
            .setTickSeconds(0.05)
            .setTicksPerFrame(2)
            .build();

    static int xMillimetres(int id, int tick) {
        return (int) (id * 7919L % 400_000) - 200_000 + tick * 61;
    }

    static int yMillimetres(int id, int tick) {
        return (int) ((long) id * id % 90_001) - tick * 17;
    }

    static Board board(int tick) {
        return Board.newBuilder().setTick(tick).setSpawned(tick + 1).build();
    }

    /** In no order, and with another region for each agent at each tick. */
    FrameInputColumns part(int tick, int region) {
        List<Integer> members = new ArrayList<>(IntStream.rangeClosed(1, people)
                .filter(id -> (id + tick) % regions == region)
                .boxed()
                .toList());
        Collections.shuffle(members, new Random(tick));
        int[] ids = members.stream().mapToInt(id -> id).toArray();
        float[][] floats = new float[4][ids.length];
        for (int i = 0; i < ids.length; i++) {
            floats[0][i] = xMillimetres(ids[i], tick) / 1000f;
            floats[1][i] = yMillimetres(ids[i], tick) / 1000f;
            floats[2][i] = (float) Math.cos(ids[i] * Math.PI / 128);
            floats[3][i] = (float) Math.sin(ids[i] * Math.PI / 128);
        }
        return new FrameInputColumns(ids.length, ids, floats[0], floats[1], floats[2], floats[3])
                .with(Kind.ACTIVITY, IntStream.of(ids).map(id -> id % 5).toArray())
                .with(Kind.GOAL, IntStream.of(ids).map(id -> id / 10 - 1).toArray());
    }

    List<PartRef> writeParts(LogPartWriter writer, int tick) {
        List<CompletableFuture<PartRef>> offsets = IntStream.range(0, regions)
                .mapToObj(region -> writer.writeFramePart(tick, part(tick, region)))
                .toList();
        return offsets.stream().map(CompletableFuture::join).toList();
    }

    /** Frames from one tick through another. */
    void write(RunWriter writer, int fromTick, int throughTick) {
        for (int tick = fromTick; tick <= throughTick; tick += 2) {
            commit(writer, tick, writeParts(writer.parts(), tick));
        }
    }

    static void commit(RunWriter writer, int tick, List<PartRef> offsets) {
        writer.commitFrame(board(tick), List.of(Event.newBuilder().setTick(tick).build()), layout(tick), offsets);
    }

    static RegionLayout layout(int tick) {
        return RegionLayout.newBuilder()
                .addRegions(RegionBox.newBuilder().setNode("node-" + tick / 6))
                .build();
    }

    boolean matches(Frame frame) {
        return frame.count() == people
                && frame.layout().equals(layout(frame.tick()))
                && frame.events().get(0).getTick() == frame.tick()
                && IntStream.range(0, people)
                        .allMatch(i -> frame.id(i) == i + 1
                                && frame.xMillimetres(i) == xMillimetres(i + 1, frame.tick())
                                && frame.yMillimetres(i) == yMillimetres(i + 1, frame.tick())
                                && frame.value(Kind.HEADING, i) == (i + 1) % 256
                                && frame.value(Kind.ACTIVITY, i) == (i + 1) % 5
                                && frame.goal(i) == (i + 1) / 10 - 1
                                && frame.level(i) == 0);
    }

    /** The ticks that a reader shows, with -1 for a frame that is not this crowd's. */
    List<Integer> ticksIn(RunReader reader) {
        List<Integer> ticks = new ArrayList<>();
        reader.frames().forEach(frame -> ticks.add(matches(frame) ? frame.tick() : -1));
        return ticks;
    }

    List<Integer> ticksIn(RunAddress address) {
        try (RunReader reader = RunReader.open(address)) {
            return ticksIn(reader);
        }
    }
}
