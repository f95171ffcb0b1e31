package org.throng.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.throng.proto.AgentBlock;
import org.throng.proto.BadInputException;
import org.throng.proto.LogRecord;
import org.throng.proto.OperatorCommand;
import org.throng.proto.PartRef;
import org.throng.proto.RunEnd;
import org.throng.proto.RunHeader;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;

/** What holds on both carriers. */
@Timeout(120)
abstract class LogContract {
    static final RunEnd DONE = RunEnd.newBuilder().setStatus("done").build();

    final Crowd crowd = new Crowd(300, 3);

    @TempDir
    Path folder;

    /** Another one at each call. */
    abstract RunAddress newAddress();

    static AgentBlock block(int bytes) {
        byte[] columns = new byte[bytes];
        new Random(bytes).nextBytes(columns);
        return AgentBlock.newBuilder().setColumns(ByteString.copyFrom(columns)).build();
    }

    static void checkpoint(RunWriter writer, int tick, AgentBlock agents) {
        writer.commitCheckpoint(
                Crowd.board(tick),
                List.of(writer.parts().writeCheckpointPart(tick, agents).join()));
    }

    static OperatorCommand command(int sequence, int tick) {
        return OperatorCommand.newBuilder().setSequence(sequence).setTick(tick).build();
    }

    @Test
    void framesComeBackInAnyOrderOfReading() {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(writer, 0, 40);
            writer.finish(DONE);
        }
        try (RunReader reader = RunReader.open(address)) {
            assertThat(reader.world()).isEqualTo(Crowd.WORLD);
            assertThat(reader.end().map(RunEnd::getStatus)).contains("done");
            assertThat(reader.frameCount()).isEqualTo(21);
            for (int tick : new int[] {40, 7, 0, 33, 32, 99}) {
                var frame = reader.frame(reader.frameAtOrBefore(tick));
                assertThat(frame.tick()).isEqualTo(Math.min(40, tick / 2 * 2));
                assertThat(crowd.matches(frame)).isTrue();
            }
        }
    }

    @Test
    void aFollowerSeesAFrameOnlyOnceItIsCommitted() {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD);
                RunReader reader = RunReader.open(address)) {
            List<PartRef> first = crowd.writeParts(writer.parts(), 0);
            crowd.writeParts(writer.parts(), 2);
            reader.refresh();
            assertThat(reader.frameCount()).isZero();
            Crowd.commit(writer, 0, first);
            writer.writeCommand(command(1, 1));
            reader.refresh();
            assertThat(crowd.ticksIn(reader)).containsExactly(0);
            assertThat(reader.end()).isEmpty();
        }
    }

    @Test
    void aRecoveryReplacesTheTicksAfterItsCheckpoint() {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(writer, 0, 4);
            checkpoint(writer, 4, block(10));
            writer.writeCommand(command(1, 7));
            new Crowd(5, 1).write(writer, 6, 12);
            writer.parts().writeCheckpointPart(12, block(20)).join();

            RunWriter.Recovery recovery = writer.rewind();
            assertThat(recovery.epoch()).isEqualTo(2);
            assertThat(CheckpointManifest.read(
                            address, 4, recovery.checkpoint().orElseThrow().parts()))
                    .containsExactly(block(10));
            assertThat(recovery.commands()).containsExactly(command(1, 7));
            assertThat(crowd.ticksIn(address)).containsExactly(0, 2, 4);

            new Crowd(5, 1).writeParts(writer.parts(), 6);
            writer.writeCommand(command(1, 7));
            crowd.write(writer, 4, 8);
        }
        try (RunReader reader = RunReader.open(address)) {
            assertThat(crowd.ticksIn(reader)).containsExactly(0, 2, 4, 6, 8);
            assertThat(reader.commands()).hasSize(1);
        }
    }

    @Test
    void aRunWithoutACheckpointResumesFromItsStart() {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            new Crowd(5, 1).write(writer, 0, 6);
            writer.finish(DONE);
        }
        try (RunWriter writer = RunWriter.takeOver(address)) {
            assertThat(writer.rewind().checkpoint()).isEmpty();
            crowd.write(writer, 0, 2);
        }
        try (RunReader reader = RunReader.open(address)) {
            assertThat(crowd.ticksIn(reader)).containsExactly(0, 2);
            assertThat(reader.end()).isEmpty();
        }
    }

    @Test
    void recordsOfSeveralMebibytesSurviveAlsoACopy() {
        RunAddress address = newAddress();
        Crowd large = new Crowd(400_000, 2);
        String text = "x".repeat(1_500_000);
        try (RunWriter writer = RunWriter.create(
                address, "a", Crowd.WORLD.toBuilder().setScenarioText(text).build())) {
            large.write(writer, 0, 2);
            checkpoint(writer, 2, block(3 << 20));
            writer.finish(DONE);
        }
        LogCopy.toFile(address, folder.resolve("copy"));
        for (RunAddress log : List.of(address, new RunAddress.InFile(folder.resolve("copy")))) {
            try (RunReader reader = RunReader.open(log)) {
                assertThat(reader.world().getScenarioText().equals(text)).isTrue();
                assertThat(large.ticksIn(reader)).containsExactly(0, 2);
                assertThat(reader.lastCheckpoint().orElseThrow().getAgents(0).equals(block(3 << 20)))
                        .isTrue();
                assertThat(reader.end().map(RunEnd::getStatus)).contains("done");
            }
        }
    }

    @Test
    void aRecordOfALaterReleaseIsSkippedAndCopied() {
        RunAddress address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(writer, 0, 0);
        }
        UnknownFieldSet unknown = UnknownFieldSet.newBuilder()
                .addField(99, UnknownFieldSet.Field.newBuilder().addVarint(1).build())
                .build();
        LogRecord later = controlRecords(address).get(0).toBuilder()
                .clearHeader()
                .setUnknownFields(unknown)
                .build();
        try (RecordSink sink = address.openSink()) {
            sink.append(LogChannel.CONTROL, later.toByteArray()).join();
        }
        RunAddress copy = newAddress();
        LogCopy.copy(address, copy);
        assertThat(crowd.ticksIn(copy)).containsExactly(0);
        assertThat(controlRecords(copy)).last().isEqualTo(later);
    }

    private static List<LogRecord> controlRecords(RunAddress address) {
        List<LogRecord> records = new ArrayList<>();
        try (RecordSource source = address.openSource()) {
            source.scan((offset, bytes) -> records.add(LogRecordIo.control(address, bytes)));
        }
        return records;
    }

    @Test
    void aNewerFormatIsNamed() {
        RunAddress address = newAddress();
        try (RecordSink sink = address.createSink()) {
            LogRecord header = LogRecord.newBuilder()
                    .setHeader(RunHeader.newBuilder().setFormatVersion(3))
                    .build();
            sink.append(LogChannel.CONTROL, header.toByteArray()).join();
        }
        assertThatThrownBy(() -> RunReader.open(address))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("format 3", "newer Throng");
    }

    @Test
    void aRunIsNeverOverwrittenAndAMissingOneIsNamed() {
        RunAddress address = newAddress();
        assertThatThrownBy(() -> RunReader.open(address))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no run");
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            crowd.write(writer, 0, 0);
        }
        assertThatThrownBy(() -> RunWriter.create(address, "a", Crowd.WORLD))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("already");
        assertThat(crowd.ticksIn(address)).containsExactly(0);
    }
}
