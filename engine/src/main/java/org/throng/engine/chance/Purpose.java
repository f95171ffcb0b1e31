package org.throng.engine.chance;

/** What a random draw is for. The codes are part of every run's result: add new ones, never change one. */
public enum Purpose {
    PERSON_TYPE(1),
    FREE_SPEED(2),
    START_SPOT(3),
    REACTION(4),
    WAIT_TIME(5),
    WAIT_SPOT(6),
    BRANCH(7),
    LANE(8),
    RECONSIDER(9),
    SIDESTEP(10);

    final int code;

    Purpose(int code) {
        this.code = code;
    }
}
