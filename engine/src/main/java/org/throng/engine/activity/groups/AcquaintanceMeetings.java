package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.GroupsSpec;

/**
 * Acquaintances who meet. Both reach the same verdict from the same draws, so they need not agree first. They stop to
 * talk, and are then a party for as long as their ways run together.
 */
final class AcquaintanceMeetings {
    private static final float NOTICING_METRES = 2.2f;
    private static final float TALKING_METRES = 0.9f;
    private static final int DECISIONS_BETWEEN_LOOKS = 5;

    /** Nobody stops again so soon after a talk. */
    private static final double RESPITE_SECONDS = 30;

    /** Somebody, by row, stops for another, by id, and is from then on in a party of this number and size. */
    private record Meeting(int agent, int otherId, int party, int size) {}

    private final World world;
    private final BoardAccess boardAccess;
    private final MayStopHereCheck stoppingPlaces;
    private final GroupsSpec spec;
    private final Neighbours neighbours = new Neighbours();
    private final List<Meeting> meetings = new ArrayList<>();

    AcquaintanceMeetings(World world, BoardAccess boardAccess, MayStopHereCheck stoppingPlaces) {
        this.world = world;
        this.boardAccess = boardAccess;
        this.stoppingPlaces = stoppingPlaces;
        spec = world.spec().getGroups();
    }

    private boolean areSoughtAt(int tick) {
        return spec.getAcquainted() > 0 && tick / world.clock().ticksPerDecision() % DECISIONS_BETWEEN_LOOKS == 0;
    }

    /** The bits of a {@link KnownPartyMemberState}'s status that say whether an own agent would stop on the next decision. */
    int readiness(Agents agents, int agent) {
        if (!areSoughtAt(boardAccess.tick() + world.clock().ticksPerDecision())) {
            return 0;
        }
        int talked = agents.ints(PartyFeature.TALKS_UNTIL)[agent];
        float sociability = Temperament.of(agents, agent).sociability();
        boolean isReady = sociability > 0
                && GroupAndPartySharedRules.isUnderWay(agents, agent)
                && agents.goal[agent] != Agents.NONE
                && (talked == 0 || world.clock().secondsAt(boardAccess.tick() - talked) > RESPITE_SECONDS)
                && stoppingPlaces.isAllowed(agents, agent);
        return !isReady
                ? 0
                : sociability < 1
                        ? KnownPartyMemberState.SOCIABLE
                        : KnownPartyMemberState.SOCIABLE | KnownPartyMemberState.EAGER;
    }

    void perceive(Agents agents, CellIndex index, int agent) {
        int[] status = agents.ints(PartyFeature.STATUS);
        if ((status[agent] & KnownPartyMemberState.SOCIABLE) == 0) {
            return;
        }
        int[] size = agents.ints(PartyFeature.SIZE);
        neighbours.gather(agents, index, agent, NOTICING_METRES, NOTICING_METRES);
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            if ((status[other] & KnownPartyMemberState.SOCIABLE) != 0
                    && Math.min(size[agent], size[other]) == 1
                    && size[agent] + size[other] <= PartyFeature.LARGEST
                    && stop(
                            agents.id[agent],
                            agents.id[other],
                            (status[agent] & status[other] & KnownPartyMemberState.EAGER) != 0)
                    && world.mesh()
                                    .walk(
                                            agents.triangle[agent],
                                            agents.x[agent],
                                            agents.y[agent],
                                            agents.x[other],
                                            agents.y[other])
                            != NavMesh.NONE) {
                // A new party takes a number that no party which set out together can have.
                int party = size[agent] == size[other]
                        ? world.headCount() + Math.min(agents.id[agent], agents.id[other])
                        : agents.ints(GroupAndPartySharedRules.GROUP)[size[agent] > 1 ? agent : other];
                meetings.add(new Meeting(agent, agents.id[other], party, size[agent] + size[other]));
                return;
            }
        }
    }

    private boolean stop(int one, int other, boolean areEager) {
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        return world.chance().uniform(first, second, RandomDrawPurpose.ACQUAINTANCE) < spec.getAcquainted()
                && (areEager
                        || world.chance().uniform(first, second, RandomDrawPurpose.MEETING)
                                < Temperament.ORDINARY.sociability());
    }

    /** Begins the talks that were decided on in this tick. */
    void begin(Agents agents) {
        for (Meeting meeting : meetings) {
            int agent = meeting.agent();
            int id = agents.id[agent];
            double seconds = world.chance()
                    .draw(
                            spec.getTalkSeconds(),
                            Math.min(id, meeting.otherId()),
                            Math.max(id, meeting.otherId()),
                            RandomDrawPurpose.GROUP);
            agents.ints(PartyFeature.TALKS_UNTIL)[agent] =
                    boardAccess.tick() + world.clock().tickAt(seconds);
            agents.ints(PartyFeature.SIZE)[agent] = meeting.size();
            if (agents.ints(GroupAndPartySharedRules.GROUP)[agent] != meeting.party()) {
                agents.ints(GroupAndPartySharedRules.GROUP)[agent] = meeting.party();
                agents.ints(PartyFeature.STATUS)[agent] |= KnownPartyMemberState.GUEST;
            }
        }
        meetings.clear();
    }

    boolean talks(Agents agents, int agent) {
        return boardAccess.tick() < agents.ints(PartyFeature.TALKS_UNTIL)[agent];
    }

    /** Steps up to the others, and stands. */
    void talk(Agents agents, int agent, PartyMemberAssessment assessment) {
        float distance = assessment.count > 1 ? PlaneGeometry.length(assessment.toOthersX, assessment.toOthersY) : 0;
        StuckDetection.note(agents, agent, boardAccess);
        if (distance > TALKING_METRES && agents.impatience[agent] < 0.2f) {
            GroupAndPartySharedRules.walk(
                    agents, agent, assessment.toOthersX, assessment.toOthersY, agents.freeSpeed[agent] / 3);
        } else {
            agents.stand(agent);
        }
    }
}
