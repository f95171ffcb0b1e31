package org.throng.engine.activity.groups;

import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.PlaneGeometry;

/** What one member of a party knows of another, or of itself. Reused. */
final class KnownPartyMemberState {
    /** It joined on the way, so its journey is another than the party's. */
    static final int GUEST = 1;

    /** It waits or queues, and moves only as it is told. */
    static final int HELD = 2;

    /** It is stuck, or has been sent on an errand: it does not lead, and nobody waits for it. */
    static final int OUT = 4;

    /** It would stop for an acquaintance: if at all, then half the time, or always. */
    static final int SOCIABLE = 8;

    static final int EAGER = 16;

    /** It knows no way to its goal, so what it has left says nothing of who is ahead. */
    static final int SEARCHES = 32;

    /** The length of a packed mate. */
    static final int INTS = 9;

    /** Its row if it is seen, otherwise {@code NONE}. */
    int row;

    int id;
    int stage;
    int status;
    int goal;
    int level;
    float remaining;
    float speed;
    float x;
    float y;

    KnownPartyMemberState see(Agents agents, int agent) {
        row = agent;
        id = agents.id[agent];
        stage = agents.ints(PartyFeature.STAGE)[agent];
        status = agents.ints(PartyFeature.STATUS)[agent];
        goal = agents.goal[agent];
        level = agents.level[agent];
        remaining = agents.floats(PartyFeature.REMAINING)[agent];
        speed = agents.floats(PartyFeature.SPEED)[agent];
        x = agents.x[agent];
        y = agents.y[agent];
        return this;
    }

    int[] pack() {
        return new int[] {
            id,
            stage,
            status,
            goal,
            level,
            Float.floatToRawIntBits(remaining),
            Float.floatToRawIntBits(speed),
            Float.floatToRawIntBits(x),
            Float.floatToRawIntBits(y)
        };
    }

    void unpack(int[] packed, int at) {
        row = Agents.NONE;
        id = packed[at];
        stage = packed[at + 1];
        status = packed[at + 2];
        goal = packed[at + 3];
        level = packed[at + 4];
        remaining = Float.intBitsToFloat(packed[at + 5]);
        speed = Float.intBitsToFloat(packed[at + 6]);
        x = Float.intBitsToFloat(packed[at + 7]);
        y = Float.intBitsToFloat(packed[at + 8]);
    }

    boolean is(int bit) {
        return (status & bit) != 0;
    }

    /** Whether it has set off on its step. */
    boolean isOff() {
        return (stage & 1) == 1;
    }

    boolean keepsStepWith(KnownPartyMemberState other) {
        return stage == other.stage || is(GUEST) || other.is(GUEST);
    }

    /** The party is led by the first of those who set out with it, or else of its guests. */
    boolean outranks(KnownPartyMemberState other) {
        int rank = status & (GUEST | OUT);
        int otherRank = other.status & (GUEST | OUT);
        return rank == otherRank ? id < other.id : rank < otherRank;
    }

    float distanceTo(KnownPartyMemberState other) {
        return PlaneGeometry.length(other.x - x, other.y - y);
    }
}
