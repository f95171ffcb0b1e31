package org.throng.recording.carrier;

import java.util.concurrent.CompletableFuture;

/** The writing end of a carrier. Safe for several threads. After one failure every later append fails too. */
public interface RecordSink extends AutoCloseable {
    /**
     * Appends a record, blocking while the buffer is full. The future gives the record's offset once readers can
     * see it, or fails with a {@link LogException}. Records of one channel keep their order.
     */
    CompletableFuture<Long> append(Channel channel, byte[] record);

    /** Asks that all appended so far should outlast a power cut, where that is the writer's job. */
    void sync();

    /** Whether somebody else's control records have been seen between this sink's own since the last call. */
    boolean sawOtherWriter();

    Backlog backlog();

    /** Throws a {@link LogException} if something that was appended could not be stored. */
    @Override
    void close();
}
