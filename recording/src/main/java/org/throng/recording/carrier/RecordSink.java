package org.throng.recording.carrier;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** The writing end of a carrier. Safe for several threads. After one failure every later append fails too. */
public interface RecordSink extends AutoCloseable {
    /**
     * Appends a record, blocking while the buffer is full. The future gives the record's offset once readers can
     * see it, or fails with a {@link LogException}. Records of one channel keep their order.
     */
    CompletableFuture<Long> append(LogChannel channel, byte[] record);

    /** Appends to the data channel, in a place that {@link #dropCheckpointsBefore} may free later. */
    default CompletableFuture<Long> appendCheckpointPart(byte[] record) {
        return append(LogChannel.DATA, record);
    }

    /** Allows the carrier to forget the parts of checkpoints before this one. It does not wait, and never fails. */
    default void dropCheckpointsBefore(long offset) {}

    /** How long a checkpoint that later ones have superseded is to be kept. */
    default Duration checkpointRetention() {
        return Duration.ZERO;
    }

    /** What the header of a new log must say. */
    default int formatVersion() {
        return LogReadabilityCheck.PLAIN;
    }

    /** Asks that all appended so far should outlast a power cut, where that is the writer's job. */
    void sync();

    /** Whether somebody else's control records have been seen between this sink's own since the last call. */
    boolean sawOtherWriter();

    WriteBacklog backlog();

    /** Throws a {@link LogException} if something that was appended could not be stored. */
    @Override
    void close();
}
