package org.throng.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.proto.AgentBlock;
import org.throng.proto.BadInputException;
import org.throng.proto.PartRef;
import org.throng.recording.broker.EmbeddedBroker;
import org.throng.recording.kafka.FinishedRunScan;
import org.throng.recording.kafka.KafkaHealthMonitor;
import org.throng.recording.kafka.KafkaRunTopics;
import org.throng.recording.kafka.TopicSettings;

class KafkaLogTest extends LogContract {
    @TempDir
    static Path data;

    private static EmbeddedBroker broker;
    private static int runs;

    @BeforeAll
    static void startBroker() {
        broker = EmbeddedBroker.start(data, 0);
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @Override
    RunAddress.InKafka newAddress() {
        return new RunAddress.InKafka(broker.cluster(), "run-" + runs++);
    }

    @Test
    void aReplacedCoordinatorIsIgnoredAndToldSo() {
        RunAddress address = newAddress();
        try (RunWriter old = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(old, 0, 2);
            old.writeCommand(command(1, 3));
            try (RunWriter standby = RunWriter.takeOver(address)) {
                assertThatThrownBy(() -> {
                            new Crowd(5, 1).write(old, 4, 4);
                            old.finish(DONE);
                        })
                        .isInstanceOf(FencedException.class);
                assertThatThrownBy(old::rewind).isInstanceOf(FencedException.class);
                crowd.write(standby, 4, 6);
                standby.writeCommand(command(2, 9));
            }
        }
        try (RunReader reader = RunReader.open(address)) {
            assertThat(crowd.ticksIn(reader)).containsExactly(0, 2, 4, 6);
            assertThat(reader.end()).isEmpty();
        }
    }

    @Test
    void largePartsFromSeveralNodesAtOnceStayApart() {
        RunAddress.InKafka address = newAddress();
        List<AgentBlock> blocks =
                IntStream.range(0, 6).mapToObj(i -> block((2 << 20) + i)).toList();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD);
                LogPartWriter one = LogPartWriter.open(address);
                LogPartWriter other = LogPartWriter.open(address)) {
            List<CompletableFuture<PartRef>> offsets = IntStream.range(0, 6)
                    .mapToObj(i -> (i % 2 == 0 ? one : other).writeCheckpointPart(0, blocks.get(i)))
                    .toList();
            writer.commitCheckpoint(
                    Crowd.board(0),
                    offsets.stream().map(CompletableFuture::join).toList());
            List<AgentBlock> read = CheckpointManifest.read(
                    address, 0, writer.rewind().checkpoint().orElseThrow().parts());
            assertThat(read.size() == 6 && read.containsAll(blocks)).isTrue();
        }
    }

    @Test
    void writerAndReaderWaitThroughARestart() throws InterruptedException {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "restarted", Crowd.WORLD);
                RunReader reader = RunReader.open(address)) {
            crowd.write(writer, 0, 2);
            broker.close();
            CompletableFuture<PartRef> waiting = writer.parts().writeFramePart(4, new Crowd(300, 1).part(4, 0));
            while (!writer.backlog().carrierAway()) {
                Thread.sleep(50);
            }
            assertThat(writer.backlog().bytes()).isPositive();
            assertThat(waiting).isNotDone();

            AgentBlock large = block(8 << 20);
            CompletableFuture<List<CompletableFuture<PartRef>>> flood =
                    CompletableFuture.supplyAsync(() -> IntStream.range(0, 9)
                            .mapToObj(i -> writer.parts().writeCheckpointPart(4, large))
                            .toList());
            while (writer.backlog().bytes() < 63 << 20) {
                Thread.sleep(50);
            }
            assertThat(flood).as("a writer whose buffer is full").isNotDone();

            broker = EmbeddedBroker.start(data, broker.port());
            Crowd.commit(writer, 4, List.of(waiting.join()));
            writer.commitCheckpoint(
                    Crowd.board(4),
                    flood.join().stream().map(CompletableFuture::join).toList());
            writer.finish(DONE);
            assertThat(writer.backlog().bytes()).isZero();
            reader.refresh();
            assertThat(crowd.ticksIn(reader)).containsExactly(0, 2, 4);
            assertThat(reader.lastCheckpoint().orElseThrow().getAgentsList().stream()
                            .filter(large::equals)
                            .count())
                    .isEqualTo(9);
        }
        assertThat(RunListEntry.inKafka(broker.cluster()))
                .extracting(RunListEntry::runId, RunListEntry::status, RunListEntry::seconds)
                .contains(tuple("restarted", "done", 0.2));
    }

    @Test
    void supersededCheckpointsAreDroppedAndTheRunStillCopies() throws InterruptedException {
        KafkaRunTopics eager = broker.cluster().with(new TopicSettings("eager.", null, null, Duration.ZERO));
        RunAddress address = new RunAddress.InKafka(eager, "a");
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(writer, 0, 0);
            PartRef first = writer.parts().writeCheckpointPart(0, block(10)).join();
            writer.commitCheckpoint(Crowd.board(0), List.of(first));
            for (int tick = 2; tick <= 8; tick += 2) {
                crowd.write(writer, tick, tick);
                checkpoint(writer, tick, block(10 + tick));
            }
            writer.finish(DONE);
            while (catchThrowable(() -> CheckpointManifest.read(address, 0, List.of(first))) == null) {
                Thread.sleep(50);
            }
        }
        LogCopy.toFile(address, folder.resolve("copy"));
        try (RunReader copy = RunReader.open(new RunAddress.InFile(folder.resolve("copy")))) {
            assertThat(crowd.ticksIn(copy)).containsExactly(0, 2, 4, 6, 8);
            assertThat(copy.lastCheckpoint().orElseThrow().getAgentsList()).containsExactly(block(18));
        }
    }

    @Test
    void theLastRecordsShowWhichRunsAreOver() {
        KafkaRunTopics own = broker.cluster().with(TopicSettings.USUAL.withPrefix("ends."));
        for (String runId : List.of("over", "going", "resumed")) {
            try (RunWriter writer = RunWriter.create(new RunAddress.InKafka(own, runId), runId, Crowd.WORLD)) {
                crowd.write(writer, 0, 2);
                if (!runId.equals("going")) {
                    writer.finish(DONE);
                }
            }
        }
        RunWriter.takeOver(new RunAddress.InKafka(own, "resumed")).close();
        assertThat(FinishedRunScan.of(own, own.runIds())).containsOnlyKeys("over");
        own.deleteRun("over");
        assertThatThrownBy(() -> own.deleteRun("never")).hasMessageContaining("has no run");
    }

    @Test
    void aBrokerCanHaveASecondAddress() throws IOException {
        int second;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            second = free.getLocalPort();
        }
        try (EmbeddedBroker both = EmbeddedBroker.start(
                        folder,
                        "127.0.0.1",
                        List.of(
                                new EmbeddedBroker.Listener(0, "127.0.0.1", 0),
                                new EmbeddedBroker.Listener(second, "localhost", second)));
                KafkaHealthMonitor health = KafkaHealthMonitor.ofBrokers(new KafkaRunTopics("127.0.0.1:" + second))) {
            assertThat(both.cluster().runIds()).isEmpty();
            while (health.brokerHosts().isEmpty()) {
                Thread.onSpinWait();
            }
            assertThat(health.brokerHosts()).containsExactly("localhost");
        }
    }

    @Test
    void theUsersPropertiesReachTheClient() {
        KafkaRunTopics misspelt = new KafkaRunTopics(broker.address(), Map.of("security.protocol", "SASL_TLS"));
        assertThatThrownBy(misspelt::runIds)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("security.protocol");
    }

    @Test
    void aTakenPortIsNamed() {
        assertThatThrownBy(() -> EmbeddedBroker.start(folder, broker.port()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(broker.address());
    }
}
