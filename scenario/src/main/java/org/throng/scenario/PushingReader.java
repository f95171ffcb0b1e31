package org.throng.scenario;

import java.util.List;
import java.util.Optional;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.Motivation;
import org.throng.proto.PushingSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads the key {@code pushing}. A scenario in which anybody is eager has pushing without it. */
final class PushingReader {
    private PushingReader() {}

    /** The populations and orders must be read already. */
    static void read(Optional<YamlValue> item, WorldSpec.Builder spec) {
        if (item.isPresent()) {
            YamlFields fields = item.get().fields("falls", "urgencySpreads");
            spec.setPushing(PushingSpec.newBuilder()
                    .setFallingNewtons(fields.number("falls", 100, 10_000, 0))
                    .setUrgencySpreads(fields.optional("urgencySpreads")
                            .map(flag -> flag.oneOf(List.of("true", "false")).equals("true"))
                            .orElse(false)));
        } else if (spec.getPopulationsList().stream()
                        .anyMatch(population -> population.getMotivation() == Motivation.MOTIVATION_HIGH)
                || spec.getOrdersList().stream()
                        .anyMatch(order ->
                                OrderArguments.find(order, "motivation").equals(Optional.of("high")))) {
            spec.setPushing(PushingSpec.getDefaultInstance());
        }
    }
}
