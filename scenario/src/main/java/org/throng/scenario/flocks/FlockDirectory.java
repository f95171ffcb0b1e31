package org.throng.scenario.flocks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** The flocks of a scenario by name, role and level, so that each can refer to any other. */
final class FlockDirectory {
    /** A flock, with the index that its population will have. */
    record Entry(
            int population, String name, FlockRoleDefaults role, int count, int area, int level, YamlFields fields) {}

    private static final int MOST_MEMBERS = 50_000_000;

    final List<Entry> entries = new ArrayList<>();

    FlockDirectory(List<YamlFields> flocks, FeatureReader.Reading reading) {
        Set<String> names = reading.spec().getPopulationsList().stream()
                .map(PopulationSpec::getName)
                .collect(Collectors.toCollection(HashSet::new));
        for (YamlFields fields : flocks) {
            String name = fields.required("name").text();
            if (!names.add(name)) {
                throw fields.item().mistake("two flocks or populations are named '" + name + "'");
            }
            int area = fields.required("from").indexIn(reading.areaNames(), "area");
            entries.add(new Entry(
                    reading.spec().getPopulationsCount() + entries.size(),
                    name,
                    FlockRoleDefaults.of(fields),
                    (int) fields.required("count").whole(0, MOST_MEMBERS),
                    area,
                    reading.spec().getAreas(area).getLevel(),
                    fields));
        }
    }

    /** Those on the level of a flock. */
    List<Entry> withRole(FlockRoleDefaults role, Entry seenBy) {
        return entries.stream()
                .filter(entry -> entry.role() == role && entry.level() == seenBy.level())
                .toList();
    }

    /** One name or a list of them. */
    List<Entry> named(YamlValue names, Entry seenBy) {
        List<Entry> found = new ArrayList<>();
        for (YamlValue name : names.oneOrMore()) {
            Entry entry =
                    entries.get(name.indexIn(entries.stream().map(Entry::name).toList(), "flock"));
            if (entry.level() != seenBy.level()) {
                throw name.mistake("'" + entry.name() + "' is on another level than '" + seenBy.name() + "'");
            }
            if (!found.contains(entry)) {
                found.add(entry);
            }
        }
        return found;
    }

    static List<Integer> populations(List<Entry> entries) {
        return entries.stream().map(Entry::population).toList();
    }
}
