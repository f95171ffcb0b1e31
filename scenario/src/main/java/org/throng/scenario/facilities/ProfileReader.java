package org.throng.scenario.facilities;

import java.util.List;
import java.util.Optional;
import org.throng.proto.ProfileSpec;
import org.throng.proto.StartingValue;
import org.throng.proto.Travelling;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code profiles}, and a population's {@code profile} and {@code variables}. */
final class ProfileReader {
    private static final String USUAL = "commuter";
    private static final double HEAVIEST = 100;

    private final TypeInheritanceCatalogue catalogue;
    private final List<String> names;
    private final ConditionAndEffectReader rules;
    private final YamlValue top;

    ProfileReader(YamlFields top, YamlFields station, ConditionAndEffectReader rules) {
        catalogue = new TypeInheritanceCatalogue("profile", station.named("profiles"), top.byName("profiles"));
        names = catalogue.names();
        this.rules = rules;
        this.top = top.item();
    }

    List<ProfileSpec> profiles() {
        YamlValue usual = catalogue.resolve(TypeInheritanceCatalogue.text(top, "profile", USUAL));
        return names.stream()
                .map(name -> profile(
                        name,
                        TypeInheritanceCatalogue.overlay(
                                usual, catalogue.resolve(TypeInheritanceCatalogue.text(top, "profile", name)))))
                .toList();
    }

    private static ProfileSpec profile(String name, YamlValue item) {
        YamlFields fields = item.fields(
                "extends",
                "knows",
                "distance",
                "density",
                "turning",
                "narrowness",
                "opposingFlow",
                "discovery",
                "asksAfter",
                "answers",
                "fieldOfView");
        YamlValue asksAfter = fields.required("asksAfter");
        return ProfileSpec.newBuilder()
                .setName(name)
                .setKnowsThePlace(fields.flag("knows", true))
                .setDistance(fields.required("distance").number(0, HEAVIEST))
                .setDensity(weight(fields, "density"))
                .setTurning(weight(fields, "turning"))
                .setNarrowness(weight(fields, "narrowness"))
                .setOpposingFlow(weight(fields, "opposingFlow"))
                .setDiscovery(weight(fields, "discovery"))
                .setAsksAfterSeconds(
                        asksAfter.text().equalsIgnoreCase("never")
                                ? Double.POSITIVE_INFINITY
                                : TimeAndDistributionReader.seconds(asksAfter))
                .setFieldOfView(fields.required("fieldOfView").number(30, 360))
                .setAnswers(fields.flag("answers", true))
                .build();
    }

    private static double weight(YamlFields fields, String key) {
        return fields.required(key).number(-HEAVIEST, HEAVIEST);
    }

    Travelling read(YamlFields population) {
        YamlValue given = population.optional("profile").orElse(TypeInheritanceCatalogue.text(top, "profile", USUAL));
        Travelling.Builder travelling = Travelling.newBuilder();
        if (given.isMap()) {
            given.byName()
                    .forEach((name, share) ->
                            travelling.addProfiles(TypeInheritanceCatalogue.text(share, "profile", name)
                                    .indexIn(names, "profile")));
            travelling.addAllShares(TimeAndDistributionReader.shares(
                    given, List.copyOf(given.byName().values())));
        } else {
            travelling.addProfiles(given.indexIn(names, "profile")).addShares(1);
        }
        population.byName("variables").forEach((name, item) -> {
            StartingValue.Builder start = travelling.addVariablesBuilder().setVariable(rules.give(name, item));
            YamlFields some = item.isMap() ? item.fields("value", "share") : null;
            Optional<YamlValue> value = some == null ? Optional.of(item) : some.optional("value");
            start.setValue(value.map(number -> (int) number.whole(-1_000_000_000, 1_000_000_000))
                            .orElse(1))
                    .setShare(some == null ? 1 : some.number("share", 0, 1, 1));
        });
        return travelling.build();
    }
}
