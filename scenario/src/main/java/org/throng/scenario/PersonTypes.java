package org.throng.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.throng.engine.world.AgentKind;
import org.throng.proto.PersonSpec;
import org.throng.proto.PersonType;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** The kinds of people, with the speed on the level and the size that each has unless a scenario says otherwise. */
enum PersonTypes {
    ADULT(PersonType.PERSON_TYPE_ADULT, 1.42, 0.2, 0.18),
    CHILD(PersonType.PERSON_TYPE_CHILD, 1.1, 0.25, 0.14),
    ELDERLY(PersonType.PERSON_TYPE_ELDERLY, 1.0, 0.22, 0.18),
    WHEELCHAIR(PersonType.PERSON_TYPE_WHEELCHAIR, 0.8, 0.2, 0.35);

    private static final double SLOWEST = 0.05;
    private static final double FASTEST = 5;

    private final PersonType type;
    private final double meanSpeed;
    private final double speedSd;
    private final double radius;

    PersonTypes(PersonType type, double meanSpeed, double speedSd, double radius) {
        this.type = type;
        this.meanSpeed = meanSpeed;
        this.speedSd = speedSd;
        this.radius = radius;
    }

    /** A population's people, from its {@code type}, {@code speed} and {@code radius}. */
    static List<PersonSpec> read(YamlFields population) {
        List<String> names = Arrays.stream(values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toList();
        Optional<YamlValue> type = population.optional("type");
        if (type.isEmpty() || !type.get().isMap()) {
            return List.of(
                    values()[type.map(name -> names.indexOf(name.oneOf(names))).orElse(0)].person(1, population));
        }
        YamlFields mix = type.get().fields(names.toArray(String[]::new));
        List<String> given = names.stream().filter(mix::has).toList();
        List<Double> shares = TimeAndDistributionReader.shares(
                type.get(), given.stream().map(mix::required).toList());
        return IntStream.range(0, given.size())
                .filter(k -> shares.get(k) > 0)
                .mapToObj(k -> values()[names.indexOf(given.get(k))].person(shares.get(k), population))
                .toList();
    }

    private PersonSpec person(double share, YamlFields population) {
        return PersonSpec.newBuilder()
                .setType(type)
                .setShare(share)
                .setSpeed(population
                        .optional("speed")
                        .map(speed -> TimeAndDistributionReader.distribution(speed, SLOWEST, FASTEST))
                        .orElse(TimeAndDistributionReader.normal(meanSpeed, speedSd, SLOWEST, FASTEST)))
                .setRadius(population.number("radius", AgentKind.SMALLEST_RADIUS, AgentKind.LARGEST_RADIUS, radius))
                .build();
    }
}
