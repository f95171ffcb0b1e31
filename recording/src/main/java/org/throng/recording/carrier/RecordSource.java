package org.throng.recording.carrier;

/** The reading end of a carrier, for one thread at a time. Failures of the carrier are {@link LogException}s. */
public interface RecordSource extends AutoCloseable {
    /** Visits, in order, the control records that are whole now and that no earlier call has visited. */
    void scan(Visitor visitor);

    /** Whether the data channel reaches as far as a part that was confirmed at this offset. */
    boolean reaches(long offset);

    /** The record that starts at an offset, or a {@link LostRecordException}. Reading in rising order is quickest. */
    byte[] read(LogChannel channel, long offset);

    @Override
    void close();

    /** Receives control records. */
    @FunctionalInterface
    interface Visitor {
        void visit(long offset, byte[] record);
    }
}
