package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.cli.rig.Rig;

/** 150 people leave a room by a door, a stair and another door, one after the other. */
class BottleneckTest {
    private static final List<String> PASSAGES = List.of("door inner", "stair down", "door outer");

    @TempDir
    Path folder;

    private Path run(double[] widths, Object... options) throws IOException {
        String text = String.format(Locale.ROOT, """
                frameRate: 2
                levels:
                  - {name: top, elevation: 3, walkable: "POLYGON ((0 0, 12 0, 12 5, 12.3 5, 12.3 0, 19 0, 19 12, 12.3 12, 12.3 %1$f, 12 %1$f, 12 12, 0 12, 0 0))"}
                  - {name: ground, walkable: "POLYGON ((25 0, 33 0, 33 5, 33.3 5, 33.3 0, 37 0, 37 12, 33.3 12, 33.3 %3$f, 33 %3$f, 33 12, 25 12, 25 0))"}
                links: {down: {type: stair, from: {level: top, line: [[19, 5], [19, %2$f]]}, to: {level: ground, line: [[25, 5], [25, %2$f]]}}}
                doors: {inner: {level: top, line: [[12.1, 5], [12.1, %1$f]]}, outer: {level: ground, line: [[33.1, 5], [33.1, %3$f]]}}
                areas: {room: {level: top, box: [0, 0, 11, 12]}, out: {level: ground, box: [36, 0, 37, 12]}}
                populations: [{name: all, count: 150, from: room, journey: [{exit: out}]}]
                """, 5 + widths[0], 5 + widths[1], 5 + widths[2]);
        Path out = Files.createTempDirectory(folder, "run");
        throng(Stream.concat(
                                Stream.of(
                                        "run",
                                        Files.writeString(out.resolve("venue.yaml"), text),
                                        "--threads",
                                        1,
                                        "--out",
                                        out),
                                Stream.of(options))
                        .toArray())
                .succeeded();
        return out;
    }

    @ParameterizedTest
    @CsvSource({"0.8, 2.4, 1.4", "1.4, 1.2, 1.4", "1.3, 2.4, 0.8"})
    void theFirstSentenceNamesThePassageWhoseWideningHelpsMost(double inner, double stair, double outer)
            throws IOException {
        double[] seconds = new double[PASSAGES.size()];
        for (int passage = 0; passage < seconds.length; passage++) {
            double[] widths = {inner, stair, outer};
            widths[passage] *= 1.3;
            seconds[passage] = Rig.summary(run(widths, "--record", "none")).simulatedSeconds();
        }
        int best = IntStream.range(0, seconds.length)
                .boxed()
                .min(Comparator.comparingDouble(passage -> seconds[passage]))
                .orElseThrow();
        assertThat(Rig.read(run(new double[] {inner, stair, outer}).resolve("report.html")))
                .contains("The worst bottleneck is at " + PASSAGES.get(best), "By hand, the last leaves after");
    }

    @Test
    void aCriterionThatFailsIsTheExitCodeOnlyIfAsked() throws IOException {
        Path run = run(
                new double[] {0.8, 2.4, 1.4},
                "--set",
                "criteria=[{clear: 60, in: top}, {clear: 300}, {density: 3, for: 5}, {wait: 200, at: inner}, {service: B, in: room}]");
        double seconds = Rig.summary(run).simulatedSeconds();
        assertThat(Rig.read(run.resolve("summary.json")).replaceAll("\\s+", " "))
                .contains(
                        "\"Time to clear top\", \"passes\": false",
                        "\"passes\": true, \"value\": " + seconds + ", \"limit\": 300.0, \"margin\": "
                                + (300 - seconds));
        assertThat(Rig.read(run.resolve("report.html"))).contains("fails 3 of 5 criteria");
        assertThat(throng("report", run).succeeded().out())
                .contains("FAIL  Time to clear top", "PASS  Longest wait at inner");
        assertThat(throng("report", run, "--strict").exitCode()).isEqualTo(1);
        for (int limit : List.of(60, 300)) {
            Path seeds = folder.resolve("within-" + limit);
            assertThat(throng(
                                    "run",
                                    run.resolve("venue.yaml"),
                                    "--set",
                                    "criteria=[{clear: " + limit + "}]",
                                    "--strict",
                                    "--runs",
                                    2,
                                    "--threads",
                                    1,
                                    "--out",
                                    seeds)
                            .exitCode())
                    .isEqualTo(limit == 60 ? 1 : 0);
            assertThat(Rig.read(seeds.resolve("report.html")))
                    .contains("95th percentile over the seeds")
                    .containsPattern("These seeds give|More seeds are needed");
        }
    }
}
