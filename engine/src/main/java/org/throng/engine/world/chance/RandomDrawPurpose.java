package org.throng.engine.world.chance;

/** What a random draw is for. The codes are part of every run's result: add new ones, never change one. */
public enum RandomDrawPurpose {
    PERSON_TYPE(1),
    FREE_SPEED(2),
    START_SPOT(3),
    REACTION(4),
    WAIT_TIME(5),
    WAIT_SPOT(6),
    BRANCH(7),
    LANE(8),
    RECONSIDER(9),
    SIDESTEP(10),
    ARRIVAL(11),
    ROAM(12),
    SERVICE(13),
    PROFILE(14),
    VARIABLE(15),
    EXPLORE(16),
    TRAIN(17),
    EFFORT(18),
    WAIT_BIAS(19),
    GROUP(20),
    PARTY_SIZE(21),
    ACQUAINTANCE(22),
    MEETING(23),
    TEMPERAMENT(24),
    STREET(25),
    RIGHT_OF_WAY(26),
    FALL(27),
    URGENCY(28),
    FLOCK_START(30),
    WANDER(31),
    FLOCK(32),
    SEAT(33),
    PRE_MOVEMENT(34),
    PREPARATION(35),
    NEED(36),
    TRAIN_DOOR(37),
    ESCALATOR(38);

    final int code;

    RandomDrawPurpose(int code) {
        this.code = code;
    }
}
