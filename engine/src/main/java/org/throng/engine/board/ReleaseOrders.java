package org.throng.engine.board;

import java.util.List;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.SourceState;

/** The order {@code release}, which makes the next members of a population due now. */
public final class ReleaseOrders {
    public static final String KIND = "release";

    /** What an order asks for. */
    public record Wanted(int population, int count) {}

    private ReleaseOrders() {}

    /** Refuses an order that makes no sense. Without a count it is for all who are left. */
    public static Wanted read(World world, Order order) {
        String name = OrderArguments.text(order, "population");
        List<PopulationSpec> populations = world.spec().getPopulationsList();
        List<Integer> named = OrderArguments.named(
                List.of(name), "population", populations, PopulationSpec::getName, PopulationSpec::getPartOf);
        if (named.size() > 1) {
            throw new BadInputException("'" + name + "' comes from several areas; release one part of it, such as '"
                    + populations.get(named.get(0)).getName() + "'");
        }
        PopulationSpec population = populations.get(named.get(0));
        if (population.getReleasesCount() == 0) {
            throw new BadInputException(
                    "all of '" + name + "' are there from the start; give that population 'start: on-command'");
        }
        if (world.arrivals().alights(named.get(0))) {
            throw new BadInputException("'" + name + "' come by train, so they cannot be released by a command");
        }
        int count = OrderArguments.find(order, "count").isPresent()
                ? OrderArguments.whole(order, "count")
                : population.getCount();
        if (count < 0 || count > population.getCount()) {
            throw new BadInputException(
                    "'count' must be from 0 to " + population.getCount() + ", the size of '" + name + "'");
        }
        return new Wanted(named.get(0), count);
    }

    static void update(World world, Board.Builder board, List<Order> orders) {
        for (Order order : orders) {
            if (order.getKind().equals(KIND)) {
                Wanted wanted = read(world, order);
                SourceState source = board.getSources(wanted.population());
                int due = world.arrivals().due(wanted.population(), source, board.getTick());
                int all = world.spec().getPopulations(wanted.population()).getCount();
                board.setSources(
                        wanted.population(),
                        source.toBuilder()
                                .setReleased(Math.min(all, due + wanted.count()))
                                .setReleasedTick(board.getTick()));
            }
        }
    }
}
