package org.throng.scenario.facilities;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.plugin.ObjectType;
import org.throng.proto.InteractionSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.TraversableSpec;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads what an object is and does, from its type's keys and its own. */
final class ObjectPropertiesReader {
    static final List<String> TYPE_KEYS = List.of(
            "plugin",
            "size",
            "height",
            "colour",
            "visibleWithin",
            "identifiedWithin",
            "settings",
            "usable",
            "observable",
            "traversable");
    private static final double LONGEST_SECONDS = 86_400;

    private final ConditionAndEffectReader rules;
    private final List<ObjectType> plugins;

    ObjectPropertiesReader(ConditionAndEffectReader rules, List<ObjectType> plugins) {
        this.rules = rules;
        this.plugins = plugins;
    }

    /** All but where it stands and what it shows the way to. */
    ObjectSpec.Builder read(YamlFields fields) {
        List<Double> size = fields.optional("size")
                .map(item -> item.list(2, "[width, depth]").stream()
                        .map(side -> side.number(0.05, 50))
                        .toList())
                .orElse(List.of(0.8, 0.6));
        ObjectSpec.Builder object = ObjectSpec.newBuilder()
                .setWidth(size.get(0))
                .setDepth(size.get(1))
                .setHeight(fields.number("height", 0, 50, 1.5))
                .setColour(fields.optional("colour")
                        .map(ObjectPropertiesReader::colour)
                        .orElse(0x2b8a3e))
                .setVisibleWithin(fields.number("visibleWithin", 1, 500, 40));
        object.setIdentifiedWithin(fields.number("identifiedWithin", 1, 500, Math.min(15, object.getVisibleWithin())));
        Optional<ObjectType> plugin = fields.optional("plugin")
                .map(name -> plugins.get(
                        name.indexIn(plugins.stream().map(ObjectType::name).toList(), "plugin")));
        readSettings(fields, plugin, object);
        if (fields.flag("traversable", false)) {
            object.setTraversable(TraversableSpec.getDefaultInstance());
        }
        if (fields.has("usable") || plugin.isPresent() || object.hasTraversable()) {
            YamlValue given = fields.optional("usable")
                    .orElse(new YamlValue(fields.item().origin(), "usable", null, null, Map.of()));
            object.setUsable(usable(given.fields("offers", "needs", "ready", "effect", "duration"), plugin, object));
        }
        if (fields.has("observable")) {
            if (object.hasTraversable()) {
                throw fields.item().mistake("a gate cannot be observable too; put a sign beside it");
            }
            YamlFields trait = observable(fields);
            InteractionSpec interaction = interaction(trait, object).build();
            object.getObservableBuilder()
                    .setInteraction(interaction)
                    .setWithin(trait.number("within", 1, 200, 10))
                    .setReach(trait.number("reach", 1, 1e5, 60))
                    .setShowsDepartures(interaction.getOffers().equals("departures"));
        }
        return object;
    }

    static YamlFields observable(YamlFields object) {
        return object.required("observable")
                .fields("offers", "needs", "ready", "effect", "duration", "within", "shows", "reach");
    }

    private static int colour(YamlValue item) {
        if (!item.text().matches("#?\\p{XDigit}{6}")) {
            throw item.mistake("a colour is written \"#rrggbb\", in quotes");
        }
        return Integer.parseInt(item.text().replace("#", ""), 16);
    }

    private void readSettings(YamlFields fields, Optional<ObjectType> plugin, ObjectSpec.Builder object) {
        SortedMap<String, Integer> settings =
                new TreeMap<>(plugin.map(ObjectType::settings).orElse(Map.of()));
        fields.byName("settings").forEach((name, value) -> {
            if (ObjectSettingOrders.COMMON.contains(name)
                    || !ConditionAndEffectReader.NAME.matcher(name).matches()) {
                throw value.mistake("'" + name
                        + "' cannot be a setting's name, which has only letters, digits and _, and is none of "
                        + String.join(", ", ObjectSettingOrders.COMMON));
            }
            settings.put(name, (int) value.whole(-1_000_000_000, 1_000_000_000));
        });
        object.addAllSettingNames(settings.keySet()).getStartBuilder().addAllSettings(settings.values());
        plugin.ifPresent(type -> type.variables().forEach(name -> rules.give(name, fields.item())));
    }

    private InteractionSpec usable(YamlFields trait, Optional<ObjectType> plugin, ObjectSpec.Builder object) {
        InteractionSpec.Builder interaction = interaction(trait, object);
        plugin.ifPresent(type -> interaction
                .setPlugin(type.name())
                .setOffers(trait.has("offers") ? interaction.getOffers() : type.offers()));
        if (interaction.getOffers().isEmpty() != object.hasTraversable()) {
            throw trait.item()
                    .mistake(
                            object.hasTraversable()
                                    ? "a gate offers nothing: people use it when their way leads through it"
                                    : "'offers' is missing, by which people find the object");
        }
        return interaction.build();
    }

    private InteractionSpec.Builder interaction(YamlFields trait, ObjectSpec.Builder object) {
        List<String> settings = object.getSettingNamesList();
        InteractionSpec.Builder interaction = InteractionSpec.newBuilder()
                .setOffers(trait.optional("offers").map(YamlValue::text).orElse(""))
                .addAllNeeds(rules.conditions(trait, "needs", settings))
                .addAllReady(rules.conditions(trait, "ready", settings))
                .addAllEffects(rules.effects(trait, settings));
        trait.optional("duration")
                .ifPresent(item ->
                        interaction.setSeconds(TimeAndDistributionReader.distribution(item, 0, LONGEST_SECONDS)));
        return interaction;
    }
}
