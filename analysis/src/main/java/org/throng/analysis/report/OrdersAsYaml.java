package org.throng.analysis.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.Distribution;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Order;
import org.throng.proto.TriggerSpec;
import org.throng.proto.WorldSpec;
import org.throng.proto.YamlText;

/** Writes the orders that changed a run as the {@code commands} of a scenario, on one line of YAML. */
final class OrdersAsYaml {
    private OrdersAsYaml() {}

    /** The scenario's own come along, since the list replaces them. Within a tick they act first, as they did. */
    static String of(WorldSpec world, List<OperatorCommand> logged) {
        double tick = world.getTickSeconds();
        Stream<String> timed = Stream.concat(
                        world.getOrdersList().stream().map(OrdersAsYaml::asLogged), logged.stream())
                .sorted(Comparator.comparingInt(OperatorCommand::getTick))
                .map(order -> ReportFormatting.format("{at: %s, %s}", seconds(order.getTick(), tick), body(order)));
        Stream<String> triggered = world.getTriggersList().stream()
                .map(trigger -> ReportFormatting.format(
                        "{at: %s, when: %s, after: %s, %s}",
                        seconds(trigger.getOrder().getTick(), tick),
                        trigger.getCondition(),
                        seconds(trigger.getDelayTicks(), tick),
                        body(trigger.getOrder())));
        return Stream.concat(timed, triggered).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Whether that list holds an evacuation of the scenario's, which the key {@code evacuate} must then not repeat. */
    static boolean holdsEvacuation(WorldSpec world) {
        return Stream.concat(
                        world.getOrdersList().stream(),
                        world.getTriggersList().stream().map(TriggerSpec::getOrder))
                .anyMatch(order -> order.getKind().equals("evacuate"));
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

    /** Rounded down, since an order acts at the first tick that is not before its time. */
    private static String seconds(int tick, double tickSeconds) {
        return BigDecimal.valueOf((long) (tick * tickSeconds * 1e6 + 1e-3), 6)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String body(Order order) {
        return body(asLogged(order));
    }

    /** Its keys, but for those that say when. */
    static String body(OperatorCommand order) {
        return switch (order.getKind()) {
            case "set" ->
                ReportFormatting.format(
                        "set: %s, setting: %s, value: %s",
                        word(order, "object"), word(order, "setting"), word(order, "value"));
            case "motivate" ->
                ReportFormatting.format("motivate: %s, to: %s", word(order, "population"), word(order, "motivation"));
            case "release" ->
                "release: " + word(order, "population")
                        + (order.containsArguments("count") ? ", count: " + word(order, "count") : "");
            case "send" ->
                ReportFormatting.format(
                        "send: %s, to: [%s, %s]%s",
                        word(order, "person"),
                        word(order, "x"),
                        word(order, "y"),
                        Stream.of("level", "wait")
                                .filter(order::containsArguments)
                                .map(name -> ", " + name + ": " + word(order, name))
                                .collect(Collectors.joining()));
            case "evacuate" ->
                Stream.of("exit", "levels", "areas", "populations", "reaction")
                        .filter(order::containsArguments)
                        .map(name -> name + ": " + (name.equals("reaction") ? reaction(order) : list(order, name)))
                        .collect(Collectors.joining(", ", "evacuate: {", "}"));
            default -> order.getKind() + ": " + list(order, "names");
        };
    }

    private static String reaction(OperatorCommand order) {
        List<String> lines = order.getArgumentsOrThrow("reaction").lines().toList();
        Object[] numbers = lines.stream()
                .skip(1)
                .map(number -> new BigDecimal(number).stripTrailingZeros().toPlainString())
                .toArray();
        return ReportFormatting.format(
                switch (Distribution.Shape.valueOf(lines.get(0))) {
                    case NORMAL -> "{mean: %s, sd: %s, min: %s, max: %s}";
                    case LOG_NORMAL -> "{distribution: lognormal, mean: %s, sd: %s, min: %s, max: %s}";
                    case EXPONENTIAL -> "{distribution: exponential, mean: %s}";
                    default -> "{min: %3$s, max: %4$s}";
                },
                numbers);
    }

    private static String list(OperatorCommand order, String argument) {
        return order.getArgumentsOrDefault(argument, "")
                .lines()
                .map(YamlText::word)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String word(OperatorCommand order, String argument) {
        return YamlText.word(order.getArgumentsOrDefault(argument, ""));
    }
}
