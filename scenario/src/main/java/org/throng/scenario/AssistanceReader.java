package org.throng.scenario;

import java.util.List;
import java.util.Map;
import org.throng.engine.world.AgentKind;
import org.throng.proto.AssistanceSpec;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a population's {@code assists}: the name of those whom it fetches, or a map with them and how it moves them. */
final class AssistanceReader {
    /** Assumptions, for somebody moved in an evacuation chair. */
    private static final double PREPARATION_SECONDS = 30;

    private static final double SPEED = 1;
    private static final double RADIUS = 0.26;

    private AssistanceReader() {}

    /** Once all populations are there. */
    static void read(YamlValue item, PopulationSpec.Builder assistants, List<PopulationSpec> populations) {
        YamlFields fields = (item.isMap()
                        ? item
                        : new YamlValue(item.origin(), item.key(), null, null, Map.of("populations", item)))
                .fields("populations", "preparation", "speed", "radius");
        List<Integer> assisted = AreaAndPopulationLookup.populations(fields.required("populations"), populations);
        if (assistants.hasCompany()
                || assisted.stream()
                        .anyMatch(index -> populations.get(index).getName().equals(assistants.getName()))) {
            throw item.mistake(
                    "assistants work alone, in no party or group, and help the members of other populations");
        }
        assistants
                .setAssistance(AssistanceSpec.newBuilder()
                        .addAllPopulations(assisted)
                        .setPreparationSeconds(TimeAndDistributionReader.distribution(
                                given(fields, "preparation", PREPARATION_SECONDS),
                                0,
                                TimeAndDistributionReader.LONGEST_SECONDS)))
                .addPeople(PersonSpec.newBuilder()
                        .setAssisting(true)
                        .setSpeed(TimeAndDistributionReader.distribution(given(fields, "speed", SPEED), 0.05, 3))
                        .setRadius(fields.number("radius", AgentKind.SMALLEST_RADIUS, 0.35, RADIUS)));
    }

    private static YamlValue given(YamlFields fields, String key, double otherwise) {
        return fields.optional(key).orElse(fields.item().withText(YamlValue.plain(otherwise)));
    }
}
