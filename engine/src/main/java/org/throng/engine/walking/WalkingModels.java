package org.throng.engine.walking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.throng.engine.plugins.PluginLoader;
import org.throng.plugin.WalkingPlugin;
import org.throng.proto.BadInputException;
import org.throng.proto.WalkingSpec;

/** The walking models by name, with their parameters and presets. */
public final class WalkingModels {
    public static final String DEFAULT = "anticipation";
    public static final String SOCIAL_FORCE = "social-force";

    private record Entry(
            String name,
            List<ModelParameter> parameters,
            SortedMap<String, SortedMap<String, Double>> presets,
            Function<WalkingSpec, WalkingModel> create) {}

    /** A plugin checks its own settings. */
    private static final double LARGEST_SETTING = 1e9;

    private static final List<Entry> BUILT_IN = List.of(
            new Entry(DEFAULT, AnticipationParameters.ALL, AnticipationParameters.presets(), AnticipationModel::new),
            new Entry(SOCIAL_FORCE, SocialForceModel.PARAMETERS, new TreeMap<>(), SocialForceModel::new),
            new Entry("free-directions", FreeDirectionsModel.PARAMETERS, new TreeMap<>(), FreeDirectionsModel::new),
            new Entry("encounter-rules", EncounterRulesModel.PARAMETERS, new TreeMap<>(), EncounterRulesModel::new));

    private static @Nullable List<Entry> loaded;

    private WalkingModels() {}

    /** Those built in, and then the plugins on the class path in order of name. */
    private static synchronized List<Entry> entries() {
        if (loaded == null) {
            List<Entry> entries = new ArrayList<>(BUILT_IN);
            for (WalkingPlugin plugin :
                    PluginLoader.load(WalkingPlugin.class, WalkingPlugin::name, "a walking plugin")) {
                if (entries.stream()
                        .anyMatch(entry -> entry.name().equalsIgnoreCase(plugin.name())
                                || entry.presets().containsKey(plugin.name()))) {
                    throw new BadInputException("two walking models are named '" + plugin.name() + "'");
                }
                entries.add(entryOf(plugin));
            }
            loaded = List.copyOf(entries);
        }
        return loaded;
    }

    private static Entry entryOf(WalkingPlugin plugin) {
        List<ModelParameter> parameters = new TreeMap<>(plugin.settings())
                .entrySet().stream()
                        .map(setting -> ModelParameter.fixed(
                                setting.getKey(), setting.getValue(), -LARGEST_SETTING, LARGEST_SETTING))
                        .toList();
        return new Entry(plugin.name(), parameters, new TreeMap<>(), spec -> new PluginWalkingModel(plugin, spec));
    }

    public static List<String> names() {
        return entries().stream().map(Entry::name).toList();
    }

    public static List<ModelParameter> parameters(String model) {
        return entry(model).parameters();
    }

    /** For each named preset, the parameters in which it differs from the defaults. */
    public static SortedMap<String, SortedMap<String, Double>> presets(String model) {
        return Collections.unmodifiableSortedMap(entry(model).presets());
    }

    public static WalkingModel create(WalkingSpec walking) {
        return entry(walking.getModel()).create().apply(walking);
    }

    private static Entry entry(String model) {
        return entries().stream()
                .filter(entry -> entry.name().equals(model))
                .findFirst()
                .orElseThrow(() -> new BadInputException("this process has no walking model named '" + model
                        + "'; if it is a plugin, add its jar to THRONG_PLUGINS"));
    }
}
