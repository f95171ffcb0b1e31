package org.throng.engine.routing.choice;

import java.util.Arrays;

/** A set of small numbers that is emptied at no cost. */
final class ClearableIntSet {
    private final int[] stamps;
    private int stamp = 1;

    ClearableIntSet(int size) {
        stamps = new int[size];
    }

    void clear() {
        if (++stamp == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            stamp = 1;
        }
    }

    /** Returns whether it was absent. */
    boolean add(int number) {
        boolean absent = stamps[number] != stamp;
        stamps[number] = stamp;
        return absent;
    }

    boolean has(int number) {
        return stamps[number] == stamp;
    }
}
