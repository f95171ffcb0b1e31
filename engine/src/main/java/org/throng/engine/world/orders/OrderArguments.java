package org.throng.engine.world.orders;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.proto.BadInputException;
import org.throng.proto.Order;

/** Makes orders and reads their arguments. A missing or senseless one is a {@link BadInputException}. */
public final class OrderArguments {
    private static final int MOST_LISTED = 64;

    private OrderArguments() {}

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

    /** The names of a list, which an order holds one to a line; none if it is absent. */
    public static List<String> names(Order order, String name) {
        return find(order, name).map(text -> text.lines().toList()).orElse(List.of());
    }

    /** The things that have one of the names, as their own or as that of the whole which they are a part of. */
    public static <T> List<Integer> named(
            List<String> names, String kind, List<T> things, Function<T, String> name, Function<T, String> whole) {
        Set<Integer> found = new TreeSet<>();
        for (String wanted : names) {
            List<Integer> matches = IntStream.range(0, things.size())
                    .filter(k -> !wanted.isEmpty()
                            && (name.apply(things.get(k)).equals(wanted)
                                    || whole.apply(things.get(k)).equals(wanted)))
                    .boxed()
                    .toList();
            if (matches.isEmpty()) {
                throw new BadInputException("there is no " + kind + " named '" + wanted + "'; there is "
                        + things.stream()
                                .map(thing -> whole.apply(thing).isEmpty() ? name.apply(thing) : whole.apply(thing))
                                .distinct()
                                .limit(MOST_LISTED)
                                .collect(Collectors.joining(", ")));
            }
            found.addAll(matches);
        }
        return List.copyOf(found);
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
