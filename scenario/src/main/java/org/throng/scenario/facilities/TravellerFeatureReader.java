package org.throng.scenario.facilities;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.engine.activity.travel.TravellerFeature;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.World;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.engine.world.passages.NavigationGroupDescription;
import org.throng.proto.AskingSpec;
import org.throng.proto.AtlasSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.trains.TimetableReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads objects, profiles and the timetable, and makes travellers of those who need to be. */
public final class TravellerFeatureReader implements FeatureReader {
    private static final List<String> KEYS =
            List.of("objectTypes", "objects", "profiles", "asking", "timetable", "needs");
    private static final double SECONDS_BETWEEN_MINDS = 5;

    private final ConditionAndEffectReader rules = new ConditionAndEffectReader();
    private final Map<Integer, YamlValue> journeys = new TreeMap<>();
    private @Nullable YamlFields station;
    private @Nullable ObjectReader objects;
    private @Nullable ProfileReader profiles;
    private @Nullable TimetableReader timetable;
    private @Nullable NeedReader needs;

    @Override
    public List<String> keys() {
        return KEYS;
    }

    @Override
    public List<String> populationKeys() {
        return List.of("profile", "variables", "needs");
    }

    private YamlFields station() {
        station = station == null ? TypeInheritanceCatalogue.station() : station;
        return station;
    }

    private ProfileReader profiles(Reading reading) {
        profiles = profiles == null ? new ProfileReader(reading.top(), station(), rules) : profiles;
        return profiles;
    }

    @Override
    public void shape(Reading reading) {
        if (reading.top().has("objects") || reading.top().has("objectTypes")) {
            objects = new ObjectReader(reading, station(), rules);
        }
    }

    @Override
    public void read(Reading reading) {
        if (objects != null) {
            reading.spec().getFacilitiesBuilder().addAllObjects(objects.finish());
        }
        reading.top().optional("timetable").ifPresent(item -> timetable = new TimetableReader(item, reading));
    }

    @Override
    public void readPopulation(Reading reading, YamlFields fields, PopulationSpec.Builder population) {
        boolean hasGates = reading.spec().getDoorsList().stream().anyMatch(DoorSpec::getGate);
        boolean usesObjects = population.getJourneyList().stream()
                .anyMatch(step -> step.getKind() == StepSpec.Kind.USE || step.getKind() == StepSpec.Kind.BOARD);
        if (hasGates || usesObjects || fields.has("profile") || fields.has("variables") || fields.has("needs")) {
            population.setTravelling(profiles(reading).read(fields));
            if (fields.has("needs")) {
                needs = needs == null ? new NeedReader(reading, station()) : needs;
                needs.read(fields.required("needs"), population);
            }
            journeys.put(
                    reading.spec().getPopulationsCount(),
                    fields.optional("journey").orElse(fields.item()));
        }
    }

    @Override
    public void complete(Reading reading) {
        if (journeys.isEmpty() && KEYS.stream().noneMatch(reading.top()::has)) {
            return;
        }
        if (objects != null && !journeys.isEmpty()) {
            rules.checkAllAreGiven(objects.objectOfVariable());
        }
        if (timetable != null) {
            timetable.complete();
        }
        if (needs == null && reading.top().has("needs")) {
            reading.warnings()
                    .add(reading.top()
                            .required("needs")
                            .remark("no population has any of these; list them under its 'needs'"));
        }
        YamlValue usual = station().required("asking");
        YamlFields asking = reading.top()
                .optional("asking")
                .map(own -> TypeInheritanceCatalogue.overlay(usual, own))
                .orElse(usual)
                .fields("duration", "reach");
        WorldSpec.Builder spec = reading.spec();
        AtlasSpec atlas = reading.top()
                .item()
                .blame(() -> NavigationGroupDescription.of(FloorNavigationData.passagesOf(spec.build())));
        spec.getFacilitiesBuilder()
                .setAtlas(atlas)
                .addAllVariables(rules.variables())
                .addAllProfiles(profiles(reading).profiles())
                .setFramesPerMind((int)
                        Math.ceil(SECONDS_BETWEEN_MINDS / (spec.getTickSeconds() * spec.getTicksPerFrame()) - 1e-6))
                .setAsking(AskingSpec.newBuilder()
                        .setSeconds(TimeAndDistributionReader.distribution(asking.required("duration"), 0, 3600))
                        .setReach(asking.required("reach").number(1, 1e5)));
    }

    /** Objects must be within reach. Gates that point the wrong way may yet be turned, so those earn a warning. */
    @Override
    public void check(Reading reading, World world) {
        if (timetable != null) {
            timetable.check(world);
        }
        world.feature(TravellerFeature.class)
                .ifPresent(travel -> journeys.forEach((index, journey) -> {
                    RouteChoiceFeature routes =
                            world.feature(RouteChoiceFeature.class).orElseThrow();
                    PopulationSpec population = world.spec().getPopulations(index);
                    BitSet reachable = travel.reachableFrom(routes.roomsOf(population.getFromArea()));
                    String from = "' cannot be reached from area '"
                            + world.area(population.getFromArea()).name() + "'";
                    for (StepSpec step : population.getJourneyList()) {
                        if (step.getKind() == StepSpec.Kind.USE
                                && world.facilities().offering(step.getOffer()).stream()
                                        .noneMatch(object -> object.spotRoom != ConvexRooms.NONE
                                                && reachable.get(object.spotRoom))) {
                            throw journey.mistake("the objects that offer '" + step.getOffer() + from);
                        }
                        if (step.getAreasCount() > 0
                                && step.getAreasList().stream()
                                        .noneMatch(area -> routes.roomsOf(area).intersects(reachable))) {
                            reading.warnings()
                                    .add(journey.remark("area '"
                                            + world.area(step.getAreas(0)).name() + from
                                            + ", with the gates pointing as they do"));
                        }
                    }
                }));
    }
}
