package org.throng.recording;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.throng.proto.LogRecord;
import org.throng.recording.carrier.RecordSource;

/**
 * The control records that a copy of a log holds: those that count, less the frames that a recovery has voided and the
 * checkpoints that later ones have superseded. Records that only a later release understands are among them.
 */
final class LogCopyRecordFilter {
    private final RunReader log;
    private final Set<Long> checkpoints = new HashSet<>();
    private final long[] frames;
    private final long lastOffset;

    /** Of the log as far as the reader has seen it. */
    LogCopyRecordFilter(RunReader log) {
        this.log = log;
        ControlRecordIndex index = log.index();
        index.checkpoints.stream()
                .skip(Math.max(0, index.checkpoints.size() - CheckpointRetention.ALWAYS_KEPT))
                .forEach(entry -> checkpoints.add(entry.offset()));
        frames = index.frames.stream()
                .mapToLong(ControlRecordIndex.Entry::offset)
                .toArray();
        lastOffset = index.lastOffset;
    }

    /** In order, and the same at every call. */
    void forEach(int formatVersion, Consumer<LogRecord> action) {
        try (RecordSource source = log.address().openSource()) {
            ControlRecordIndex index = new ControlRecordIndex(source);
            source.scan((offset, bytes) -> {
                LogRecord record = LogRecordIo.control(log.address(), bytes);
                if (offset > lastOffset || !index.accept(offset, record) || isLeftOut(offset, record)) {
                    return;
                }
                action.accept(
                        record.hasHeader()
                                ? record.toBuilder()
                                        .setHeader(
                                                record.getHeader().toBuilder().setFormatVersion(formatVersion))
                                        .build()
                                : record.hasEnd()
                                        ? record.toBuilder()
                                                .setEnd(record.getEnd().toBuilder()
                                                        .clearLastPartOffsets())
                                                .build()
                                        : record);
            });
        }
    }

    private boolean isLeftOut(long offset, LogRecord record) {
        return record.hasFrame()
                ? Arrays.binarySearch(frames, offset) < 0
                : record.hasCheckpoint() && !checkpoints.contains(offset);
    }
}
