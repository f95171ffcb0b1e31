package org.throng.coordinator.lockstep;

import java.util.Locale;
import java.util.Map;
import org.throng.engine.region.OrderCheck;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.Orders;
import org.throng.proto.BadInputException;
import org.throng.proto.Order;

/** What an operator can tell a run. Only the orders that {@link OrderCheck} knows change the result. */
public record Command(String kind, Map<String, String> arguments) {
    public static final Command PAUSE = new Command("pause", Map.of());
    public static final Command RESUME = new Command("resume", Map.of());
    /** Ends the run at its next frame, with a checkpoint. */
    public static final Command CANCEL = new Command("cancel", Map.of());

    /** The argument of an order that names the simulated second at which it is to act. */
    public static final String AT = "at";

    public static final String SUBMIT = "submit";

    static final String STEP = "step";
    static final String PACE = "pace";
    static final String RECOVERY = "recovery";

    private static final int MOST_TICKS = 1_000_000;

    /** Goes on for so many ticks, and pauses. */
    public static Command step(long ticks) {
        if (ticks < 1 || ticks > MOST_TICKS) {
            throw new BadInputException("ticks must be a whole number from 1 to " + MOST_TICKS);
        }
        return new Command(STEP, Map.of("ticks", Long.toString(ticks)));
    }

    /** Runs at most so many times as fast as real time; 0 lifts the limit. */
    public static Command pace(double factor) {
        if (factor != 0 && !(factor >= 0.01 && factor <= 1e6)) {
            throw new BadInputException("factor must be 0, for full speed, or from 0.01 to 1000000");
        }
        return new Command(PACE, Map.of("factor", Double.toString(factor)));
    }

    /** Notes that a run was handed to a cluster, and voids the commands before it. */
    public static Command submit(Map<String, String> settings) {
        return new Command(SUBMIT, settings);
    }

    /** The tick at which this order acts, if it is given now. Refuses one that makes no sense in the world. */
    int tickOfOrder(World world, int now) {
        Order order = Orders.of(now, kind, arguments);
        OrderCheck.check(world, order);
        int tick = arguments.containsKey(AT)
                ? world.clock().tickAt(Orders.number(order, AT, 0, world.spec().getDurationSeconds()))
                : now;
        if (tick < now) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "the run is at %.2f s already, past the command's time",
                    world.clock().secondsAt(now)));
        }
        return tick;
    }
}
