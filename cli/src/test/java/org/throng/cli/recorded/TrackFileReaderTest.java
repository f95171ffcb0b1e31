package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.analysis.tracks.MeasuredTracks;
import org.throng.analysis.tracks.MeasuredTracks.Row;
import org.throng.proto.BadInputException;

class TrackFileReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#framerate: 12.50\n# X, Y, Z: coordinates (in cm)\n\n#ID\tFR\tX\tY\n7 10 1.5 -2 170\n# lost\n9 11 3.125 4",
                "# framerate: 12.5\n# id frame x/cm y/cm\n# heights in m\n7\t10\t1.5\t-2\n9\t11\t3.125\t4\t1.7 # tall\n",
                "Café door, frame rate 12,5\r\n\r\nFrame;ID;Y (cm);X (cm)\r\n10;7;-2;1,5\r\n;;;\r\n11;9;4;3,125\r\n",
                "# framerate: 12.5, in cm\n,id,frame,x,y\n0,7,10,1.5,-2\n1,9,11.0,3.125,4\n",
                "# framerate: 12.5 in cm\n7.0e+00 1.0e+01 1.5e+00 -2.0e+00\n9.0e+00 1.1e+01 3.125e+00 4.0e+00\n",
                "# framerate: 12,5 in cm\n7 10 1,5 -2,0 1,7\n9 11 3,125 4,0 1,7\n"
            })
    void everySavedFormGivesTheSameTracks(String text) throws IOException {
        Path file = folder.resolve("tracks");
        MeasuredTracks expected =
                new MeasuredTracks(file, List.of(new Row(7, 10, 1.5, -2), new Row(9, 11, 3.125, 4)), 12.5, 0.01);
        for (String encoding : List.of("UTF-8", "UTF-16", "windows-1252")) {
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            assertThat(TrackFileReader.read(Files.write(file, bytes), null, null, new ArrayList<>()))
                    .isEqualTo(expected);
            try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
                packed.write(bytes);
            }
            assertThat(TrackFileReader.read(file, null, null, new ArrayList<>()))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1 0 0|--fps",
                "'#framerate: 10;1 1 0 0'|--units",
                "'#framerate: 0 x/m;1 1 0 0'|frame rate must be",
                "'#framerate: 10 x/m'|no tracks",
                "'#framerate: 10 x/m;1 1 0 0;1 2 NaN 0'|tracks.txt:3: 'NaN' is not a number",
                "'1 1 0 0;#N/A 2 0 0'|tracks.txt:2: '#N/A' is not a number",
                "'1 1 0 0;1 2 0'|tracks.txt:2: the row has no value for 'y'",
                "'id,step,x,y;1,0,0,0'|tracks.txt:1: the header lacks the column 'frame'"
            })
    void aMistakeIsNamed(String lines, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("tracks.txt"), lines.replace(';', '\n'));
        assertThatThrownBy(() -> TrackFileReader.read(file, null, null, new ArrayList<>()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
