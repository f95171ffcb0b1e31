package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.Json;

/** An operator shuts a door and evacuates a hall on a real cluster, and the report says how to repeat that. */
class EvacuationCommandsTest {
    @TempDir
    Path folder;

    @Test
    void theyActAsTheScenariosOwnWould() {
        Path scenario = Path.of("../examples/fire.yaml");
        Path report = folder.resolve("report.html");
        RunSummary operated;
        try (TestCluster cluster = new TestCluster(folder, 1)) {
            cluster.startBroker();
            cluster.startCoordinator(0);
            cluster.ensureNodes(2);
            String runId = cluster.submitPaused(scenario);
            cluster.api.command(runId, new CommandRequest("step", 20L, null, null));
            cluster.awaitState(runId, RunState.PAUSED);
            Stream.of(
                            "{'command': 'close', 'names': ['west-door']}",
                            "{'command': 'evacuate', 'exit': ['west', 'east'], 'populations': 'audience', 'reaction': {'min': 0, 'max': 2}}",
                            "{'command': 'open', 'names': ['west-door'], 'at': 12}")
                    .forEach(body ->
                            cluster.api.command(runId, Json.read(body.replace('\'', '"'), CommandRequest.class)));
            cluster.command(runId, "resume");
            operated = cluster.finish(runId);
            Rig.throng("report", cluster.addressOf(runId), "--out", report).succeeded();
        }
        assertThat(operated.remaining()).isZero();
        try (Browser page = new Browser(report.toUri().toString())) {
            assertThat(page.text("#commands")).contains("by an operator", "west-door");
            String words = page.text(".command").substring("throng run SCENARIO".length());
            Stream<String> options =
                    Rig.program("printf '%s\\n'" + words, "sh").out().lines();
            Path again = folder.resolve("again");
            Rig.throng(Stream.concat(Stream.of("run", scenario, "--threads", 1, "--out", again), options)
                            .toArray())
                    .succeeded();
            assertThat(Rig.summary(again).stateHash()).isEqualTo(operated.stateHash());
        }
    }
}
