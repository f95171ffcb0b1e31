package org.throng.cli.options;

import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/** The bounds of options that several commands share. */
public final class OptionLimits {
    public static final int MOST_THREADS = 1024;
    public static final int MOST_LOCAL_NODES = 64;
    public static final int MOST_RUNS = 1000;
    public static final int MOST_PORT = 65_535;

    private OptionLimits() {}

    /** An option that was not given passes. */
    public static void require(String option, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw new BadInputException(option + " must be from " + least + " to " + most + ", not " + value);
        }
    }

    public static int coresForEachOf(int processes) {
        return Math.max(1, Runtime.getRuntime().availableProcessors() / processes);
    }
}
