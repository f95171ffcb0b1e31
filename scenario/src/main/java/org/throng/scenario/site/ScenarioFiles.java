package org.throng.scenario.site;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.throng.proto.BadInputException;

/** Where the files that a scenario names come from. */
@FunctionalInterface
public interface ScenarioFiles {
    int MOST_BYTES = 256 << 20;

    /**
     * The content of the file, by its path as the scenario gives it.
     *
     * @throws BadInputException if it cannot be had
     */
    byte[] read(String path);

    /** Only these files, by the paths that the scenario gives. */
    static ScenarioFiles of(Map<String, byte[]> files) {
        return path -> {
            byte[] content = files.get(path);
            if (content == null) {
                throw new BadInputException(path + " was not supplied with the scenario");
            }
            return content;
        };
    }

    /** Files on this machine, relative to the scenario file. */
    static ScenarioFiles besideOnDisk(Path scenario) {
        return path -> {
            try {
                return readFromDisk(scenario.resolveSibling(path));
            } catch (InvalidPathException e) {
                throw new BadInputException("'" + path + "' is not a valid path");
            }
        };
    }

    static byte[] readFromDisk(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = Files.size(file) > MOST_BYTES ? null : in.readNBytes(MOST_BYTES + 1);
            if (content == null || content.length > MOST_BYTES) {
                throw new BadInputException(file + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            return content;
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file");
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it");
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + e.getMessage());
        }
    }
}
