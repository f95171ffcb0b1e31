package org.throng.scenario;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.engine.walking.WalkingModels;
import org.throng.proto.Assumption;
import org.throng.proto.Distribution;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.PersonSpec;
import org.throng.proto.PersonType;
import org.throng.proto.PlatformSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Puts a scenario's inputs into words for its report, and marks those that are defaults or not validated. */
final class AssumptionList {
    private static final int MOST_NAMED = 3;

    private final YamlFields top;
    private final WorldSpec.Builder spec;

    /** The names of the things to which each applies. */
    private final Map<Assumption, Set<String>> things = new LinkedHashMap<>();

    private AssumptionList(YamlFields top, WorldSpec.Builder spec) {
        this.top = top;
        this.spec = spec;
    }

    static void write(YamlFields top, List<PopulationReader> populations, WorldSpec.Builder spec) {
        AssumptionList all = new AssumptionList(top, spec);
        for (int index = 0; index < populations.size(); index++) {
            if (!spec.getPopulations(index).hasSteered()) {
                all.addPeople(spec.getPopulations(index), populations.get(index).fields());
            }
        }
        all.addAlarms();
        spec.getLinksList().forEach(all::addLink);
        all.addFacilities();
        all.addHazards();
        all.things.forEach((assumption, names) ->
                spec.addAssumptions(assumption.toBuilder().setSubject(assumption.getSubject() + listed(names))));
    }

    private static String listed(Set<String> names) {
        String first = names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return (first.isEmpty() ? "" : ": ")
                + first
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private void add(String subject, String thing, String value, boolean isDefault, boolean isValidated) {
        Assumption assumption = Assumption.newBuilder()
                .setSubject(subject)
                .setValue(value)
                .setIsDefault(isDefault)
                .setIsValidated(isValidated)
                .build();
        things.computeIfAbsent(assumption, none -> new LinkedHashSet<>()).add(thing);
    }

    private static String plain(double value) {
        return YamlValue.plain(Math.round(100 * value) / 100.0);
    }

    private static String words(Distribution values, String unit) {
        if (values.getShape() != Distribution.Shape.UNIFORM) {
            return plain(values.getMean()) + (values.getSd() > 0 ? " ± " + plain(values.getSd()) : "") + " " + unit;
        }
        return plain(values.getMin()) + (values.getMax() > values.getMin() ? " to " + plain(values.getMax()) : "") + " "
                + unit;
    }

    private static String word(Enum<?> value) {
        return value.name().replaceFirst("^(PERSON_TYPE|MOTIVATION)_", "").toLowerCase(Locale.ROOT);
    }

    private void addPeople(PopulationSpec population, YamlFields written) {
        String name = population.getPartOf().isEmpty() ? population.getName() : population.getPartOf();
        Optional<YamlValue> walking = written.optional("walking").or(() -> top.optional("walking"));
        boolean isUsualModel = population.getWalking().getModel().equals(WalkingModels.DEFAULT);
        add(
                "Walking model",
                name,
                walking.map(YamlValue::inline).orElse(WalkingModels.DEFAULT),
                walking.isEmpty(),
                isUsualModel && walking.filter(YamlValue::isMap).isEmpty());
        add(
                "Choice of routes",
                name,
                word(population.getRouting().getMethod()),
                !written.has("routing") && !top.has("routing"),
                false);
        String people = population.getPeopleList().stream()
                .filter(person -> !person.getAssisting())
                .map(person -> plain(100 * person.getShare()) + " % " + word(person.getType()) + " at "
                        + words(person.getSpeed(), "m/s") + ", radius " + plain(person.getRadius()) + " m")
                .collect(Collectors.joining("; "));
        add(
                "People",
                name,
                people,
                Stream.of("type", "speed", "radius").noneMatch(written::has),
                population.getPeopleList().stream()
                        .allMatch(person -> person.getType() == PersonType.PERSON_TYPE_ADULT));
        add("Motivation", name, word(population.getMotivation()), !written.has("motivation"), true);
        if (population.hasReactionSeconds()) {
            add(
                    "Time before setting off",
                    name,
                    words(population.getReactionSeconds(), "s"),
                    !written.has("reaction"),
                    false);
        }
        population.getPeopleList().stream()
                .filter(PersonSpec::getAssisting)
                .findFirst()
                .ifPresent(person -> add(
                        "Speed while assisting",
                        name,
                        words(person.getSpeed(), "m/s"),
                        written.required("assists").entry("speed").isEmpty(),
                        false));
    }

    private void addAlarms() {
        List<YamlValue> alarms = top.optional("evacuate")
                .filter(list -> !list.isList() || !list.list().isEmpty())
                .map(YamlValue::oneOrMore)
                .orElse(List.of());
        for (int index = 0; index < alarms.size(); index++) {
            Optional<YamlValue> reaction = alarms.get(index).entry("reaction");
            add(
                    "Pre-movement time in seconds",
                    "alarm " + (index + 1),
                    reaction.map(YamlValue::inline).orElse("0"),
                    reaction.isEmpty(),
                    false);
        }
    }

    private void addLink(LinkSpec link) {
        LevelSpec level = spec.getLevels(link.getLevel());
        double slope = Math.hypot(1, Math.hypot(level.getSlopeX(), level.getSlopeY()));
        String speed = switch (level.getKind()) {
            case LIFT -> plain(link.getForwardSpeed()) + " m/s, " + link.getCapacity() + " places";
            case ESCALATOR ->
                plain(slope * link.getForwardSpeed()) + " m/s, " + plain(100 * link.getWalkingShare()) + " % walk";
            default ->
                plain(Math.max(link.getForwardSpeed(), link.getBackwardSpeed())) + " m/s down and "
                        + plain(Math.min(link.getForwardSpeed(), link.getBackwardSpeed()))
                        + " up, in plan, for an average walker";
        };
        YamlValue written = top.named("links").get(level.getName());
        boolean isDefault = written == null
                || Stream.of("speed", "capacity", "walking")
                        .allMatch(key -> written.entry(key).isEmpty());
        add(
                "Speed on the " + word(level.getKind()),
                level.getCore().isEmpty() ? level.getName() : level.getCore(),
                speed,
                isDefault,
                level.getKind() == LevelSpec.Kind.STAIR);
    }

    private void addFacilities() {
        FacilitiesSpec facilities = spec.getFacilities();
        for (ObjectSpec object : facilities.getObjectsList()) {
            if (object.getUsable().hasSeconds()) {
                boolean isGiven = top.named("objectTypes").containsKey(object.getType())
                        || top.optional("objects")
                                .flatMap(all -> all.entry(object.getRow()))
                                .flatMap(row -> row.entry("usable"))
                                .isPresent();
                add("Time of use", object.getRow(), words(object.getUsable().getSeconds(), "s"), !isGiven, false);
            }
        }
        for (PlatformSpec platform : facilities.getPlatformsList()) {
            boolean isGiven = top.required("timetable")
                    .entry("platforms")
                    .flatMap(all -> all.entry(platform.getName()))
                    .filter(own -> own.entry("doorFlow")
                            .or(() -> own.entry("doorCount"))
                            .isPresent())
                    .isPresent();
            add(
                    "Train doors at platform",
                    platform.getName(),
                    platform.getDoorsCount() + ", each for " + plain(platform.getDoorFlow()) + " people a second",
                    !isGiven,
                    false);
        }
        facilities
                .getNeedsList()
                .forEach(need -> add(
                        "Need",
                        need.getName(),
                        "every " + words(need.getIntervalSeconds(), "s"),
                        !top.named("needs").containsKey(need.getName()),
                        false));
    }

    private void addHazards() {
        if (spec.hasSmoke()) {
            add(
                    "Smoke",
                    "",
                    "untenable below " + plain(spec.getSmoke().getLeastVisibilityMetres())
                            + " m of sight; heat and gases are left out",
                    top.required("smoke").entry("leastVisibility").isEmpty(),
                    false);
        }
        if (spec.hasPushing()) {
            add(
                    "Pushing",
                    "",
                    top.optional("pushing").map(YamlValue::inline).orElse("pressure without falls"),
                    !top.has("pushing"),
                    false);
        }
    }
}
