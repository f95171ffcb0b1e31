package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.route.Progress;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.GroupsSpec;

/**
 * Acquaintances who meet. Both reach the same verdict from the same draws, so they need not agree first. They stop to
 * talk, and are then a party for as long as their ways run together.
 */
final class Meetings {
    private static final float NOTICING_METRES = 2.2f;
    private static final float TALKING_METRES = 0.9f;
    private static final int DECISIONS_BETWEEN_LOOKS = 5;

    /** Nobody stops again so soon after a talk. */
    private static final double RESPITE_SECONDS = 30;

    /** Somebody, by row, stops for another, by id, and is from then on in a party of this number and size. */
    private record Meeting(int agent, int otherId, int party, int size) {}

    private final World world;
    private final Bulletin bulletin;
    private final Halts halts;
    private final GroupsSpec spec;
    private final Neighbours neighbours = new Neighbours();
    private final List<Meeting> meetings = new ArrayList<>();

    Meetings(World world, Bulletin bulletin, Halts halts) {
        this.world = world;
        this.bulletin = bulletin;
        this.halts = halts;
        spec = world.spec().getGroups();
    }

    private boolean areSoughtAt(int tick) {
        return spec.getAcquainted() > 0 && tick / world.clock().ticksPerDecision() % DECISIONS_BETWEEN_LOOKS == 0;
    }

    /** The bits of a {@link Mate}'s status that say whether an own agent would stop on the next decision. */
    int readiness(Agents agents, int agent) {
        if (!areSoughtAt(bulletin.tick() + world.clock().ticksPerDecision())) {
            return 0;
        }
        int talked = agents.ints(Companions.TALKS_UNTIL)[agent];
        float sociability = Temperament.of(agents, agent).sociability();
        boolean isReady = sociability > 0
                && Groups.isUnderWay(agents, agent)
                && agents.goal[agent] != Agents.NONE
                && (talked == 0 || world.clock().secondsAt(bulletin.tick() - talked) > RESPITE_SECONDS)
                && halts.isAllowed(agents, agent);
        return !isReady ? 0 : sociability < 1 ? Mate.SOCIABLE : Mate.SOCIABLE | Mate.EAGER;
    }

    void perceive(Agents agents, CellIndex index, int agent) {
        int[] status = agents.ints(Companions.STATUS);
        if ((status[agent] & Mate.SOCIABLE) == 0) {
            return;
        }
        int[] size = agents.ints(Companions.SIZE);
        neighbours.gather(agents, index, agent, NOTICING_METRES, NOTICING_METRES);
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            if ((status[other] & Mate.SOCIABLE) != 0
                    && Math.min(size[agent], size[other]) == 1
                    && size[agent] + size[other] <= Companions.LARGEST
                    && stop(agents.id[agent], agents.id[other], (status[agent] & status[other] & Mate.EAGER) != 0)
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
                        : agents.ints(Groups.GROUP)[size[agent] > 1 ? agent : other];
                meetings.add(new Meeting(agent, agents.id[other], party, size[agent] + size[other]));
                return;
            }
        }
    }

    private boolean stop(int one, int other, boolean areEager) {
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        return world.chance().uniform(first, second, Purpose.ACQUAINTANCE) < spec.getAcquainted()
                && (areEager
                        || world.chance().uniform(first, second, Purpose.MEETING) < Temperament.ORDINARY.sociability());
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
                            Purpose.GROUP);
            agents.ints(Companions.TALKS_UNTIL)[agent] =
                    bulletin.tick() + world.clock().tickAt(seconds);
            agents.ints(Companions.SIZE)[agent] = meeting.size();
            if (agents.ints(Groups.GROUP)[agent] != meeting.party()) {
                agents.ints(Groups.GROUP)[agent] = meeting.party();
                agents.ints(Companions.STATUS)[agent] |= Mate.GUEST;
            }
        }
        meetings.clear();
    }

    boolean talks(Agents agents, int agent) {
        return bulletin.tick() < agents.ints(Companions.TALKS_UNTIL)[agent];
    }

    /** Steps up to the others, and stands. */
    void talk(Agents agents, int agent, Outlook outlook) {
        float distance = outlook.count > 1 ? Plane.length(outlook.toOthersX, outlook.toOthersY) : 0;
        Progress.note(agents, agent, bulletin);
        if (distance > TALKING_METRES && agents.impatience[agent] < 0.2f) {
            Groups.walk(agents, agent, outlook.toOthersX, outlook.toOthersY, agents.freeSpeed[agent] / 3);
        } else {
            agents.stand(agent);
        }
    }
}
