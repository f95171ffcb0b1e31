package org.throng.recording;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.throng.proto.LogPart;
import org.throng.proto.LogRecord;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogReadabilityCheck;
import org.throng.recording.carrier.LostRecordException;
import org.throng.recording.carrier.RecordSource;

/** Moves between messages and a carrier's bytes and futures, with failures put into users' words. */
final class LogRecordIo {
    private LogRecordIo() {}

    static LogRecord control(RunAddress run, byte[] bytes) {
        LogRecord record = parse(run, LogRecord.parser(), bytes);
        if (record.hasHeader()) {
            LogReadabilityCheck.requireReadable(run, record.getHeader().getFormatVersion());
        }
        return record;
    }

    static <T> T parse(RunAddress run, Parser<T> parser, byte[] bytes) {
        try {
            return parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw LogReadabilityCheck.damaged(run, "it holds a record that is not Throng's");
        }
    }

    static List<PartRef> partsOf(LogRecord record) {
        return IntStream.range(0, record.getPartOffsetsCount())
                .mapToObj(k -> PartRef.newBuilder()
                        .setOffset(record.getPartOffsets(k))
                        .setBytes(k < record.getPartBytesCount() ? record.getPartBytes(k) : 0)
                        .build())
                .toList();
    }

    static LogRecord.Builder naming(LogRecord.Builder record, List<PartRef> parts) {
        record.clearPartOffsets().clearPartBytes();
        parts.forEach(part -> record.addPartOffsets(part.getOffset()).addPartBytes(part.getBytes()));
        return record;
    }

    static byte[] bytesOf(RunAddress run, RecordSource source, PartRef part) {
        byte[] bytes = source.read(LogChannel.DATA, part.getOffset());
        if (part.getBytes() != 0 && part.getBytes() != bytes.length) {
            throw new LostRecordException(run, "a commit names a part that is not its own");
        }
        return bytes;
    }

    static LogPart part(RunAddress run, RecordSource source, PartRef named, int tick, LogPart.KindCase kind) {
        LogPart part = parse(run, LogPart.parser(), bytesOf(run, source, named));
        if (part.getTick() != tick || part.getKindCase() != kind) {
            throw new LostRecordException(run, "a commit at tick " + tick + " names a part that is not its own");
        }
        return part;
    }

    /** Waits for as long as the carrier is away, or until the thread is interrupted. */
    static <T> T await(CompletableFuture<T> append) {
        try {
            return append.get();
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new LogException(String.valueOf(cause.getMessage()), cause);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LogException("Interrupted while waiting for the log", e);
        }
    }
}
