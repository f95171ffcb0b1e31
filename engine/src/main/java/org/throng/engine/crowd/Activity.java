package org.throng.engine.crowd;

/** What an agent is doing. The numbers are those of the log. */
public final class Activity {
    public static final int WALKING = 0;

    /** Standing by choice: before reacting to the alarm, or in a wait step. */
    public static final int WAITING = 1;

    /** In line at an object, or held up by a full area or by a door that will open. */
    public static final int QUEUING = 2;

    /** Walking, but for long without getting nearer to the goal. */
    public static final int STUCK = 3;

    /** At the end of a journey that has no exit. */
    public static final int SETTLED = 4;

    /** Carried by an escalator or a lift. */
    public static final int RIDING = 5;

    /** At a machine or in a gate, reading, or talking. */
    public static final int USING = 6;

    private Activity() {}
}
