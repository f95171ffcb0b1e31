package org.throng.scenario.facilities;

import java.util.List;
import java.util.Optional;
import org.throng.proto.ProfileSpec;
import org.throng.proto.StartingValue;
import org.throng.proto.Travelling;
import org.throng.scenario.site.Quantities;
import org.throng.scenario.yaml.Fields;
import org.throng.scenario.yaml.Item;

/** Reads {@code profiles}, and a population's {@code profile} and {@code variables}. */
final class ProfileReader {
    private static final String USUAL = "commuter";
    private static final double HEAVIEST = 100;

    private final Catalogue catalogue;
    private final List<String> names;
    private final Rules rules;
    private final Item top;

    ProfileReader(Fields top, Fields station, Rules rules) {
        catalogue = new Catalogue("profile", station.named("profiles"), top.byName("profiles"));
        names = catalogue.names();
        this.rules = rules;
        this.top = top.item();
    }

    List<ProfileSpec> profiles() {
        Item usual = catalogue.resolve(Catalogue.text(top, "profile", USUAL));
        return names.stream()
                .map(name -> profile(
                        name, Catalogue.overlay(usual, catalogue.resolve(Catalogue.text(top, "profile", name)))))
                .toList();
    }

    private static ProfileSpec profile(String name, Item item) {
        Fields fields = item.fields(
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
        Item asksAfter = fields.required("asksAfter");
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
                                : Quantities.seconds(asksAfter))
                .setFieldOfView(fields.required("fieldOfView").number(30, 360))
                .setAnswers(fields.flag("answers", true))
                .build();
    }

    private static double weight(Fields fields, String key) {
        return fields.required(key).number(-HEAVIEST, HEAVIEST);
    }

    Travelling read(Fields population) {
        Item given = population.optional("profile").orElse(Catalogue.text(top, "profile", USUAL));
        Travelling.Builder travelling = Travelling.newBuilder();
        if (given.isMap()) {
            given.byName()
                    .forEach((name, share) -> travelling.addProfiles(
                            Catalogue.text(share, "profile", name).indexIn(names, "profile")));
            travelling.addAllShares(
                    Quantities.shares(given, List.copyOf(given.byName().values())));
        } else {
            travelling.addProfiles(given.indexIn(names, "profile")).addShares(1);
        }
        population.byName("variables").forEach((name, item) -> {
            StartingValue.Builder start = travelling.addVariablesBuilder().setVariable(rules.give(name, item));
            Fields some = item.isMap() ? item.fields("value", "share") : null;
            Optional<Item> value = some == null ? Optional.of(item) : some.optional("value");
            start.setValue(value.map(number -> (int) number.whole(-1_000_000_000, 1_000_000_000))
                            .orElse(1))
                    .setShare(some == null ? 1 : some.number("share", 0, 1, 1));
        });
        return travelling.build();
    }
}
