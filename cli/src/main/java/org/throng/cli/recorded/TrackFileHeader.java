package org.throng.cli.recorded;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/** What stands above a track file's first row: titles and comments, which may state rate and unit, and a header. */
final class TrackFileHeader {
    private static final List<String> COLUMNS = List.of("id", "frame", "x", "y");
    private static final List<String> TIMED = List.of("id", "time", "x", "y");

    /** Vadere's: each row is a footstep, from the time and the point above to these. */
    private static final List<String> FOOTSTEP = List.of("endtime", "endx", "endy");

    private static final Map<String, String> ALIASES = Map.of(
            "fr",
            "frame",
            "timestep",
            "frame",
            "pedestrianid",
            "id",
            "t",
            "time",
            "simtime",
            "time",
            "startx",
            "x",
            "starty",
            "y");
    private static final String UNITS = "(cm|centimet\\w+|mm|millimet\\w+|m|met(?:re|er)s?)\\b";
    private static final Pattern ROW = Pattern.compile("[\\s\"]*[+-]?\\d[\\d.]*(?:[eE][+-]?\\d+)?[\\s,;|\"]+[+-]?\\d");
    private static final Pattern RATE = Pattern.compile("frame[ _]?rate\\D*?(-?\\d+([.,]\\d+)?)");
    private static final Pattern UNIT_OF_X = Pattern.compile("(?:\\b|_)x ?[/(\\[]" + UNITS);
    private static final Pattern UNIT_IN_WORDS = Pattern.compile("\\bin " + UNITS);

    /** How many lines it has. */
    int length;

    List<String> columns = COLUMNS;
    boolean hasHeader;

    @Nullable
    Double rate;

    TrackFileReader.@Nullable Unit unit;

    private boolean unitIsOfX;

    TrackFileHeader(Path path, List<String> lines) {
        while (length < lines.size() && !ROW.matcher(lines.get(length)).lookingAt()) {
            String line = lines.get(length++).toLowerCase(Locale.ROOT);
            readRateAndUnit(line);
            boolean isComment = TrackFileReader.isComment(line);
            List<String> names =
                    names(isComment ? line.substring(line.indexOf('#') + 1).strip() : line);
            if ((names.containsAll(COLUMNS) || names.containsAll(TIMED))
                    && (!isComment || COLUMNS.contains(names.get(0)) || TIMED.contains(names.get(0)))) {
                columns = names;
                hasHeader = true;
                // Both Vadere and Throng write metres.
                unit = unit == null && (isOfFootsteps() || line.startsWith("id,time,x,y,level"))
                        ? TrackFileReader.Unit.M
                        : unit;
                if (!isComment) {
                    return;
                }
            } else if (!isComment && names.contains("x") && names.contains("y")) {
                throw new BadInputException(path + ":" + length + ": the header lacks the column '"
                        + (names.contains("id") ? "frame" : "id") + "'; tracks need id, frame or time, x and y");
            }
        }
    }

    boolean isOfFootsteps() {
        return columns.containsAll(FOOTSTEP);
    }

    private void readRateAndUnit(String line) {
        Matcher stated = RATE.matcher(line);
        if (rate == null && stated.find()) {
            rate = Double.valueOf(stated.group(1).replace(',', '.'));
        }
        Matcher ofX = UNIT_OF_X.matcher(line);
        Matcher inWords = UNIT_IN_WORDS.matcher(line);
        if (ofX.find()) {
            unit = TrackFileReader.Unit.named(ofX.group(1));
            unitIsOfX = true;
        } else if (!unitIsOfX && inWords.find()) {
            unit = TrackFileReader.Unit.named(inWords.group(1));
        }
    }

    /** Other columns, and those given twice, get names that nobody asks for. */
    private static List<String> names(String header) {
        String bare = header.replaceAll(" ?(\\([^)]*\\)|\\[[^]]*]|/\\w+)|\"", "");
        String separator =
                Stream.of(";", ",", "\t").filter(bare::contains).findFirst().orElse(" +");
        List<String> names = new ArrayList<>();
        for (String cell : (separator.equals(" +") ? bare.strip() : bare).split(separator, -1)) {
            String written = cell.strip().replaceFirst("-pid\\d+$", "");
            String shorter = written.replaceFirst("^(pos|ped|pers|person)[ _-]?", "");
            String name = ALIASES.getOrDefault(written, ALIASES.getOrDefault(shorter, shorter));
            boolean isKnown =
                    COLUMNS.contains(name) || TIMED.contains(name) || FOOTSTEP.contains(name) || name.equals("level");
            names.add(isKnown && !names.contains(name) ? name : "column " + (names.size() + 1));
        }
        return names;
    }
}
