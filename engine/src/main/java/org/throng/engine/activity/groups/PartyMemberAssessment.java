package org.throng.engine.activity.groups;

import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.PlaneGeometry;

/** What one member concludes from its {@link PartyAsSeenByMember} on one tick, while it may still look at the others. Reused. */
final class PartyMemberAssessment {
    /** Between the shoulders of two who walk abreast. */
    private static final float ELBOW_METRES = 0.32f;

    /** Members further than this from the leader first catch up by their own route. */
    private static final float FORMING_METRES = 5;

    /** Somebody who has yet to set off counts as so much further behind, which is enough to be waited for. */
    private static final float NOT_OFF_METRES = 10;

    /** The members that it knows of, with itself; 0 if it is in no party. */
    int count;

    boolean misses;
    boolean leads;

    /** Whether it is at the same point of the journey as the leader. */
    boolean keepsStep;

    /** Whether it is so, and near a leader who is free to walk. */
    boolean isInFormation;

    boolean seesLeader;
    int leaderGoal;

    /** The passage that the leader is making for, if it is seen. */
    int leaderPassage;

    int leaderLevel;

    /** From the member to the leader. */
    float toLeaderX;

    float toLeaderY;

    /** The unit direction in which the party goes, and the leader's speed in it. */
    float courseX;

    float courseY;
    float leaderSpeed;

    /** Its place in the row: so many to the left of the leader, negative to the right. */
    int place;

    /** How many walk on the leader's left, and on its right. */
    int toTheLeft;

    int toTheRight;
    float spacing;

    /** The free speed of the slowest. */
    float partySpeed;

    /** How far the last is behind this member, and the first ahead of it. */
    float lag;

    float lead;

    /** From the member to the middle of the others. */
    float toOthersX;

    float toOthersY;

    void conclude(PartyAsSeenByMember party, Agents agents, boolean roams) {
        KnownPartyMemberState self = party.self();
        KnownPartyMemberState leader = party.leader();
        count = party.count();
        misses = party.close() < Math.max(count, agents.ints(PartyFeature.SIZE)[self.row]);
        leads = leader.id == self.id;
        keepsStep = self.keepsStepWith(leader);
        seesLeader = leader.row != Agents.NONE;
        leaderGoal = leader.goal;
        leaderPassage = seesLeader ? agents.passage[leader.row] : Agents.NONE;
        leaderLevel = leader.level;
        toLeaderX = leader.x - self.x;
        toLeaderY = leader.y - self.y;
        isInFormation = isBeside(self, leader) && leader.isOff() && !leader.is(KnownPartyMemberState.HELD);
        findCourse(agents, seesLeader ? leader.row : self.row);
        findPlace(party, agents, leader);
        partySpeed = self.speed;
        lag = lead = toOthersX = toOthersY = 0;
        for (int k = 1; k < count; k++) {
            KnownPartyMemberState other = party.mate(k);
            toOthersX += (other.x - self.x) / (count - 1);
            toOthersY += (other.y - self.y) / (count - 1);
            if (!other.is(KnownPartyMemberState.OUT)) {
                float behind = behind(self, other, other.id == leader.id, roams);
                partySpeed = Math.min(partySpeed, other.speed);
                lag = Math.max(lag, behind);
                lead = Math.max(lead, -behind);
            }
        }
    }

    private static boolean isBeside(KnownPartyMemberState mate, KnownPartyMemberState leader) {
        return mate.row != Agents.NONE
                && leader.row != Agents.NONE
                && mate.level == leader.level
                && mate.keepsStepWith(leader)
                && mate.distanceTo(leader) < FORMING_METRES;
    }

    private void findCourse(Agents agents, int leader) {
        float x = agents.wishX[leader] + 0.5f * agents.headingX[leader];
        float y = agents.wishY[leader] + 0.5f * agents.headingY[leader];
        float length = PlaneGeometry.length(x, y);
        courseX = x / length;
        courseY = y / length;
        leaderSpeed = Math.max(0, agents.velocityX[leader] * courseX + agents.velocityY[leader] * courseY);
    }

    /** Members keep the order from left to right that they are in, so that their paths do not cross. */
    private void findPlace(PartyAsSeenByMember party, Agents agents, KnownPartyMemberState leader) {
        KnownPartyMemberState self = party.self();
        float widest = 0;
        place = toTheLeft = toTheRight = 0;
        for (int k = 0; k < count; k++) {
            KnownPartyMemberState mate = party.mate(k);
            if (isBeside(mate, leader)) {
                widest = Math.max(widest, agents.radius[mate.row]);
                place += (isLeftOf(self, mate) ? 1 : 0) - (isLeftOf(leader, mate) ? 1 : 0);
                toTheLeft += isLeftOf(mate, leader) ? 1 : 0;
                toTheRight += isLeftOf(leader, mate) ? 1 : 0;
            }
        }
        spacing = 2 * widest + ELBOW_METRES;
    }

    private boolean isLeftOf(KnownPartyMemberState one, KnownPartyMemberState other) {
        float left = (one.y - other.y) * courseX - (one.x - other.x) * courseY;
        return left == 0 ? one.id > other.id : left > 0;
    }

    /** How far the other is behind; negative if it is ahead. The order is strict, so no two wait for each other. */
    private float behind(KnownPartyMemberState self, KnownPartyMemberState other, boolean isLeader, boolean roams) {
        float distance = self.distanceTo(other);
        if (!self.keepsStepWith(other)) {
            return other.stage > self.stage ? -distance : distance + (other.isOff() ? 0 : NOT_OFF_METRES);
        }
        if (roams || self.is(KnownPartyMemberState.SEARCHES) || other.is(KnownPartyMemberState.SEARCHES)) {
            // Only the leader knows where they are going, so it is the leader who waits.
            float back = (self.x - other.x) * courseX + (self.y - other.y) * courseY;
            return leads ? Math.max(back, distance - 0.7f * (count - 1)) : isLeader ? -distance : 0;
        }
        float behind = other.goal == self.goal && self.isOff() && other.isOff() ? other.remaining - self.remaining : 0;
        // Routes may differ much in length, but nobody waits for somebody who is beside them.
        return isBeside(other, self) ? Math.max(-distance, Math.min(distance, behind)) : behind;
    }
}
