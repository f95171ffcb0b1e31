package org.throng.recording.frames;

import java.util.Locale;

/** What an agent is doing, in the order of the numbers that the log stores. */
public enum Activity {
    WALKING,
    WAITING,
    QUEUING,
    STUCK,
    SETTLED,
    RIDING,
    USING,
    /** Something that a later release has added. Keep it last. */
    OTHER;

    private static final Activity[] BY_NUMBER = values();

    private final String label = name().toLowerCase(Locale.ROOT);

    static Activity of(int number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : OTHER;
    }

    public String label() {
        return label;
    }
}
