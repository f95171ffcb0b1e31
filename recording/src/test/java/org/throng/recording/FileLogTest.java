package org.throng.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.proto.BadInputException;

class FileLogTest extends LogContract {
    private final Crowd few = new Crowd(40, 2);
    private int runs;

    @Override
    RunAddress.InFile newAddress() {
        return RunAddress.inFolder(folder.resolve("run " + runs++));
    }

    private RunAddress.InFile smallRun() {
        RunAddress.InFile address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "small", Crowd.WORLD)) {
            few.write(writer, 0, 2);
            checkpoint(writer, 2, block(10));
            few.write(writer, 4, 6);
        }
        return address;
    }

    @Test
    void aFileCutAnywhereShowsWholeFramesAndResumes() throws IOException {
        RunAddress.InFile address = smallRun();
        byte[] whole = Files.readAllBytes(address.path());
        for (int length = whole.length - 1; length > 120; length -= 37) {
            Files.write(address.path(), Arrays.copyOf(whole, length));
            try (RunReader follower = RunReader.open(address)) {
                assertThat(few.ticksIn(follower)).isEqualTo(List.of(0, 2, 4).subList(0, follower.frameCount()));
                try (RunWriter writer = RunWriter.takeOver(address)) {
                    few.write(writer, writer.rewind().checkpoint().isPresent() ? 4 : 0, 8);
                }
                follower.refresh();
                assertThat(few.ticksIn(follower)).containsExactly(0, 2, 4, 6, 8);
            }
        }
    }

    @Test
    void zerosLeftByAPowerCutAreATornEnd() throws IOException {
        RunAddress.InFile address = smallRun();
        Files.write(address.path(), new byte[5000], StandardOpenOption.APPEND);
        assertThat(few.ticksIn(address)).containsExactly(0, 2, 4, 6);
        try (RunWriter writer = RunWriter.takeOver(address)) {
            few.write(writer, 8, 8);
        }
        assertThat(few.ticksIn(address)).containsExactly(0, 2, 4, 6, 8);
    }

    @Test
    void aSectorThatNeverReachedTheDiskEndsTheLogUnlessItWasSynced() throws IOException {
        RunAddress.InFile address = newAddress();
        List<Long> ends = new ArrayList<>();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            for (int tick = 0; tick <= 12; tick += 4) {
                crowd.write(writer, Math.max(0, tick - 2), tick);
                checkpoint(writer, tick, block(3000));
                ends.add(Files.size(address.path()));
            }
            crowd.write(writer, 14, 16);
        }
        byte[] whole = Files.readAllBytes(address.path());
        for (long at = ends.get(2); at + 512 < ends.get(3); at += 173) {
            Files.write(address.path(), withZeros(whole, at));
            LogCopy.toFile(address, folder.resolve("copy"));
            assertThat(crowd.ticksIn(new RunAddress.InFile(folder.resolve("copy"))))
                    .startsWith(0, 2, 4, 6, 8)
                    .doesNotContain(-1);
            try (RunWriter writer = RunWriter.takeOver(address)) {
                assertThat(writer.rewind().checkpoint().orElseThrow().board().getTick())
                        .isEqualTo(8);
            }
        }
        Files.write(address.path(), withZeros(whole, ends.get(0)));
        assertThatThrownBy(() -> RunWriter.takeOver(address)).hasMessageContaining("damaged");
    }

    private static byte[] withZeros(byte[] whole, long from) {
        byte[] changed = whole.clone();
        Arrays.fill(changed, (int) from, (int) from + 512, (byte) 0);
        return changed;
    }

    @Test
    void aFlippedBitIsReportedAndTheFileLeftAlone() throws IOException {
        RunAddress.InFile address = smallRun();
        byte[] whole = Files.readAllBytes(address.path());
        for (int at = 12; at < whole.length - 100; at += 7) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            Files.write(address.path(), damaged);
            assertThatThrownBy(() -> RunWriter.takeOver(address)).hasMessageContaining("damaged");
            assertThatThrownBy(() -> LogCopy.toFile(address, folder.resolve("copy")))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("damaged");
            assertThat(address.path()).hasBinaryContent(damaged);
        }
        assertThat(folder.toFile().list()).containsExactly("run 0");
    }

    @Test
    void aSecondWriterIsRefusedWhileTheFirstLives() {
        RunAddress.InFile address = newAddress();
        try (RunWriter writer = RunWriter.create(address, "a", Crowd.WORLD)) {
            assertThatThrownBy(() -> RunWriter.takeOver(address)).hasMessageContaining("still going");
            few.write(writer, 0, 0);
        }
        assertThat(few.ticksIn(address)).containsExactly(0);
        assertThat(address.path().getParent().toFile().list()).containsExactly(RunAddress.FILE_NAME);
    }

    @Test
    void aFolderListsItsRunsAlsoTheUnreadable() throws IOException {
        smallRun();
        Files.writeString(folder.resolve("notes.throng"), "not a log at all");
        assertThat(RunListEntry.inFolder(folder))
                .extracting(RunListEntry::runId, RunListEntry::status)
                .containsExactly(tuple("small", "unfinished"), tuple("notes.throng", "unreadable"));
    }

    @Test
    void addressesAreReadAsUsersWriteThem() {
        assertThat(RunAddress.parse(folder.toString())).isEqualTo(RunAddress.inFolder(folder));
        assertThat(RunAddress.parse("kafka://localhost:9092/a-1/")).hasToString("kafka://localhost:9092/a-1");
        assertThatThrownBy(() -> RunAddress.parse("kafka://localhost:9092")).hasMessageContaining("names no run");
        assertThatThrownBy(() -> RunAddress.parse("kafka://localhost/a")).hasMessageContaining("HOST:PORT");
        assertThatThrownBy(() -> RunAddress.parse("kafka://localhost:1/a b")).hasMessageContaining("not a run id");
    }

    @Test
    void releasesAreComparedByTheirNumbers() {
        assertThat(Version.isLater("0.10.0", "0.9.1")).isTrue();
        assertThat(Version.isLater("0.9.1", "0.10.0-SNAPSHOT")).isFalse();
        assertThat(Version.isLater("0.1.0", "0.1.0")).isFalse();
        assertThat(Version.isLater("0.1.0", "unpackaged")).isFalse();
    }

    /** The fixture was written by the first release. Never write it again. */
    @Test
    void aStoredLogOfFormatOneOpens() {
        try (RunReader reader = RunReader.open(RunAddress.parse("src/test/resources/format-1.throng"))) {
            assertThat(reader.world()).isEqualTo(Crowd.WORLD);
            assertThat(few.ticksIn(reader)).containsExactly(0, 2, 4, 6, 8);
            assertThat(reader.epoch()).isEqualTo(2);
            assertThat(reader.commands()).containsExactly(command(1, 7));
            assertThat(reader.lastCheckpoint().orElseThrow().getAgentsList()).containsExactly(block(10));
            assertThat(reader.end()).contains(DONE);
        }
    }
}
