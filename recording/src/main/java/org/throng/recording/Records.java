package org.throng.recording;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.throng.proto.LogRecord;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogFormat;

/** Moves between messages and a carrier's bytes and futures, with failures put into users' words. */
final class Records {
    private Records() {}

    static LogRecord control(RunAddress run, byte[] bytes) {
        LogRecord record = parse(run, LogRecord.parser(), bytes);
        if (record.hasHeader()) {
            LogFormat.requireReadable(run, record.getHeader().getFormatVersion());
        }
        return record;
    }

    static <T> T parse(RunAddress run, Parser<T> parser, byte[] bytes) {
        try {
            return parser.parseFrom(bytes);
        } catch (InvalidProtocolBufferException e) {
            throw LogFormat.damaged(run, "it holds a record that is not Throng's");
        }
    }

    /** Waits for as long as the carrier is away, or until the thread is interrupted. */
    static long await(CompletableFuture<Long> append) {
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
