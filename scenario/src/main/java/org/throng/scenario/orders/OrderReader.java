package org.throng.scenario.orders;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.engine.board.Closures;
import org.throng.engine.board.Errands;
import org.throng.engine.board.Evacuations;
import org.throng.engine.board.Motivations;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.region.OrderCheck;
import org.throng.engine.world.Clock;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.Settings;
import org.throng.engine.world.orders.Orders;
import org.throng.proto.Order;
import org.throng.proto.WorldSpec;
import org.throng.proto.WorldSpecOrBuilder;
import org.throng.scenario.site.Lookup;
import org.throng.scenario.site.Quantities;
import org.throng.scenario.site.Storeys;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;
import org.throng.scenario.yaml.Yaml;

/** Reads {@code commands} and {@code evacuate}: what an operator would do during the run, each at its time or on its condition. */
public final class OrderReader {
    private static final List<String> TIMING = List.of("at", "when", "after");
    private static final List<String> EVACUATION_KEYS = List.of("exit", "levels", "areas", "populations", "reaction");

    private static final List<String> COMMAND_KEYS = List.of(
            "set",
            "send",
            "motivate",
            "evacuate",
            "open",
            "close",
            "stop",
            "release",
            "count",
            "setting",
            "value",
            "to",
            "level",
            "wait");

    /** What a command does, apart from when. */
    public record Command(String kind, Map<String, String> arguments) {}

    private record Written(Order order, Item item) {}

    private final List<Written> written = new ArrayList<>();
    private final WorldSpec.Builder spec;
    private final Storeys storeys;
    private final Clock clock;

    /** Adds the orders and the triggers to a world that has its levels, areas and populations. */
    public OrderReader(Fields top, Storeys storeys, WorldSpec.Builder spec) {
        this.spec = spec;
        this.storeys = storeys;
        clock = Clock.of(spec.build());
        top.optional("commands").map(Item::list).orElse(List.of()).forEach(this::readCommand);
        for (Item item : top.optional("evacuate")
                .map(list -> list.isMap() ? List.of(list) : list.list())
                .orElse(List.of())) {
            Fields fields = timed(item, EVACUATION_KEYS);
            add(Evacuations.KIND, evacuation(fields, spec, storeys), fields);
        }
        List<Order> sorted = spec.getOrdersList().stream()
                .sorted(Comparator.comparingInt(Order::getTick))
                .toList();
        spec.clearOrders().addAllOrders(sorted);
    }

    private static Fields timed(Item item, List<String> keys) {
        return item.fields(Stream.concat(TIMING.stream(), keys.stream()).toArray(String[]::new));
    }

    private void readCommand(Item item) {
        Command command = command(item, spec, storeys);
        add(command.kind(), command.arguments(), timed(item, COMMAND_KEYS));
    }

    /** Reads one entry of {@code commands} that is to act at once. */
    public static Command readCommand(String yaml, WorldSpec world) {
        Item item = Yaml.parse("the command", yaml);
        for (String key : TIMING) {
            item.entry(key).ifPresent(time -> {
                throw time.mistake("this command acts at once, so it takes no '" + key + "'");
            });
        }
        return command(item, world, withoutStoreys(item));
    }

    private static Storeys withoutStoreys(Item item) {
        return new Storeys(item.with("levels", null).with("areas", null));
    }

    private static Command command(Item item, WorldSpecOrBuilder spec, Storeys storeys) {
        Fields fields = timed(item, COMMAND_KEYS);
        String kind = fields.oneOf("set", "send", "motivate", "evacuate", "open", "close", "stop", "release");
        Item subject = fields.required(kind);
        Map<String, String> arguments = new TreeMap<>();
        switch (kind) {
            case Settings.KIND -> {
                timed(item, List.of(kind, "setting", "value"));
                arguments.put("object", subject.text());
                Stream.of("setting", "value")
                        .forEach(key -> arguments.put(key, fields.required(key).text()));
            }
            case Motivations.KIND -> {
                timed(item, List.of(kind, "to"));
                arguments.put("population", subject.text());
                arguments.put("motivation", fields.required("to").oneOf(Motivations.NAMES));
            }
            case ReleaseOrders.KIND -> {
                timed(item, List.of(kind, "count"));
                arguments.put("population", subject.text());
                fields.optional("count").ifPresent(count -> arguments.put("count", count.text()));
            }
            case Errands.KIND -> {
                timed(item, List.of(kind, "to", "level", "wait"));
                List<Item> point = fields.required("to").list(2, "a point [x, y]");
                arguments.putAll(Map.of(
                        "person",
                        subject.text(),
                        "x",
                        point.get(0).text(),
                        "y",
                        point.get(1).text()));
                Stream.of("level", "wait")
                        .filter(fields::has)
                        .forEach(key -> arguments.put(key, fields.required(key).text()));
            }
            case Evacuations.KIND -> {
                timed(item, List.of(kind));
                arguments.putAll(evacuation(subject.fields(EVACUATION_KEYS.toArray(String[]::new)), spec, storeys));
            }
            default -> {
                timed(item, List.of(kind));
                arguments.put(Closures.NAMES, lines(subject.oneOrMore()));
            }
        }
        return new Command(kind, arguments);
    }

    private static Map<String, String> evacuation(Fields fields, WorldSpecOrBuilder spec, Storeys storeys) {
        Stream.of("exit", "areas")
                .flatMap(key -> fields.optional(key).stream())
                .forEach(names -> Lookup.areas(names, spec.getAreasList()));
        fields.optional("populations").ifPresent(names -> Lookup.populations(names, spec.getPopulationsList()));
        return evacuation(fields, storeys);
    }

    /** The arguments of an operator's {@code evacuate}, whose keys are given as a JSON object. */
    public static Map<String, String> evacuationOfOperator(String json) {
        Item item = Yaml.parse("the command", json);
        return evacuation(item.fields(EVACUATION_KEYS.toArray(String[]::new)), withoutStoreys(item));
    }

    private static Map<String, String> evacuation(Fields fields, Storeys storeys) {
        Map<String, String> arguments = new TreeMap<>();
        for (String key : Evacuations.LISTS) {
            fields.optional(key)
                    .ifPresent(names -> arguments.put(
                            key, lines(key.equals("levels") ? storeys.levels(names) : names.oneOrMore())));
        }
        fields.optional("reaction")
                .ifPresent(time -> arguments.put(
                        Evacuations.REACTION,
                        Evacuations.text(Quantities.distribution(time, 0, Quantities.LONGEST_SECONDS))));
        return arguments;
    }

    private static String lines(List<Item> names) {
        return names.stream().map(Item::text).collect(Collectors.joining("\n"));
    }

    private void add(String kind, Map<String, String> arguments, Fields fields) {
        if (!fields.has("when")) {
            fields.oneOf("at", "when");
            fields.optional("after").ifPresent(after -> {
                throw after.mistake("'after' is the delay once the condition under 'when' holds");
            });
        }
        Order order = Orders.of(
                clock.tickAt(fields.optional("at").map(Quantities::seconds).orElse(0.0)), kind, arguments);
        written.add(new Written(order, fields.item()));
        if (fields.has("when")) {
            spec.addTriggers(ConditionReader.read(fields.required("when"), spec, storeys)
                    .setOrder(order)
                    .setDelayTicks(clock.tickAt(
                            fields.optional("after").map(Quantities::seconds).orElse(0.0))));
        } else {
            spec.addOrders(order);
        }
    }

    public void check(World world, Collection<String> warnings) {
        for (Written each : written) {
            each.item().blame(() -> {
                OrderCheck.check(world, each.order());
                return each;
            });
            if (each.order().getKind().equals(Evacuations.KIND)) {
                EscapeCheck.check(world, Evacuations.read(world.spec(), each.order()), each.item(), warnings);
            }
        }
    }
}
