package org.throng.engine.board;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.AreaSpec;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.Distribution;
import org.throng.proto.Evacuation;
import org.throng.proto.LevelSpec;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;

/** The order {@code evacuate}. It stands from then on, so whoever comes to its levels or areas later obeys it too. */
public final class EvacuationOrders {
    public static final String KIND = EvacuationSteps.KIND;

    /** The arguments that are lists of names. */
    public static final List<String> LISTS = List.of("exit", "levels", "areas", "populations");

    /** The pre-movement time, as its shape, mean, standard deviation and bounds, one to a line. */
    public static final String REACTION = "reaction";

    /** Each exit needs a map of routes. */
    private static final int MOST_EXITS = 32;

    private EvacuationOrders() {}

    /** Refuses an order that makes no sense. */
    public static Evacuation read(WorldSpec world, Order order) {
        List<Integer> exits = areas(world, order, "exit");
        if (exits.isEmpty()) {
            exits = Stream.concat(exitsOfJourneys(world), EvacuationSteps.namedExits(world).stream())
                    .distinct()
                    .sorted()
                    .toList();
        }
        if (exits.isEmpty() || exits.size() > MOST_EXITS) {
            throw new BadInputException("the command 'evacuate' needs 'exit', with from 1 to " + MOST_EXITS + " areas");
        }
        return Evacuation.newBuilder()
                .setTick(order.getTick())
                .setExit(StepSpec.newBuilder().setKind(StepSpec.Kind.EXIT).addAllAreas(exits))
                .addAllPopulations(OrderArguments.named(
                        OrderArguments.names(order, "populations"),
                        "population",
                        world.getPopulationsList(),
                        PopulationSpec::getName,
                        PopulationSpec::getPartOf))
                .addAllLevels(OrderArguments.named(
                        OrderArguments.names(order, "levels"),
                        "level",
                        world.getLevelsList(),
                        LevelSpec::getName,
                        LevelSpec::getCore))
                .addAllAreas(areas(world, order, "areas"))
                .setReactionSeconds(reaction(OrderArguments.names(order, REACTION)))
                .build();
    }

    private static List<Integer> areas(WorldSpec world, Order order, String argument) {
        return OrderArguments.named(
                OrderArguments.names(order, argument),
                "area",
                world.getAreasList(),
                AreaSpec::getName,
                AreaSpec::getPartOf);
    }

    /** A train is no way out. */
    private static Stream<Integer> exitsOfJourneys(WorldSpec world) {
        return world.getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .filter(step -> step.getKind() == StepSpec.Kind.EXIT && !step.hasBoarding())
                .flatMap(step -> step.getAreasList().stream());
    }

    /** Those that the scenario orders, by time or by condition. */
    public static List<Evacuation> ofScenario(WorldSpec world) {
        return EvacuationSteps.ordersOf(world).map(order -> read(world, order)).toList();
    }

    /** As the argument {@link #REACTION}. */
    public static String text(Distribution reaction) {
        return Stream.of(
                        reaction.getShape(), reaction.getMean(), reaction.getSd(), reaction.getMin(), reaction.getMax())
                .map(String::valueOf)
                .collect(Collectors.joining("\n"));
    }

    private static Distribution reaction(List<String> parts) {
        return parts.isEmpty()
                ? Distribution.getDefaultInstance()
                : Distribution.newBuilder()
                        .setShape(Distribution.Shape.valueOf(parts.get(0)))
                        .setMean(Double.parseDouble(parts.get(1)))
                        .setSd(Double.parseDouble(parts.get(2)))
                        .setMin(Double.parseDouble(parts.get(3)))
                        .setMax(Double.parseDouble(parts.get(4)))
                        .build();
    }

    public static boolean concerns(Evacuation evacuation, int population) {
        return evacuation.getPopulationsCount() == 0
                || evacuation.getPopulationsList().contains(population);
    }

    /** Whether a member of the population hears it at the place. */
    public static boolean reaches(World world, Evacuation evacuation, int population, int level, double x, double y) {
        if (!concerns(evacuation, population)
                || (evacuation.getLevelsCount() > 0
                        && !evacuation.getLevelsList().contains(level))) {
            return false;
        }
        for (int k = 0; k < evacuation.getAreasCount(); k++) {
            ScenarioArea area = world.area(evacuation.getAreas(k));
            if (area.level() == level && area.contains(x, y)) {
                return true;
            }
        }
        return evacuation.getAreasCount() == 0;
    }

    /** Whether it is heard at the population's source. */
    public static boolean reachesSource(World world, Evacuation evacuation, int population) {
        ScenarioArea source = world.area(world.spec().getPopulations(population).getFromArea());
        Coordinate spot = source.spot(KeyedRandom.mix(1));
        return reaches(world, evacuation, population, source.level(), spot.x, spot.y);
    }

    /** Whether no more of the population step on to the floor. */
    static boolean holdsBack(World world, Board.Builder board, int population) {
        return board.getEvacuationsCount() > 0
                && board.getEvacuationsList().stream().anyMatch(each -> reachesSource(world, each, population));
    }

    static void update(World world, Board.Builder board, List<Order> orders) {
        for (Order order : orders) {
            if (order.getKind().equals(KIND)) {
                Evacuation evacuation = read(world.spec(), order);
                if (board.getEvacuationsCount() == 0) {
                    ClosureOrders.beginEvacuation(world, board);
                }
                board.addEvacuations(evacuation);
                SendOrders.keep(
                        board,
                        errand -> errand.getFetches()
                                || !reaches(
                                        world,
                                        evacuation,
                                        world.populationOf(errand.getAgent()),
                                        errand.getLevel(),
                                        errand.getX(),
                                        errand.getY()));
            }
        }
    }
}
