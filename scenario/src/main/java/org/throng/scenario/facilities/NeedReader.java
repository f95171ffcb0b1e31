package org.throng.scenario.facilities;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.NeedSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.Tally;
import org.throng.scenario.site.AreaAndPopulationLookup;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code needs}, and adds to a population's journey the steps by which its members meet theirs and come back. */
public final class NeedReader {
    /** Somebody with less than this to spare before their train puts a need off, or skips an optional step. */
    public static final double USUAL_SPARE_SECONDS = 180;

    private final FeatureReader.Reading reading;
    private final TypeInheritanceCatalogue catalogue;

    NeedReader(FeatureReader.Reading reading, YamlFields station) {
        this.reading = reading;
        catalogue = new TypeInheritanceCatalogue(
                "need", station.named("needs"), reading.top().byName("needs"));
    }

    void read(YamlValue names, PopulationSpec.Builder population) {
        SortedMap<Integer, Integer> returnSteps = new TreeMap<>();
        List<Integer> waitedIn = Stream.concat(
                        Stream.of(population.getFromArea()),
                        population.getJourneyList().stream()
                                .filter(step -> step.getKind() != StepSpec.Kind.EXIT && !step.hasBoarding())
                                .flatMap(step -> step.getAreasList().stream()))
                .distinct()
                .toList();
        for (YamlValue name : names.oneOrMore()) {
            YamlFields need =
                    catalogue.resolve(name).fields("extends", "every", "use", "visit", "for", "patience", "spare");
            population
                    .getTravellingBuilder()
                    .addUrgesBuilder()
                    .setNeed(indexOf(name.text(), need))
                    .setStep(population.getJourneyCount());
            addSteps(name, need, population);
        }
        for (int area : waitedIn) {
            returnSteps.put(area, population.getJourneyCount());
            addStay(
                    population,
                    StepSpec.newBuilder().addAreas(area),
                    StepSpec.newBuilder().setUntilSeconds(2 * TimeAndDistributionReader.LONGEST_SECONDS));
        }
        population
                .getTravellingBuilder()
                .setReturnSteps(
                        Tally.newBuilder().addAllKeys(returnSteps.keySet()).addAllValues(returnSteps.values()));
    }

    private int indexOf(String name, YamlFields need) {
        FacilitiesSpec.Builder facilities = reading.spec().getFacilitiesBuilder();
        NeedSpec spec = NeedSpec.newBuilder()
                .setName(name)
                .setIntervalSeconds(TimeAndDistributionReader.distribution(
                        need.required("every"), 10, TimeAndDistributionReader.LONGEST_SECONDS))
                .build();
        if (!facilities.getNeedsList().contains(spec)) {
            facilities.addNeeds(spec);
        }
        return facilities.getNeedsList().indexOf(spec);
    }

    /** A need with a place to visit is met there, whatever it inherits. */
    private void addSteps(YamlValue name, YamlFields need, PopulationSpec.Builder population) {
        StepSpec.Builder step = StepSpec.newBuilder()
                .setSpareSeconds(
                        need.number("spare", 0, TimeAndDistributionReader.LONGEST_SECONDS, USUAL_SPARE_SECONDS));
        if (need.has("visit")) {
            addStay(
                    population,
                    step.addAllAreas(AreaAndPopulationLookup.areas(
                            need.required("visit"), reading.spec().getAreasList())),
                    StepSpec.newBuilder()
                            .setWaitSeconds(TimeAndDistributionReader.distribution(
                                    need.required("for"), 0, TimeAndDistributionReader.LONGEST_SECONDS)));
            return;
        }
        String offer = need.optional("use")
                .orElseThrow(() -> name.mistake("the need '" + name.text()
                        + "' must say where it is met, as in needs: {" + name.text() + ": {visit: benches}}"))
                .text();
        if (reading.spec().getFacilities().getObjectsList().stream()
                .noneMatch(object -> object.getUsable().getOffers().equals(offer))) {
            throw name.mistake("the need '" + name.text() + "' is met by '" + offer + "', which no object offers");
        }
        population.addJourney(step.setKind(StepSpec.Kind.USE)
                .setOffer(offer)
                .setPatienceSeconds(need.number(
                        "patience",
                        1,
                        TimeAndDistributionReader.LONGEST_SECONDS,
                        TimeAndDistributionReader.LONGEST_SECONDS))
                .addNext(-1));
    }

    private static void addStay(PopulationSpec.Builder population, StepSpec.Builder visit, StepSpec.Builder wait) {
        population
                .addJourney(visit.addNext(population.getJourneyCount() + 1))
                .addJourney(wait.setKind(StepSpec.Kind.WAIT).addNext(-1));
    }
}
