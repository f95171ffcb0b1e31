package org.throng.scenario.ifc;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.text.Wildcards;
import org.throng.scenario.yaml.YamlValue;

/** The levels, doors, links or areas that a model gives, into which the scenario's own are merged. */
final class ScenarioSectionMerge {
    /** Either replaces the other. */
    private static final List<String> DOOR_FLOWS = List.of("state", "flow");

    private final String kind;
    private final List<String> shapeKeys;
    private final Map<String, YamlValue> entries = new LinkedHashMap<>();

    /** For each entry, whether a pattern names what it was made of. */
    private final Map<String, Predicate<String>> aliases = new LinkedHashMap<>();

    private final Set<String> changed = new HashSet<>();

    /** An entry that has one of the shape keys can stand on its own. */
    ScenarioSectionMerge(String kind, String... shapeKeys) {
        this.kind = kind;
        this.shapeKeys = List.of(shapeKeys);
    }

    void put(String name, YamlValue entry, Predicate<String> alias) {
        entries.put(name, entry);
        aliases.put(name, alias);
    }

    Map<String, YamlValue> entries() {
        return entries;
    }

    /** Whether the entry is the model's alone. */
    boolean isUnchanged(String name) {
        return aliases.containsKey(name) && !changed.contains(name);
    }

    /** Its keys replace those of the entries that it names. Exact names win over patterns, whatever their order. */
    void merge(Map<String, YamlValue> written) {
        written.keySet().stream()
                .sorted(Comparator.comparing((String name) -> !Wildcards.areIn(name))
                        .thenComparing(aliases::containsKey)
                        .thenComparing(Comparator.naturalOrder()))
                .forEachOrdered(name -> merge(name, Objects.requireNonNull(written.get(name))));
    }

    private void merge(String name, YamlValue written) {
        boolean hasShape = shapeKeys.stream().anyMatch(key -> written.entry(key).isPresent());
        List<String> named = aliases.containsKey(name)
                ? List.of(name)
                : aliases.entrySet().stream()
                        .filter(each -> !hasShape
                                && (Wildcards.match(name, each.getKey())
                                        || each.getValue().test(name)))
                        .map(Map.Entry::getKey)
                        .toList();
        if (named.isEmpty() && !hasShape) {
            throw written.mistake("the model has no " + kind + " named '" + name + "'; "
                    + SpellingSuggestions.hint(name, aliases.keySet()));
        } else if (named.isEmpty()) {
            entries.put(name, written);
        }
        for (String each : named) {
            Map<String, YamlValue> keys = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            keys.putAll(Objects.requireNonNull(entries.get(each)).named());
            if (hasShape && kind.matches("area|level")) {
                shapeKeys.forEach(keys::remove);
            }
            if (kind.equals("door")
                    && DOOR_FLOWS.stream().anyMatch(key -> written.entry(key).isPresent())) {
                DOOR_FLOWS.forEach(keys::remove);
            }
            written.named().forEach((key, value) -> {
                if (!key.equalsIgnoreCase("name")) {
                    keys.put(key, value);
                }
            });
            entries.put(each, new YamlValue(written.origin(), written.key(), null, null, keys));
            changed.add(each);
        }
    }
}
