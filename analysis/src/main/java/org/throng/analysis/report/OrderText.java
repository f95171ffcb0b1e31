package org.throng.analysis.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Order;
import org.throng.proto.WorldSpec;

/** Writes the orders that changed a run as the {@code commands} of a scenario, on one line of YAML. */
final class OrderText {
    private OrderText() {}

    /** The scenario's own come along, since the list replaces them. Within a tick they act first, as they did. */
    static String of(WorldSpec world, List<OperatorCommand> logged) {
        return Stream.concat(world.getOrdersList().stream().map(OrderText::asLogged), logged.stream())
                .sorted(Comparator.comparingInt(OperatorCommand::getTick))
                .map(order -> entry(order, world.getTickSeconds()))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static OperatorCommand asLogged(Order order) {
        Map<String, String> arguments = new HashMap<>();
        for (int at = 0; at + 1 < order.getArgumentsCount(); at += 2) {
            arguments.put(order.getArguments(at), order.getArguments(at + 1));
        }
        return OperatorCommand.newBuilder()
                .setTick(order.getTick())
                .setKind(order.getKind())
                .putAllArguments(arguments)
                .build();
    }

    private static String entry(OperatorCommand order, double tickSeconds) {
        // Rounded down, since an order acts at the first tick that is not before its time.
        String at = BigDecimal.valueOf((long) (order.getTick() * tickSeconds * 1e6 + 1e-3), 6)
                .stripTrailingZeros()
                .toPlainString();
        if (order.getKind().equals("set")) {
            return Text.format(
                    "{at: %s, set: %s, setting: %s, value: %s}",
                    at, word(order, "object"), word(order, "setting"), word(order, "value"));
        }
        if (order.getKind().equals("motivate")) {
            return Text.format(
                    "{at: %s, motivate: %s, to: %s}", at, word(order, "population"), word(order, "motivation"));
        }
        return Text.format(
                "{at: %s, send: %s, to: [%s, %s]%s}",
                at,
                word(order, "person"),
                word(order, "x"),
                word(order, "y"),
                Stream.of("level", "wait")
                        .filter(order::containsArguments)
                        .map(name -> ", " + name + ": " + word(order, name))
                        .collect(Collectors.joining()));
    }

    private static String word(OperatorCommand order, String argument) {
        String text = order.getArgumentsOrDefault(argument, "");
        if (text.matches("-?\\w[\\w.-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return text.chars()
                .mapToObj(letter -> letter < ' ' || letter == '"' || letter == '\\'
                        ? Text.format("\\x%02x", letter)
                        : String.valueOf((char) letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
