package org.throng.recording.carrier;

/** The log's carrier has failed: a full disk, or a Kafka that is away or refuses. The message is fit for users. */
public class LogException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LogException(String message) {
        super(message);
    }

    public LogException(String message, Throwable cause) {
        super(message, cause);
    }
}
