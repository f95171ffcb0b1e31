package org.throng.recording.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.throng.proto.BadInputException;

/**
 * The sole right to write a log file, which the operating system takes back when the process dies. It locks a file
 * beside the log, because POSIX drops a process's lock as soon as any of its readers closes the locked file.
 */
final class WriterLock implements AutoCloseable {
    /** For the same reason, a second writer in this process must not even open the lock file. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final RandomAccessFile file;

    private WriterLock(Path path, RandomAccessFile file) {
        this.path = path;
        this.file = file;
    }

    /** Throws a {@link BadInputException} if somebody holds it. */
    static WriterLock acquire(Path log) throws IOException {
        Path path = log.toAbsolutePath().resolveSibling("").toRealPath().resolve("." + log.getFileName() + ".lock");
        if (HELD.add(path)) {
            boolean locked = false;
            RandomAccessFile file = null;
            try {
                file = new RandomAccessFile(path.toFile(), "rw");
                locked = file.getChannel().tryLock() != null && file.length() == 0;
                if (locked) {
                    return new WriterLock(path, file);
                }
            } finally {
                if (!locked) {
                    if (file != null) {
                        file.close();
                    }
                    HELD.remove(path);
                }
            }
        }
        throw new BadInputException(log + " is being written by a run that is still going");
    }

    @Override
    public void close() throws IOException {
        try (file) {
            // The length tells a rival who opened the file just before that its lock is on a deleted file.
            if (path.toFile().delete() && !Files.exists(path)) {
                file.setLength(1);
            }
        } finally {
            HELD.remove(path);
        }
    }
}
