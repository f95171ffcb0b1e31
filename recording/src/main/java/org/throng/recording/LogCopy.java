package org.throng.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.throng.proto.BadInputException;
import org.throng.proto.LogRecord;
import org.throng.recording.carrier.Channel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.file.WholeFile;

/**
 * Copies a run, as far as it has got, with its checkpoints and with records that only a later release understands.
 * Parts that were never committed, and the records of fenced writers, are left behind.
 */
public final class LogCopy {
    private LogCopy() {}

    /** The file appears whole or not at all, and replaces one that is there. */
    public static void toFile(RunAddress from, Path file) {
        WholeFile.write(file, unfinished -> copy(from, new RunAddress.InFile(unfinished)));
    }

    /** Refuses a destination that holds a run. */
    public static void copy(RunAddress from, RunAddress to) {
        LogIndex index = new LogIndex();
        try (RecordSource source = from.openSource();
                RecordSink sink = to.createSink()) {
            source.scan((offset, bytes) -> {
                LogRecord record = Records.control(from, bytes);
                if (index.accept(offset, record)) {
                    copyWithParts(record, source, sink);
                }
            });
        }
        if (index.header == null) {
            throw new BadInputException(from + " holds no run: it ends before its header does");
        }
    }

    private static void copyWithParts(LogRecord record, RecordSource source, RecordSink sink) {
        List<CompletableFuture<Long>> parts = new ArrayList<>();
        for (long offset : record.getPartOffsetsList()) {
            parts.add(sink.append(Channel.DATA, source.read(Channel.DATA, offset)));
        }
        LogRecord.Builder moved = record.toBuilder().clearPartOffsets();
        parts.forEach(part -> moved.addPartOffsets(Records.await(part)));
        Records.await(sink.append(Channel.CONTROL, moved.build().toByteArray()));
    }
}
