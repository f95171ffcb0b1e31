package org.throng.viewer.looks;

import java.util.Arrays;
import java.util.Locale;

/**
 * What people's colours mean.
 *
 * @param name as the user gives it; for {@link Source#RECORDED_VALUE}, that of the value
 */
public record ColourMode(Source source, String name) {
    /** Where the colours come from. */
    public enum Source {
        LOOKS,
        SPEED,
        DENSITY,
        POPULATION,
        ACTIVITY,
        GROUP,
        RECORDED_VALUE,
        NODE
    }

    public static final ColourMode LOOKS = named("looks");
    public static final ColourMode POPULATION = named("population");

    /** The top of the speed scale for people, in metres a second. */
    public static final double TOP_SPEED = 2;

    /** A name that is not built in is taken for that of a recorded value. */
    public static ColourMode named(String name) {
        return new ColourMode(
                Arrays.stream(Source.values())
                        .filter(source -> source.name().equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(Source.RECORDED_VALUE),
                name.toLowerCase(Locale.ROOT));
    }
}
