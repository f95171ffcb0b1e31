package org.throng.recording;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.throng.proto.BadInputException;

/** The release. Two releases may move people differently, so logs name theirs, and they never share a cluster. */
public final class Version {
    public static final String CURRENT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private Version() {}

    /** Throws a {@link BadInputException} for a later release's run, whose world may hold what this one would ignore. */
    public static void requireResumable(RunReader log) {
        String version = log.header().getThrongVersion();
        if (isLater(version, CURRENT)) {
            throw new BadInputException(log.address() + " was begun by Throng " + version.replaceAll("[^\\w.-]", "?")
                    + ", and this is " + CURRENT + ". Resume it with that version or a newer one.");
        }
    }

    /** By their numbers. Classes that are run without a jar have none, and count as the latest. */
    static boolean isLater(String version, String than) {
        int[] other = numbers(than);
        return other.length > 0 && Arrays.compare(numbers(version), other) > 0;
    }

    private static int[] numbers(String version) {
        return NUMBER.matcher(version)
                .results()
                .limit(3)
                .mapToInt(number -> Integer.parseInt(number.group()))
                .toArray();
    }
}
