package org.throng.engine.activity.groups;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.rosters.PartyMembership;
import org.throng.proto.Board;
import org.throng.proto.Company;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/**
 * Parties of up to six. Every member has the journey and the routes of anybody else, so a party needs no state of its
 * own: each member acts on what it sees of the others, and on what it hears in the {@link SeparatedMemberReports} of those it cannot.
 */
public final class PartyFeature implements Feature {
    public static final int LARGEST = 6;

    /** How far members see each other, through walls and floors too. */
    static final float SIGHT_METRES = 6;

    /** How many the agent believes its party to have; 1 if it is alone, 0 if it is in a group by influence. */
    static final AgentColumn SIZE = AgentColumn.ofInts("party.size").perceived();

    /** Twice the step of its journey, and 1 more once it has set off on that step. */
    static final AgentColumn STAGE = AgentColumn.ofInts("party.stage").perceived();

    /** The bits that {@link KnownPartyMemberState} names. */
    static final AgentColumn STATUS = AgentColumn.ofInts("party.status").perceived();

    /** Copies of its remaining route and its free speed, for the others to see. */
    static final AgentColumn REMAINING = AgentColumn.ofFloats("party.remaining").perceived();

    static final AgentColumn SPEED = AgentColumn.ofFloats("party.speed").perceived();

    /** In how many roll calls running it has known of fewer than its party has. */
    static final AgentColumn UNANSWERED = AgentColumn.ofInts("party.unanswered");

    /** The tick at which its last talk ends; 0 if it has had none. */
    static final AgentColumn TALKS_UNTIL = AgentColumn.ofInts("party.talksUntil");

    /** For how many decisions it has roamed without a way to its leader. */
    static final AgentColumn LOST = AgentColumn.ofInts("party.lost");

    private final World world;

    PartyFeature(World world) {
        this.world = world;
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(
                GroupAndPartySharedRules.GROUP,
                SIZE,
                STAGE,
                STATUS,
                REMAINING,
                SPEED,
                SeparatedMemberReports.HEARD,
                UNANSWERED,
                TALKS_UNTIL,
                LOST,
                LeaderFollowing.KEEPS_GOAL,
                LeaderFollowing.SHOWN);
    }

    @Override
    public float range() {
        return SIGHT_METRES;
    }

    @Override
    public float topSpeed() {
        return CollisionGuard.SHOVE
                + (float) world.spec().getPopulationsList().stream()
                        .flatMap(population -> population.getCompany().getParties().getSpeedsList().stream())
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(0);
    }

    @Override
    public Optional<IntUnaryOperator> decider() {
        return Optional.of(id -> GroupAndPartySharedRules.firstOf(world, id));
    }

    @Override
    public void welcome(Agents agents, int agent) {
        AgentKind kind = world.kind(agents.kind[agent]);
        Company company = kind.population().getCompany();
        if (company.hasGroups()) {
            return;
        }
        PartyMembership roster = world.arrivals().roster(kind.populationIndex());
        int first = roster.first(agents.id[agent]);
        agents.ints(SIZE)[agent] = roster.size(first);
        agents.ints(GroupAndPartySharedRules.GROUP)[agent] = roster.size(first) > 1 ? first : 0;
        if (company.getParties().getSpeedsCount() > 0) {
            agents.freeSpeed[agent] = (float) company.getParties().getSpeeds(agents.id[agent] - first);
        }
        agents.floats(SPEED)[agent] = agents.freeSpeed[agent];
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new PartyBehaviour(world, boardAccess);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        SeparatedMemberReports.merge(board, reports);
    }
}
