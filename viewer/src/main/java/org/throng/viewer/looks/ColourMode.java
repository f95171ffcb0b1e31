package org.throng.viewer.looks;

/** What people's colours mean. */
public enum ColourMode {
    LOOKS,
    SPEED,
    DENSITY,
    POPULATION,
    ACTIVITY,
    GROUP,
    TEMPERAMENT,
    NODE;

    /** The top of the speed scale for people, in metres a second. */
    public static final double TOP_SPEED = 2;
}
