package org.throng.scenario.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.scenario.yaml.Item;

/**
 * Writes out the shorthand for repeated storeys. A level named {@code F1..F10} with a {@code height} stands for ten,
 * and whatever lies on several levels stands for one on each, named after it: {@code desks-F3}.
 */
public final class Storeys {
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,4}) ?\\.\\. ?\\1(\\d{1,4})");
    private static final int MOST_STOREYS = 300;
    private static final List<String> SECTIONS = List.of("areas", "doors", "objects", "seating");

    /** The names of the levels that were written one by one, which are never taken for ranges. */
    private final Set<String> single = new HashSet<>();

    /** For each section and name that has been made, the name that was written. */
    private final Map<List<String>, String> wholes = new HashMap<>();

    private final Item root;

    public Storeys(Item written) {
        Item expanded = written;
        Item levels = written.entry("levels").orElse(null);
        if (levels != null) {
            List<Item> all = new ArrayList<>();
            levels.oneOrMore().forEach(level -> repeatLevel(level, all));
            expanded = expanded.with("levels", new Item(levels.origin(), levels.key(), null, all, null));
        }
        expanded = repeatIn(expanded, SECTIONS, "");
        Item measure = expanded.entry("measure").orElse(null);
        root = measure == null
                ? expanded
                : expanded.with("measure", repeatIn(measure, List.of("lines", "areas"), "measure."));
    }

    /** The scenario without the shorthand. */
    public Item root() {
        return root;
    }

    /** The name under which an entry of a section was written for several levels; empty if it was not. */
    public String wholeOf(String section, String name) {
        return wholes.getOrDefault(List.of(section, name), "");
    }

    /** The levels that a name, a range or a list of those stands for. */
    public List<Item> levels(Item names) {
        return names.oneOrMore().stream()
                .flatMap(name -> single.contains(name.text()) ? Stream.of(name) : range(name).stream())
                .toList();
    }

    private static List<Item> range(Item name) {
        Matcher range = RANGE.matcher(name.text());
        if (!range.matches()) {
            return List.of(name);
        }
        int first = Integer.parseInt(range.group(2));
        int last = Integer.parseInt(range.group(3));
        if (Math.abs(last - first) >= MOST_STOREYS) {
            throw name.mistake("a range may have at most " + MOST_STOREYS + " storeys");
        }
        String digits = "%0" + Math.min(range.group(2).length(), range.group(3).length()) + "d";
        return IntStream.rangeClosed(0, Math.abs(last - first))
                .mapToObj(k -> name.withText(
                        range.group(1) + String.format(Locale.ROOT, digits, first + Integer.signum(last - first) * k)))
                .toList();
    }

    private void repeatLevel(Item level, List<Item> all) {
        Item height = level.entry("height").orElse(null);
        if (height == null) {
            level.entry("name").ifPresent(name -> single.add(name.text()));
            all.add(level);
            return;
        }
        Item name = level.entry("name")
                .filter(given -> RANGE.matcher(given.text()).matches())
                .orElseThrow(() -> height.mistake("'height' is for repeated storeys, which are named as in F1..F10"));
        double metres = height.number(1, 100);
        double elevation = level.entry("elevation")
                .map(given -> given.number(-1e4, 1e4))
                .orElse(all.isEmpty() ? 0 : elevationOf(all) + metres);
        List<Item> names = range(name);
        for (int k = 0; k < names.size(); k++) {
            all.add(level.with("height", null)
                    .with("name", names.get(k))
                    .with("elevation", height.withText(String.format(Locale.ROOT, "%.6f", elevation + k * metres))));
        }
    }

    private static double elevationOf(List<Item> levels) {
        return levels.get(levels.size() - 1)
                .entry("elevation")
                .map(given -> given.number(-1e4, 1e4))
                .orElse(Site.STOREY_METRES * (levels.size() - 1));
    }

    private Item repeatIn(Item parent, List<String> sections, String path) {
        Item expanded = parent;
        for (String section : sections) {
            Item entries = parent.entry(section).filter(Item::isMap).orElse(null);
            if (entries != null) {
                Map<String, Item> all = new LinkedHashMap<>();
                entries.named().forEach((name, entry) -> repeat(path + section, name, entry, entries, all));
                expanded = expanded.with(section, new Item(entries.origin(), entries.key(), null, null, all));
            }
        }
        return expanded;
    }

    private void repeat(String section, String name, Item entry, Item entries, Map<String, Item> all) {
        Item level = entry.entry("level").orElse(null);
        if (level == null || (!level.isList() && levels(level).get(0).text().equals(level.text()))) {
            all.put(name, entry);
            return;
        }
        for (Item each : levels(level)) {
            String own = name + "-" + each.text();
            if (entries.named().containsKey(own) || all.put(own, entry.with("level", each)) != null) {
                throw level.mistake("'" + name + "' on level '" + each.text() + "' is named '" + own
                        + "', and so is something else");
            }
            wholes.put(List.of(section, own), name);
        }
    }
}
