package org.throng.recording.carrier;

/** The two streams of a log. Keeping them apart lets a reader index a run without reading its agents. */
public enum LogChannel {
    /** {@code LogRecord}s. */
    CONTROL(0),
    /** {@code LogPart}s. */
    DATA(1);

    private final int number;

    LogChannel(int number) {
        this.number = number;
    }

    /** The channel byte in a file. */
    public int number() {
        return number;
    }
}
