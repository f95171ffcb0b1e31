package org.throng.scenario.facilities;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.throng.scenario.yaml.Yaml;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Named maps, built in or the user's, each of which may extend another. The user's replace those built in. */
final class TypeInheritanceCatalogue {
    private static final int DEEPEST = 50;

    private final String kind;
    private final Map<String, YamlValue> builtIn;
    private final Map<String, YamlValue> own;

    TypeInheritanceCatalogue(String kind, Map<String, YamlValue> builtIn, Map<String, YamlValue> own) {
        this.kind = kind;
        this.builtIn = builtIn;
        this.own = own;
    }

    static YamlFields station() {
        try (InputStream in =
                Objects.requireNonNull(TypeInheritanceCatalogue.class.getResourceAsStream("station.yaml"))) {
            return Yaml.parse("built in", new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .fields("objectTypes", "asking", "profiles", "needs");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> names() {
        return Stream.concat(builtIn.keySet().stream(), own.keySet().stream())
                .distinct()
                .toList();
    }

    /** The entry of this name, with all that it inherits in place of its {@code extends}. */
    YamlValue resolve(YamlValue name) {
        return resolve(name, 0);
    }

    private YamlValue resolve(YamlValue name, int depth) {
        name.indexIn(names(), kind);
        if (depth == DEEPEST) {
            throw name.mistake(kind + " '" + name.text() + "' extends itself");
        }
        YamlValue entry = own.containsKey(name.text()) ? own.get(name.text()) : builtIn.get(name.text());
        // An entry under a built-in name changes that one.
        YamlValue changed = builtIn.containsKey(name.text())
                ? overlay(Objects.requireNonNull(builtIn.get(name.text())), Objects.requireNonNull(entry))
                : Objects.requireNonNull(entry);
        Map<String, YamlValue> rest = new LinkedHashMap<>(changed.named());
        rest.keySet().removeIf("extends"::equalsIgnoreCase);
        YamlValue itself = new YamlValue(changed.origin(), changed.key(), null, null, rest);
        return changed.entry("extends")
                .map(parent -> overlay(resolve(parent, depth + 1), itself))
                .orElse(itself);
    }

    /** Traits and settings are merged key by key; any other value replaces the one under it. */
    static YamlValue overlay(YamlValue base, YamlValue changes) {
        Map<String, YamlValue> entries = new LinkedHashMap<>(base.named());
        entries.keySet().removeIf(key -> changes.entry(key).isPresent());
        changes.named().forEach((key, value) -> {
            boolean merges =
                    value.isMap() && Stream.of("duration", "every", "for").noneMatch(key::equalsIgnoreCase);
            entries.put(
                    key,
                    base.entry(key)
                            .filter(under -> merges && under.isMap())
                            .map(under -> overlay(under, value))
                            .orElse(value));
        });
        return new YamlValue(changes.origin(), changes.key(), null, null, entries);
    }

    static YamlValue text(YamlValue place, String key, String text) {
        return new YamlValue(place.origin(), key, text, null, null);
    }
}
