package org.throng.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.ScenarioOverrides;
import org.throng.scenario.yaml.Yaml;
import org.throng.scenario.yaml.YamlValue;

/** As much as can be understood of a scenario that is refused, so that it can be drawn and the mistake be seen. */
public final class PartialScenario {
    /** What is tried, from nearly all down to the bare floors. */
    private static final List<List<String>> KEPT_KEYS = List.of(
            List.of("model", "levels", "links", "cores", "seating", "doors", "areas"),
            List.of("model", "levels", "links", "cores", "seating", "areas"),
            List.of("model", "levels", "links", "cores", "seating"),
            List.of("model", "levels", "links", "cores"),
            List.of("model", "levels"));

    private PartialScenario() {}

    /** The world without its people if they are the trouble. Nothing if not even the floors can be read. */
    public static Optional<World> of(String fileName, byte[] content, ScenarioFiles files, List<String> overrides) {
        YamlValue root = Yaml.parse(fileName, TextDecoding.decode(content));
        for (String override : overrides) {
            root = ScenarioOverrides.apply(root, override);
        }
        Optional<World> world = attempt(root, files);
        for (int k = 0; k < KEPT_KEYS.size() && world.isEmpty(); k++) {
            List<String> kept = KEPT_KEYS.get(k);
            Map<String, YamlValue> entries = new LinkedHashMap<>(root.named());
            entries.keySet().removeIf(key -> kept.stream().noneMatch(key::equalsIgnoreCase));
            world = attempt(new YamlValue(root.origin(), root.key(), null, null, entries), files);
        }
        return world;
    }

    private static Optional<World> attempt(YamlValue root, ScenarioFiles files) {
        WorldSpec.Builder spec = WorldSpec.newBuilder();
        try {
            return Optional.of(new ScenarioReader(root, files, spec).readWorld());
        } catch (BadInputException refused) {
            return builtSoFar(spec);
        }
    }

    /** The levels are written last, so with them the world is whole, and what failed was a check of its routes. */
    private static Optional<World> builtSoFar(WorldSpec.Builder spec) {
        try {
            boolean isWhole = spec.getLevelsCount() > 0
                    && spec.getAreasList().stream().allMatch(area -> area.getLevel() < spec.getLevelsCount())
                    && spec.getLinksList().stream().allMatch(link -> link.getLevel() < spec.getLevelsCount());
            return isWhole ? Optional.of(WorldFactory.of(spec.build())) : Optional.empty();
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }
}
