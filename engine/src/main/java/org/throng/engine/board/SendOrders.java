package org.throng.engine.board;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.Errand;
import org.throng.proto.LevelSpec;
import org.throng.proto.Order;
import org.throng.proto.StepReport;

/** The order {@code send}, which takes somebody off their journey to a place. The board holds it while they are on the way. */
public final class SendOrders {
    public static final String KIND = "send";
    private static final double USUAL_WAIT_SECONDS = 10;

    private SendOrders() {}

    /** Refuses an order that makes no sense. */
    public static Errand read(World world, Order order) {
        int person = OrderArguments.whole(order, "person");
        if (person < 1 || person > world.headCount()) {
            throw new BadInputException("there is no person " + person + "; ids run from 1 to " + world.headCount());
        }
        List<String> floors = world.spec().getLevelsList().stream()
                .filter(level -> level.getKind() == LevelSpec.Kind.FLOOR)
                .map(LevelSpec::getName)
                .toList();
        String floor = OrderArguments.find(order, "level").orElse(floors.get(0));
        if (!floors.contains(floor)) {
            throw new BadInputException(
                    "there is no floor named '" + floor + "'; there is " + String.join(", ", floors));
        }
        float x = (float)
                (OrderArguments.number(order, "x", -1e9, 1e9) - world.spec().getOriginX());
        float y = (float)
                (OrderArguments.number(order, "y", -1e9, 1e9) - world.spec().getOriginY());
        if (world.mesh().locate(floors.indexOf(floor), x, y) == NavMesh.NONE) {
            throw new BadInputException("that place is not on the walkable floor of level '" + floor + "'");
        }
        double wait = OrderArguments.find(order, "wait").isPresent()
                ? OrderArguments.number(order, "wait", 0, 604_800)
                : USUAL_WAIT_SECONDS;
        return Errand.newBuilder()
                .setAgent(person)
                .setLevel(floors.indexOf(floor))
                .setX(x)
                .setY(y)
                .setWaitSeconds(wait)
                .setTick(order.getTick())
                .build();
    }

    static void update(World world, Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        if (board.getErrandsCount() > 0 && world.clock().decidesAt(board.getTick())) {
            keep(
                    board,
                    errand -> reports.stream()
                            .anyMatch(report -> report.getOnErrandList().contains(errand.getAgent())));
        }
        for (Order order : orders) {
            if (order.getKind().equals(KIND)) {
                Errand latest = read(world, order);
                keep(board, errand -> errand.getAgent() != latest.getAgent());
                board.addErrands(latest);
            }
        }
    }

    static void keep(Board.Builder board, Predicate<Errand> stays) {
        List<Errand> kept = board.getErrandsList().stream().filter(stays).toList();
        board.clearErrands().addAllErrands(kept);
    }
}
