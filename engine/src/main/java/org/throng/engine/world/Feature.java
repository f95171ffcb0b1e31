package org.throng.engine.world;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/**
 * A part of the simulation that only some worlds use, such as groups or streets. It belongs to one {@link World} and is
 * as immutable: what changes lives in its {@link #columns} and on the board.
 */
public interface Feature {
    /** What it adds to every agent. */
    default List<AgentColumn> columns() {
        return List.of();
    }

    /** How far its agents perceive others, in metres. */
    default float range() {
        return 0;
    }

    /** The highest speed at which it moves agents itself. */
    default float topSpeed() {
        return 0;
    }

    /** Whether it guides walkers or changes their wishes, which must then be set anew at each decision. */
    default boolean steersWalkers() {
        return false;
    }

    /** Appends the members of the populations that it moves itself, as they are at tick 0. There is room. */
    default void place(Agents agents) {}

    /** Sets its columns for a walker who has just stepped onto the floor. */
    default void welcome(Agents agents, int agent) {}

    /** Brings the columns of a walker that release 0.1.0 has stored up to date. */
    default void upgrade(Agents agents, int agent) {}

    /** If it lets people share their luck: from an agent's id to that of the one who decides its branches, waits and goals. */
    default Optional<IntUnaryOperator> decider() {
        return Optional.empty();
    }

    /** Its work in one region. */
    RegionBehaviour behaviour(BoardAccess boardAccess);

    /** Writes its part of the board of tick 0. */
    default void install(Board.Builder board) {}

    /** Brings its part of the board up to the board's tick. The order of the reports must not matter. */
    default void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {}
}
