package org.throng.cli.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;

/** Finds what a study leaves for each design: a run's folder for each seed, and {@code runs.json}, which lists them. */
public final class DesignResultsFolder {
    static final String FILE_NAME = "runs.json";

    private DesignResultsFolder() {}

    static Path folderOf(Path design, long seed) {
        return design.resolve("seed-" + seed);
    }

    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE_NAME));
    }

    public static List<RunAddress> logsIn(Path folder) {
        return foldersIn(folder).stream().<RunAddress>map(RunAddress::inFolder).toList();
    }

    static List<Path> foldersIn(Path folder) {
        List<Long> seeds = read(folder.resolve(FILE_NAME), DesignSummary.class).seeds();
        if (seeds == null || seeds.isEmpty()) {
            throw new BadInputException(folder.resolve(FILE_NAME) + " lists no seeds");
        }
        return seeds.stream().map(seed -> folderOf(folder, seed)).toList();
    }

    static <T> T read(Path file, Class<T> type) {
        try {
            return Json.read(Files.readString(file), type);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }
}
