package org.throng.cli.recorded;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.tracks.Tracks;
import org.throng.proto.BadInputException;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.Text;

/** Reads tracks in PedPy's text format or as CSV, plain or gzipped: {@code id frame x y}, and any other columns. */
final class TrackFile {
    /** The unit of the coordinates. */
    enum Unit {
        M(1),
        CM(0.01),
        MM(0.001);

        private final double metres;

        Unit(double metres) {
            this.metres = metres;
        }

        static Unit named(String word) {
            return word.startsWith("c") ? CM : word.matches("mm|mi.*") ? MM : M;
        }
    }

    private static final long LARGEST_ID = 1L << 53;
    private static final double FARTHEST = 1e12;

    private TrackFile() {}

    /** The rate and the unit may be left out if the lines above the first row state them. */
    static Tracks read(Path path, @Nullable Double givenRate, @Nullable Unit givenUnit) {
        List<String> lines = new ArrayList<>(Text.lines(content(path)));
        TrackPreamble preamble = new TrackPreamble(path, lines);
        // Blanked and not removed, so that mistakes name the right line.
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            lines.set(k, k < preamble.length || isComment(line) ? "" : withoutRemark(line));
        }
        List<Tracks.Row> rows = new ArrayList<>();
        CsvTable.readWithoutHeader(path.toString(), lines, preamble.columns)
                .forEach(row -> rows.add(new Tracks.Row(
                        row.whole("id", -LARGEST_ID, LARGEST_ID),
                        (int) row.whole("frame", Integer.MIN_VALUE, Integer.MAX_VALUE),
                        row.number("x", -FARTHEST, FARTHEST),
                        row.number("y", -FARTHEST, FARTHEST))));
        if (rows.isEmpty()) {
            throw new BadInputException(path + " holds no tracks: no row begins with an id and a frame number");
        }
        double rate = settled(path, "frame rate", "--fps", preamble.rate, givenRate);
        Unit unit = settled(path, "unit", "--units", preamble.unit, givenUnit);
        if (!(rate >= 0.1 && rate <= 1000)) {
            throw new BadInputException("The frame rate must be from 0.1 to 1000, and is " + rate);
        }
        return new Tracks(path, rows, rate, unit.metres);
    }

    /** A spreadsheet may have put it in quotes. Its own errors, such as #N/A, are no comments. */
    static boolean isComment(String line) {
        String text = line.stripLeading();
        return (text.startsWith("#") || text.startsWith("\"#")) && !text.matches("\"?#(N/A|[A-Z/0]+[!?]).*");
    }

    private static String withoutRemark(String line) {
        int mark = line.lastIndexOf(" #");
        return mark < 0 ? line : line.substring(0, mark);
    }

    private static byte[] content(Path path) {
        byte[] stored = ScenarioFiles.readFromDisk(path);
        if (stored.length < 2 || stored[0] != 0x1f || stored[1] != (byte) 0x8b) {
            return stored;
        }
        try (InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            return ScenarioFiles.readWithinLimit(path + ", unpacked,", unpacked);
        } catch (IOException e) {
            throw new BadInputException(path + " is a damaged gzip file: " + e.getMessage(), e);
        }
    }

    private static <T> T settled(Path path, String what, String option, @Nullable T stated, @Nullable T given) {
        if (stated != null && given != null && !stated.equals(given)) {
            throw new BadInputException(path + " states its " + what + " as "
                    + stated.toString().toLowerCase(Locale.ROOT) + ", which differs from " + option);
        }
        T value = stated != null ? stated : given;
        if (value == null) {
            throw new BadInputException(path + " does not state its " + what + ". Give it with " + option + ".");
        }
        return value;
    }
}
