package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.Simulation;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.TestCluster;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.kafka.KafkaRunTopics;

/** The broker's disk loses its last writes, or fills up. */
@Tag("long")
class BrokerDiskTest {
    private static Undisturbed undisturbed;

    @TempDir
    Path folder;

    private TestCluster cluster;
    private Process broker;
    private Process coordinator;
    private boolean mounted;

    @BeforeAll
    static void runUndisturbed(@TempDir Path shared) {
        undisturbed = new Undisturbed(Rig.HALL, shared);
    }

    @BeforeEach
    void prepare() {
        cluster = new TestCluster(folder, 1);
    }

    @AfterEach
    void stop() {
        cluster.close();
        if (mounted) {
            Rig.program("", "umount", folder.resolve("kafka")).succeeded();
        }
    }

    private void start(int nodes) {
        broker = cluster.startBroker();
        coordinator = cluster.startCoordinator(0);
        cluster.ensureNodes(nodes);
    }

    private String runToSecondCheckpoint() {
        start(2);
        String runId = cluster.submit(Rig.HALL);
        cluster.pace(runId, 2);
        cluster.await(runId, "two checkpoints", run -> run.log().checkpoints() == 2);
        InterruptHandler.sleep(Duration.ofMillis(300));
        return runId;
    }

    /** It ends within a batch, as after a power cut. */
    private void cutEnd(String runId, int partition) throws IOException {
        Path segment = folder.resolve("kafka/throng.run." + runId + "-" + partition + "/00000000000000000000.log");
        try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
            file.setLength(file.length() * 4 / 5);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void afterAPowerCutTheRunGoesOnFromTheNewestWholeCheckpoint(int partition) throws IOException {
        String runId = runToSecondCheckpoint();
        int lostCheckpoint = cluster.api.run(runId).log().checkpointTick();
        Stream.concat(Stream.of(broker, coordinator), cluster.nodes.stream()).forEach(Processes::kill);
        cutEnd(runId, partition);
        cluster.startBroker();
        Rig.await(
                "the broker",
                () -> Rig.throng("runs", "--kafka", cluster.kafka()).out().contains("unfinished"));
        assertThat(Rig.throng(
                                "export",
                                cluster.addressOf(runId),
                                "--format",
                                "log",
                                "--out",
                                folder.resolve("so-far.throng"))
                        .succeeded()
                        .err())
                .contains("was cut off");
        Rig.throng("resume", folder.resolve("so-far.throng"), "--out", folder.resolve("resumed"))
                .succeeded();
        undisturbed.assertSame(folder.resolve("resumed"));

        cluster.startCoordinator(0);
        cluster.ensureNodes(2);
        RunStatus recovered = cluster.await(
                runId, "a recovery", run -> !run.log().recoveries().isEmpty());
        assertThat(recovered.log().recoveries().get(0).tick()).isBetween(1, lostCheckpoint - 1);
        cluster.pace(runId, 0);
        undisturbed.assertSame(cluster.finish(runId), cluster.addressOf(runId));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aPowerCutOfTheBrokerAloneIsNoticed(int partition) throws IOException {
        String runId = runToSecondCheckpoint();
        Processes.kill(broker);
        cutEnd(runId, partition);
        cluster.startBroker();
        RunSummary summary = cluster.finish(runId);
        assertThat(cluster.api.cluster().events().toString()).contains("has lost records");
        undisturbed.assertSame(summary, cluster.addressOf(runId));
    }

    private void mountSmallDisk() throws IOException {
        Path disk = Files.createDirectory(folder.resolve("kafka"));
        mounted = Rig.program("", Rig.require("mount"), "-t", "tmpfs", "-o", "size=60m", "throng-test", disk)
                        .exitCode()
                == 0;
        assumeTrue(mounted || "true".equals(System.getenv("CI")), "mounting a small disk needs root");
        assertThat(mounted).isTrue();
    }

    @Test
    void aRunIsPausedBeforeTheDiskIsFullAndGoesOnWhenAnotherIsDeleted() throws IOException {
        mountSmallDisk();
        start(1);
        Path field = MemoryTest.field(folder, 20_000, 18);
        RunSummary first = cluster.finish(cluster.submit(field));
        String second = cluster.submit(field);
        Rig.await(
                "the warning",
                () -> cluster.api.cluster().events().toString().contains("will be paused before it is full"));
        cluster.awaitState(second, RunState.PAUSED);
        assertThat(cluster.problems()).contains("so runs are paused", "throng delete");
        assertThat(Rig.get(cluster.api.url() + "/metrics")).containsPattern("throng_kafka_disk_full\\S* 1");
        assertThat(broker.isAlive()).isTrue();

        assertThat(Rig.http("DELETE", cluster.api.url() + "/api/runs/" + first.runId())
                        .statusCode())
                .isEqualTo(200);
        assertThat(cluster.finish(second).stateHash())
                .isEqualTo(first.stateHash())
                .isEqualTo(Simulation.load(field).run().stateHash());
    }

    @Test
    void aBrokerWhoseDiskSomethingElseFillsSaysSoAndStartsAgain() throws IOException {
        mountSmallDisk();
        broker = cluster.startBroker();
        Rig.await("the reserve", () -> Files.exists(folder.resolve("kafka/throng-reserve")));
        Process flood = cluster.processes.startJava(List.of(), Flood.class.getName(), "flood", cluster.kafka());
        assertThat(cluster.processes.awaitEnd(broker).out()).contains("is full", "throng delete");
        Processes.kill(flood);
        broker = cluster.startBroker();
        Rig.await(
                "the deletion",
                () -> Rig.throng("delete", cluster.addressOf("flood"), "--yes").exitCode() == 0);
        Rig.await("room", () -> folder.resolve("kafka").toFile().getUsableSpace() > 40 << 20);
        Rig.throng("run", Rig.HALL, "--kafka", cluster.kafka(), "--out", folder.resolve("out"))
                .succeeded();
    }

    /** A writer that pays no heed to the disk. */
    static final class Flood {
        private Flood() {}

        public static void main(String[] arguments) {
            try (RecordSink sink = new KafkaRunTopics(arguments[1]).createRun(arguments[0])) {
                while (true) {
                    sink.append(LogChannel.DATA, new byte[100_000]).join();
                }
            }
        }
    }
}
