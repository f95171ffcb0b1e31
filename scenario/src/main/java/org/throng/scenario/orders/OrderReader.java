package org.throng.scenario.orders;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.board.MotivationOrders;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.board.SendOrders;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.Order;
import org.throng.proto.WorldSpec;
import org.throng.proto.WorldSpecOrBuilder;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.Yaml;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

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

    private record Written(Order order, YamlValue item) {}

    private final List<Written> written = new ArrayList<>();
    private final WorldSpec.Builder spec;
    private final StoreyRanges storeys;
    private final TickClock clock;

    /** Adds the orders and the triggers to a world that has its levels, areas and populations. */
    public OrderReader(YamlFields top, StoreyRanges storeys, WorldSpec.Builder spec) {
        this.spec = spec;
        this.storeys = storeys;
        clock = TickClock.of(spec.build());
        top.optional("commands").map(YamlValue::list).orElse(List.of()).forEach(this::readCommand);
        for (YamlValue item : top.optional("evacuate")
                .map(list -> list.isMap() ? List.of(list) : list.list())
                .orElse(List.of())) {
            YamlFields fields = timed(item, EVACUATION_KEYS);
            add(EvacuationOrders.KIND, evacuation(fields, spec, storeys), fields);
        }
        List<Order> sorted = spec.getOrdersList().stream()
                .sorted(Comparator.comparingInt(Order::getTick))
                .toList();
        spec.clearOrders().addAllOrders(sorted);
    }

    private static YamlFields timed(YamlValue item, List<String> keys) {
        return item.fields(Stream.concat(TIMING.stream(), keys.stream()).toArray(String[]::new));
    }

    private void readCommand(YamlValue item) {
        Command command = command(item, spec, storeys);
        add(command.kind(), command.arguments(), timed(item, COMMAND_KEYS));
    }

    /** Reads one entry of {@code commands} that is to act at once. */
    public static Command readCommand(String yaml, WorldSpec world) {
        YamlValue item = Yaml.parse("the command", yaml);
        for (String key : TIMING) {
            item.entry(key).ifPresent(time -> {
                throw time.mistake("this command acts at once, so it takes no '" + key + "'");
            });
        }
        return command(item, world, withoutStoreys(item));
    }

    private static StoreyRanges withoutStoreys(YamlValue item) {
        return new StoreyRanges(item.with("levels", null).with("areas", null));
    }

    private static Command command(YamlValue item, WorldSpecOrBuilder spec, StoreyRanges storeys) {
        YamlFields fields = timed(item, COMMAND_KEYS);
        String kind = fields.oneOf("set", "send", "motivate", "evacuate", "open", "close", "stop", "release");
        YamlValue subject = fields.required(kind);
        Map<String, String> arguments = new TreeMap<>();
        switch (kind) {
            case ObjectSettingOrders.KIND -> {
                timed(item, List.of(kind, "setting", "value"));
                arguments.put("object", subject.text());
                Stream.of("setting", "value")
                        .forEach(key -> arguments.put(key, fields.required(key).text()));
            }
            case MotivationOrders.KIND -> {
                timed(item, List.of(kind, "to"));
                arguments.put("population", subject.text());
                arguments.put("motivation", fields.required("to").oneOf(MotivationOrders.NAMES));
            }
            case ReleaseOrders.KIND -> {
                timed(item, List.of(kind, "count"));
                arguments.put("population", subject.text());
                fields.optional("count").ifPresent(count -> arguments.put("count", count.text()));
            }
            case SendOrders.KIND -> {
                timed(item, List.of(kind, "to", "level", "wait"));
                List<YamlValue> point = fields.required("to").list(2, "a point [x, y]");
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
            case EvacuationOrders.KIND -> {
                timed(item, List.of(kind));
                arguments.putAll(evacuation(subject.fields(EVACUATION_KEYS.toArray(String[]::new)), spec, storeys));
            }
            default -> {
                timed(item, List.of(kind));
                arguments.put(ClosureOrders.NAMES, lines(subject.oneOrMore()));
            }
        }
        return new Command(kind, arguments);
    }

    private static Map<String, String> evacuation(YamlFields fields, WorldSpecOrBuilder spec, StoreyRanges storeys) {
        Stream.of("exit", "areas")
                .flatMap(key -> fields.optional(key).stream())
                .forEach(names -> AreaAndPopulationLookup.areas(names, spec.getAreasList()));
        fields.optional("populations")
                .ifPresent(names -> AreaAndPopulationLookup.populations(names, spec.getPopulationsList()));
        return evacuation(fields, storeys);
    }

    /** The arguments of an operator's {@code evacuate}, whose keys are given as a JSON object. */
    public static Map<String, String> evacuationOfOperator(String json) {
        YamlValue item = Yaml.parse("the command", json);
        return evacuation(item.fields(EVACUATION_KEYS.toArray(String[]::new)), withoutStoreys(item));
    }

    private static Map<String, String> evacuation(YamlFields fields, StoreyRanges storeys) {
        Map<String, String> arguments = new TreeMap<>();
        for (String key : EvacuationOrders.LISTS) {
            fields.optional(key)
                    .ifPresent(names -> arguments.put(
                            key, lines(key.equals("levels") ? storeys.levels(names) : names.oneOrMore())));
        }
        fields.optional("reaction")
                .ifPresent(time -> arguments.put(
                        EvacuationOrders.REACTION,
                        EvacuationOrders.text(TimeAndDistributionReader.distribution(
                                time, 0, TimeAndDistributionReader.LONGEST_SECONDS))));
        return arguments;
    }

    private static String lines(List<YamlValue> names) {
        return names.stream().map(YamlValue::text).collect(Collectors.joining("\n"));
    }

    private void add(String kind, Map<String, String> arguments, YamlFields fields) {
        if (!fields.has("when")) {
            fields.oneOf("at", "when");
            fields.optional("after").ifPresent(after -> {
                throw after.mistake("'after' is the delay once the condition under 'when' holds");
            });
        }
        Order order = OrderArguments.of(
                clock.tickAt(fields.optional("at")
                        .map(TimeAndDistributionReader::seconds)
                        .orElse(0.0)),
                kind,
                arguments);
        written.add(new Written(order, fields.item()));
        if (fields.has("when")) {
            spec.addTriggers(ConditionReader.read(fields.required("when"), spec, storeys)
                    .setOrder(order)
                    .setDelayTicks(clock.tickAt(fields.optional("after")
                            .map(TimeAndDistributionReader::seconds)
                            .orElse(0.0))));
        } else {
            spec.addOrders(order);
        }
    }

    public void check(World world, Collection<String> warnings) {
        for (Written each : written) {
            each.item().blame(() -> {
                OrderValidation.check(world, each.order());
                return each;
            });
            if (each.order().getKind().equals(EvacuationOrders.KIND)) {
                EvacuationReachabilityCheck.check(
                        world, EvacuationOrders.read(world.spec(), each.order()), each.item(), warnings);
            }
        }
    }
}
