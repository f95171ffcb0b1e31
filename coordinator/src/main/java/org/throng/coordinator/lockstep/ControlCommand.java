package org.throng.coordinator.lockstep;

import java.util.Locale;
import java.util.Map;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.BadInputException;
import org.throng.proto.Order;

/** What an operator can tell a run. Only the orders that {@link OrderValidation} knows change the result. */
public record ControlCommand(String kind, Map<String, String> arguments) {
    public static final ControlCommand PAUSE = new ControlCommand("pause", Map.of());
    public static final ControlCommand RESUME = new ControlCommand("resume", Map.of());
    /** Ends the run at its next frame, with a checkpoint. */
    public static final ControlCommand CANCEL = new ControlCommand("cancel", Map.of());

    /** The argument of an order that names the simulated second at which it is to act. */
    public static final String AT = "at";

    public static final String SUBMIT = "submit";

    static final String STEP = "step";
    static final String PACE = "pace";
    static final String RECOVERY = "recovery";

    private static final int MOST_TICKS = 1_000_000;

    /** Goes on for so many ticks, and pauses. */
    public static ControlCommand step(long ticks) {
        if (ticks < 1 || ticks > MOST_TICKS) {
            throw new BadInputException("ticks must be a whole number from 1 to " + MOST_TICKS);
        }
        return new ControlCommand(STEP, Map.of("ticks", Long.toString(ticks)));
    }

    /** Runs at most so many times as fast as real time; 0 lifts the limit. */
    public static ControlCommand pace(double factor) {
        if (factor != 0 && !(factor >= 0.01 && factor <= 1e6)) {
            throw new BadInputException("factor must be 0, for full speed, or from 0.01 to 1000000");
        }
        return new ControlCommand(PACE, Map.of("factor", Double.toString(factor)));
    }

    /** Notes that a run was handed to a cluster, and voids the commands before it. */
    public static ControlCommand submit(Map<String, String> settings) {
        return new ControlCommand(SUBMIT, settings);
    }

    /** The tick at which this order acts, if it is given now. Refuses one that makes no sense in the world. */
    int tickOfOrder(World world, int now) {
        Order order = OrderArguments.of(now, kind, arguments);
        OrderValidation.check(world, order);
        int tick = arguments.containsKey(AT)
                ? world.clock()
                        .tickAt(OrderArguments.number(order, AT, 0, world.spec().getDurationSeconds()))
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
