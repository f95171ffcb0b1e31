package org.throng.engine.world.orders;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.throng.proto.BadInputException;
import org.throng.proto.Order;

/** Makes orders and reads their arguments. A missing or senseless one is a {@link BadInputException}. */
public final class Orders {
    private Orders() {}

    public static Order of(int tick, String kind, Map<String, String> arguments) {
        Order.Builder order = Order.newBuilder().setTick(tick).setKind(kind);
        new TreeMap<>(arguments)
                .forEach((name, value) -> order.addArguments(name).addArguments(value));
        return order.build();
    }

    public static Optional<String> find(Order order, String name) {
        for (int k = 0; k + 1 < order.getArgumentsCount(); k += 2) {
            if (order.getArguments(k).equals(name)) {
                return Optional.of(order.getArguments(k + 1));
            }
        }
        return Optional.empty();
    }

    public static String text(Order order, String name) {
        return find(order, name)
                .orElseThrow(() -> new BadInputException("the command '" + order.getKind() + "' needs '" + name + "'"));
    }

    public static double number(Order order, String name, double least, double most) {
        String text = text(order, name).strip();
        double value =
                text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "'%s' must be a number from %.0f to %.0f, not '%s'", name, least, most, text));
        }
        return value;
    }

    public static int whole(Order order, String name) {
        double value = number(order, name, -1e9, 1e9);
        if (value != Math.rint(value)) {
            throw new BadInputException("'" + name + "' must be a whole number, not '" + text(order, name) + "'");
        }
        return (int) value;
    }
}
