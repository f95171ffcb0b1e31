package org.throng.analysis.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.analysis.export.PedPyExport;
import org.throng.analysis.tracks.MeasuredTracks.Row;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;

class MeasuredTracksImportTest {
    @TempDir
    Path folder;

    private static MeasuredTracksImport inCentimetres(Row... rows) {
        return new MeasuredTracksImport(new MeasuredTracks(Path.of("tracks.txt"), List.of(rows), 16, 0.01), null);
    }

    @Test
    void tracksFarFromTheOriginComeBackInMetresByFrame() throws IOException {
        MeasuredTracksImport measured = inCentimetres(
                new Row(70, 11, 50000010, -20.1), new Row(70, 10, 50000000, -20), new Row(9, 11, 50000200, 5));
        RunAddress address = RunAddress.inFolder(folder);
        try (RunWriter log = RunWriter.create(address, "tracks", measured.world())) {
            assertThat(measured.writeTo(log).getArrived()).isEqualTo(2);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (RunReader run = RunReader.open(address)) {
            PedPyExport.write(run, level -> true, text);
        }
        assertThat(text.toString(StandardCharsets.UTF_8)).isEqualTo("""
                # framerate: 16
                # id frame x/m y/m z/m
                2 0 500000.000 -0.200 0.000
                1 1 500002.000 0.050 0.000
                2 1 500000.100 -0.201 0.000
                """);
    }

    @Test
    void aMistakeIsNamed() {
        assertThatThrownBy(() -> inCentimetres(new Row(1, 1, 0, 0), new Row(1, 1, 2, 2)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("person 1 twice");
        assertThatThrownBy(
                        () -> inCentimetres(new Row(1, 1, 0, 0), new Row(1, 2, 0, 0), new Row(2, 2_000_000_000, 0, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the limits are");
    }
}
