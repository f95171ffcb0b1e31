package org.throng.recording.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.throng.recording.carrier.LogException;

/** Writes a file so that it appears whole or not at all. One that is there stays until the new one is complete. */
public final class AtomicFileWrite {
    /** Fills a file that does not exist yet. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Path unfinished) throws IOException;
    }

    private AtomicFileWrite() {}

    /** Makes the file's folder if that is missing. */
    public static void write(Path file, Content content) {
        Path unfinished = file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
        // For Ctrl-C, which runs no finally block.
        unfinished.toFile().deleteOnExit();
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            try {
                content.writeTo(unfinished);
                Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException e) {
            throw new LogException("Cannot write " + file + ": " + e, e);
        }
    }
}
