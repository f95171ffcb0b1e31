package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.cli.rig.Rig;

/** Six people who cross the line x = 0 at 1.25 m/s, in the forms in which their tracks may come. */
class ImportTest {
    @TempDir
    Path folder;

    private Path floor;

    @BeforeEach
    void writeFloor() throws IOException {
        floor = Files.writeString(folder.resolve("floor.yaml"), """
                levels: [{name: hall, walkable: "POLYGON ((-5 -2, 5 -2, 5 2, -5 2, -5 -2), (-4 1.5, -3 1.5, -3 1.8, -4 1.8, -4 1.5))"}]
                measure: {lines: {mid: [[0, -2], [0, 2]]}, areas: {a: {box: [-1, -2, 1, 2]}}}
                """);
    }

    /** The pattern gets the id, the frame at 25 a second, the time, x and y, and the time and x of the next point. */
    private Path tracks(String header, String pattern, IntPredicate hasFrame) throws IOException {
        StringBuilder text = new StringBuilder(header + "\n");
        for (int id = 1; id <= 6; id++) {
            for (int frame = 0; frame <= 150; frame++) {
                int since = frame + 10 * id;
                double x = frame / 20.0 - 3.77;
                if (hasFrame.test(frame)) {
                    text.append(String.format(
                            Locale.ROOT,
                            pattern + "%n",
                            id,
                            since,
                            since / 25.0 + (header.startsWith("ped") ? id / 77.0 : 0),
                            x,
                            id / 2.0 - 1.75,
                            since / 25.0 + id / 77.0 + 0.4,
                            x + 0.5));
                }
            }
        }
        return Files.writeString(folder.resolve("tracks.txt"), text);
    }

    /** Returns the warnings. */
    private String assertSixCross(Path tracks, Object... options) {
        Path run = folder.resolve("from-" + tracks.getFileName());
        String warnings = throng(Stream.concat(
                                Stream.of("import", tracks, "--scenario", floor, "--out", run), Stream.of(options))
                        .toArray())
                .succeeded()
                .err();
        assertThat(Rig.read(run.resolve("report-tables/flows.csv"))).contains("\nmid,line,6,");
        assertThat(Double.parseDouble(Rig.read(run.resolve("report-tables/areas.csv"))
                        .lines()
                        .toList()
                        .get(1)
                        .split(",", -1)[4]))
                .isBetween(1.24, 1.26);
        return warnings;
    }

    @Test
    void everyTenthFrame() throws IOException {
        assertThat(assertSixCross(
                        tracks("# id frame x/m y/m", "%d %d %4$f %5$f", frame -> frame % 10 == 0), "--fps", 25))
                .isEmpty();
    }

    @Test
    void aShortGapIsFilledInAndALongOneNamed() throws IOException {
        assertThat(assertSixCross(
                        tracks(
                                "# id frame x/m y/m",
                                "%d %d %4$f %5$f",
                                frame -> frame == 0 || (frame > 51 && frame < 70) || frame > 85),
                        "--fps",
                        25))
                .contains("6 gaps");
    }

    @Test
    void theFrameComesFirst() throws IOException {
        assertThat(assertSixCross(
                        tracks("", "%2$d %1$d %4$f %5$f", frame -> frame % 5 == 0), "--fps", 25, "--units", "m"))
                .contains("frame in its first column");
    }

    @Test
    void vaderesFootsteps() throws IOException {
        assertSixCross(tracks(
                "pedestrianId simTime endTime-PID1 startX-PID1 startY-PID1 endX-PID1 endY-PID1 targetId-PID2",
                "%d %3$f %6$f %4$f %5$f %7$f %5$f 1",
                frame -> frame % 10 == 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "jupedsim"})
    void anExportComesBack(String format) throws IOException {
        assertSixCross(tracks("id,frame,x (m),y (m)", "%d,%d,%4$f,%5$f", frame -> true), "--fps", 25);
        throng("export", folder.resolve("from-tracks.txt"), "--format", format, "--out", folder.resolve(format))
                .succeeded();
        assertThat(assertSixCross(folder.resolve(format))).isEmpty();
    }

    @Test
    void pointsOffTheFloorAreWarnedOf() throws IOException {
        Path tracks = tracks("# id frame x/m y/m\n7 0 -3.5 1.6", "%d %d %4$f %5$f", frame -> true);
        assertThat(assertSixCross(tracks, "--fps", 25)).contains("1 of the 907 points", "person 7, at (-3.50, 1.60)");
    }
}
