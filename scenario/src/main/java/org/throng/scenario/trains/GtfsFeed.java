package org.throng.scenario.trains;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;

/** The tables of a GTFS feed, from a zip file or a folder. */
final class GtfsFeed {
    private static final Set<String> USED = Set.of(
            "stops.txt",
            "stop_times.txt",
            "trips.txt",
            "routes.txt",
            "calendar.txt",
            "calendar_dates.txt",
            "frequencies.txt");

    final String path;

    private final ScenarioFiles files;
    private final @Nullable Map<String, byte[]> unpacked;

    GtfsFeed(String path, ScenarioFiles files) {
        this.path = path.replaceFirst("[/\\\\]+$", "");
        this.files = files;
        unpacked = path.toLowerCase(Locale.ROOT).endsWith(".zip") ? unpack(files.read(path)) : null;
    }

    /** The tables may lie in a folder within it. */
    private Map<String, byte[]> unpack(byte[] zip) {
        Map<String, byte[]> tables = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName().replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
                if (USED.contains(name)
                        && tables.put(name, ScenarioFiles.readWithinLimit(path + "/" + name, in)) != null) {
                    throw new BadInputException(path + " holds " + name + " twice; give one feed");
                }
            }
        } catch (IOException damaged) {
            throw new BadInputException(path + " is damaged or cut short: " + damaged.getMessage(), damaged);
        }
        return tables;
    }

    private Optional<byte[]> content(String name, boolean isNeeded) {
        if (unpacked != null) {
            if (isNeeded && !unpacked.containsKey(name)) {
                throw new BadInputException(path + " has no " + name + ", so it is no GTFS feed, or is cut short");
            }
            return Optional.ofNullable(unpacked.get(name));
        }
        try {
            return Optional.of(files.read(path + "/" + name));
        } catch (BadInputException unread) {
            if (isNeeded || !ScenarioFiles.isAbsence(unread)) {
                throw unread;
            }
            return Optional.empty();
        }
    }

    CsvTable table(String name, List<String> required, List<String> optional) {
        return CsvTable.read(path + "/" + name, content(name, true).orElseThrow(), required, optional);
    }

    /** None if the feed lacks the table. */
    List<CsvTable.Row> rowsIfAny(String name, List<String> required) {
        return content(name, false)
                .filter(bytes -> !TextDecoding.decode(bytes).isBlank())
                .map(bytes -> CsvTable.read(path + "/" + name, bytes, required, List.of())
                        .rows())
                .orElse(List.of());
    }
}
