package org.throng.recording;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogReadabilityCheck;
import org.throng.recording.file.FileLayout;

/**
 * A run as the bytes of a log file, made while they are sent. Commits give their parts' lengths, so the file's length,
 * and where any byte lies, are known without reading a part. For one thread at a time.
 */
public final class LogByteStream implements AutoCloseable {
    /** Takes the file's records in order. */
    @FunctionalInterface
    private interface Visitor {
        void visit(long position, int length, Supplier<byte[]> bytes);
    }

    private final RunReader log;
    private final LogCopyRecordFilter records;

    public LogByteStream(RunAddress address) {
        log = RunReader.open(address);
        records = new LogCopyRecordFilter(log);
    }

    /** Two streams of one run with the same version have the same bytes. */
    public String version() {
        return Long.toHexString(log.index().writer) + "-" + log.index().lastOffset + "-" + log.frameCount();
    }

    public long length() {
        return walk((position, length, bytes) -> {});
    }

    /** Writes the bytes from one position up to another. */
    public void writeTo(OutputStream out, long from, long to) throws IOException {
        try {
            walk((position, length, bytes) -> {
                long first = Math.max(from, position);
                long end = Math.min(to, position + length);
                try {
                    if (first < end) {
                        out.write(bytes.get(), (int) (first - position), (int) (end - first));
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e.getCause());
        }
    }

    private long walk(Visitor visitor) {
        byte[] preamble = FileLayout.preamble();
        visitor.visit(0, preamble.length, () -> preamble);
        AtomicLong end = new AtomicLong(preamble.length);
        records.forEach(LogReadabilityCheck.PLAIN, record -> {
            List<PartRef> moved = new ArrayList<>();
            for (PartRef part : LogRecordIo.partsOf(record)) {
                int bytes = part.getBytes() != 0 ? part.getBytes() : read(part).length;
                long position = end.getAndAdd(FileLayout.PREFIX_BYTES + (long) bytes);
                visitor.visit(
                        position,
                        FileLayout.PREFIX_BYTES + bytes,
                        () -> FileLayout.framed(LogChannel.DATA, read(part)));
                moved.add(
                        PartRef.newBuilder().setOffset(position).setBytes(bytes).build());
            }
            byte[] commit = FileLayout.framed(
                    LogChannel.CONTROL,
                    LogRecordIo.naming(record.toBuilder(), moved).build().toByteArray());
            visitor.visit(end.getAndAdd(commit.length), commit.length, () -> commit);
        });
        return end.get();
    }

    private byte[] read(PartRef part) {
        return LogRecordIo.bytesOf(log.address(), log.source(), part);
    }

    @Override
    public void close() {
        log.close();
    }
}
