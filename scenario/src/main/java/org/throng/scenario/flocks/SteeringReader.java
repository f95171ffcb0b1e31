package org.throng.scenario.flocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.flocking.OutOfSightTargets;
import org.throng.engine.flocking.steering.SteeringCatalogue;
import org.throng.engine.flocking.steering.SteeringRuleType;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.SteeringSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads the behaviours of one flock: those of its role, changed and added to by its {@code steering}. */
final class SteeringReader {
    private static final double MOST_WEIGHT = 1000;
    private static final double FASTEST_FLOW = 1000;

    private final FeatureReader.Reading reading;
    private final PointReader points;
    private final FlockDirectory directory;
    private final FlockDirectory.Entry flock;
    private final SteeringRuleType.Scale scale;
    private final SortedMap<String, SteeringRuleType> catalogue;

    SteeringReader(
            FeatureReader.Reading reading,
            PointReader points,
            FlockDirectory directory,
            FlockDirectory.Entry flock,
            SteeringRuleType.Scale scale) {
        this.reading = reading;
        this.points = points;
        this.directory = directory;
        this.flock = flock;
        this.scale = scale;
        catalogue = flock.fields().item().blame(SteeringCatalogue::all);
    }

    /** Those of weight 0 are checked, and left out. The order in which they are written counts only by priority. */
    List<SteeringSpec> read(boolean byPriority) {
        Map<String, YamlValue> written = new LinkedHashMap<>(
                byPriority ? flock.fields().named("steering") : flock.fields().byName("steering"));
        List<SteeringSpec> all = new ArrayList<>();
        for (FlockRoleDefaults.Habit habit : flock.role()
                .habits(!directory.withRole(FlockRoleDefaults.LEADER, flock).isEmpty())) {
            List<FlockDirectory.Entry> about =
                    habit.about() == FlockRoleDefaults.NONE ? List.of() : directory.withRole(habit.about(), flock);
            YamlValue item = written.keySet().stream()
                    .filter(habit.behaviour()::equalsIgnoreCase)
                    .findFirst()
                    .map(written::remove)
                    .orElse(null);
            if (item != null) {
                all.add(read(habit.behaviour(), item, habit, about));
            } else if (habit.about() == FlockRoleDefaults.NONE || !about.isEmpty()) {
                YamlValue blank =
                        new YamlValue(flock.fields().item().origin(), habit.behaviour(), null, null, Map.of());
                all.add(read(habit.behaviour(), blank, habit, about));
            }
        }
        written.forEach((name, item) -> all.add(read(name, item, null, List.of())));
        return all.stream().filter(steering -> steering.getWeight() > 0).toList();
    }

    private SteeringSpec read(
            String key, YamlValue written, FlockRoleDefaults.@Nullable Habit habit, List<FlockDirectory.Entry> about) {
        YamlValue item = asMap(written);
        YamlValue name = item.named().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase("behaviour"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(new YamlValue(item.origin(), "behaviour", key, null, null));
        SteeringRuleType definition = Objects.requireNonNull(catalogue.get(name.oneOf(catalogue.keySet())));
        YamlFields fields = item.fields(Stream.of(
                        Stream.of("behaviour", "weight"),
                        keysOf(definition.needs()).stream(),
                        definition.settings().stream().map(SteeringRuleType.Setting::name))
                .flatMap(keys -> keys)
                .toArray(String[]::new));
        SteeringSpec.Builder spec = SteeringSpec.newBuilder()
                .setBehaviour(definition.name())
                .setWeight(
                        fields.number("weight", 0, MOST_WEIGHT, habit == null ? definition.weight() : habit.weight()));
        Map<String, Double> ofRole = habit == null ? Map.of() : habit.settings();
        for (SteeringRuleType.Setting setting : definition.settings()) {
            double standard =
                    ofRole.getOrDefault(setting.name(), setting.standard().applyAsDouble(scale));
            spec.putSettings(setting.name(), fields.number(setting.name(), setting.least(), setting.most(), standard));
        }
        if (spec.getWeight() > 0) {
            readNeeds(definition.needs(), fields, about, spec);
        }
        return spec.build();
    }

    /** A plain number is the weight, and nothing at all takes every default. */
    private static YamlValue asMap(YamlValue item) {
        if (item.isMap() || item.isList()) {
            return item;
        }
        String text = item.scalar();
        Map<String, YamlValue> entries = text == null || text.isBlank()
                ? Map.of()
                : Map.of("weight", new YamlValue(item.origin(), "weight", text, null, null));
        return new YamlValue(item.origin(), item.key(), null, null, entries);
    }

    private static List<String> keysOf(SteeringRuleType.Needs needs) {
        return switch (needs) {
            case NOTHING, CENTRE, NEIGHBOURS, OBSTACLES -> List.of();
            case FLOCK -> List.of("flock");
            case FLOCK_OR_POINT -> List.of("flock", "point");
            case PATH -> List.of("path");
            case AREA -> List.of("area");
            case FIELD -> List.of("over", "vectors");
        };
    }

    private void readNeeds(
            SteeringRuleType.Needs needs,
            YamlFields fields,
            List<FlockDirectory.Entry> about,
            SteeringSpec.Builder spec) {
        switch (needs) {
            case FLOCK_OR_POINT -> {
                if (fields.oneOf("flock", "point").equals("point")) {
                    spec.addAllPoints(points.read(fields.required("point")));
                } else {
                    readFlocks(fields, about, spec);
                }
            }
            case FLOCK -> readFlocks(fields, about, spec);
            case PATH -> spec.addAllPoints(points.path(fields.required("path")));
            case AREA -> spec.setArea(area(fields.required("area")));
            case FIELD -> readField(fields, spec);
            case NEIGHBOURS, OBSTACLES -> checkRange(needs, fields, spec);
            case NOTHING, CENTRE -> {}
        }
    }

    private void checkRange(SteeringRuleType.Needs needs, YamlFields fields, SteeringSpec.Builder spec) {
        double range = spec.getSettingsOrDefault("range", scale.sight());
        if (needs == SteeringRuleType.Needs.NEIGHBOURS && range > scale.sight()) {
            reading.warnings()
                    .add(fields.item()
                            .remark("the range of '" + spec.getBehaviour() + "' goes beyond the flock's 'sight' of "
                                    + YamlValue.plain(Math.round(scale.sight() * 1000) / 1000.0)
                                    + " m, where it has no neighbours"));
        }
        for (String inner : List.of("beyond", "distance")) {
            if (spec.containsSettings("range") && spec.getSettingsOrDefault(inner, 0) >= range) {
                throw fields.item().mistake("'" + inner + "' must be less than 'range'");
            }
        }
    }

    private void readFlocks(YamlFields fields, List<FlockDirectory.Entry> about, SteeringSpec.Builder spec) {
        List<FlockDirectory.Entry> sought =
                fields.has("flock") || about.isEmpty() ? directory.named(fields.required("flock"), flock) : about;
        spec.addAllFlocks(FlockDirectory.populations(sought));
        for (FlockDirectory.Entry other : sought) {
            if (Math.min(other.count(), flock.count()) > OutOfSightTargets.MOST_LISTED
                    && spec.getSettingsOrThrow("range") > scale.sight()) {
                throw fields.item()
                        .mistake("'" + flock.name() + "' and '" + other.name() + "' both have over "
                                + OutOfSightTargets.MOST_LISTED + " members, so the 'range' of '" + spec.getBehaviour()
                                + "' may not exceed the flock's 'sight'; lower the one or raise the other");
            }
        }
    }

    private int area(YamlValue name) {
        int area = name.indexIn(reading.areaNames(), "area");
        if (reading.spec().getAreas(area).getLevel() != flock.level()) {
            throw name.mistake("area '" + name.text() + "' is on another level than '" + flock.name() + "'");
        }
        return area;
    }

    private void readField(YamlFields fields, SteeringSpec.Builder spec) {
        Envelope box = new Envelope();
        int over = fields.optional("over").map(this::area).orElse(flock.area());
        RingEdge.of(reading.spec().getAreas(over).getRingsList())
                .forEach(edge -> box.expandToInclude(edge.ax(), edge.ay()));
        spec.addAllPoints(List.of(box.getMinX(), box.getMinY(), 0.0, box.getMaxX(), box.getMaxY(), 0.0));
        List<YamlValue> rows = new ArrayList<>(fields.required("vectors").oneOrMore());
        // They are written as on a map, with the greatest y on top.
        Collections.reverse(rows);
        spec.setColumns(rows.get(0).oneOrMore().size());
        for (YamlValue row : rows) {
            for (YamlValue vector : row.list(spec.getColumns(), "rows of equally many vectors [x, y] or [x, y, z]")) {
                List<YamlValue> parts = PointReader.twoOrThree(vector);
                for (int axis = 0; axis < 3; axis++) {
                    spec.addVectors(axis < parts.size() ? parts.get(axis).number(-FASTEST_FLOW, FASTEST_FLOW) : 0);
                }
            }
        }
    }
}
