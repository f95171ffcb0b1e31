package org.throng.analysis.tracks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/** Tracks in PedPy's text format, plain or gzipped: {@code id frame x y}, in any order. Other columns are ignored. */
public final class TrackFile {
    /** The unit of the coordinates. */
    public enum Unit {
        M(1),
        CM(0.01),
        MM(0.001);

        final double metres;

        Unit(double metres) {
            this.metres = metres;
        }
    }

    /** In the file's unit. */
    record Row(long id, int frame, double x, double y) {}

    private static final Pattern RATE = Pattern.compile("framerate\\D*?(-?\\d+(\\.\\d+)?)");
    private static final Pattern UNIT =
            Pattern.compile("(?:\\bx/|\\bin )(cm|centimet\\w+|mm|millimet\\w+|m|met(?:re|er)s?)\\b");

    final Path path;
    final List<Row> rows = new ArrayList<>();
    final double framesASecond;
    final Unit unit;

    private @Nullable Double statedRate;
    private @Nullable Unit statedUnit;

    /** The rate and the unit may be left out if the file's leading comments state them. */
    public TrackFile(Path path, @Nullable Double givenRate, @Nullable Unit givenUnit) {
        this.path = path;
        read();
        if (rows.isEmpty()) {
            throw new BadInputException(path + " holds no tracks");
        }
        framesASecond = settled("frame rate", "--fps", statedRate, givenRate);
        unit = settled("unit", "--units", statedUnit, givenUnit);
        if (!(framesASecond >= 0.1 && framesASecond <= 1000)) {
            throw new BadInputException("The frame rate must be from 0.1 to 1000, and is " + framesASecond);
        }
    }

    private <T> T settled(String what, String option, @Nullable T stated, @Nullable T given) {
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

    private void read() {
        if (!Files.isRegularFile(path)) {
            throw new BadInputException("There is no file " + path);
        }
        try (InputStream bytes = Files.newInputStream(path);
                BufferedReader lines = new BufferedReader(new InputStreamReader(
                        path.toString().endsWith(".gz") ? new GZIPInputStream(bytes) : bytes,
                        StandardCharsets.UTF_8))) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String text = (number++ == 0 ? line.replace("\uFEFF", "") : line).strip();
                if (text.startsWith("#") && rows.isEmpty()) {
                    readComment(text.toLowerCase(Locale.ROOT));
                } else if (!text.isEmpty() && !text.startsWith("#")) {
                    rows.add(row(text, number));
                }
            }
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + path + ": " + e.getMessage(), e);
        }
    }

    private void readComment(String comment) {
        Matcher rate = RATE.matcher(comment);
        if (statedRate == null && rate.find()) {
            statedRate = Double.valueOf(rate.group(1));
        }
        Matcher word = UNIT.matcher(comment);
        if (word.find()) {
            statedUnit = word.group(1).startsWith("c") ? Unit.CM : word.group(1).matches("mm|mi.*") ? Unit.MM : Unit.M;
        }
    }

    private Row row(String text, int lineNumber) {
        StringTokenizer words = new StringTokenizer(text, " \t#");
        String mistake = path + ":" + lineNumber + ": expected a whole id, a whole frame number, x and y";
        try {
            if (words.countTokens() >= 4) {
                Row row = new Row(
                        Long.parseLong(words.nextToken()),
                        Integer.parseInt(words.nextToken()),
                        Double.parseDouble(words.nextToken()),
                        Double.parseDouble(words.nextToken()));
                if (Double.isFinite(row.x()) && Double.isFinite(row.y())) {
                    return row;
                }
            }
            throw new BadInputException(mistake);
        } catch (NumberFormatException e) {
            throw new BadInputException(mistake, e);
        }
    }
}
