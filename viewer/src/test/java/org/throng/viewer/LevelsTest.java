package org.throng.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.throng.proto.Activity;
import org.throng.proto.Board;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.HeightMap;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftState;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.Triangles;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.plan.ViewedWorld;

/** Person 1 rides an escalator from x = 10 to 17, at 1 m/s, and person 2 a lift, to a deck 3.5 m up. */
@ExtendWith(VirtualDisplay.class)
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LevelsTest {
    private static final WorldSpec WORLD = WorldSpec.newBuilder()
            .setTickSeconds(0.5)
            .setTicksPerFrame(1)
            .addLevels(Hall.level("ground", 0, Hall.ring(0, 0, 10, 10)))
            .addLevels(Hall.level("deck", 3.5, Hall.ring(17, 0, 25, 10)))
            .addLevels(Hall.level("up", -5, Hall.ring(10, 2, 17, 4))
                    .setKind(LevelSpec.Kind.ESCALATOR)
                    .setSlopeX(0.5))
            .addLevels(Hall.level("car", 0, Hall.ring(10, 7, 17, 9)).setKind(LevelSpec.Kind.LIFT))
            .addLinks(link(2, 2))
            .addLinks(link(3, 7))
            .build();

    @TempDir
    Path folder;

    @Test
    void onlyTheStoreysOfATallBuildingArePulledApart() {
        assertThat(new ViewedWorld(WORLD, true).isPulledApart()).isFalse();
        WorldSpec.Builder tower = WORLD.toBuilder();
        List.of(3.5, 7.0)
                .forEach(height -> tower.addLevels(Hall.level("at " + height, height, Hall.ring(0, 0, 10, 10))));
        ViewedWorld plan = new ViewedWorld(tower.build(), true);
        assertThat(plan.highestElevation()).isCloseTo(14, within(1e-9));
        Board lifted = Board.newBuilder()
                .addLifts(LiftState.newBuilder().setLevel(3).setHeight(3.5f))
                .build();
        assertThat(plan.groundAt(lifted, 3, 12, 8))
                .isEqualTo(plan.groundAt(lifted, 1, 20, 5))
                .isEqualTo(plan.groundAt(lifted, 2, 17, 3));
        assertThat(new ViewedWorld(tower.build()).highestElevation()).isEqualTo(7);
    }

    private static LinkSpec.Builder link(int level, double y) {
        return LinkSpec.newBuilder()
                .setLevel(level)
                .addMouths(LineSpec.newBuilder().setX0(10).setY0(y).setX1(10).setY1(y + 2))
                .addMouths(LineSpec.newBuilder()
                        .setLevel(1)
                        .setX0(17)
                        .setY0(y + 2)
                        .setX1(17)
                        .setY1(y));
    }

    private RunAddress record() {
        RunAddress address = RunAddress.inFolder(folder);
        int riding = List.of(Activity.values()).indexOf(Activity.RIDING);
        try (RunWriter writer = RunWriter.create(address, "levels", WORLD)) {
            for (int tick = 0; tick <= 20; tick++) {
                float x = 8.75f + tick / 2f;
                int level = x < 10 ? 0 : x < 17 ? 2 : 1;
                Board.Builder board = Board.newBuilder().setTick(tick);
                board.addLifts(LiftState.newBuilder().setLevel(3).setHeight(0.175f * tick));
                FrameInputColumns people = new FrameInputColumns(
                        2, new int[] {1, 2}, new float[] {x, 13}, new float[] {3, 8}, new float[] {1, 1}, new float[2]);
                people.with(Kind.LEVEL, new int[] {level, 3});
                people.with(Kind.ACTIVITY, new int[] {level == 2 ? riding : 0, riding});
                writer.writeFrame(board.build(), List.of(), people);
            }
        }
        return address;
    }

    @Test
    void peopleAndCarsRiseSmoothlyAndAFloorAloneKeepsItsLinks() {
        try (Screen screen = new Screen(record(), 1.25, false)) {
            assertThat(screen.<Double>ask(session -> session.scene().feetZ(0))).isCloseTo(0.0625, within(0.001));
            screen.apply(session -> session.playback.seek(4.25));
            assertThat(screen.<Double>ask(session -> session.scene().feetZ(0))).isCloseTo(1.5, within(0.001));
            assertThat(screen.<Double>ask(session -> session.scene().feetZ(1))).isCloseTo(1.4875, within(0.001));
            assertThat(screen.<Boolean>ask(session ->
                            session.scene().moment().interval().motion.isCarried(0)))
                    .isTrue();

            screen.apply(session -> {
                session.camera.moveTo(new Viewpoint(13, 5, 0, 30, 90, 90));
                session.choose(now -> now.onLevel(1));
            });
            assertThat(screen.<Integer>ask(session -> session.drawn().people())).isEqualTo(1);
            assertThat(screen.colourAt(15, 8, 1.5).getBrightness()).isLessThan(0.25);
            screen.apply(session -> session.playback.seek(10));
            assertThat(screen.<Integer>ask(session -> session.drawn().people())).isEqualTo(2);
            assertThat(screen.colourAt(15, 8, 3.5).getBrightness()).isGreaterThan(0.6);
        }
    }

    @Test
    void wallsAreOpenAtMouthsAndStepsFollowTheSlope() {
        ViewedWorld plan = new ViewedWorld(WORLD);
        assertThat(isWall(plan, 10.05, 3)).isFalse();
        assertThat(isWall(plan, 16.95, 8)).isFalse();
        assertThat(isWall(plan, 10.05, 5.5)).isTrue();
        assertThat(isWall(plan, 13, 2.03)).isTrue();
        assertThat(plan.levels().get(2).steps()).hasSize(20).allSatisfy(step -> {
            double middle = (step.nose().p0.x + step.back().p1.x) / 2;
            assertThat(step.heightMetres()).isCloseTo((middle - 10) / 2, within(1e-9));
        });
    }

    private static boolean isWall(ViewedWorld plan, double x, double y) {
        return plan.levels().stream()
                .flatMap(level -> level.solids().stream())
                .filter(solid -> solid.heightMetres() > 0)
                .anyMatch(solid -> solid.footprint().covers(new GeometryFactory().createPoint(new Coordinate(x, y))));
    }

    @Test
    void terrainIsCutFinelyEnoughToReachItsSummit() {
        HeightMap.Builder hill = HeightMap.newBuilder().setX1(10).setY1(10).setColumns(3);
        hill.addAllHeights(List.of(0f, 0f, 0f, 0f, 4f, 0f, 0f, 0f, 0f));
        LevelSpec.Builder park = Hall.level("park", 1, Hall.ring(0, 0, 10, 10)).setHeightMap(hill);
        ViewedWorld.Level level = new ViewedWorld(
                        WorldSpec.newBuilder().addLevels(park).build())
                .levels()
                .get(0);
        assertThat(level.highest()).isCloseTo(5, within(1e-6));
        Triangles fine = level.relief().fitted(park.getMesh());
        double twiceTheArea = 0;
        for (int corner = 0; corner < fine.getCornersCount(); corner++) {
            int from = 2 * fine.getCorners(corner);
            int to = 2 * fine.getCorners(corner % 3 == 2 ? corner - 2 : corner + 1);
            twiceTheArea += fine.getXy(from) * fine.getXy(to + 1) - fine.getXy(from + 1) * fine.getXy(to);
        }
        assertThat(twiceTheArea).isCloseTo(200, within(1e-6));
    }
}
