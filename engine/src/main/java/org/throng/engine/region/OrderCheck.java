package org.throng.engine.region;

import java.util.List;
import org.throng.engine.board.Closures;
import org.throng.engine.board.Errands;
import org.throng.engine.board.Evacuations;
import org.throng.engine.board.Motivations;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.Settings;
import org.throng.proto.BadInputException;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.Order;

/** Tries an order before it is given, since one that failed in the middle of a tick would end the run. */
public final class OrderCheck {
    private OrderCheck() {}

    /** Throws a {@link BadInputException} if it makes no sense in this world. */
    public static void check(World world, Order order) {
        FacilitiesSpec facilities = world.spec().getFacilities();
        switch (order.getKind()) {
            case ReleaseOrders.KIND -> ReleaseOrders.read(world, order);
            case Errands.KIND -> Errands.read(world, order);
            case Motivations.KIND -> Motivations.read(world.spec(), order);
            case Evacuations.KIND -> Evacuations.read(world.spec(), order);
            case Closures.OPEN, Closures.CLOSE, Closures.STOP -> Closures.read(world.spec(), order);
            case Settings.KIND ->
                Settings.apply(
                        facilities,
                        facilities.getObjectsList().stream()
                                .map(ObjectSpec::getStart)
                                .toList(),
                        order);
            default -> throw new BadInputException("there is no command '" + order.getKind() + "'");
        }
    }

    public static boolean isOrder(String kind) {
        return Closures.KINDS.contains(kind)
                || List.of(ReleaseOrders.KIND, Errands.KIND, Settings.KIND, Motivations.KIND, Evacuations.KIND)
                        .contains(kind);
    }
}
