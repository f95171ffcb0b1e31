package org.throng.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.throng.engine.board.Motivations;
import org.throng.engine.region.OrderCheck;
import org.throng.engine.world.Clock;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.Orders;
import org.throng.proto.Order;
import org.throng.scenario.site.Quantities;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;

/** Reads {@code commands}: what an operator would do during the run, each at its time. */
final class OrderReader {
    private record Written(Order order, Item item) {}

    private final List<Written> written = new ArrayList<>();

    OrderReader(List<Item> commands, Clock clock) {
        for (Item item : commands) {
            Fields fields = item.fields("at", "set", "send", "motivate", "setting", "value", "to", "level", "wait");
            String kind = fields.oneOf("set", "send", "motivate");
            Map<String, String> arguments = new TreeMap<>();
            if (kind.equals("set")) {
                item.fields("at", "set", "setting", "value");
                arguments.put("object", fields.required("set").text());
                Stream.of("setting", "value")
                        .forEach(key -> arguments.put(key, fields.required(key).text()));
            } else if (kind.equals("motivate")) {
                item.fields("at", "motivate", "to");
                arguments.put("population", fields.required("motivate").text());
                arguments.put("motivation", fields.required("to").oneOf(Motivations.NAMES));
            } else {
                item.fields("at", "send", "to", "level", "wait");
                List<Item> point = fields.required("to").list(2, "a point [x, y]");
                arguments.putAll(Map.of(
                        "person",
                        fields.required("send").text(),
                        "x",
                        point.get(0).text(),
                        "y",
                        point.get(1).text()));
                Stream.of("level", "wait")
                        .filter(fields::has)
                        .forEach(key -> arguments.put(key, fields.required(key).text()));
            }
            written.add(new Written(
                    Orders.of(clock.tickAt(Quantities.seconds(fields.required("at"))), kind, arguments), item));
        }
    }

    List<Order> orders() {
        return written.stream()
                .map(Written::order)
                .sorted(Comparator.comparingInt(Order::getTick))
                .toList();
    }

    void check(World world) {
        for (Written each : written) {
            each.item().blame(() -> {
                OrderCheck.check(world, each.order());
                return each;
            });
        }
    }
}
