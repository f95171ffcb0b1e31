package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.throng.cli.cluster.Browser;
import org.throng.cli.rig.Rig;
import org.throng.proto.Event;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/** Reports, comparisons and exports of a room that 60 people leave by one door. */
class ReportTest {
    private static final String NAME = "=1+2, \"<b id=x>'); DROP TABLE agents;--";

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Path run;

    @BeforeAll
    static void record() throws IOException {
        scenario = Files.writeString(
                folder.resolve("room.yaml"), """
                version: 1
                name: NAME
                duration: 200
                levels:
                  - name: NAME
                    walkable: POLYGON ((0 0, 8 0, 8 3, 12 3, 12 5, 8 5, 8 8, 0 8, 0 0), (2 2, 2 3, 3 3, 3 2, 2 2))
                areas: {room: {box: [0, 0, 7, 8]}, out: {box: [11, 3, 12, 5]}}
                doors: {gate: {line: [[8.5, 3], [8.5, 5]], flow: 1.5}}
                populations: [{name: NAME, count: 60, from: room, journey: [{exit: out}]}]
                measure:
                  lines: {NAME: [[10, 3], [10, 5]]}
                  areas: {NAME: {box: [6, 3, 8, 5]}}
                """.replace("NAME", "'" + NAME.replace("'", "''") + "'"));
        run = folder.resolve("base/seed-1");
        assertThat(throng("run", scenario, "--runs", 3, "--threads", 1, "--out", run.getParent())
                        .succeeded()
                        .out())
                .contains("Over 3 seeds");
    }

    @Test
    void thePageAgreesWithTheLogAndKeepsNamesAsText() {
        List<Double> left = new ArrayList<>();
        long hash = 0;
        try (RunReader log = RunReader.open(RunAddress.inFolder(run))) {
            for (Frame frame : log.frames()) {
                frame.events().stream()
                        .filter(event -> event.getKind() == Event.Kind.ARRIVED)
                        .forEach(event -> left.add(frame.seconds()));
                hash = frame.board().getStateHash();
            }
        }
        try (Browser page = new Browser(run.resolve("report.html").toUri().toString())) {
            assertThat(page.text("#left-50")).isEqualTo(Math.round(left.get(29)) + " s");
            assertThat(page.text("#left-95")).isEqualTo(Math.round(left.get(56)) + " s");
            assertThat(page.text("#left-100")).isEqualTo(Math.round(left.get(59)) + " s");
            assertThat(page.text("#runs")).contains(Long.toHexString(hash));
            assertThat(page.text("#headline")).contains("worst bottleneck is at door gate");
            assertThat(page.text("#waits td:nth-child(3)")).isEqualTo("60");
            assertThat(Double.parseDouble(page.text("#flows td:nth-child(6)"))).isCloseTo(1.5, withinPercentage(10));
            for (String place : List.of("h1", "#flows td", "#journeys td", "#areas td")) {
                assertThat(page.text(place)).isEqualTo(NAME);
            }
            assertThat(page.count("#x, script, link, [src]")).isZero();
            assertThat(page.count(".map")).isEqualTo(6);
        }
        assertThat(Rig.read(run.resolve("report-tables/journeys.csv")))
                .contains("\n\"'" + NAME.replace("\"", "\"\"") + "\",60,60,");
    }

    @Test
    void aNarrowerDoorExceedsTheScatterAndTheSameDesignDoesNot() {
        Path narrow = folder.resolve("narrow");
        throng("run", scenario, "--runs", 2, "--threads", 1, "--set", "doors.gate.flow=0.8", "--out", narrow)
                .succeeded();
        Path page = folder.resolve("versus.html");
        throng("report", run.getParent(), narrow, "--out", page).succeeded();
        assertThat(Rig.read(page))
                .contains("narrow is worse than base", "--set doors.gate.flow=0.8 --seed 1 --runs 2")
                .doesNotContain("<b id=x>");
        throng("report", run.getParent(), run.getParent(), "--out", page).succeeded();
        assertThat(Rig.read(page)).contains("cannot be told apart").doesNotContain(">beyond the scatter");
        throng("report", run, narrow.resolve("seed-1"), "--out", page).succeeded();
        assertThat(Rig.read(page)).contains("chance cannot be ruled out");
    }

    @Test
    void aWindowCountsOnlyItsOwnTimeAndOnlyReportsAreReplaced() {
        throng("report", run, "--from", 10, "--to", 20, "--out", folder.resolve("part.html"))
                .succeeded();
        assertThat(Integer.parseInt(cell(folder.resolve("part-tables/flows.csv"), "gate,", 2)))
                .isBetween(13, 17);
        assertThat(throng("report", run, "--from", 900).exitCode()).isEqualTo(2);
        assertThat(throng("report", run, "--out", scenario).err()).contains("is not a report");
        assertThat(Rig.read(scenario)).startsWith("version");
    }

    private static String cell(Path csv, String rowStart, int column) {
        return Rig.read(csv)
                .lines()
                .filter(row -> row.startsWith(rowStart))
                .findFirst()
                .orElseThrow()
                .split(",", -1)[column];
    }

    @Test
    void theDatabaseAnswersPedPysQueries() throws SQLException, ParseException {
        Path file = folder.resolve("tracks? #1.sqlite");
        throng("export", run, "--format", "jupedsim", "--out", file).succeeded();
        throng("export", run, "--format", "pedpy", "--out", folder.resolve("tracks.txt"))
                .succeeded();
        List<String> text = Rig.read(folder.resolve("tracks.txt")).lines().toList();
        assertThat(text).startsWith("# framerate: 10", "# id frame x/m y/m z/m");
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
                Statement sql = database.createStatement()) {
            assertThat(column(sql, "select value from metadata where key = 'version'"))
                    .containsExactly("2");
            assertThat(column(sql, "select value from metadata where key = 'fps'"))
                    .containsExactly("10");
            assertThat(column(sql, "select value from metadata where key = 'xmax'"))
                    .containsExactly("12.0");
            assertThat(column(sql, "select distinct population from agents")).containsExactly(NAME);
            assertThat(column(
                            sql,
                            "select printf('%d %d %.3f %.3f 0.000', id, frame, pos_x, pos_y) from trajectory_data"))
                    .isEqualTo(text.subList(2, text.size()));
            String wkt = column(sql, "select wkt from geometry join frame_data on hash = geometry_hash")
                    .get(0);
            assertThat(new WKTReader().read(wkt).getArea()).isEqualTo(64 + 8 - 1);
        }
    }

    private static List<String> column(Statement sql, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = sql.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }

    @Test
    void aRealCrowdReportsItsPublishedFlow() {
        Path experiments = Path.of("../../shared/experiments");
        assumeTrue(Files.isDirectory(experiments), "the measured tracks are not here");
        Path real = folder.resolve("real");
        throng(
                        "import",
                        experiments.resolve("tracks/b120.txt.gz"),
                        "--scenario",
                        experiments.resolve("b120.yaml"),
                        "--fps",
                        25,
                        "--units",
                        "cm",
                        "--out",
                        real)
                .succeeded();
        assertThat(Double.parseDouble(cell(real.resolve("report-tables/flows.csv"), "main,", 5)))
                .isCloseTo(2.33, withinPercentage(2));
    }
}
