package org.throng.scenario.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.SpellingSuggestions;

/** Applies {@code path=value} changes. A path is keys joined by dots; a list entry goes by its name or position from 0. */
public final class ScenarioOverrides {
    private ScenarioOverrides() {}

    public static YamlValue apply(YamlValue root, String override) {
        String origin = "--set " + override;
        int equals = override.indexOf('=');
        if (equals <= 0) {
            throw new BadInputException(origin + ": expected path=value, as in populations.crowd.count=500");
        }
        String dotted = override.substring(0, equals).strip().replaceAll("\\[([^\\]]*)]", ".$1");
        List<String> path = List.of(dotted.split("\\.", -1));
        return replace(root, path, Yaml.parseValue(origin, path.get(path.size() - 1), override.substring(equals + 1)));
    }

    private static YamlValue replace(YamlValue item, List<String> path, YamlValue value) {
        if (path.isEmpty()) {
            return value;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (item.isList()) {
            List<YamlValue> items = new ArrayList<>(item.list());
            int position = positionOf(step, item, value);
            items.set(position, replace(items.get(position), rest, value));
            return new YamlValue(item.origin(), item.key(), null, items, null);
        }
        // A plain value gives way to a map, as when 'speed: 1.2' gets a 'speed.mean'.
        Map<String, YamlValue> entries = item.isMap() ? new LinkedHashMap<>(item.named()) : new LinkedHashMap<>();
        String key = entries.containsKey(step)
                ? step
                : entries.keySet().stream()
                        .filter(step::equalsIgnoreCase)
                        .findFirst()
                        .orElse(step);
        entries.put(
                key,
                replace(entries.getOrDefault(key, new YamlValue(value.origin(), key, null, null, null)), rest, value));
        return new YamlValue(item.isMap() ? item.origin() : value.origin(), item.key(), null, null, entries);
    }

    private static int positionOf(String step, YamlValue list, YamlValue value) {
        List<String> names = new ArrayList<>();
        for (YamlValue entry : list.list()) {
            YamlValue name = entry.isMap() ? entry.named().get("name") : null;
            names.add(name == null ? String.valueOf(names.size()) : name.text());
        }
        if (names.contains(step)) {
            return names.indexOf(step);
        }
        if (step.matches("\\d{1,6}") && Integer.parseInt(step) < names.size()) {
            return Integer.parseInt(step);
        }
        throw value.mistake(
                "'" + list.key() + "' has no entry '" + step + "'; " + SpellingSuggestions.hint(step, names));
    }
}
