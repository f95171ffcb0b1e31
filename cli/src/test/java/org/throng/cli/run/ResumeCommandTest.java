package org.throng.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.throng.cli.rig.Rig.HALL;
import static org.throng.cli.rig.Rig.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.cluster.LocalCluster;
import org.throng.cli.rig.Processes;
import org.throng.cli.rig.Rig;
import org.throng.cli.rig.Undisturbed;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.RunState;
import org.throng.node.web.Json;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;

/** However a run is cut off, it goes on to the hash and the CSV of one that was not. */
class ResumeCommandTest {
    private static Path reference;
    private static Undisturbed undisturbed;

    @TempDir
    Path folder;

    @BeforeAll
    static void runUndisturbed(@TempDir Path shared) {
        reference = shared;
        undisturbed = new Undisturbed(HALL, shared);
    }

    @Test
    void afterATornEnd() throws IOException {
        byte[] whole = Files.readAllBytes(reference.resolve("run.throng"));
        Files.write(folder.resolve("run.throng"), Arrays.copyOf(whole, whole.length * 9 / 10));
        throng("resume", folder, "--regions", 7).succeeded();
        undisturbed.assertSame(folder);
        assertThat(Rig.summary(folder).recoveries()).isEqualTo(1);
        assertThat(throng("resume", folder).succeeded().err()).contains("finished already");
    }

    @Test
    void afterAFullDisk() {
        Path out = folder.resolve("out");
        try (Processes processes = new Processes(folder)) {
            Rig.Outcome full = processes.awaitEnd(processes.startUnder(
                    List.of("sh", "-c", "ulimit -f 1000; exec \"$@\"", "sh"), "run", HALL, "--out", out));
            assertThat(full.exitCode()).isEqualTo(1);
            assertThat(full.out()).contains("Cannot write", "throng resume").doesNotContain("\tat ");
        }
        assertThat(Rig.summary(out).status()).isEqualTo(RunState.FAILED);
        throng("resume", out).succeeded();
        undisturbed.assertSame(out);
    }

    @Test
    void afterBeingStoppedAndThenOnThreeNodesThatAreKilledWithTheirParent() {
        Path out = folder.resolve("out");
        try (Processes processes = new Processes(folder)) {
            // So many regions make it slow enough to be caught. SIGTERM does what Ctrl-C does, and is never ignored.
            Process first = processes.start("run", HALL, "--out", out, "--regions", 1000, "--threads", 1);
            Rig.await("some frames", () -> out.resolve("run.throng").toFile().length() > 100_000);
            assertThat(throng("resume", out).err()).contains("still going");
            Processes.signal(first, "TERM");
            assertThat(processes.awaitEnd(first).out()).contains("throng resume");
            int stopped = Rig.summary(out).ticks();
            assertThat(Rig.summary(out).status()).isEqualTo(RunState.CANCELLED);

            Process second = processes.start("resume", out, "--nodes", 3, "--regions", 200);
            Rig.await("cluster.json", () -> Files.exists(out.resolve("cluster.json")));
            LocalCluster.Description cluster =
                    Json.read(Rig.read(out.resolve("cluster.json")), LocalCluster.Description.class);
            ApiClient api = new ApiClient(cluster.url(), null);
            Rig.await("more ticks", () -> api.runs().stream().anyMatch(run -> run.tick() > stopped));
            api.command(api.runs().get(0).id(), CommandRequest.of("pause"));
            assertThat(api.runs().get(0).log().recoveries().get(0).tick()).isEqualTo(stopped);
            List<ProcessHandle> children = second.children().toList();
            assertThat(children.stream().map(ProcessHandle::pid))
                    .hasSize(5)
                    .hasSameElementsAs(cluster.processes().stream()
                            .map(LocalCluster.Entry::pid)
                            .toList());
            Processes.kill(second);
            // Who has died and awaits its reaper has no command any more.
            Rig.await(
                    "the orphans to end",
                    () -> children.stream()
                            .noneMatch(child ->
                                    child.isAlive() && child.info().command().isPresent()));

            processes.awaitEnd(processes.start("resume", out)).succeeded();
        }
        undisturbed.assertSame(out);
        assertThat(Rig.summary(out).recoveries()).isEqualTo(2);
        assertThat(out.toFile().list()).contains("run.throng").doesNotContain("cluster.json", "cluster-data");
    }

    /** The fixture was cut off after a checkpoint by the first release. Never write it again. */
    @Test
    void aRunStoredByTheFirstReleaseGoesOnToItsEnd() throws IOException {
        Path log = Files.copy(Path.of("src/test/resources/unfinished-0.1.0.throng"), folder.resolve("run.throng"));
        try (RunReader stored = RunReader.open(RunAddress.parse(log.toString()))) {
            assertThat(stored.end()).isEmpty();
            assertThat(stored.lastCheckpoint().orElseThrow().getBoard().getArrived())
                    .isBetween(1, 19);
        }
        throng("resume", folder).succeeded();
        assertThat(Rig.summary(folder).status()).isEqualTo(RunState.FINISHED);
        assertThat(Rig.summary(folder).arrived()).isEqualTo(20);
        assertThat(Rig.summary(folder).remaining()).isZero();
    }

    /** Cancelled by the first release, with parties of travellers standing in line. Never write it again. */
    @Test
    void travellersStoredByTheFirstReleaseKeepTheirMindsAndPlaces() throws IOException {
        Files.copy(Path.of("src/test/resources/travellers-0.1.0.throng"), folder.resolve("run.throng"));
        throng("resume", folder).succeeded();
        assertThat(Rig.summary(folder).arrived()).isEqualTo(20);
        assertThat(Rig.summary(folder).objects().get(0).served()).isEqualTo(20);
        assertThat(Rig.summary(folder).objects().get(0).turnedAway()).isZero();
    }

    /** Cancelled by release 0.2.0, after a release of people and with all that it records. Never write it again. */
    @Test
    void aRunStoredByTheSecondReleaseGoesOnWithItsRecordedValues() throws IOException {
        Files.copy(Path.of("src/test/resources/features-0.2.0.throng"), folder.resolve("run.throng"));
        try (RunReader stored = RunReader.open(RunAddress.inFolder(folder))) {
            assertThat(stored.lastCheckpoint()
                            .orElseThrow()
                            .getBoard()
                            .getSources(1)
                            .getReleased())
                    .isEqualTo(4);
        }
        throng("resume", folder).succeeded();
        assertThat(Rig.summary(folder).arrived()).isEqualTo(18);
        Path tracks = folder.resolve("tracks.csv");
        throng("export", folder, "--format", "csv", "--out", tracks).succeeded();
        assertThat(Rig.read(tracks)).contains(",z,pressure,exposure,temperament\n", ",hurried\n");
    }

    @Test
    void aFolderWithoutALogIsExplained() {
        Rig.Outcome outcome = throng("resume", folder);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("holds no run.throng");
    }
}
