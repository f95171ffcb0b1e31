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
import org.throng.scenario.yaml.YamlValue;

/**
 * Writes out the shorthand for repeated storeys. A level named {@code F1..F10} with a {@code height} stands for ten,
 * and whatever lies on several levels stands for one on each, named after it: {@code desks-F3}.
 */
public final class StoreyRanges {
    private static final Pattern RANGE = Pattern.compile("(.*?)(\\d{1,4}) ?\\.\\. ?\\1(\\d{1,4})");
    private static final int MOST_STOREYS = 300;
    private static final List<String> SECTIONS = List.of("areas", "doors", "objects", "seating");

    /** The names of the levels that were written one by one, which are never taken for ranges. */
    private final Set<String> single = new HashSet<>();

    /** For each section and name that has been made, the name that was written. */
    private final Map<List<String>, String> wholes = new HashMap<>();

    private final YamlValue root;

    public StoreyRanges(YamlValue written) {
        YamlValue expanded = written;
        YamlValue levels = written.entry("levels").orElse(null);
        if (levels != null) {
            List<YamlValue> all = new ArrayList<>();
            levels.oneOrMore().forEach(level -> repeatLevel(level, all));
            expanded = expanded.with("levels", new YamlValue(levels.origin(), levels.key(), null, all, null));
        }
        expanded = repeatIn(expanded, SECTIONS, "");
        YamlValue measure = expanded.entry("measure").orElse(null);
        root = measure == null
                ? expanded
                : expanded.with("measure", repeatIn(measure, List.of("lines", "areas"), "measure."));
    }

    /** The scenario without the shorthand. */
    public YamlValue root() {
        return root;
    }

    /** The name under which an entry of a section was written for several levels; empty if it was not. */
    public String wholeOf(String section, String name) {
        return wholes.getOrDefault(List.of(section, name), "");
    }

    /** The levels that a name, a range or a list of those stands for. */
    public List<YamlValue> levels(YamlValue names) {
        return names.oneOrMore().stream()
                .flatMap(name -> single.contains(name.text()) ? Stream.of(name) : range(name).stream())
                .toList();
    }

    private static List<YamlValue> range(YamlValue name) {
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

    private void repeatLevel(YamlValue level, List<YamlValue> all) {
        YamlValue height = level.entry("height").orElse(null);
        if (height == null) {
            level.entry("name").ifPresent(name -> single.add(name.text()));
            all.add(level);
            return;
        }
        YamlValue name = level.entry("name")
                .filter(given -> RANGE.matcher(given.text()).matches())
                .orElseThrow(() -> height.mistake("'height' is for repeated storeys, which are named as in F1..F10"));
        double metres = height.number(1, 100);
        double elevation = level.entry("elevation")
                .map(given -> given.number(-1e4, 1e4))
                .orElse(all.isEmpty() ? 0 : elevationOf(all) + metres);
        List<YamlValue> names = range(name);
        for (int k = 0; k < names.size(); k++) {
            all.add(level.with("height", null)
                    .with("name", names.get(k))
                    .with("elevation", height.withText(String.format(Locale.ROOT, "%.6f", elevation + k * metres))));
        }
    }

    private static double elevationOf(List<YamlValue> levels) {
        return levels.get(levels.size() - 1)
                .entry("elevation")
                .map(given -> given.number(-1e4, 1e4))
                .orElse(ScenarioLevels.STOREY_METRES * (levels.size() - 1));
    }

    private YamlValue repeatIn(YamlValue parent, List<String> sections, String path) {
        YamlValue expanded = parent;
        for (String section : sections) {
            YamlValue entries = parent.entry(section).filter(YamlValue::isMap).orElse(null);
            if (entries != null) {
                Map<String, YamlValue> all = new LinkedHashMap<>();
                entries.named().forEach((name, entry) -> repeat(path + section, name, entry, entries, all));
                expanded = expanded.with(section, new YamlValue(entries.origin(), entries.key(), null, null, all));
            }
        }
        return expanded;
    }

    private void repeat(String section, String name, YamlValue entry, YamlValue entries, Map<String, YamlValue> all) {
        YamlValue level = entry.entry("level").orElse(null);
        if (level == null || (!level.isList() && levels(level).get(0).text().equals(level.text()))) {
            all.put(name, entry);
            return;
        }
        for (YamlValue each : levels(level)) {
            String own = name + "-" + each.text();
            if (entries.named().containsKey(own) || all.put(own, entry.with("level", each)) != null) {
                throw level.mistake("'" + name + "' on level '" + each.text() + "' is named '" + own
                        + "', and so is something else");
            }
            wholes.put(List.of(section, own), name);
        }
    }
}
