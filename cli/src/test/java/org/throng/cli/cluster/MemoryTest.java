package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.Simulation;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.HttpRefusal;

/** Real processes with little memory, and crowds that are too large for them. */
@Tag("long")
class MemoryTest {
    @TempDir
    Path folder;

    private TestCluster cluster;

    /** An open floor with a person on each square metre. */
    static Path field(Path folder, int people, double seconds) throws IOException {
        long side = Math.round(Math.sqrt(people));
        return Files.writeString(
                folder.resolve("field.yaml"), """
                version: 1
                name: field
                duration: %2$s
                levels: [{name: ground, walkable: "POLYGON ((0 0, %4$d 0, %4$d %3$d, 0 %3$d, 0 0))"}]
                areas: {start: {box: [0, 0, %3$d, %3$d]}, end: {box: [%5$d, 0, %4$d, %3$d]}}
                populations: [{name: crowd, count: %1$d, from: start, journey: [{exit: end}]}]
                """.formatted(people, seconds, side, side + 40, side + 38));
    }

    private void start(int coordinatorMegabytes, int nodes, int nodeMegabytes) {
        cluster = new TestCluster(folder, 1);
        cluster.startBroker();
        cluster.processes.withHeap(coordinatorMegabytes, () -> cluster.startCoordinator(0));
        for (int node = 0; node < nodes; node++) {
            cluster.nodes.add(cluster.processes.withHeap(nodeMegabytes, cluster::startNode));
        }
        cluster.ensureNodes(nodes);
    }

    @AfterEach
    void stop() {
        cluster.close();
    }

    @Test
    void aCrowdThatIsTooLargeFailsWithTheMemoryThatItNeedsAndRunsWithThat() throws IOException {
        start(128, 2, 64);
        // Long enough for a checkpoint, which needs the most memory.
        Path field = field(folder, 150_000, 12);
        RunSummary failed = cluster.finish(cluster.submit(field));
        Matcher need = Pattern.compile("needs about (\\d+) MB of memory on each of the 2 nodes")
                .matcher(failed.error());
        assertThat(need.find()).as(failed.error()).isTrue();
        assertThat(cluster.nodes).allMatch(Process::isAlive);
        assertThat(cluster.finish(cluster.submit(Rig.HALL, "duration=2")).nodes())
                .isEqualTo(2);

        cluster.nodes.forEach(Processes::kill);
        Rig.await("their loss", () -> cluster.api.cluster().readyNodes() == 0);
        for (int node = 0; node < 2; node++) {
            cluster.nodes.add(cluster.processes.withHeap(Integer.parseInt(need.group(1)), cluster::startNode));
        }
        cluster.ensureNodes(2);
        cluster.command(failed.runId(), "resume");
        assertThat(cluster.finish(failed.runId()).stateHash())
                .isEqualTo(Simulation.load(field).run().stateHash());
    }

    @Test
    void aFullQueueIsRefusedAndTheClusterStillRecoversAndCancels() throws IOException {
        start(96, 2, 512);
        Path field = field(folder, 60_000, 600);
        String first = cluster.submit(field);
        cluster.await(first, "some ticks", run -> run.tick() > 4);
        // The scenario's text stays with its run.
        Files.writeString(field, ("#" + "-".repeat(99) + "\n").repeat(20_000), StandardOpenOption.APPEND);
        HttpRefusal refusal = catchThrowableOfType(
                HttpRefusal.class,
                () -> Stream.generate(() -> cluster.submit(field)).forEach(System.out::println));
        assertThat(refusal).hasMessageContaining("heap of");
        Processes.kill(cluster.nodes.get(0));
        RunStatus recovered = cluster.await(
                first, "a recovery", run -> !run.log().recoveries().isEmpty());
        cluster.await(first, "more ticks", run -> run.tick() > recovered.tick());
        List<RunStatus> runs = cluster.api.runs();
        runs.forEach(run -> cluster.command(run.id(), "cancel"));
        runs.forEach(run -> cluster.awaitState(run.id(), RunState.CANCELLED));
        assertThat(cluster.finish(cluster.submit(Rig.HALL, "duration=2")).status())
                .isEqualTo(RunState.FINISHED);
    }

    @Test
    void aMillionGoThroughANewCutAndALostNodeWithASmallCoordinator() throws IOException {
        start(192, 1, 2000);
        Path field = field(folder, 1_000_000, 2);
        String runId = cluster.submitPaused(field);
        cluster.api.command(runId, new CommandRequest("step", 6L, null, null));
        cluster.await(runId, "the first ticks", run -> run.tick() == 6);
        cluster.nodes.add(cluster.processes.withHeap(2000, cluster::startNode));
        cluster.ensureNodes(2);
        cluster.api.command(runId, new CommandRequest("step", 6L, null, null));
        cluster.await(
                runId, "a new cut", run -> run.tick() == 12 && run.performance().cuts() > 1);
        cluster.command(runId, "cancel");
        assertThat(cluster.finish(runId).nodes()).isEqualTo(2);
        cluster.command(runId, "resume");
        cluster.await(runId, "ticks from the checkpoint", run -> run.tick() > 14);
        Processes.kill(cluster.nodes.get(0));
        RunSummary summary = cluster.finish(runId);
        assertThat(cluster.api.run(runId).log().recoveries()).hasSize(2).allMatch(recovery -> recovery.tick() >= 12);
        assertThat(summary.stateHash()).isEqualTo(Simulation.load(field).run().stateHash());
    }

    @Test
    void fourMillionRunOnFourNodesWithTheSameCoordinator() throws IOException {
        start(192, 4, 3000);
        RunSummary summary = cluster.finish(cluster.submit(field(folder, 4_000_000, 2)));
        assertThat(summary.status()).as(summary.error()).isEqualTo(RunState.FINISHED);
        assertThat(summary.spawned()).isEqualTo(4_000_000);
        assertThat(summary.nodes()).isEqualTo(4);
    }
}
