package org.throng.engine.board;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.Motivation;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;

/** The order {@code motivate}, which changes the motivation of one population or of all. */
public final class MotivationOrders {
    public static final String KIND = "motivate";
    public static final List<String> NAMES = List.of("low", "normal", "high");

    /** Stands for every population. */
    private static final String ALL = "all";

    /** What an order asks for. */
    public record Change(List<Integer> populations, Motivation motivation) {}

    private MotivationOrders() {}

    /** For one of the {@link #NAMES}. */
    public static Motivation named(String name) {
        return Motivation.valueOf("MOTIVATION_" + name.toUpperCase(Locale.ROOT));
    }

    /** Refuses an order that makes no sense. */
    public static Change read(WorldSpec world, Order order) {
        String level = OrderArguments.text(order, "motivation").strip().toLowerCase(Locale.ROOT);
        if (!NAMES.contains(level)) {
            throw new BadInputException("a motivation is low, normal or high, not '" + level + "'");
        }
        if (named(level) == Motivation.MOTIVATION_HIGH && !world.hasPushing()) {
            throw new BadInputException(
                    "nobody can become eager in this run, which records no pushing; give its scenario 'pushing: {}'");
        }
        String name = OrderArguments.text(order, "population");
        List<PopulationSpec> populations = world.getPopulationsList();
        boolean meansAll = name.equals(ALL)
                && populations.stream().noneMatch(each -> each.getName().equals(ALL));
        return new Change(
                meansAll
                        ? IntStream.range(0, populations.size()).boxed().toList()
                        : OrderArguments.named(
                                List.of(name),
                                "population",
                                populations,
                                PopulationSpec::getName,
                                PopulationSpec::getPartOf),
                named(level));
    }

    static void update(World world, Board.Builder board, List<Order> orders) {
        for (Order order : orders) {
            if (order.getKind().equals(KIND)) {
                if (board.getMotivationsCount() == 0) {
                    world.spec()
                            .getPopulationsList()
                            .forEach(population -> board.addMotivations(population.getMotivation()));
                }
                Change change = read(world.spec(), order);
                change.populations().forEach(population -> board.setMotivations(population, change.motivation()));
            }
        }
    }
}
