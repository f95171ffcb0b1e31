package org.throng.engine.activity.groups;

import java.util.Collection;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Column;
import org.throng.engine.routing.route.Following;
import org.throng.engine.walking.Guard;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Feature;
import org.throng.engine.world.Kind;
import org.throng.engine.world.World;
import org.throng.engine.world.rosters.Roster;
import org.throng.proto.Board;
import org.throng.proto.Company;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/**
 * Parties of up to six. Every member has the journey and the routes of anybody else, so a party needs no state of its
 * own: each member acts on what it sees of the others, and on what it hears in the {@link RollCall} of those it cannot.
 */
public final class Companions implements Feature {
    public static final int LARGEST = 6;

    /** How far members see each other, through walls and floors too. */
    static final float SIGHT_METRES = 6;

    /** How many the agent believes its party to have; 1 if it is alone, 0 if it is in a group by influence. */
    static final Column SIZE = Column.ofInts("party.size").perceived();

    /** Twice the step of its journey, and 1 more once it has set off on that step. */
    static final Column STAGE = Column.ofInts("party.stage").perceived();

    /** The bits that {@link Mate} names. */
    static final Column STATUS = Column.ofInts("party.status").perceived();

    /** Copies of its remaining route and its free speed, for the others to see. */
    static final Column REMAINING = Column.ofFloats("party.remaining").perceived();

    static final Column SPEED = Column.ofFloats("party.speed").perceived();

    /** In how many roll calls running it has known of fewer than its party has. */
    static final Column UNANSWERED = Column.ofInts("party.unanswered");

    /** The tick at which its last talk ends; 0 if it has had none. */
    static final Column TALKS_UNTIL = Column.ofInts("party.talksUntil");

    /** For how many decisions it has roamed without a way to its leader. */
    static final Column LOST = Column.ofInts("party.lost");

    private final World world;

    Companions(World world) {
        this.world = world;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                Groups.GROUP,
                SIZE,
                STAGE,
                STATUS,
                REMAINING,
                SPEED,
                RollCall.HEARD,
                UNANSWERED,
                TALKS_UNTIL,
                LOST,
                Following.KEEPS_GOAL,
                Following.SHOWN);
    }

    @Override
    public float range() {
        return SIGHT_METRES;
    }

    @Override
    public float topSpeed() {
        return Guard.SHOVE
                + (float) world.spec().getPopulationsList().stream()
                        .flatMap(population -> population.getCompany().getParties().getSpeedsList().stream())
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(0);
    }

    @Override
    public int decider(int id) {
        return Groups.firstOf(world, id);
    }

    @Override
    public void welcome(Agents agents, int agent) {
        Kind kind = world.kind(agents.kind[agent]);
        Company company = kind.population().getCompany();
        if (company.hasGroups()) {
            return;
        }
        Roster roster = world.arrivals().roster(kind.populationIndex());
        int first = roster.first(agents.id[agent]);
        agents.ints(SIZE)[agent] = roster.size(first);
        agents.ints(Groups.GROUP)[agent] = roster.size(first) > 1 ? first : 0;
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
    public Behaviour behaviour(Bulletin bulletin) {
        return new PartyLife(world, bulletin);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        RollCall.merge(board, reports);
    }
}
