package org.throng.engine.board;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.BoardOrBuilder;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftEvacuation;
import org.throng.proto.LinkChange;
import org.throng.proto.LinkMode;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.Order;
import org.throng.proto.WorldSpec;

/** The orders {@code open}, {@code close} and {@code stop} for doors, links and gates, and the schedules of links. */
public final class ClosureOrders {
    public static final String OPEN = "open";
    public static final String CLOSE = "close";
    public static final String STOP = "stop";
    public static final List<String> KINDS = List.of(OPEN, CLOSE, STOP);

    /** The argument: the names of doors, links, stair cores, gates or rows of gates. */
    public static final String NAMES = "names";

    /** What an order is about, each by its index. */
    public record Targets(List<Integer> doors, List<Integer> links, List<Integer> gates) {}

    /** One of the lists of {@link Targets}, and a position in it. */
    private record Candidate(String name, String whole, List<Integer> list, int index) {}

    private ClosureOrders() {}

    /** Refuses an order that makes no sense. */
    public static Targets read(WorldSpec world, Order order) {
        Targets targets = new Targets(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < world.getDoorsCount(); index++) {
            DoorSpec door = world.getDoors(index);
            if (!door.getGate()) {
                candidates.add(new Candidate(door.getLine().getName(), door.getPartOf(), targets.doors(), index));
            }
        }
        for (int index = 0; index < world.getLinksCount(); index++) {
            LevelSpec level = world.getLevels(world.getLinks(index).getLevel());
            candidates.add(new Candidate(level.getName(), level.getCore(), targets.links(), index));
        }
        for (int index = 0; index < world.getFacilities().getObjectsCount(); index++) {
            ObjectSpec object = world.getFacilities().getObjects(index);
            if (object.hasTraversable()) {
                candidates.add(new Candidate(object.getName(), object.getRow(), targets.gates(), index));
            }
        }
        List<String> names = OrderArguments.text(order, NAMES).lines().toList();
        if (names.isEmpty() || candidates.isEmpty()) {
            throw new BadInputException("the command '" + order.getKind() + "' needs the name of a door, link or gate"
                    + (candidates.isEmpty() ? ", and the scenario has none" : ""));
        }
        for (int found :
                OrderArguments.named(names, "door, link or gate", candidates, Candidate::name, Candidate::whole)) {
            Candidate candidate = candidates.get(found);
            candidate.list().add(candidate.index());
            if (order.getKind().equals(STOP) && !areEscalators(world, targets)) {
                throw new BadInputException(
                        "'" + candidate.name() + "' is no escalator that can be stopped; close it instead");
            }
        }
        return targets;
    }

    private static boolean areEscalators(WorldSpec world, Targets targets) {
        return targets.doors().isEmpty()
                && targets.gates().isEmpty()
                && targets.links().stream()
                        .allMatch(link -> world.getLinks(link).getStoppedForwardSpeed() > 0);
    }

    /** Whether a way that is barred now may yet be opened by the scenario. */
    public static boolean mayOpen(World world, BoardOrBuilder board) {
        DoublePredicate isToCome = seconds -> world.clock().tickAt(seconds) > board.getTick();
        return world.spec().getDoorsList().stream()
                        .flatMap(door -> door.getChangesList().stream())
                        .anyMatch(change -> change.getFlow() > 0 && isToCome.test(change.getAtSeconds()))
                || world.spec().getLinksList().stream()
                        .flatMap(link -> link.getChangesList().stream())
                        .anyMatch(change ->
                                change.getMode() != LinkMode.LINK_MODE_CLOSED && isToCome.test(change.getAtSeconds()))
                || world.comingOrders(board)
                        .anyMatch(order ->
                                order.getKind().equals(OPEN) || order.getKind().equals(STOP));
    }

    /** Brings the links up to the board's tick, and obeys the orders. */
    static void update(World world, Board.Builder board, List<Order> orders) {
        for (int link = 0; link < world.spec().getLinksCount(); link++) {
            for (LinkChange change : world.spec().getLinks(link).getChangesList()) {
                if (world.clock().tickAt(change.getAtSeconds()) == board.getTick()) {
                    setMode(world, board, link, change.getMode());
                }
            }
        }
        orders.stream()
                .filter(order -> KINDS.contains(order.getKind()))
                .forEachOrdered(order -> obey(world, board, order));
    }

    private static void obey(World world, Board.Builder board, Order order) {
        Targets targets = read(world.spec(), order);
        boolean opens = order.getKind().equals(OPEN);
        LinkMode mode = opens
                ? LinkMode.LINK_MODE_OPEN
                : order.getKind().equals(STOP) ? LinkMode.LINK_MODE_STOPPED : LinkMode.LINK_MODE_CLOSED;
        for (int door : targets.doors()) {
            board.getGatesBuilder(door).setOrderedFlow(opens ? Double.POSITIVE_INFINITY : 0);
            PassageQuotas.lift(world, board, door, opens);
        }
        for (int link : targets.links()) {
            setMode(world, board, link, mode);
            PassageQuotas.lift(world, board, PassageQuotas.ofLink(world, link), opens);
        }
        for (int gate : targets.gates()) {
            board.getFacilitiesBuilder()
                    .getObjectsBuilder(gate)
                    .setThrownOpen(opens)
                    .setClosed(!opens);
        }
    }

    /** Puts the lifts that are in service into their modes for an evacuation. */
    static void beginEvacuation(World world, Board.Builder board) {
        for (int link = 0; link < world.spec().getLinksCount(); link++) {
            LinkSpec spec = world.spec().getLinks(link);
            if (spec.hasEvacuation()
                    && (board.getLinkModesCount() == 0 || board.getLinkModes(link) == LinkMode.LINK_MODE_OPEN)) {
                setMode(world, board, link, spec.getEvacuation().getMode());
            }
        }
    }

    static void setMode(World world, Board.Builder board, int link, LinkMode mode) {
        if (board.getLinkModesCount() == 0) {
            board.addAllLinkModes(Collections.nCopies(world.spec().getLinksCount(), LinkMode.LINK_MODE_OPEN));
        }
        LiftEvacuation service = world.spec().getLinks(link).getEvacuation();
        boolean reopensToEvacuate = mode == LinkMode.LINK_MODE_OPEN
                && board.getEvacuationsCount() > 0
                && service.getMode() == LinkMode.LINK_MODE_EVACUATION;
        board.setLinkModes(link, reopensToEvacuate ? service.getMode() : mode);
    }
}
