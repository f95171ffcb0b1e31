package org.throng.proto;

import java.util.Locale;

/** What an agent is doing, in the order of the numbers that the log stores. */
public enum Activity {
    WALKING,
    /** Standing by choice: before reacting to the alarm, or in a wait step. */
    WAITING,
    /** In line at an object, or held up by a full area or by a door that will open. */
    QUEUING,
    /** Walking, but for long without getting nearer to the goal. */
    STUCK,
    /** At the end of a journey that has no exit. */
    SETTLED,
    /** Carried by an escalator or a lift. */
    RIDING,
    /** At a machine or in a gate, reading, or talking. */
    USING,
    /** Something that a later release has added. Keep it last. */
    OTHER;

    private static final Activity[] BY_NUMBER = values();
    private final String label = name().toLowerCase(Locale.ROOT);

    public static Activity of(int number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : OTHER;
    }

    /** As the log and the table of agents hold it. */
    @SuppressWarnings("EnumOrdinal")
    public int number() {
        return ordinal();
    }

    public String label() {
        return label;
    }
}
