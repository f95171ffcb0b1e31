package org.throng.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.board.MotivationOrders;
import org.throng.engine.world.ReleaseSchedule;
import org.throng.proto.AreaSpec;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Release;
import org.throng.proto.TrainSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.demand.DemandReader;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads one population, and remembers where its parts were written. */
final class PopulationReader {
    static final int MOST_PEOPLE = 50_000_000;

    private static final String ON_COMMAND = "on-command";
    private static final List<String> KEYS = List.of(
            "name",
            "count",
            "share",
            "areaPerPerson",
            "from",
            "rate",
            "arrivals",
            "start",
            "schedule",
            "type",
            "speed",
            "radius",
            "reaction",
            "walking",
            "routing",
            "motivation",
            "assists",
            "needsHelp",
            "journey");

    private final YamlFields fields;
    private final JourneyReader journey;
    private final PopulationSpec.Builder population;

    /** One for each area that it comes from. */
    static List<PopulationReader> read(
            YamlValue item,
            FeatureReader.Reading reading,
            List<FeatureReader> features,
            Function<YamlFields, PopulationSpec> defaults) {
        YamlFields fields = item.fields(
                Stream.concat(KEYS.stream(), features.stream().flatMap(feature -> feature.populationKeys().stream()))
                        .toArray(String[]::new));
        String name = fields.required("name").text();
        List<SourceAreaShare> sources =
                SourceAreaShare.read(fields, reading.spec().getAreasList());
        List<PopulationReader> readers = new ArrayList<>();
        for (SourceAreaShare source : sources) {
            PopulationSpec.Builder population =
                    defaults.apply(fields).toBuilder().setName(name).setFromArea(source.area());
            if (sources.size() > 1) {
                AreaSpec area = reading.spec().getAreas(source.area());
                boolean areOfOneWhole = !area.getPartOf().isEmpty()
                        && sources.stream()
                                .allMatch(other -> reading.spec()
                                        .getAreas(other.area())
                                        .getPartOf()
                                        .equals(area.getPartOf()));
                population
                        .setPartOf(name)
                        .setName(
                                name + "-" + (areOfOneWhole ? reading.site().nameOf(area.getLevel()) : area.getName()));
            }
            readers.add(new PopulationReader(fields, source, population, reading, features));
            reading.spec().addPopulations(population);
        }
        return readers;
    }

    private PopulationReader(
            YamlFields fields,
            SourceAreaShare source,
            PopulationSpec.Builder population,
            FeatureReader.Reading reading,
            List<FeatureReader> features) {
        this.fields = fields;
        this.population = population;
        population.addAllPeople(PersonTypes.read(fields)).setNeedsHelp(fields.flag("needsHelp", false));
        fields.optional("motivation")
                .ifPresent(
                        name -> population.setMotivation(MotivationOrders.named(name.oneOf(MotivationOrders.NAMES))));
        // Without a journey they stay where they are until they are called out.
        boolean mayBeCalled = reading.top().has("evacuate") || reading.top().has("commands");
        YamlValue steps = fields.has("journey") || !mayBeCalled
                ? fields.required("journey")
                : new YamlValue(
                        fields.item().origin(),
                        "journey",
                        null,
                        null,
                        Map.of("wait", fields.item().withText("0")));
        journey = new JourneyReader(
                steps, reading.spec().getAreasList(), reading.spec().getFacilities());
        population.addAllJourney(journey.steps());
        if (fields.optional("schedule")
                .filter(schedule -> !schedule.isList() && !schedule.isMap())
                .isPresent()) {
            readAlighting(reading.spec().getFacilities());
        } else if (!fields.has("schedule")
                && fields.optional("start")
                        .filter(PopulationReader::isOnCommand)
                        .isPresent()) {
            fields.optional("rate").ifPresent(rate -> {
                throw rate.mistake("people who start on command have no 'rate'; each 'release' says how many come");
            });
            population
                    .setCount(source.count())
                    .addReleases(Release.newBuilder()
                            .setAtSeconds(ReleaseSchedule.ON_COMMAND_SECONDS)
                            .setCount(source.count())
                            .setRate(Double.POSITIVE_INFINITY));
        } else if (fields.has("schedule")) {
            readSchedule();
        } else {
            population.setCount(source.count());
            if (fields.has("rate") || fields.has("start")) {
                population.addReleases(Release.newBuilder()
                        .setAtSeconds(fields.optional("start")
                                .map(TimeAndDistributionReader::seconds)
                                .orElse(0.0))
                        .setCount(source.count())
                        .setRate(source.share() * fields.number("rate", 1e-4, 1e6, Double.POSITIVE_INFINITY)));
            }
        }
        fields.optional("arrivals").ifPresent(this::readArrivals);
        features.forEach(feature -> feature.readPopulation(reading, fields, population));
        readReaction(reading.top()
                .optional("alarm")
                .map(TimeAndDistributionReader::seconds)
                .orElse(0.0));
    }

    private static boolean isOnCommand(YamlValue start) {
        boolean isWord = !start.isList() && !start.isMap() && start.text().matches("\\p{L}.*");
        return isWord && start.oneOf(List.of(ON_COMMAND)).equals(ON_COMMAND);
    }

    private void readArrivals(YamlValue item) {
        boolean random = item.oneOf(List.of("even", "random")).equals("random");
        if (population.getReleasesList().stream().allMatch(release -> Double.isInfinite(release.getRate()))) {
            throw item.mistake("'arrivals' needs a 'rate'");
        }
        population.getReleasesBuilderList().forEach(release -> release.setRandom(random));
    }

    /** Gives one of a demand table's populations the releases that its cells stand for. */
    void release(DemandReader.Flow flow, WorldSpec.Builder spec, int index) {
        population
                .clearReleases()
                .addAllReleases(flow.releases())
                .setOrigin(flow.origin())
                .setDestination(flow.destination())
                .setPartOf(flow.partOf());
        spec.setPopulations(index, population);
    }

    /** Where its number was written. */
    YamlValue size() {
        return Stream.of("count", "share", "areaPerPerson", "schedule")
                .flatMap(key -> fields.optional(key).stream())
                .findFirst()
                .orElseThrow();
    }

    PopulationSpec spec() {
        return population.build();
    }

    YamlFields fields() {
        return fields;
    }

    /** Where the journey's step was written. */
    YamlValue step(int index) {
        return index < journey.sources().size() ? journey.sources().get(index) : fields.required("needs");
    }

    private static int count(YamlFields fields) {
        return (int) fields.required("count").whole(0, MOST_PEOPLE);
    }

    private static Release release(YamlFields fields, double atSeconds) {
        return Release.newBuilder()
                .setAtSeconds(atSeconds)
                .setCount(count(fields))
                .setRate(fields.number("rate", 1e-4, 1e6, Double.POSITIVE_INFINITY))
                .build();
    }

    /** Those who get off the trains whose doors are the population's source. */
    private void readAlighting(FacilitiesSpec station) {
        YamlValue schedule = fields.required("schedule");
        schedule.oneOf(List.of("timetable"));
        if (fields.has("count") || fields.has("start")) {
            throw schedule.mistake("the timetable says how many come and when, so there is no 'count' or 'start'");
        }
        if (station.getPlatformsList().stream()
                .noneMatch(platform -> platform.getDoorsArea() == population.getFromArea())) {
            throw schedule.mistake("'from' must be the 'doors' of one of the timetable's platforms");
        }
        IntStream.range(0, station.getTrainsCount())
                .filter(index -> {
                    TrainSpec train = station.getTrains(index);
                    return station.getPlatforms(train.getPlatform()).getDoorsArea() == population.getFromArea()
                            && train.getArrivesSeconds() >= 0
                            && train.getAlighting() > 0;
                })
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> station.getTrains(index).getArrivesSeconds()))
                .forEachOrdered(index -> population
                        .setCount(
                                population.getCount() + station.getTrains(index).getAlighting())
                        .addReleases(Release.newBuilder()
                                .setTrain(index)
                                .setAtSeconds(station.getTrains(index).getArrivesSeconds())
                                .setCount(station.getTrains(index).getAlighting())
                                .setRate(fields.number("rate", 1e-4, 1e6, Double.POSITIVE_INFINITY))));
    }

    private void readSchedule() {
        for (String key : List.of("rate", "start")) {
            if (fields.has(key)) {
                throw fields.required(key)
                        .mistake("'" + key
                                + "' cannot stand beside 'schedule', whose entries have their own 'at' and 'rate'");
            }
        }
        fields.required("schedule").oneOrMore().stream()
                .map(entry -> entry.fields("at", "count", "rate"))
                .map(entry -> release(entry, TimeAndDistributionReader.seconds(entry.required("at"))))
                .sorted(Comparator.comparingDouble(Release::getAtSeconds))
                .forEachOrdered(population::addReleases);
        long total = population.getReleasesList().stream()
                .mapToLong(Release::getCount)
                .sum();
        if (total > MOST_PEOPLE) {
            throw fields.required("schedule")
                    .mistake("the schedule has " + total + " people, and the limit is " + MOST_PEOPLE);
        }
        if (fields.has("count") && count(fields) != total) {
            throw fields.required("count")
                    .mistake("'count' is " + count(fields) + ", but the schedule adds up to " + total);
        }
        population.setCount((int) total);
    }

    private void readReaction(double alarmSeconds) {
        Optional<YamlValue> reaction = fields.optional("reaction");
        if (population.getReleasesCount() == 0) {
            population.setAlarmSeconds(alarmSeconds);
            reaction.ifPresent(item -> population.setReactionSeconds(
                    TimeAndDistributionReader.distribution(item, 0, TimeAndDistributionReader.LONGEST_SECONDS)));
        } else if (reaction.isPresent()) {
            throw reaction.get()
                    .mistake(
                            "'reaction' is for people who are there from the start; let arrivals begin with a 'wait' step");
        }
    }
}
