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
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;
import org.throng.scenario.yaml.Yaml;

/** Named maps, built in or the user's, each of which may extend another. The user's replace those built in. */
final class Catalogue {
    private static final int DEEPEST = 50;

    private final String kind;
    private final Map<String, Item> builtIn;
    private final Map<String, Item> own;

    Catalogue(String kind, Map<String, Item> builtIn, Map<String, Item> own) {
        this.kind = kind;
        this.builtIn = builtIn;
        this.own = own;
    }

    static Fields station() {
        try (InputStream in = Objects.requireNonNull(Catalogue.class.getResourceAsStream("station.yaml"))) {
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
    Item resolve(Item name) {
        return resolve(name, 0);
    }

    private Item resolve(Item name, int depth) {
        name.indexIn(names(), kind);
        if (depth == DEEPEST) {
            throw name.mistake(kind + " '" + name.text() + "' extends itself");
        }
        Item entry = own.containsKey(name.text()) ? own.get(name.text()) : builtIn.get(name.text());
        // An entry under a built-in name changes that one.
        Item changed = builtIn.containsKey(name.text())
                ? overlay(Objects.requireNonNull(builtIn.get(name.text())), Objects.requireNonNull(entry))
                : Objects.requireNonNull(entry);
        Map<String, Item> rest = new LinkedHashMap<>(changed.named());
        rest.keySet().removeIf("extends"::equalsIgnoreCase);
        Item itself = new Item(changed.origin(), changed.key(), null, null, rest);
        return changed.entry("extends")
                .map(parent -> overlay(resolve(parent, depth + 1), itself))
                .orElse(itself);
    }

    /** Traits and settings are merged key by key; any other value replaces the one under it. */
    static Item overlay(Item base, Item changes) {
        Map<String, Item> entries = new LinkedHashMap<>(base.named());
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
        return new Item(changes.origin(), changes.key(), null, null, entries);
    }

    static Item text(Item place, String key, String text) {
        return new Item(place.origin(), key, text, null, null);
    }
}
