package org.throng.recording;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
    /** Waiting for each record's parts before sending the next would cost a round trip to Kafka for every frame. */
    private static final int RECORDS_UNDER_WAY = 256;

    private record Moving(LogRecord record, List<CompletableFuture<Long>> parts) {}

    private LogCopy() {}

    /** The file appears whole or not at all, and replaces one that is there. */
    public static void toFile(RunAddress from, Path file) {
        WholeFile.write(file, unfinished -> copy(from, new RunAddress.InFile(unfinished)));
    }

    /** Refuses a destination that holds a run. */
    public static void copy(RunAddress from, RunAddress to) {
        LogIndex index = new LogIndex();
        Deque<Moving> moving = new ArrayDeque<>();
        try (RecordSource source = from.openSource();
                RecordSink sink = to.createSink()) {
            source.scan((offset, bytes) -> {
                LogRecord record = Records.control(from, bytes);
                if (index.accept(offset, record)) {
                    moving.addLast(copyParts(record, source, sink));
                }
                if (moving.size() > RECORDS_UNDER_WAY) {
                    commit(moving.removeFirst(), sink);
                }
            });
            moving.forEach(each -> commit(each, sink));
        }
        if (index.header == null) {
            throw new BadInputException(from + " holds no run: it ends before its header does");
        }
    }

    private static Moving copyParts(LogRecord record, RecordSource source, RecordSink sink) {
        List<CompletableFuture<Long>> parts = new ArrayList<>();
        for (long offset : record.getPartOffsetsList()) {
            parts.add(sink.append(Channel.DATA, source.read(Channel.DATA, offset)));
        }
        return new Moving(record, parts);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the sink waits for it, and throws if it has failed.
    private static void commit(Moving moving, RecordSink sink) {
        LogRecord.Builder moved = moving.record().toBuilder().clearPartOffsets();
        moving.parts().forEach(part -> moved.addPartOffsets(Records.await(part)));
        sink.append(Channel.CONTROL, moved.build().toByteArray());
    }
}
