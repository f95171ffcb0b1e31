package org.throng.cli.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;

/** A scenario's run on one thread, against which other runs of it are held. */
public final class Undisturbed {
    private final Path folder;
    private final Path csv;

    public Undisturbed(Path scenario, Path folder) {
        this.folder = folder;
        csv = folder.resolve("undisturbed.csv");
        Rig.throng("run", scenario, "--threads", 1, "--out", folder).succeeded();
        Rig.throng("export", folder, "--format", "csv", "--out", csv).succeeded();
    }

    public void assertSame(Path results) {
        assertSame(Rig.summary(results), results);
    }

    /** The same state hash, and byte for byte the same CSV from the run's folder, file or Kafka address. */
    public void assertSame(RunSummary summary, Object run) {
        assertThat(summary.status()).as(summary.error()).isEqualTo(RunState.FINISHED);
        assertThat(summary.stateHash()).isEqualTo(Rig.summary(folder).stateHash());
        Path other = folder.resolve("other.csv");
        Rig.throng("export", run, "--format", "csv", "--out", other).succeeded();
        try {
            assertThat(Files.size(csv)).isGreaterThan(10_000);
            assertThat(Files.mismatch(csv, other)).as("first byte that differs").isEqualTo(-1);
            Files.delete(other);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
