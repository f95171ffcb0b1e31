package org.throng.recording;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;

/** The release. Two releases may move people differently, so logs name theirs, and they never share a cluster. */
public final class Version {
    public static final String CURRENT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private Version() {}

    /** By their numbers. Classes that are run without a jar have none, and count as the latest. */
    public static boolean isLater(String version, String than) {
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
