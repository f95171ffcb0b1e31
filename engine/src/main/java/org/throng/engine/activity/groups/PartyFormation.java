package org.throng.engine.activity.groups;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;

/** Sets a member's wish and pace: abreast of the leader where there is room, otherwise in file by its own route. */
final class PartyFormation {
    /** The top speed of somebody who catches up, as a share of their free speed. */
    private static final float HURRY = 1.3f;

    /** Metres a second for each metre from one's place, along the course and across it. */
    private static final float CLOSING_ALONG = 1;

    private static final float CLOSING_ACROSS = 1.2f;
    private static final float FASTEST_ACROSS = 0.7f;
    private static final float STANDING_SPEED = 0.2f;

    /** Between these densities the row folds back behind the leader. Above them everybody looks after themselves. */
    private static final float ROOMY = 1.1f;

    private static final float PACKED = 2.2f;
    private static final float HELD_UP = 0.35f;

    /** A place must be open so far ahead. */
    private static final float LOOK_METRES = 1.8f;

    /** This near to its goal everybody finishes by themselves. */
    private static final float ARRIVING_METRES = 1.5f;

    /** The cosine beyond which a member's own route leads elsewhere than the leader's, as a wheelchair's may. */
    private static final float SAME_WAY = 0.3f;

    /** What each member adds to the length of a file. */
    private static final float FILE_METRES = 1.2f;

    /** Beyond a file's length, those in front come to a stop over so many metres. */
    private static final float STOPPING_METRES = 2;

    private static final float SLOWEST_SHARE = 0.6f;

    /** From so far beside the leader a follower closes up, at this tangent. */
    private static final float ASIDE_METRES = 3;

    private static final float SLANT = 0.5f;

    private final World world;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;
    private final MayStopHereCheck stoppingPlaces;

    PartyFormation(World world, BoardAccess boardAccess, StraightWalkTest sight, MayStopHereCheck stoppingPlaces) {
        this.world = world;
        this.boardAccess = boardAccess;
        this.sight = sight;
        this.stoppingPlaces = stoppingPlaces;
    }

    /** Steers a follower to its place beside the leader. Returns whether it can be there. */
    boolean keepPlace(Agents agents, int agent, PartyMemberAssessment assessment, boolean roams) {
        boolean needsOwnWay = agents.crowding[agent] > PACKED
                || agents.impatience[agent] > HELD_UP
                || world.links().ofLevel(agents.level[agent]) != null
                || (agents.place[agent] != Agents.NONE && (roams || agents.remaining[agent] < 3 * ARRIVING_METRES))
                || (!roams && agents.remaining[agent] < ARRIVING_METRES)
                || (!roams
                        && agents.wishX[agent] * assessment.courseX + agents.wishY[agent] * assessment.courseY
                                < SAME_WAY);
        if (needsOwnWay
                || assessment.leads
                || !assessment.isInFormation
                || agents.goal[agent] != assessment.leaderGoal
                || stoppingPlaces.isAtBarrier(agents, agent)) {
            return false;
        }
        float folded = Math.max(0, (agents.crowding[agent] - ROOMY) / (PACKED - ROOMY));
        float courseX = assessment.courseX;
        float courseY = assessment.courseY;
        float ahead = assessment.toLeaderX * courseX
                + assessment.toLeaderY * courseY
                - folded * Math.abs(assessment.place) * assessment.spacing;
        float left = assessment.toLeaderY * courseX
                - assessment.toLeaderX * courseY
                + (1 - 0.7f * folded) * assessment.place * assessment.spacing;
        float shoulder = left + Math.signum(assessment.place) * agents.radius[agent];
        float far = Math.max(0, ahead) + LOOK_METRES;
        if (!sight.isClear(agents, agent, ahead * courseX - shoulder * courseY, ahead * courseY + shoulder * courseX)
                || !sight.isClear(
                        agents, agent, far * courseX - shoulder * courseY, far * courseY + shoulder * courseX)) {
            return false;
        }
        float along = Math.max(0, assessment.leaderSpeed + CLOSING_ALONG * ahead);
        float across = Math.max(-FASTEST_ACROSS, Math.min(FASTEST_ACROSS, CLOSING_ACROSS * left));
        if (PlaneGeometry.length(along, across) >= STANDING_SPEED
                && (assessment.leaderSpeed > 0.05f || PlaneGeometry.length(ahead, left) > 0.4f)) {
            GroupAndPartySharedRules.walk(
                    agents,
                    agent,
                    along * courseX - across * courseY,
                    along * courseY + across * courseX,
                    HURRY * agents.freeSpeed[agent]);
        } else if (stoppingPlaces.isAllowed(agents, agent)) {
            agents.stand(agent);
        } else {
            return false;
        }
        StuckDetection.note(agents, agent, boardAccess);
        return true;
    }

    /** Slants the route of a follower who is far to one side of the leader, or the two would walk on in parallel. */
    void closeUp(Agents agents, int agent, PartyMemberAssessment assessment) {
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        float pace = agents.pace[agent];
        float slant = Math.copySign(SLANT, assessment.toLeaderY * wishX - assessment.toLeaderX * wishY);
        float x = wishX - slant * wishY;
        float y = wishY + slant * wishX;
        if (Math.abs(assessment.toLeaderY * wishX - assessment.toLeaderX * wishY) > ASIDE_METRES
                && assessment.keepsStep
                && assessment.leaderLevel == agents.level[agent]
                && assessment.leaderGoal == agents.goal[agent]
                && agents.crowding[agent] < ROOMY
                && agents.remaining[agent] > 3 * ASIDE_METRES
                && sight.isClear(agents, agent, assessment.toLeaderX, assessment.toLeaderY)
                && sight.isClear(agents, agent, ASIDE_METRES * x, ASIDE_METRES * y)) {
            GroupAndPartySharedRules.walk(agents, agent, x, y, pace);
            agents.pace[agent] = pace;
        }
    }

    /** For the leader and for whoever walks by their own route: the party's pace, less in front and more behind. */
    void keepPace(Agents agents, int agent, PartyMemberAssessment assessment) {
        if (agents.crowding[agent] > PACKED) {
            return;
        }
        float free = agents.freeSpeed[agent];
        float file = 1 + FILE_METRES * (assessment.count - 1);
        float speed = assessment.partySpeed;
        if (assessment.lag > 1 && assessment.lag >= assessment.lead) {
            boolean isWide = stoppingPlaces.isWide(agents, agent);
            speed *= Math.max(SLOWEST_SHARE, 1 - 0.2f * Math.max(0, assessment.lag - (isWide ? 1 : file)));
        } else if (assessment.lead > 1) {
            speed = Math.min(HURRY * free, speed + 0.4f * (assessment.lead - 1));
        } else if (!assessment.leads && assessment.isInFormation) {
            // No room abreast: drop back, each by as much as its place was from the leader's.
            speed *= Math.max(0.75f, Math.min(1, 0.75f + 0.4f * assessment.lead));
        }
        if (assessment.lag > file && stoppingPlaces.isAllowed(agents, agent)) {
            speed = Math.min(
                    speed, assessment.partySpeed * SLOWEST_SHARE * (1 - (assessment.lag - file) / STOPPING_METRES));
            StuckDetection.note(agents, agent, boardAccess);
            if (speed < STANDING_SPEED * assessment.partySpeed) {
                agents.stand(agent);
            }
        }
        // As a share, since a stair has already lowered the pace.
        agents.pace[agent] *= Math.max(0, speed) / free;
    }
}
