package org.throng.recording;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.throng.proto.LogRecord;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.file.AtomicFileWrite;

/** Copies a run as far as it has got. {@link LogCopyRecordFilter} says what is left behind. */
public final class LogCopy {
    /** Waiting for each record's parts before sending the next would cost a round trip to Kafka for every frame. */
    private static final int RECORDS_UNDER_WAY = 256;

    private record Moving(LogRecord record, List<CompletableFuture<PartRef>> parts) {}

    private LogCopy() {}

    /** The file appears whole or not at all, and replaces one that is there. */
    public static void toFile(RunAddress from, Path file) {
        AtomicFileWrite.write(file, unfinished -> copy(from, new RunAddress.InFile(unfinished)));
    }

    /** Refuses a destination that holds a run. */
    public static void copy(RunAddress from, RunAddress to) {
        Deque<Moving> moving = new ArrayDeque<>();
        try (RunReader log = RunReader.open(from);
                RecordSink sink = to.createSink()) {
            log.dropLostEnd();
            new LogCopyRecordFilter(log).forEach(sink.formatVersion(), record -> {
                moving.addLast(new Moving(
                        record,
                        LogRecordIo.partsOf(record).stream()
                                .map(part -> LogPartWriter.append(
                                        sink, record.hasCheckpoint(), LogRecordIo.bytesOf(from, log.source(), part)))
                                .toList()));
                if (moving.size() > RECORDS_UNDER_WAY) {
                    commit(moving.removeFirst(), sink);
                }
            });
            moving.forEach(each -> commit(each, sink));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing the sink waits for it, and throws if it has failed.
    private static void commit(Moving moving, RecordSink sink) {
        LogRecord.Builder moved = LogRecordIo.naming(
                moving.record().toBuilder(),
                moving.parts().stream().map(LogRecordIo::await).toList());
        sink.append(LogChannel.CONTROL, moved.build().toByteArray());
    }
}
