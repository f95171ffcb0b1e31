package org.throng.engine.flocking;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.engine.flocking.steering.SteeringCatalogue;
import org.throng.engine.flocking.steering.SteeringRuleType;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.FlocksBoard;
import org.throng.proto.FlocksReport;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/** Steered agents and flocks: the populations that have no journey, and are moved by their steering behaviours. */
public final class FlockFeature implements Feature {
    private final World world;
    private final List<FlockDefinition> flocks;
    private final OutOfSightTargets distantTargets;

    private FlockFeature(World world, int[] populations) {
        this.world = world;
        Map<String, SteeringRuleType> catalogue = SteeringCatalogue.all();
        flocks = IntStream.of(populations)
                .mapToObj(population -> new FlockDefinition(world, population, catalogue))
                .toList();
        distantTargets = new OutOfSightTargets(world.spec(), flocks);
    }

    public static List<Feature> of(World world) {
        int[] steered = IntStream.range(0, world.spec().getPopulationsCount())
                .filter(population -> world.spec().getPopulations(population).hasSteered())
                .toArray();
        return steered.length == 0 ? List.of() : List.of(new FlockFeature(world, steered));
    }

    @Override
    public List<AgentColumn> columns() {
        return FlockColumns.ALL;
    }

    @Override
    public float range() {
        return flocks.stream()
                .map(flock -> Math.max(
                        flock.sight, (float) flock.steered.getCatching().getRange()))
                .reduce(0f, Math::max);
    }

    @Override
    public float topSpeed() {
        return flocks.stream().map(flock -> flock.topSpeed).reduce(0f, Math::max);
    }

    @Override
    public void place(Agents agents) {
        flocks.forEach(flock -> new FlockPlacement(world, flock).appendTo(agents));
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new FlockBehaviour(world, flocks, distantTargets, boardAccess);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        List<FlocksReport> ours = reports.stream().map(StepReport::getFlocks).toList();
        board.setFlocks(FlocksBoard.newBuilder()
                .addAllBeacons(OutOfSightTargets.merge(ours))
                .addAllTallies(FlockCentres.merge(ours))
                .addAllCatches(PreyCatching.grant(board.getFlocks(), ours)));
    }
}
