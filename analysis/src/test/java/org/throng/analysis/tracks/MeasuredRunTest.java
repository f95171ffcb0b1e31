package org.throng.analysis.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.analysis.export.PedPyExport;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;

class MeasuredRunTest {
    @TempDir
    Path folder;

    private MeasuredRun read(String text) throws IOException {
        return new MeasuredRun(new TrackFile(Files.writeString(folder.resolve("tracks.txt"), text), null, null), null);
    }

    @Test
    void tracksFarFromTheOriginComeBackInMetresByFrame() throws IOException {
        MeasuredRun measured = read("""
                #framerate: 16.00
                # X, Y, Z: coordinates (in cm)
                70 11 50000010 -20.1 170
                70 10 50000000 -20 170
                9\t11\t50000200\t5
                """);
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1 0 0|--fps",
                "'#framerate: 10;1 1 0 0'|--units",
                "'#framerate: 0 x/m;1 1 0 0'|frame rate must be",
                "'#framerate: 10 x/m'|no tracks",
                "'#framerate: 10 x/m;1 1 0 0;1 2 NaN 0'|tracks.txt:3",
                "'#framerate: 10 x/m;1,1,0,0'|tracks.txt:2",
                "'#framerate: 10 x/m;1 1 0 0;1 1 2 2'|person 1 twice",
                "'#framerate: 10 x/m;1 1 0 0;1 2000000000 0 0'|the limits are"
            })
    void aMistakeIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
