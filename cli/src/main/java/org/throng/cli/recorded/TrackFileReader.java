package org.throng.cli.recorded;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.tracks.JuPedSimTracks;
import org.throng.analysis.tracks.MeasuredTracks;
import org.throng.analysis.tracks.TrackResampling;
import org.throng.proto.BadInputException;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;

/** Reads tracks: JuPedSim's SQLite, or text, plain or gzipped, with {@code id frame x y} or with times, as PedPy, Vadere and Throng write it. */
final class TrackFileReader {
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

    /** In metres a second: faster than any crowd, and as fast as one can well be. */
    private static final double IMPOSSIBLE_SPEED = 8;

    private static final double LIKELY_SPEED = 4;

    private TrackFileReader() {}

    /** The rate and the unit may be left out if the lines above the first row state them. */
    static MeasuredTracks read(
            Path path, @Nullable Double givenRate, @Nullable Unit givenUnit, Collection<String> warnings) {
        if (givenRate != null) {
            requireUsual(givenRate);
        }
        if (JuPedSimTracks.isDatabase(path)) {
            MeasuredTracks tracks = JuPedSimTracks.read(path);
            settled(path, "unit", "--units", Unit.M, givenUnit);
            requireUsual(settled(path, "frame rate", "--fps", tracks.framesASecond(), givenRate));
            return tracks;
        }
        List<String> lines = new ArrayList<>(TextDecoding.lines(content(path)));
        TrackFileHeader preamble = new TrackFileHeader(path, lines);
        // Blanked and not removed, so that mistakes name the right line.
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            lines.set(k, k < preamble.length || isComment(line) ? "" : withoutRemark(line));
        }
        boolean isTimed = !preamble.columns.contains("frame");
        List<MeasuredTracks.Row> rows = new ArrayList<>();
        List<TrackResampling.Timed> timed = new ArrayList<>();
        CsvTable.readWithoutHeader(path.toString(), lines, preamble.columns).forEach(row -> {
            if (!isTimed) {
                rows.add(point(row, (int) row.whole("frame", Integer.MIN_VALUE, Integer.MAX_VALUE), "", preamble));
            }
            for (String prefix :
                    !isTimed ? List.<String>of() : preamble.isOfFootsteps() ? List.of("", "end") : List.of("")) {
                timed.add(new TrackResampling.Timed(
                        row.number(prefix + "time", -FARTHEST, FARTHEST), point(row, 0, prefix, preamble)));
            }
        });
        if (rows.isEmpty() && timed.isEmpty()) {
            throw new BadInputException(path + " holds no tracks: no row begins with an id and a frame number");
        }
        if (isTimed) {
            return TrackResampling.ofTimes(
                    path, timed, givenRate, settled(path, "unit", "--units", preamble.unit, givenUnit).metres);
        }
        double rate = settled(path, "frame rate", "--fps", preamble.rate, givenRate);
        Unit unit = settled(path, "unit", "--units", preamble.unit, givenUnit);
        requireUsual(rate);
        return withLikelyColumns(new MeasuredTracks(path, rows, rate, unit.metres), preamble.hasHeader, warnings);
    }

    private static MeasuredTracks.Row point(CsvTable.Row row, int frame, String prefix, TrackFileHeader preamble) {
        return new MeasuredTracks.Row(
                row.whole("id", -LARGEST_ID, LARGEST_ID),
                frame,
                row.number(prefix + "x", -FARTHEST, FARTHEST),
                row.number(prefix + "y", -FARTHEST, FARTHEST),
                preamble.columns.contains("level") && row.has("level") ? row.text("level") : "");
    }

    private static void requireUsual(double rate) {
        if (!(rate >= 0.1 && rate <= 1000)) {
            throw new BadInputException("The frame rate must be from 0.1 to 1000, and is " + rate);
        }
    }

    /** Without a header, only the speeds tell whether the id or the frame comes first. */
    private static MeasuredTracks withLikelyColumns(
            MeasuredTracks tracks, boolean hasHeader, Collection<String> warnings) {
        double speed = tracks.medianSpeed();
        if (speed <= IMPOSSIBLE_SPEED) {
            return tracks;
        }
        if (!hasHeader && tracks.rows().stream().allMatch(row -> row.id() == (int) row.id())) {
            List<MeasuredTracks.Row> rows = tracks.rows().stream()
                    .map(row -> new MeasuredTracks.Row(row.frame(), (int) row.id(), row.x(), row.y()))
                    .toList();
            MeasuredTracks swapped =
                    new MeasuredTracks(tracks.path(), rows, tracks.framesASecond(), tracks.metresAUnit());
            if (swapped.medianSpeed() <= LIKELY_SPEED) {
                warnings.add(
                        tracks.path()
                                + " is read with the frame in its first column and the id in its second, since only then do people walk. A header would settle it");
                return swapped;
            }
        }
        if (speed > IMPOSSIBLE_SPEED) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "people in %s move at %.0f m/s. Are the unit, the frame rate and the order of the columns right?",
                    tracks.path(),
                    speed));
        }
        return tracks;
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
