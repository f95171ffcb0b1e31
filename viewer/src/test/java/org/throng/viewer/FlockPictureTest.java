package org.throng.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.FrameColumn;
import org.throng.proto.PartRef;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RegionLayout;
import org.throng.proto.Ring;
import org.throng.proto.RunEnd;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.figures.CreatureMesh;
import org.throng.viewer.figures.MeshBuilder;
import org.throng.viewer.picture.CreaturePose;
import org.throng.viewer.picture.SceneRenderer;
import org.throng.viewer.window.ViewerState;

/** A made-up run: a predator and a bird fly a left turn, climbing, over a leader and a sheet of prey. */
@ExtendWith(VirtualDisplay.class)
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FlockPictureTest {
    private static final int PREY = 4000;
    private static final int PREDATOR = 0;
    private static final int BIRD = 1;
    private static final double TURN_METRES = 6;

    @TempDir
    Path folder;

    @Test
    void rolesDifferInColourAtTheirHeightsAndDetailStaysWithinItsBudget() {
        try (Screen screen = new Screen(record(), 0.0, false)) {
            screen.apply(session -> session.camera.moveTo(new Viewpoint(TURN_METRES, 0, 8, 14, 0, 20)));
            Color predator = screen.colourAt(TURN_METRES, 0, 8);
            assertThat(predator.getRed()).isGreaterThan(1.3 * predator.getGreen());
            int pickedId = screen.ask(session -> session.scene().frame().id(PREDATOR));
            screen.apply(session -> session.choose(now -> now.picking(pickedId)));
            screen.until(() -> screen.text("#person .card-title").equals("Fish 1"));

            screen.apply(session -> session.camera.moveTo(new Viewpoint(-15, -15, 5, 6, 90, 20)));
            assertThat(screen.colourAt(-15, -15, 5).getHue()).isBetween(35.0, 60.0);

            screen.apply(session -> session.camera.moveTo(new Viewpoint(-6, 0, 2, 6, 0, 12)));
            SceneRenderer.Drawn drawn = screen.ask(ViewerState::drawn);
            assertThat(drawn.fine()).isBetween(1, 150);
            assertThat(drawn.coarse()).isBetween(1, 600);
            assertThat(drawn.dots()).isPositive();
            assertThat(drawn.people()).isLessThan(PREY);
        }
    }

    @Test
    void theyBankIntoATurnPitchUpInAClimbAndBeat() {
        try (Screen screen = new Screen(record(), 0.5, true)) {
            assertThat(screen.ask(ViewerState::drawn).dots()).isEqualTo(PREY + 3);
            for (int member : new int[] {PREDATOR, BIRD}) {
                CreaturePose creaturePose = pose(screen, member);
                assertThat(creaturePose.leftZ / creaturePose.flock.getLength()).isLessThan(-0.2);
                assertThat(creaturePose.aheadZ / creaturePose.flock.getLength())
                        .isCloseTo(1 / Math.hypot(1, TURN_METRES), within(0.01));
            }
            assertThat(pose(screen, 2).leftZ).isZero();
            double before = pose(screen, BIRD).phase;
            screen.apply(session -> session.playback.seek(0.6));
            assertThat((pose(screen, BIRD).phase - before + 1) % 1).isBetween(0.1, 0.5);
        }
    }

    @Test
    void tailsSwingAndWingsFlap() {
        for (Steered.Look look : List.of(Steered.Look.FISH, Steered.Look.BIRD)) {
            float[] first = CreatureMesh.bake(look, CreatureMesh.POSES / 4, true)
                    .getPoints()
                    .toArray(null);
            float[] opposite = CreatureMesh.bake(look, 3 * CreatureMesh.POSES / 4, true)
                    .getPoints()
                    .toArray(null);
            int axis = look == Steered.Look.FISH ? 1 : 2;
            double swing = IntStream.range(0, first.length / 3)
                    .mapToDouble(point -> Math.abs(first[3 * point + axis] - opposite[3 * point + axis]))
                    .max()
                    .orElseThrow();
            assertThat(swing).isGreaterThan(look == Steered.Look.FISH ? 0.08 : 0.8);
            assertThat(MeshBuilder.triangles(CreatureMesh.bake(look, 0, false))).isLessThan(50);
        }
    }

    private static CreaturePose pose(Screen screen, int member) {
        return screen.ask(session -> {
            CreaturePose creaturePose = new CreaturePose();
            creaturePose.become(session.scene(), member);
            return creaturePose;
        });
    }

    private RunAddress record() {
        Ring box = Hall.ring(-20, -20, 20, 20);
        WorldSpec world = WorldSpec.newBuilder()
                .setTickSeconds(0.1)
                .setTicksPerFrame(1)
                .addLevels(Hall.level("sea", 0, box))
                .addAreas(AreaSpec.newBuilder().setName("all").addRings(box))
                .addPopulations(flock(1, Steered.Role.PREDATOR, Steered.Look.FISH, 2))
                .addPopulations(flock(1, Steered.Role.NONE, Steered.Look.BIRD, 0.4))
                .addPopulations(flock(1, Steered.Role.LEADER, Steered.Look.FISH, 1))
                .addPopulations(flock(PREY, Steered.Role.PREY, Steered.Look.FISH, 0.3))
                .build();
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter writer = RunWriter.create(address, "sea", world)) {
            for (int tick = 0; tick <= 10; tick++) {
                PartRef part = writer.parts()
                        .writeFramePart(tick, members(tick / 10.0))
                        .join();
                writer.commitFrame(
                        Board.newBuilder().setTick(tick).build(),
                        List.of(),
                        RegionLayout.getDefaultInstance(),
                        List.of(part));
            }
            writer.finish(RunEnd.newBuilder().setStatus("finished").build());
        }
        return address;
    }

    private static PopulationSpec.Builder flock(int count, Steered.Role role, Steered.Look look, double length) {
        return PopulationSpec.newBuilder()
                .setName(role.name())
                .setCount(count)
                .setSteered(Steered.newBuilder()
                        .setRole(role)
                        .setLook(look)
                        .setLength(length)
                        .setHigh(14));
    }

    private static FrameInputColumns members(double seconds) {
        int count = PREY + 3;
        float[][] floats = new float[4][count];
        int[] heights = new int[count];
        for (int i = 0; i < count; i++) {
            boolean turns = i <= BIRD;
            int row = i / 80;
            floats[0][i] = (float) (turns ? TURN_METRES * Math.cos(seconds) : i == 2 ? -15 : -10 + 0.6 * row);
            floats[1][i] = (float) (turns ? TURN_METRES * Math.sin(seconds) : i == 2 ? -15 : -10 + 0.25 * (i % 80));
            floats[2][i] = (float) (turns ? -Math.sin(seconds) : 1);
            floats[3][i] = (float) (turns ? Math.cos(seconds) : 0);
            heights[i] = (int) Math.round(1000 * (turns ? 8 + 4 * i + seconds : i == 2 ? 5 : 2));
        }
        return new FrameInputColumns(
                        count, IntStream.rangeClosed(1, count).toArray(), floats[0], floats[1], floats[2], floats[3])
                .with(
                        FrameColumn.Kind.POPULATION,
                        IntStream.range(0, count).map(i -> Math.min(i, 3)).toArray())
                .with(FrameColumn.Kind.Z_MILLIMETRES, heights);
    }
}
