package org.throng.engine.walking;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.throng.proto.BadInputException;
import org.throng.proto.WalkingSpec;

/** The walking models by name, with their parameters and presets. */
public final class WalkingModels {
    public static final String DEFAULT = "anticipation";
    public static final String SOCIAL_FORCE = "social-force";

    private record Entry(
            String name,
            List<Parameter> parameters,
            SortedMap<String, SortedMap<String, Double>> presets,
            Function<WalkingSpec, WalkingModel> create) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry(DEFAULT, AnticipationParameters.ALL, AnticipationParameters.presets(), AnticipationModel::new),
            new Entry(SOCIAL_FORCE, SocialForceModel.PARAMETERS, new TreeMap<>(), SocialForceModel::new),
            new Entry("free-directions", FreeDirectionsModel.PARAMETERS, new TreeMap<>(), FreeDirectionsModel::new),
            new Entry("encounter-rules", EncounterRulesModel.PARAMETERS, new TreeMap<>(), EncounterRulesModel::new));

    private WalkingModels() {}

    public static List<String> names() {
        return ENTRIES.stream().map(Entry::name).toList();
    }

    public static List<Parameter> parameters(String model) {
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
        return ENTRIES.stream()
                .filter(entry -> entry.name().equals(model))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("this version of Throng has no walking model named '" + model + "'"));
    }
}
