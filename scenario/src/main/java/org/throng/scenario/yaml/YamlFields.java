package org.throng.scenario.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.scenario.text.SpellingSuggestions;

/** A map with fixed keys, which may be written in any letter case. An unknown key is a mistake. */
public final class YamlFields {
    private final YamlValue map;
    private final Map<String, YamlValue> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    YamlFields(YamlValue map, List<String> known) {
        this.map = map;
        map.named().forEach((key, value) -> {
            if (known.stream().noneMatch(key::equalsIgnoreCase)) {
                throw value.mistake("unknown key '" + key + "'; " + SpellingSuggestions.hint(key, known));
            }
            if (values.put(key, value) != null) {
                throw value.mistake("'" + key + "' is given twice");
            }
        });
    }

    /** The map itself. */
    public YamlValue item() {
        return map;
    }

    public YamlValue required(String key) {
        return optional(key).orElseThrow(() -> map.mistake("'" + key + "' is missing"));
    }

    public Optional<YamlValue> optional(String key) {
        return Optional.ofNullable(values.get(key));
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public double number(String key, double least, double most, double otherwise) {
        return optional(key).map(value -> value.number(least, most)).orElse(otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return optional(key).map(YamlValue::flag).orElse(otherwise);
    }

    public int whole(String key, int least, int most, int otherwise) {
        return optional(key).map(value -> (int) value.whole(least, most)).orElse(otherwise);
    }

    /** The entries under the key, by the user's names; none if it is absent. */
    public Map<String, YamlValue> named(String key) {
        return optional(key).map(YamlValue::named).orElse(Map.of());
    }

    /** The same in order of name. */
    public SortedMap<String, YamlValue> byName(String key) {
        return new TreeMap<>(named(key));
    }

    /** Which of the keys is given. Exactly one must be. */
    public String oneOf(String... keys) {
        List<String> given = Arrays.stream(keys).filter(this::has).toList();
        if (given.isEmpty()) {
            throw map.mistake("one of '" + String.join("', '", keys) + "' is needed");
        }
        if (given.size() > 1) {
            throw required(given.get(1))
                    .mistake("'" + given.get(0) + "' and '" + given.get(1) + "' cannot both be given");
        }
        return given.get(0);
    }
}
