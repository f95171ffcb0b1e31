package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.ObjectStatus;
import org.throng.coordinator.status.RunState;

/** An operator changes objects on the dashboard of a real cluster, and the report says how to repeat that. */
class ObjectsDashboardTest {
    private static final String NAME = "<img src=x> \"a\", 'b' \\";
    private static final String MACHINE = "#objects tr:nth-child(1) ";
    private static final String GATES = "#objects tr:nth-child(2) ";
    private static final String LAST_GATE = "#objects tr:nth-child(4) ";

    @TempDir
    Path folder;

    private Path scenario() throws IOException {
        return Files.writeString(folder.resolve("halt.yaml"), """
                version: 1
                name: halt
                duration: 60
                levels: [{name: ground, walkable: "POLYGON ((0 0, 10 0, 10 3, 16 3, 16 6, 10 6, 10 9, 0 9, 0 0))"}]
                areas: {street: {box: [4, 1, 8, 8]}, out: {box: [15, 3, 16, 6]}}
                objectTypes:
                  kiosk: {extends: ticket-machine, settings: {stock: 50}, usable: {duration: 2}}
                objects:
                  NAME: {type: kiosk, at: [0.3, 4], facing: 0}
                  gates: {type: gate, line: [[12, 3], [12, 6]], count: 2, towards: out}
                populations: [{name: buyers, count: 9, from: street, profile: commuter, journey: [{use: ticket}, {exit: out}]}]
                commands: [{at: 1, set: gates-1, setting: duration, value: 2}]
                """.replace("NAME", "'" + NAME.replace("'", "''") + "'"));
    }

    @Test
    void controlsChangeTheRunAndTheReportRepeatsIt() throws IOException {
        Path scenario = scenario();
        Path report = folder.resolve("report.html");
        String hash;
        try (TestCluster cluster = new TestCluster(folder, 1)) {
            cluster.startBroker();
            cluster.startCoordinator(0);
            cluster.ensureNodes(1);
            String runId = cluster.submitPaused(scenario);
            cluster.api.command(runId, new CommandRequest("step", 200L, null, null));
            cluster.awaitState(runId, RunState.PAUSED);
            try (Browser browser = new Browser(cluster.api.url())) {
                operate(browser, cluster, runId);
            }
            cluster.api.command(runId, CommandRequest.send(9, 8.0, 8.0, "ground", 2.0));
            cluster.command(runId, "resume");
            hash = cluster.finish(runId).stateHash();
            Rig.throng("report", cluster.addressOf(runId), "--out", report).succeeded();
        }
        try (Browser page = new Browser(report.toUri().toString())) {
            String words = page.text(".command").substring("throng run SCENARIO".length());
            // The shell takes the quotes off, as it would for a reader.
            String[] options = Rig.program("printf '%s\\n'" + words, "sh").out().split("\n", -1);
            Path again = folder.resolve("again");
            Rig.throng("run", scenario, options[0], options[1], "--threads", 1, "--out", again)
                    .succeeded();
            assertThat(Rig.summary(again).stateHash()).isEqualTo(hash);
        }
    }

    private static void operate(Browser browser, TestCluster cluster, String runId) {
        browser.awaitText("objects", "gates-2");
        ObjectStatus machine = cluster.api.run(runId).objects().get(0);
        assertThat(machine.queue()).isPositive();
        Rig.await("the queue", () -> browser.text(MACHINE + "td:nth-child(3)").equals(String.valueOf(machine.queue())));
        assertThat(browser.text(MACHINE + "td")).isEqualTo(NAME);
        assertThat(browser.count("main img")).isZero();

        browser.type(MACHINE + "[data-setting=duration]", "-1");
        browser.awaitText("problems", "The command 'set' failed");
        browser.type(MACHINE + "[data-setting=stock]", "7");
        browser.type(MACHINE + "[data-setting=duration]", "1.5");
        browser.choose(GATES + "[data-setting=direction] [value=both]");
        browser.choose(LAST_GATE + "[data-setting=open] [value=false]");
        await(cluster, runId, 0, now -> now.duration() == 1.5 && now.settings().get("stock") == 7);
        await(cluster, runId, 1, now -> now.open() && now.direction().equals("both"));
        await(cluster, runId, 2, now -> !now.open() && now.direction().equals("both"));
        Rig.await("the closed gate", () -> browser.count("#objects .closed") == 2);
    }

    /** An order to a paused run acts with its next step. */
    private static void await(TestCluster cluster, String runId, int object, Predicate<ObjectStatus> changed) {
        Rig.await("object " + object + " to change", () -> {
            boolean isChanged = changed.test(cluster.api.run(runId).objects().get(object));
            if (!isChanged) {
                cluster.command(runId, "step");
            }
            return isChanged;
        });
    }
}
