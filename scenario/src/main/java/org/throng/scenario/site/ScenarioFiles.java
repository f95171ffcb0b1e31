package org.throng.scenario.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Where the files that a scenario names come from. */
@FunctionalInterface
public interface ScenarioFiles {
    int MOST_BYTES = 256 << 20;
    String NOT_ON_DISK = ": no such file";
    String NOT_SUPPLIED = " was not supplied with the scenario";

    /**
     * The content of the file, by its path as the scenario gives it.
     *
     * @throws BadInputException if it cannot be had
     */
    byte[] read(String path);

    /** Of the table that these keys name by {@code file} and, in a workbook, by {@code sheet}. */
    default List<String> tableLines(YamlFields table) {
        YamlValue file = table.required("file");
        String path = file.text();
        String sheet = table.optional("sheet").map(YamlValue::text).orElse(null);
        return file.blame(() -> CsvTable.linesOf(path, read(path), sheet));
    }

    /** Whether a refusal of {@link #read} says only that there is no such file. */
    static boolean isAbsence(BadInputException refusal) {
        return String.valueOf(refusal.getMessage()).endsWith(NOT_ON_DISK)
                || String.valueOf(refusal.getMessage()).endsWith(NOT_SUPPLIED);
    }

    /** Only these files, by the paths that the scenario gives. */
    static ScenarioFiles of(Map<String, byte[]> files) {
        return path -> {
            byte[] content = files.get(path);
            if (content == null) {
                throw new BadInputException(path + NOT_SUPPLIED);
            }
            return content;
        };
    }

    /** Files on this machine, relative to the scenario file. */
    static ScenarioFiles besideOnDisk(Path scenario) {
        return path -> {
            try {
                Path file = scenario.resolveSibling(path);
                // A scenario written on Windows may have its separators.
                return readFromDisk(
                        Files.exists(file) ? file : lookalike(scenario.resolveSibling(path.replace('\\', '/'))));
            } catch (InvalidPathException e) {
                throw new BadInputException("'" + path + "' is not a valid path");
            }
        };
    }

    /** A name on disk may have accents apart from their letters, or non-breaking spaces, as those from macOS do. */
    private static Path lookalike(Path file) {
        Path name = file.getFileName();
        if (name == null || Files.exists(file)) {
            return file;
        }
        Path folder = file.getParent() == null ? Path.of("") : lookalike(file.getParent());
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> TextDecoding.asItLooks(String.valueOf(entry.getFileName()))
                            .equals(name.toString()))
                    .findFirst()
                    .orElse(file);
        } catch (IOException noFolder) {
            return file;
        }
    }

    static byte[] readFromDisk(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireWithinLimit(file, Files.size(file));
            return readWithinLimit(file, in);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + NOT_ON_DISK);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it");
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage());
        }
    }

    /** For a stream whose length is not known, such as a pipe's or an unpacked file's. */
    static byte[] readWithinLimit(Object name, InputStream in) throws IOException {
        byte[] content = in.readNBytes(mostBytes() + 1);
        requireWithinLimit(name, content.length);
        return content;
    }

    private static void requireWithinLimit(Object name, long bytes) {
        if (bytes > MOST_BYTES) {
            throw new BadInputException(name + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        } else if (bytes > mostBytes()) {
            throw new BadInputException(name + " is larger than the " + (mostBytes() >> 20)
                    + " MB that fit into this heap. Allow more, as in JAVA_OPTS=-Xmx8g.");
        }
    }

    /** Reading and decoding alone make several copies. */
    private static int mostBytes() {
        return (int) Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 8);
    }
}
