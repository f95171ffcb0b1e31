package org.throng.recording.file;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogReadabilityCheck;
import org.throng.recording.carrier.LostRecordException;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.file.FileLayout.Prefix;

/**
 * Reads a log file that may still be growing. A torn end, as a crash or a full disk leaves it, is where the log stops
 * for now. Any other bad checksum is damage.
 */
public final class FileSource implements RecordSource {
    private final Path path;
    // Not a FileChannel, which an interrupt of the reading thread would close for good.
    private final RandomAccessFile file;
    private long scanned = FileLayout.PREAMBLE_BYTES;

    public FileSource(Path path) {
        this.path = path;
        try {
            file = new RandomAccessFile(path.toFile(), "r");
        } catch (FileNotFoundException e) {
            throw new BadInputException(
                    Files.exists(path) ? "Cannot read " + e.getMessage() : "There is no run at " + path, e);
        }
        try {
            FileLayout.checkPreamble(path, bytesAt(0, (int) Math.min(length(), FileLayout.PREAMBLE_BYTES)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Whether a file starts as a log of any version does. */
    public static boolean isLog(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return FileLayout.startsLog(in.readNBytes(FileLayout.PREAMBLE_BYTES));
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void scan(Visitor visitor) {
        walk(visitor, false);
    }

    /** Checks every record, and returns where the last whole one ends. */
    long wholeLength() {
        walk((offset, record) -> {}, true);
        return scanned;
    }

    private void walk(Visitor visitor, boolean checkData) {
        long size = length();
        while (scanned + FileLayout.PREFIX_BYTES <= size) {
            long start = scanned + FileLayout.PREFIX_BYTES;
            Prefix prefix = FileLayout.prefix(bytesAt(scanned, FileLayout.PREFIX_BYTES));
            if (prefix == null) {
                requireTornEnd(start, size);
                return;
            }
            long end = start + prefix.length();
            if (end > size) {
                return;
            }
            boolean control = prefix.channel() == LogChannel.CONTROL.number();
            if (control || checkData) {
                byte[] record = bytesAt(start, prefix.length());
                if (!prefix.matches(record)) {
                    requireTornEnd(end, size);
                    return;
                }
                if (control) {
                    visitor.visit(scanned, record);
                }
            }
            scanned = end;
        }
    }

    private void requireTornEnd(long end, long size) {
        if (!new TornWriteDetection(this::bytesAt, size).beginsAt(scanned, end)) {
            throw badChecksum(scanned);
        }
    }

    @Override
    public boolean reaches(long offset) {
        // A part lies before its commit in the same file.
        return true;
    }

    @Override
    public byte[] read(LogChannel channel, long offset) {
        long start = offset + FileLayout.PREFIX_BYTES;
        Prefix prefix =
                offset < 0 || start > scanned ? null : FileLayout.prefix(bytesAt(offset, FileLayout.PREFIX_BYTES));
        if (prefix == null || prefix.channel() != channel.number() || start + prefix.length() > scanned) {
            throw LogReadabilityCheck.damaged(path, "no record starts at byte " + offset);
        }
        byte[] record = bytesAt(start, prefix.length());
        if (!prefix.matches(record)) {
            throw new TornWriteDetection(this::bytesAt, length()).beginsAt(offset, start + record.length)
                    ? new LostRecordException(path, "the record at byte " + offset + " did not reach the disk")
                    : badChecksum(offset);
        }
        return record;
    }

    private BadInputException badChecksum(long offset) {
        return LogReadabilityCheck.damaged(
                path,
                "the record at byte " + offset
                        + " fails its checksum. A copy cut to that length holds the run so far.");
    }

    private byte[] bytesAt(long offset, int length) {
        try {
            byte[] bytes = new byte[length];
            file.seek(offset);
            file.readFully(bytes);
            return bytes;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private long length() {
        try {
            return file.length();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private LogException failure(IOException e) {
        return new LogException("Cannot read " + path + ": " + e, e);
    }
}
