package org.throng.scenario;

import java.util.List;
import java.util.Locale;
import org.throng.proto.RoutingSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code routing}: a method's name, or a map with one and the effort of climbing. */
final class RoutingMethodReader {
    private static final List<String> METHODS = List.of("quickest", "shortest", "quadtree");
    private static final double MOST_SECONDS_A_METRE = 100;

    private RoutingMethodReader() {}

    /** What is not given stays as it is in {@code usual}. */
    static RoutingSpec read(YamlFields owner, RoutingSpec usual) {
        YamlValue item = owner.optional("routing").orElse(null);
        if (item == null) {
            return usual;
        }
        RoutingSpec.Builder routing = usual.toBuilder();
        if (!item.isMap()) {
            return routing.setMethod(method(item)).build();
        }
        YamlFields fields = item.fields("method", "climbing", "descending");
        fields.optional("method").map(RoutingMethodReader::method).ifPresent(routing::setMethod);
        for (String key : List.of("climbing", "descending")) {
            if (fields.has(key) && routing.getMethod() != RoutingSpec.Method.QUICKEST) {
                throw fields.required(key).mistake("'" + key + "' is only for the method 'quickest'");
            }
        }
        return routing.setClimbingSeconds(
                        fields.number("climbing", 0, MOST_SECONDS_A_METRE, usual.getClimbingSeconds()))
                .setDescendingSeconds(
                        fields.number("descending", 0, MOST_SECONDS_A_METRE, usual.getDescendingSeconds()))
                .build();
    }

    private static RoutingSpec.Method method(YamlValue name) {
        return RoutingSpec.Method.valueOf(name.oneOf(METHODS).toUpperCase(Locale.ROOT));
    }
}
