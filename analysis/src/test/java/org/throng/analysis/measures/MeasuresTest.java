package org.throng.analysis.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.frames.FrameInputColumns;

class MeasuresTest {
    private static WorldSpec world(double framesPerSecond, double[] line, double[] box) {
        Ring ring = Ring.newBuilder()
                .addAllXy(List.of(box[0], box[1], box[2], box[1], box[2], box[3], box[0], box[3]))
                .build();
        return WorldSpec.newBuilder()
                .setTickSeconds(1 / framesPerSecond)
                .setTicksPerFrame(1)
                .addMeasureLines(LineSpec.newBuilder()
                        .setName("main")
                        .setX0(line[0])
                        .setY0(line[1])
                        .setX1(line[2])
                        .setY1(line[3]))
                .addMeasureAreas(AreaSpec.newBuilder().setName("main").addRings(ring))
                .build();
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void measuresARecordedProcession(@TempDir Path folder) {
        RunAddress address = new RunAddress.InFile(folder.resolve("run.throng"));
        int count = 40;
        try (RunWriter log =
                RunWriter.create(address, "procession", world(10, numbers("0 -1 0 1"), numbers("-2 -1 2 1")))) {
            for (int tick = 0; tick < 400; tick++) {
                float[] x = new float[count];
                for (int k = 0; k < count; k++) {
                    x[k] = 0.15f * tick - k - 3.01f;
                }
                float[] zeros = new float[count];
                log.writeFrame(
                        Board.newBuilder().setTick(tick).build(),
                        List.of(),
                        new FrameInputColumns(
                                count, IntStream.rangeClosed(1, count).toArray(), x, zeros, zeros, zeros));
            }
        }
        try (RunReader run = RunReader.open(address)) {
            LineAndAreaMeasurements measures = LineAndAreaMeasurements.of(run);
            LineMeasurement line = measures.lines().get("main");
            assertThat(line.crossings())
                    .hasSize(count)
                    .allMatch(crossing -> !crossing.leftward() && crossing.along() == 0.5);
            assertThat(line.flow()).isCloseTo(1.5, within(1e-3));
            assertThat(measures.areas().get("main").density(line.steadyPeriod()))
                    .isCloseTo(0.5, within(1e-3));
            assertThat(measures.areas().get("main").speed(line.steadyPeriod())).isCloseTo(1.5, within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "b120,           25, 0.01, -0.6 0 0.6 0, -0.5 -1.5 0.5 -0.5, 2.33, 5.56, 0.26",
        "ao-300,         16, 1,    -0.6 0 2.4 0, -0.5 -2.6 2.3 -0.6, 7.18, 5.4,  0.36",
        "uo-100-180-180, 16, 0.01, 0 0 1.8 0,    0 -2 1.8 0,         2.37, 1.11, 1.2",
        "bo-360-160-160, 16, 0.01, 0 0 3.6 0,    0 -1 3.6 1,         4.51, 1.93, 0.67"
    })
    void givesThePublishedFiguresForFilmedCrowds(
            String run,
            int framesPerSecond,
            double metresPerUnit,
            String line,
            String box,
            double flow,
            double density,
            double speed)
            throws IOException {
        Path file = Path.of("../../shared/experiments/tracks", run + ".txt.gz");
        assumeTrue(Files.exists(file), "the filmed tracks are not beside the checkout");
        SortedMap<Double, List<double[]>> frames = new TreeMap<>();
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            reader.lines()
                    .filter(row -> !row.isBlank() && !row.startsWith("#"))
                    .map(MeasuresTest::numbers)
                    .forEach(row -> frames.computeIfAbsent(row[1], frame -> new ArrayList<>())
                            .add(row));
        }
        LineAndAreaMeasurements measures =
                new LineAndAreaMeasurements(world(framesPerSecond, numbers(line), numbers(box)));
        frames.forEach((frame, rows) -> {
            rows.sort(Comparator.comparingDouble(row -> row[0]));
            FramePositions positions = FramePositions.sized(frame / framesPerSecond, rows.size());
            IntStream.range(0, rows.size())
                    .forEach(k -> positions.set(
                            k,
                            (int) rows.get(k)[0],
                            0,
                            rows.get(k)[2] * metresPerUnit,
                            rows.get(k)[3] * metresPerUnit));
            measures.accept(positions);
        });

        TimePeriod steady = measures.lines().get("main").steadyPeriod();
        assertThat(measures.lines().get("main").flow()).isCloseTo(flow, withinPercentage(2));
        assertThat(measures.areas().get("main").density(steady)).isCloseTo(density, withinPercentage(2));
        assertThat(measures.areas().get("main").speed(steady)).isCloseTo(speed, withinPercentage(2));
    }
}
