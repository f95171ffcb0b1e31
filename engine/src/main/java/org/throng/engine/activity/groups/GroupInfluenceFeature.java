package org.throng.engine.activity.groups;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.rosters.PartyMembership;
import org.throng.proto.Board;
import org.throng.proto.Distribution;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/** Groups that hold together by influence matrices (Qiu and Hu 2010). */
final class GroupInfluenceFeature implements Feature {
    /** The free speed of the slowest in the agent's group, as a share of its own. */
    static final AgentColumn SLOWEST = AgentColumn.ofFloats("group.slowest");

    /** How far a member sees ahead, and sideways, in its radii. */
    static final float RADII_AHEAD = 20;

    static final float RADII_ASIDE = 6;

    private final World world;

    GroupInfluenceFeature(World world) {
        this.world = world;
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(
                GroupAndPartySharedRules.GROUP,
                SLOWEST,
                SeparatedMemberReports.HEARD,
                LeaderFollowing.KEEPS_GOAL,
                LeaderFollowing.SHOWN);
    }

    @Override
    public float range() {
        return RADII_AHEAD * world.largestRadius();
    }

    @Override
    public Optional<IntUnaryOperator> decider() {
        return Optional.of(id -> GroupAndPartySharedRules.firstOf(world, id));
    }

    @Override
    public void welcome(Agents agents, int agent) {
        AgentKind kind = world.kind(agents.kind[agent]);
        if (kind.population().getCompany().hasGroups()) {
            PartyMembership roster = world.arrivals().roster(kind.populationIndex());
            int first = roster.first(agents.id[agent]);
            double slowest = Double.POSITIVE_INFINITY;
            for (int id = first; id < first + roster.size(first); id++) {
                Distribution speed = world.kind(world.kindOf(kind.populationIndex(), id))
                        .person()
                        .getSpeed();
                slowest = Math.min(slowest, world.chance().draw(speed, id, 0, RandomDrawPurpose.FREE_SPEED));
            }
            agents.ints(GroupAndPartySharedRules.GROUP)[agent] = first;
            agents.floats(SLOWEST)[agent] = (float) slowest / agents.freeSpeed[agent];
        }
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new GroupInfluenceBehaviour(world, boardAccess);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        SeparatedMemberReports.merge(board, reports);
    }
}
