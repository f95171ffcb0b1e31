package org.throng.engine.activity.evacuation;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepReport;

/**
 * Assisted evacuation. Whoever cannot leave alone waits, the board sends the nearest free assistant, and after some
 * preparation the two go to an exit as one body. The assistant then goes back for the next.
 */
public final class AssistedEvacuation implements Feature {
    /** The id of the person whom the agent moves; 0 for nobody. That person has no row of their own meanwhile. */
    public static final AgentColumn PASSENGER = AgentColumn.ofInts("assistance.passenger");

    /** By how much that person's exposure to smoke exceeds the agent's. */
    public static final AgentColumn FURTHER_EXPOSURE = AgentColumn.ofFloats("assistance.exposure");

    /** The number of an assistant's {@link AssistantBehaviour.Duty}. */
    static final AgentColumn DUTY = AgentColumn.ofInts("assistance.duty");

    private final World world;

    private AssistedEvacuation(World world) {
        this.world = world;
    }

    public static List<Feature> of(World world) {
        return world.spec().getPopulationsList().stream().anyMatch(PopulationSpec::hasAssistance)
                ? List.of(new AssistedEvacuation(world))
                : List.of();
    }

    /** How many people the agent stands for. */
    public static int headsOf(Agents agents, int agent) {
        return agents.has(PASSENGER) && agents.ints(PASSENGER)[agent] != 0 ? 2 : 1;
    }

    /** Of the agents that are present. */
    public static int[] rowsWithPassengers(Agents agents) {
        return IntStream.range(0, agents.has(PASSENGER) ? agents.size() : 0)
                .filter(agent -> agents.isPresent(agent) && headsOf(agents, agent) > 1)
                .toArray();
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(PASSENGER, FURTHER_EXPOSURE, DUTY);
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new AssistantBehaviour(world, boardAccess);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        if (world.clock().decidesAt(board.getTick()) && board.getEvacuationsCount() > 0) {
            new AssistantDispatch(
                            world,
                            board,
                            reports.stream().map(StepReport::getAssistance).toList())
                    .update();
        }
    }
}
