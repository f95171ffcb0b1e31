package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.cluster.Browser;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.status.ObjectStatus;
import org.throng.proto.ObjectState;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/** Reports on a halt where 30 people queue at two machines that stand far apart, and a barrier makes some miss a train. */
class ObjectsReportTest {
    private static final String NAME = "=1+2, \"<b id=x>'";

    @TempDir
    static Path folder;

    private static Path scenario;
    private static Path run;

    @BeforeAll
    static void record() throws IOException {
        Files.writeString(
                folder.resolve("trains.csv"),
                "train,platform,arrives,departs\n<i id=y>,1,8:00:00,8:01:05\nlast,1,8:02:00,8:04:00\n");
        scenario = Files.writeString(
                folder.resolve("halt.yaml"), """
                version: 1
                name: halt
                duration: 250
                levels: [{name: ground, walkable: "POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0))"}]
                areas: {street: {box: [8, 2, 16, 18]}, platform: {box: [24, 2, 27, 18]}, train: {box: [28.5, 2, 30, 18]}}
                doors: {barrier: {line: [[22, 0], [22, 20]], schedule: [{at: 2, state: closed}, {at: 66, state: open}]}}
                objectTypes:
                  quick: {extends: ticket-machine, usable: {duration: {min: 4, max: 6}}}
                objects:
                  NAME: {type: quick, at: [0.3, 4], facing: 0, count: 2, spacing: 12}
                timetable: {file: trains.csv, platforms: {"1": {wait: platform, doors: train}}}
                populations:
                  - {name: passengers, count: 4, from: street, profile: commuter, journey: [{board: any}]}
                  - {name: buyers, count: 30, from: street, rate: 1, profile: commuter, journey: [{use: ticket}, {board: any}]}
                  - {name: couples, count: 6, from: street, parties: observed, journey: [{exit: platform}]}
                """.replace("NAME", "'" + NAME.replace("'", "''") + "'"));
        throng("run", scenario, "--runs", 3, "--threads", 1, "--out", folder.resolve("base"))
                .succeeded();
        run = folder.resolve("base/seed-1");
    }

    @Test
    void thePageAgreesWithTheBoardAndKeepsNamesAsText() {
        int longest = 0;
        double personSeconds = 0;
        try (RunReader log = RunReader.open(RunAddress.inFolder(run))) {
            for (Frame frame : log.frames()) {
                int waiting = frame.board().getFacilities().getObjectsList().stream()
                        .mapToInt(ObjectState::getWaiting)
                        .sum();
                longest = Math.max(longest, waiting);
                personSeconds += 0.1 * waiting;
            }
        }
        List<ObjectStatus> counted = Rig.summary(run).objects();
        int missed = Rig.summary(run).missedTrains();
        assertThat(longest).isGreaterThan(10);
        assertThat(missed).isGreaterThan(2);
        try (Browser page = new Browser(run.resolve("report.html").toUri().toString())) {
            assertThat(page.text("#headline")).contains("worst bottleneck is at door barrier.");
            assertThat(page.text("#jams tr:nth-child(2) td:nth-child(2)")).isEqualTo("at " + NAME);
            assertThat(number(page, "#object-rows td:nth-child(7)")).isEqualTo(longest);
            assertThat(page.text("#missed")).isEqualTo("A train is missed " + missed + " times");
            assertThat(page.text("#trains td")).isEqualTo("<i id=y>");
            assertThat(page.text("#object-rows td")).isEqualTo(NAME);
            assertThat(page.text("#object-rows td:nth-child(3)")).isEqualTo("30");
            assertThat(number(page, "#jams tr:nth-child(2) td:nth-child(5)"))
                    .isCloseTo(personSeconds / 60, within(0.5));
            page.choose("summary");
            for (int object = 0; object < counted.size(); object++) {
                String row = "#objects tbody tr:nth-child(" + (object + 1) + ") td:nth-child(";
                ObjectStatus own = counted.get(object);
                assertThat(page.text(row + "1)")).isEqualTo(own.name());
                assertThat(number(page, row + "3)")).isEqualTo(own.served());
                assertThat(number(page, row + "4)")).isCloseTo(own.meanWaitSeconds(), within(0.051));
                assertThat(number(page, row + "7)")).isEqualTo(own.longestQueue());
                assertThat(number(page, row + "10)")).isCloseTo(100 * own.busyShare(), within(0.6));
            }
            assertThat(number(page, "#company td")).isBetween(0.2, 2.0);
            assertThat(page.count("#x, #y, script")).isZero();
        }
        String cell = "\n\"'" + NAME.replace("\"", "\"\"");
        assertThat(Rig.read(run.resolve("report-tables/objects.csv"))).contains(cell + "-1\",quick,");
        assertThat(Rig.read(run.resolve("report-tables/queues.csv"))).contains(cell + "\",0,0\n");
    }

    private static double number(Browser page, String selector) {
        return Double.parseDouble(page.text(selector));
    }

    @Test
    void slowerMachinesAreWorseInTheirWait() {
        Path slow = folder.resolve("slow");
        String change = "objectTypes.quick.usable.duration=11";
        throng("run", scenario, "--runs", 3, "--threads", 1, "--set", change, "--out", slow)
                .succeeded();
        Path page = folder.resolve("versus.html");
        throng("report", run.getParent(), slow, "--out", page).succeeded();
        assertThat(Rig.read(page))
                .containsPattern("slow is [^.]*worse [^.]*mean wait in line")
                .contains("Mean wait at =1+2")
                .doesNotContain("<b id=x>");
    }
}
