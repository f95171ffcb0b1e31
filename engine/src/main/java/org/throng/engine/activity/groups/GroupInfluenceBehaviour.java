package org.throng.engine.activity.groups;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.InfluenceSpec;
import org.throng.proto.StepSpec;

/**
 * {@link GroupInfluenceFeature} in one region. A member's velocity is its own way blended with following and gathering, by the
 * strength of the influence. Avoiding comes first, since the walking model acts on the wish that results.
 */
final class GroupInfluenceBehaviour implements RegionBehaviour {
    /** Of a member who catches up, as a share of its free speed. */
    private static final float TOP_SPEED = 1.3f;

    /** A group that holds together fully walks at this share of its slowest member's speed. */
    private static final float GROUP_PACE = 0.85f;

    private static final float SLOWEST_PACE = 0.2f;
    private static final float MOVING = 0.4f;

    /** Above this influence a member takes over its group's choice of goal, and is waited for. */
    private static final float BOUND = 0.5f;

    private static final float HELD_UP = 0.6f;

    /** This near to its goal everybody finishes by themselves. */
    private static final float ARRIVING_METRES = 2;

    private final World world;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;
    private final Neighbours neighbours = new Neighbours();
    private final List<GroupAttraction> pulls = new ArrayList<>();

    /** For each population, the strongest influence within its groups. */
    private final double[] cohesion;

    private int perceived;

    GroupInfluenceBehaviour(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        sight = new StraightWalkTest(world, boardAccess);
        cohesion = world.spec().getPopulationsList().stream()
                .mapToDouble(population -> population.getCompany().getGroups().getWithinList().stream()
                        .reduce(0.0, Math::max))
                .toArray();
    }

    private boolean isMember(Agents agents, int agent) {
        return world.isOwnWalker(agents, agent)
                && world.kind(agents.kind[agent]).population().getCompany().hasGroups()
                && agents.ints(GroupAndPartySharedRules.GROUP)[agent] != 0
                && GroupAndPartySharedRules.isUnderWay(agents, agent)
                && agents.goal[agent] != Agents.NONE
                && world.links().ofLevel(agents.level[agent]) == null;
    }

    private InfluenceSpec specOf(Agents agents, int agent) {
        return world.kind(agents.kind[agent]).population().getCompany().getGroups();
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        SeparatedMemberReports.listen(world, boardAccess.board(), agents, true);
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        perceived = agents.size();
        for (int agent = 0; agent < perceived; agent++) {
            if (agent == pulls.size()) {
                pulls.add(new GroupAttraction());
            }
            GroupAttraction pull = pulls.get(agent);
            pull.clear();
            if (isMember(agents, agent)) {
                float reach = GroupInfluenceFeature.RADII_AHEAD * agents.radius[agent];
                neighbours.gather(agents, index, agent, reach, reach);
                if (leads(agents, agent)) {
                    watchOtherGroups(agents, agent, pull);
                } else if (!watchOwnGroup(agents, agent, pull, false) && !watchOwnGroup(agents, agent, pull, true)) {
                    recallLeader(agents, agent, pull);
                }
            }
        }
    }

    private static boolean leads(Agents agents, int agent) {
        return agents.id[agent] == agents.ints(GroupAndPartySharedRules.GROUP)[agent];
    }

    /** A member who sees nobody to follow looks round. Returns whether it has found anybody. */
    private boolean watchOwnGroup(Agents agents, int agent, GroupAttraction pull, boolean looksRound) {
        InfluenceSpec spec = specOf(agents, agent);
        int[] group = agents.ints(GroupAndPartySharedRules.GROUP);
        int row = (agents.id[agent] - group[agent]) * spec.getSize();
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float influence =
                    group[other] == group[agent] ? (float) spec.getWithin(row + agents.id[other] - group[agent]) : 0;
            if (influence > 0 && (looksRound || isInView(agents, agent, k)) && canFollow(agents, agent, k)) {
                pull.add(agents, other, neighbours.dx[k], neighbours.dy[k], influence);
            }
        }
        return pull.strength > 0;
    }

    private void recallLeader(Agents agents, int agent, GroupAttraction pull) {
        GroupMemberPositionReport leader = GroupMemberPositionReport.ofLeader(agents, agent);
        if (leader == null || !GroupAndPartySharedRules.mayHeadFor(boardAccess, agents, agent, leader.goal())) {
            return;
        }
        InfluenceSpec spec = specOf(agents, agent);
        int row = (agents.id[agent] - leader.id()) * spec.getSize();
        double strongest = 0;
        for (int other = 0; other < spec.getSize(); other++) {
            strongest = Math.max(strongest, spec.getWithin(row + other));
        }
        boolean sameLevel = leader.level() == agents.level[agent];
        pull.recall(
                sameLevel ? leader.x() - agents.x[agent] : 0,
                sameLevel ? leader.y() - agents.y[agent] : 0,
                leader.goal(),
                (float) strongest);
        pull.isAhead = !roams(agents, agent) && agents.remaining[agent] < leader.remaining();
    }

    private void watchOtherGroups(Agents agents, int agent, GroupAttraction pull) {
        int[] group = agents.ints(GroupAndPartySharedRules.GROUP);
        float most = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float influence =
                    group[other] == 0 || group[other] == group[agent] ? 0 : between(agents, agent, agents.id[other]);
            float appeal = influence / PlaneGeometry.length(neighbours.dx[k], neighbours.dy[k]);
            // Following only those who move keeps two groups that follow each other from locking.
            boolean moves = PlaneGeometry.length(agents.velocityX[other], agents.velocityY[other]) > MOVING;
            if (appeal > most && moves && isInView(agents, agent, k) && canFollow(agents, agent, k)) {
                most = appeal;
                pull.clear();
                pull.add(agents, other, neighbours.dx[k], neighbours.dy[k], influence);
            }
        }
    }

    private float between(Agents agents, int leader, int otherId) {
        InfluenceSpec spec = specOf(agents, leader);
        int population = world.populationOf(otherId);
        if (spec.getBetweenCount() == 0
                || population != world.kind(agents.kind[leader]).populationIndex()) {
            return population < spec.getOfPopulationCount() ? (float) spec.getOfPopulation(population) : 0;
        }
        int first = world.firstId(population);
        int groups = (world.firstId(population + 1) - first + spec.getSize() - 1) / spec.getSize();
        return (float) spec.getBetween(
                (agents.id[leader] - first) / spec.getSize() * groups + (otherId - first) / spec.getSize());
    }

    private boolean isInView(Agents agents, int agent, int k) {
        return GroupAttraction.isInView(
                neighbours.dx[k] * agents.headingX[agent] + neighbours.dy[k] * agents.headingY[agent],
                neighbours.dy[k] * agents.headingX[agent] - neighbours.dx[k] * agents.headingY[agent],
                agents.radius[agent]);
    }

    /** Only somebody who walks, with no wall between, and who does not lead away from the member's own journey. */
    private boolean canFollow(Agents agents, int agent, int k) {
        int other = neighbours.row[k];
        return (agents.wishX[other] != 0 || agents.wishY[other] != 0)
                && GroupAndPartySharedRules.mayHeadFor(boardAccess, agents, agent, agents.goal[other])
                && sight.isClear(agents, agent, neighbours.dx[k], neighbours.dy[k]);
    }

    @Override
    public void decide(Agents agents) {
        for (int agent = 0; agent < perceived; agent++) {
            if (isMember(agents, agent)) {
                agents.ints(LeaderFollowing.SHOWN)[agent] = 0;
            }
            if (pulls.get(agent).strength > BOUND && isMember(agents, agent) && !leads(agents, agent)) {
                GroupAndPartySharedRules.adopt(
                        boardAccess, agents, agent, pulls.get(agent).goal, pulls.get(agent).passage);
            }
        }
    }

    @Override
    public void adjust(Agents agents) {
        for (int agent = 0; agent < perceived; agent++) {
            if (isMember(agents, agent) && agents.pace[agent] > 0) {
                GroupAttraction pull = pulls.get(agent);
                agents.pace[agent] *= paceShare(agents, agent, pull);
                if (pull.strength > 0 && !mustGoOwnWay(agents, agent, pull)) {
                    follow(agents, agent, pull);
                }
            }
        }
    }

    /** The group's pace, or half of it for those who are waiting for the rest, as far as the group holds together. */
    private float paceShare(Agents agents, int agent, GroupAttraction pull) {
        if (pull.isDistant && !pull.isAhead) {
            return 1 + pull.strength * (TOP_SPEED - 1);
        }
        float bond = pull.isDistant
                ? pull.strength
                : (float) cohesion[world.kind(agents.kind[agent]).populationIndex()];
        boolean dawdles =
                pull.isDistant || (leads(agents, agent) && GroupMemberPositionReport.hasStragglers(agents, agent));
        return 1 - bond * (1 - (dawdles ? 0.5f : 1) * GROUP_PACE * agents.floats(GroupInfluenceFeature.SLOWEST)[agent]);
    }

    @Override
    public void report(Agents agents) {
        for (int agent = 0;
                SeparatedMemberReports.isAt(world.clock(), boardAccess.tick()) && agent < perceived;
                agent++) {
            GroupAttraction pull = pulls.get(agent);
            if (isMember(agents, agent)
                    && (leads(agents, agent) || (pull.isDistant && !pull.isAhead && pull.strength > BOUND))) {
                GroupMemberPositionReport.make(boardAccess, agents, agent);
            }
        }
    }

    private boolean roams(Agents agents, int agent) {
        return boardAccess.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM;
    }

    private boolean mustGoOwnWay(Agents agents, int agent, GroupAttraction pull) {
        boolean roams = roams(agents, agent);
        if (agents.place[agent] != Agents.NONE) {
            return true;
        }
        if (pull.isDistant) {
            // On the way to a goal the route itself leads after the others.
            return !roams || (pull.toX == 0 && pull.toY == 0) || !sight.isClear(agents, agent, pull.toX, pull.toY);
        }
        return !roams
                && (agents.goal[agent] != pull.goal
                        || agents.impatience[agent] > HELD_UP
                        || agents.remaining[agent] < ARRIVING_METRES
                        || agents.despair[agent] > 0);
    }

    private void follow(Agents agents, int agent, GroupAttraction pull) {
        if (leads(agents, agent)) {
            pull.drawLeader(specOf(agents, agent), agents.freeSpeed[agent]);
        } else {
            pull.drawMember(specOf(agents, agent), agents.freeSpeed[agent]);
        }
        float pace = agents.pace[agent];
        // By the root, or one's own way would win outright over every influence below a half.
        float share = (float) Math.sqrt(pull.strength);
        float x = (1 - share) * pace * agents.wishX[agent] + share * pull.velocityX;
        float y = (1 - share) * pace * agents.wishY[agent] + share * pull.velocityY;
        float speed = PlaneGeometry.length(x, y);
        // A wall at arm's length comes before the group.
        float reach = 2 * agents.radius[agent] / (speed + 1e-3f);
        if (speed > 1e-3f && sight.isClear(agents, agent, reach * x, reach * y)) {
            GroupAndPartySharedRules.walk(agents, agent, x, y, TOP_SPEED * agents.freeSpeed[agent]);
            agents.pace[agent] = leads(agents, agent) ? pace : Math.max(SLOWEST_PACE, agents.pace[agent]);
        }
    }
}
