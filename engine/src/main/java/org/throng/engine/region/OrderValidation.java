package org.throng.engine.region;

import java.util.List;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.board.MotivationOrders;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.board.SendOrders;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.proto.BadInputException;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.Order;

/** Tries an order before it is given, since one that failed in the middle of a tick would end the run. */
public final class OrderValidation {
    private OrderValidation() {}

    /** Throws a {@link BadInputException} if it makes no sense in this world. */
    public static void check(World world, Order order) {
        FacilitiesSpec facilities = world.spec().getFacilities();
        switch (order.getKind()) {
            case ReleaseOrders.KIND -> ReleaseOrders.read(world, order);
            case SendOrders.KIND -> SendOrders.read(world, order);
            case MotivationOrders.KIND -> MotivationOrders.read(world.spec(), order);
            case EvacuationOrders.KIND -> EvacuationOrders.read(world.spec(), order);
            case ClosureOrders.OPEN, ClosureOrders.CLOSE, ClosureOrders.STOP -> ClosureOrders.read(world.spec(), order);
            case ObjectSettingOrders.KIND ->
                ObjectSettingOrders.apply(
                        facilities,
                        facilities.getObjectsList().stream()
                                .map(ObjectSpec::getStart)
                                .toList(),
                        order);
            default -> throw new BadInputException("there is no command '" + order.getKind() + "'");
        }
    }

    public static boolean isOrder(String kind) {
        return ClosureOrders.KINDS.contains(kind)
                || List.of(
                                ReleaseOrders.KIND,
                                SendOrders.KIND,
                                ObjectSettingOrders.KIND,
                                MotivationOrders.KIND,
                                EvacuationOrders.KIND)
                        .contains(kind);
    }
}
