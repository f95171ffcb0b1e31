package org.throng.recording.carrier;

import org.throng.proto.BadInputException;

/** The format's version, and the words for logs that cannot be read. */
public final class LogFormat {
    public static final int VERSION = 1;

    private LogFormat() {}

    /** Throws a {@link BadInputException} unless this release can read that version. */
    public static void requireReadable(Object log, int version) {
        if (version > VERSION) {
            throw new BadInputException(log + " is in log format " + version + ", and this Throng reads up to format "
                    + VERSION + ". Open it with a newer Throng.");
        }
        if (version < 1) {
            throw damaged(log, "it names no format version");
        }
    }

    public static BadInputException damaged(Object log, String cause) {
        return new BadInputException(log + " is damaged: " + cause);
    }
}
