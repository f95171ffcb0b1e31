package org.throng.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.analysis.measures.TimePeriod;
import org.throng.proto.AreaSpec;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

/** 256 people, four to the square metre, fill a corridor 4 m wide. They stand for 20 s, then walk on at 1 m/s. */
class RunAnalysisTest {
    private static final int PEOPLE = 256;
    private static final WorldSpec WORLD = WorldSpec.newBuilder()
            .setTickSeconds(0.25)
            .setTicksPerFrame(1)
            .addLevels(LevelSpec.newBuilder().addRings(box(0, 60)))
            .addMeasureAreas(AreaSpec.newBuilder().setName("middle").addRings(box(6, 10)))
            .addDoors(DoorSpec.newBuilder()
                    .setLine(LineSpec.newBuilder().setX0(16).setX1(16).setY1(4)))
            .addPopulations(PopulationSpec.newBuilder().setCount(PEOPLE))
            .build();

    @TempDir
    Path folder;

    private static Ring box(double x0, double x1) {
        return Ring.newBuilder()
                .addAllXy(List.of(x0, 0.0, x1, 0.0, x1, 4.0, x0, 4.0))
                .build();
    }

    private RunAnalysis study(TimePeriod period) {
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter log = RunWriter.create(address, "corridor", WORLD)) {
            for (int tick = 0; tick <= 160; tick++) {
                float[] x = new float[PEOPLE];
                float[] y = new float[PEOPLE];
                for (int person = 0; person < PEOPLE; person++) {
                    int rank = person / 8;
                    x[person] = 0.25f + rank / 2f + Math.max(0, tick / 4f - 20);
                    y[person] = 0.25f + person % 8 / 2f;
                }
                int[] ids = IntStream.rangeClosed(1, PEOPLE).toArray();
                log.writeFrame(
                        Board.newBuilder().setTick(tick).build(),
                        List.of(),
                        new FrameInputColumns(PEOPLE, ids, x, y, x, y));
            }
        }
        try (RunReader run = RunReader.open(address)) {
            return RunAnalysis.of(run, period);
        }
    }

    @Test
    void everyMethodFindsTheDensityEvenAtAWall() {
        RunAnalysis study = study(new TimePeriod(0, 19));
        LevelHeatMaps maps = study.maps().get(0);
        for (double y : new double[] {0.25, 2}) {
            assertThat(maps.grid().valueAt(maps.mean(), 8, y)).isCloseTo(4, within(0.05));
            assertThat(maps.grid().valueAt(maps.peak(), 8, y)).isCloseTo(4, within(0.05));
            assertThat(maps.grid().valueAt(maps.grade(), 8, y)).isEqualTo(6);
        }
        assertThat(maps.grid().valueAt(maps.mean(), 30, 2)).isZero();
        assertThat(study.areas().get(0).readings()).hasSize(20).allSatisfy(reading -> {
            assertThat(reading.density()).isEqualTo(4);
            assertThat(reading.voronoiDensity()).isCloseTo(4, within(0.1));
        });
        assertThat(study.whole()).isFalse();
    }

    @Test
    void standingIsDelayAndWalkingIsNone() {
        RunAnalysis study = study(TimePeriod.ALWAYS);
        assertThat(study.delays().personSeconds()).isCloseTo(20.0 * PEOPLE, within(0.05 * 20 * PEOPLE));
        assertThat(study.jams()).singleElement().satisfies(jam -> {
            assertThat(jam.mostPeople()).isEqualTo(PEOPLE);
            assertThat(jam.head().x()).isBetween(0.0, 16.0);
            assertThat(jam.cause()).isEqualTo(study.facilities().get(0));
        });
        assertThat(study.areas().get(0).readings().get(23).voronoiSpeed()).isCloseTo(1, within(0.001));
        FlowLimitingFacility door = study.facilities().get(0);
        assertThat(door.uses()).hasSize(PEOPLE);
        assertThat(study.delays().waitsAt(door).getMax()).isBetween(34.0, 37.0);
    }

    @Test
    void theTimeAboveEachDensityIsCounted() {
        List<TimeAboveDensity> times = study(new TimePeriod(0, 19)).crowding().times;
        assertThat(times.get(0))
                .matches(time -> time.density == 2 && time.people() == PEOPLE && time.longestSeconds() == 20);
        assertThat(times.get(3)).matches(time -> time.density == 5 && time.people() == 0);
    }

    @Test
    void aPeriodWithNoFramesIsRefused() {
        assertThatThrownBy(() -> study(new TimePeriod(50, 60)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 0.0 to 40.0 s");
    }

    @Test
    void fruinsScalesDiffer() {
        assertThat(List.of(
                        FruinLevelOfService.WALKWAY.grade(1),
                        FruinLevelOfService.STAIR.grade(1),
                        FruinLevelOfService.QUEUE.grade(1)))
                .containsExactly(3, 2, 1);
    }
}
