package org.throng.recording.carrier;

import org.throng.proto.BadInputException;

/** The format's version, and the words for logs that cannot be read. */
public final class LogReadabilityCheck {
    /** Of every file, and of a topic whose frames lie in one partition. */
    public static final int PLAIN = 1;

    /** Of a topic whose frames are spread over several partitions. */
    public static final int SPREAD = 2;

    /** The bits of a part's offset above these say in which partition it lies, counted from partition 1. */
    public static final int OFFSET_BITS = 48;

    private LogReadabilityCheck() {}

    /** Throws a {@link BadInputException} unless this release can read that version. */
    public static void requireReadable(Object log, int version) {
        if (version > SPREAD) {
            throw new BadInputException(log + " is in log format " + version + ", and this Throng reads up to format "
                    + SPREAD + ". Open it with a newer Throng.");
        }
        if (version < 1) {
            throw damaged(log, "it names no format version");
        }
    }

    public static BadInputException damaged(Object log, String cause) {
        return new BadInputException(log + " is damaged: " + cause);
    }
}
