package org.throng.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.throng.engine.walking.ModelParameter;
import org.throng.engine.walking.WalkingModels;
import org.throng.proto.WalkingSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code walking}: a model's or a preset's name, or a map with {@code model}, {@code preset} and parameters. */
final class WalkingReader {
    private WalkingReader() {}

    static WalkingSpec standard() {
        return defaults(WalkingModels.DEFAULT).build();
    }

    static WalkingSpec read(YamlValue item) {
        WalkingSpec walking = item.isMap() ? readMap(item) : readName(item);
        // A plugin may refuse its settings.
        item.blame(() -> WalkingModels.create(walking));
        return walking;
    }

    private static WalkingSpec readName(YamlValue item) {
        Map<String, SortedMap<String, Double>> presets = WalkingModels.presets(WalkingModels.DEFAULT);
        String name = modelAmong(
                item,
                Stream.concat(WalkingModels.names().stream(), presets.keySet().stream())
                        .toList());
        SortedMap<String, Double> preset = presets.get(name);
        return (preset == null
                        ? defaults(name)
                        : defaults(WalkingModels.DEFAULT).putAllParameters(preset))
                .build();
    }

    private static String modelAmong(YamlValue name, Collection<String> known) {
        return name.oneOf(known, " (if it is a plugin, add its jar to THRONG_PLUGINS)");
    }

    private static WalkingSpec readMap(YamlValue item) {
        String model = item.named().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase("model"))
                .map(entry -> modelAmong(entry.getValue(), WalkingModels.names()))
                .findFirst()
                .orElse(WalkingModels.DEFAULT);
        List<ModelParameter> parameters = WalkingModels.parameters(model);
        YamlFields fields = item.fields(
                Stream.concat(Stream.of("model", "preset"), parameters.stream().map(ModelParameter::name))
                        .toArray(String[]::new));
        WalkingSpec.Builder walking = defaults(model);
        Map<String, SortedMap<String, Double>> presets = WalkingModels.presets(model);
        fields.optional("preset")
                .map(name -> presets.get(name.oneOf(presets.keySet())))
                .ifPresent(walking::putAllParameters);
        for (ModelParameter parameter : parameters) {
            fields.optional(parameter.name())
                    .ifPresent(value -> walking.putParameters(
                            parameter.name(),
                            parameter.isSwitch()
                                    ? (double) value.whole(0, 1)
                                    : value.number(parameter.least(), parameter.most())));
        }
        return walking.build();
    }

    private static WalkingSpec.Builder defaults(String model) {
        WalkingSpec.Builder walking = WalkingSpec.newBuilder().setModel(model);
        WalkingModels.parameters(model)
                .forEach(parameter -> walking.putParameters(parameter.name(), parameter.standard()));
        return walking;
    }
}
