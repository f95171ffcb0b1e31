package org.throng.recording.file;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.WriteBacklog;

/** Appends to a log file. The operating system's cache is the only buffer, so a killed process loses nothing. */
public final class FileSink implements RecordSink {
    private final Path path;
    private final WriterLock lock;
    private final RandomAccessFile file;
    private long length;
    private boolean closed;
    private @Nullable LogException failure;

    private FileSink(Path path, WriterLock lock, RandomAccessFile file, long length) {
        this.path = path;
        this.lock = lock;
        this.file = file;
        this.length = length;
    }

    /** Starts a new file, and its folder if that is missing. Never overwrites one. */
    public static FileSink create(Path path) {
        try {
            Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            if (!path.toFile().createNewFile()) {
                throw new BadInputException(path + " already holds a run");
            }
            Files.write(path, FileLayout.preamble());
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
        return reopen(path);
    }

    /** Continues a file after its last whole record. A torn end is cut off; a damaged file is left as it is. */
    public static FileSink reopen(Path path) {
        try (FileSource source = new FileSource(path)) {
            WriterLock lock = WriterLock.acquire(path);
            try {
                long length = source.wholeLength();
                RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
                file.setLength(length);
                file.seek(length);
                return new FileSink(path, lock, file, length);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    /** Refuses a log that is being written. */
    public static void delete(Path path) {
        try {
            WriterLock lock = WriterLock.acquire(path);
            try (lock) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new LogException("Cannot delete " + path + ": " + e, e);
        }
    }

    @Override
    public CompletableFuture<Long> append(LogChannel channel, byte[] record) {
        byte[] framed = FileLayout.framed(channel, record);
        synchronized (this) {
            if (failure == null) {
                try {
                    file.write(framed);
                    length += framed.length;
                    return CompletableFuture.completedFuture(length - framed.length);
                } catch (IOException e) {
                    failure = cannotWrite(path, e);
                }
            }
            return CompletableFuture.failedFuture(failure);
        }
    }

    @Override
    public void sync() {
        try {
            file.getFD().sync();
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    @Override
    public boolean sawOtherWriter() {
        return false;
    }

    @Override
    public WriteBacklog backlog() {
        return WriteBacklog.NONE;
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (lock;
                file) {
            if (failure != null) {
                throw new LogException(String.valueOf(failure.getMessage()), failure);
            }
            sync();
        } catch (IOException e) {
            throw cannotWrite(path, e);
        }
    }

    private static LogException cannotWrite(Path path, IOException e) {
        return new LogException("Cannot write " + path + ": " + e.getMessage(), e);
    }
}
