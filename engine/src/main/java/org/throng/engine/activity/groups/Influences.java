package org.throng.engine.activity.groups;

import java.util.Collection;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Column;
import org.throng.engine.routing.route.Following;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.Feature;
import org.throng.engine.world.Kind;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.world.rosters.Roster;
import org.throng.proto.Board;
import org.throng.proto.Distribution;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/** Groups that hold together by influence matrices (Qiu and Hu 2010). */
final class Influences implements Feature {
    /** The free speed of the slowest in the agent's group, as a share of its own. */
    static final Column SLOWEST = Column.ofFloats("group.slowest");

    /** How far a member sees ahead, and sideways, in its radii. */
    static final float RADII_AHEAD = 20;

    static final float RADII_ASIDE = 6;

    private final World world;

    Influences(World world) {
        this.world = world;
    }

    @Override
    public List<Column> columns() {
        return List.of(Groups.GROUP, SLOWEST, RollCall.HEARD, Following.KEEPS_GOAL, Following.SHOWN);
    }

    @Override
    public float range() {
        return RADII_AHEAD * world.largestRadius();
    }

    @Override
    public int decider(int id) {
        return Groups.firstOf(world, id);
    }

    @Override
    public void welcome(Agents agents, int agent) {
        Kind kind = world.kind(agents.kind[agent]);
        if (kind.population().getCompany().hasGroups()) {
            Roster roster = world.arrivals().roster(kind.populationIndex());
            int first = roster.first(agents.id[agent]);
            double slowest = Double.POSITIVE_INFINITY;
            for (int id = first; id < first + roster.size(first); id++) {
                Distribution speed = world.kind(world.kindOf(kind.populationIndex(), id))
                        .person()
                        .getSpeed();
                slowest = Math.min(slowest, world.chance().draw(speed, id, 0, Purpose.FREE_SPEED));
            }
            agents.ints(Groups.GROUP)[agent] = first;
            agents.floats(SLOWEST)[agent] = (float) slowest / agents.freeSpeed[agent];
        }
    }

    @Override
    public boolean steersWalkers() {
        return true;
    }

    @Override
    public Behaviour behaviour(Bulletin bulletin) {
        return new GroupLife(world, bulletin);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        RollCall.merge(board, reports);
    }
}
