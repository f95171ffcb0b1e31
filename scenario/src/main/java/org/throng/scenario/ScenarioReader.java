package org.throng.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.throng.engine.activity.sources.InitialPlacement;
import org.throng.engine.activity.sources.NoRoomException;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.walking.WalkingModels;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.ReleaseSchedule;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RoutingSpec;
import org.throng.proto.WalkingSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.demand.DemandReader;
import org.throng.scenario.facilities.TravellerFeatureReader;
import org.throng.scenario.flocks.FlockReader;
import org.throng.scenario.groups.GroupReader;
import org.throng.scenario.ifc.IfcModelSectionReader;
import org.throng.scenario.links.LinkReader;
import org.throng.scenario.links.StairFlightsIntoCores;
import org.throng.scenario.orders.CriteriaReader;
import org.throng.scenario.orders.OrderReader;
import org.throng.scenario.seating.SeatingReader;
import org.throng.scenario.site.AreaReader;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.OneWayDoorOrienter;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.site.ScenarioLevels;
import org.throng.scenario.site.StoreyRanges;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.smoke.SmokeReader;
import org.throng.scenario.streets.StreetReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads the top level of a scenario, builds its world and checks that it can be run. */
final class ScenarioReader {
    private static final int VERSION = 1;
    private static final double DEFAULT_DURATION_SECONDS = 3600;

    private static final double LONGEST_STEERED_TICK_SECONDS = 0.1;
    private static final List<String> KEYS = List.of(
            "version",
            "name",
            "seed",
            "duration",
            "timeStep",
            "frameRate",
            "alarm",
            "walking",
            "routing",
            "pushing",
            "model",
            "levels",
            "links",
            "cores",
            "seating",
            "areas",
            "doors",
            "populations",
            "measure",
            "commands",
            "evacuate",
            "smoke",
            "demand",
            "criteria");

    private final List<FeatureReader> features =
            List.of(new StreetReader(), new TravellerFeatureReader(), new GroupReader(), new FlockReader());
    private final Optional<IfcModelSectionReader> model;
    private final StoreyRanges storeys;
    private final YamlFields top;
    private final ScenarioFiles files;
    private final WorldSpec.Builder spec;
    private final List<PopulationReader> populations = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    ScenarioReader(YamlValue root, ScenarioFiles files, WorldSpec.Builder spec) {
        // Before the keys are checked, since a later version will have keys that this one does not know.
        YamlValue version = root.named().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase("version"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
        if (version != null && version.whole(1, Integer.MAX_VALUE) > VERSION) {
            throw version.mistake(
                    "this scenario is of version " + version.text() + ", and this Throng reads version " + VERSION);
        }
        model = root.entry("model").map(given -> new IfcModelSectionReader(given, files));
        YamlValue written = withoutSchema(root);
        storeys =
                new StoreyRanges(model.map(building -> building.expand(written)).orElse(written));
        top = storeys.root()
                .fields(Stream.concat(KEYS.stream(), features.stream().flatMap(feature -> feature.keys().stream()))
                        .toArray(String[]::new));
        this.files = files;
        this.spec = spec;
    }

    /** A JSON file has no comments, so it names its schema to editors by a key. */
    private static YamlValue withoutSchema(YamlValue root) {
        Map<String, YamlValue> entries = new LinkedHashMap<>(root.named());
        entries.remove("$schema");
        return new YamlValue(root.origin(), root.key(), null, null, entries);
    }

    World readWorld() {
        spec.setName(top.optional("name").map(YamlValue::text).orElse("scenario"))
                .setSeed(top.optional("seed")
                        .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(1L))
                .setDurationSeconds(top.number(
                        "duration", 0.01, TimeAndDistributionReader.LONGEST_SECONDS, DEFAULT_DURATION_SECONDS));
        ScenarioLevels site = new ScenarioLevels(top.required("levels"), files, warnings);
        SeatingReader seating = new SeatingReader(top.byName("seating"), site);
        List<LinkReader> links = LinkReader.readAll(
                top,
                site,
                storeys,
                model.map(IfcModelSectionReader::fittedLinks).orElse(Set.of()),
                spec,
                warnings);
        seating.cut(spec.getLinksList());
        FeatureReader.Reading reading = new FeatureReader.Reading(top, site, files, spec, warnings);
        features.forEach(feature -> feature.shape(reading));
        top.byName("areas").forEach((name, item) -> AreaReader.read(name, wholeOfArea(name), item, reading));
        model.ifPresent(building -> building.addRooms(reading));
        seating.addAreas(reading, storeys);
        top.byName("doors").forEach((name, item) -> readDoor(name, item, site));
        warnings.addAll(modelWarnings(false));
        top.optional("measure").ifPresent(measure -> readMeasures(measure.fields("lines", "areas"), site));
        features.forEach(feature -> feature.read(reading));
        readPopulations(reading);
        LinkReader.readUsers(links, spec);
        features.forEach(feature -> feature.finish(reading));
        checkHeadCount();
        readTimeStep();
        spec.getPopulationsBuilderList().stream()
                .filter(population -> !population.hasWalking())
                .forEach(steered -> steered.setWalking(WalkingReader.standard()));
        site.writeTo(spec, 2 * AgentKind.LARGEST_RADIUS);
        model.ifPresent(building -> building.complete(spec));
        OneWayDoorOrienter.turn(top.named("doors"), site, spec);
        features.forEach(feature -> feature.complete(reading));
        top.optional("smoke").ifPresent(item -> spec.setSmoke(SmokeReader.read(item, reading, storeys)));
        OrderReader orders = new OrderReader(top, storeys, spec);
        PushingReader.read(top.optional("pushing"), spec);
        StairFlightsIntoCores.mark(spec);
        top.optional("criteria").ifPresent(list -> CriteriaReader.read(list, spec, storeys));
        AssumptionList.write(top, populations, spec);

        World world = top.item().blame(() -> WorldFactory.of(spec.build()));
        for (int index = 0; index < populations.size(); index++) {
            ReachabilityCheck.checkSeats(world, index, populations.get(index));
            ReachabilityCheck.check(world, index, populations.get(index), warnings);
        }
        features.forEach(feature -> feature.check(reading, world));
        orders.check(world, warnings);
        return world;
    }

    Collection<String> warnings() {
        return warnings;
    }

    private String wholeOfArea(String name) {
        return model.map(building -> building.wholeOf(name))
                .filter(whole -> !whole.isEmpty())
                .orElse(storeys.wholeOf("areas", name));
    }

    private void readDoor(String name, YamlValue item, ScenarioLevels site) {
        try {
            spec.addDoors(
                    DoorReader.read(name, item, site, spec.getDoorsList()).setPartOf(storeys.wholeOf("doors", name)));
        } catch (BadInputException misfit) {
            if (model.isEmpty() || !model.get().leavesOut(name)) {
                throw misfit;
            }
        }
    }

    /** What was skipped in the model, if there is one. */
    List<String> modelWarnings(boolean namesAll) {
        return model.map(building -> building.warnings(namesAll)).orElse(List.of());
    }

    /** Call after {@link #readWorld}. */
    Scenario place(World world) {
        try {
            return new Scenario(world, InitialPlacement.start(world), List.copyOf(warnings));
        } catch (NoRoomException noRoom) {
            throw populations.get(noRoom.population()).size().mistake(String.valueOf(noRoom.getMessage()));
        } catch (BadInputException noRoomForFlock) {
            throw top.optional("flocks").orElse(top.item()).mistake(String.valueOf(noRoomForFlock.getMessage()));
        }
    }

    private void readMeasures(YamlFields measure, ScenarioLevels site) {
        measure.named("lines").forEach((name, item) -> {
            YamlFields line = item.isMap() ? item.fields("line", "level") : null;
            spec.addMeasureLines(
                    line == null
                            ? site.places().line(name, item, 0)
                            : site.places().line(name, line.required("line"), site.level(line)));
        });
        measure.named("areas")
                .forEach((name, item) -> spec.addMeasureAreas(site.places()
                        .area(name, item.fields("box", "shape", "layer", "block", "part", "level"))
                        .setPartOf(storeys.wholeOf("measure.areas", name))));
    }

    private void readPopulations(FeatureReader.Reading reading) {
        WalkingSpec walking = top.optional("walking").map(WalkingReader::read).orElseGet(WalkingReader::standard);
        RoutingSpec routing = RoutingMethodReader.read(top, RouteChoiceFeature.USUAL);
        Set<String> names = new HashSet<>();

        List<YamlValue> items = new ArrayList<>(top.optional("populations")
                .map(list -> list.isMap() ? List.of(list) : list.list())
                .orElse(List.of()));
        int written = items.size();
        List<DemandReader.Flow> flows = top.optional("demand")
                .map(item -> new DemandReader(item, reading).flows())
                .orElse(List.of());
        flows.forEach(flow -> items.add(flow.population()));
        for (int position = 0; position < items.size(); position++) {
            YamlValue item = items.get(position);
            List<PopulationReader> parts = PopulationReader.read(
                    item,
                    reading,
                    features,
                    fields -> PopulationSpec.newBuilder()
                            .setRouting(RoutingMethodReader.read(fields, routing))
                            .setWalking(fields.optional("walking")
                                    .map(WalkingReader::read)
                                    .orElse(walking))
                            .build());
            for (String name : parts.stream()
                    .map(PopulationReader::spec)
                    .flatMap(part -> Stream.of(part.getName(), part.getPartOf()))
                    .distinct()
                    .toList()) {
                if (!name.isEmpty() && !names.add(name)) {
                    throw item.mistake("two populations are named '" + name + "'");
                }
            }
            if (position < written) {
                parts.forEach(part -> warnIfLate(part.spec(), item));
            } else {
                parts.get(0).release(flows.get(position - written), spec, populations.size());
            }
            populations.addAll(parts);
        }
        for (int index = 0; index < populations.size(); index++) {
            PopulationSpec.Builder population = spec.getPopulationsBuilder(index);
            populations
                    .get(index)
                    .fields()
                    .optional("assists")
                    .ifPresent(item -> AssistanceReader.read(item, population, spec.getPopulationsList()));
        }
    }

    private void checkHeadCount() {
        long people = spec.getPopulationsList().stream()
                .mapToLong(PopulationSpec::getCount)
                .sum();
        if (people > PopulationReader.MOST_PEOPLE) {
            throw top.item().mistake("a scenario may have at most " + PopulationReader.MOST_PEOPLE + " people");
        }
        if (people == 0) {
            warnings.add(top.item().remark("the scenario has no people"));
        }
    }

    private void warnIfLate(PopulationSpec population, YamlValue item) {
        double last = population.getReleasesList().stream()
                .mapToDouble(release -> release.getAtSeconds() + (release.getCount() - 1) / release.getRate())
                .max()
                .orElse(0);
        if (last > spec.getDurationSeconds() && last < ReleaseSchedule.ON_COMMAND_SECONDS) {
            warnings.add(item.remark(String.format(
                    Locale.ROOT,
                    "the last of '%s' is due at %.0f s, after the run's end at %.0f s",
                    population.getName(),
                    last,
                    spec.getDurationSeconds())));
        }
    }

    /** The longest step that suits every model and fits a whole number of times between two frames. */
    private void readTimeStep() {
        WalkingSpec strictest = spec.getPopulationsList().stream()
                .filter(population -> !population.hasSteered())
                .map(PopulationSpec::getWalking)
                .min(Comparator.comparingDouble(
                        walking -> WalkingModels.create(walking).longestTickSeconds()))
                .orElseGet(WalkingReader::standard);
        double longest = WalkingModels.create(strictest).longestTickSeconds();
        double wanted = top.number("timeStep", 0.001, 10, longest);
        boolean hasWalkers = spec.getPopulationsList().stream().anyMatch(population -> !population.hasSteered());
        if (wanted > (hasWalkers ? longest : LONGEST_STEERED_TICK_SECONDS)) {
            throw top.required("timeStep")
                    .mistake(
                            hasWalkers
                                    ? "the '" + strictest.getModel() + "' model needs a time step of at most " + longest
                                            + " s"
                                    : "the time step may be at most " + LONGEST_STEERED_TICK_SECONDS + " s");
        }
        double frameSeconds = 1 / top.number("frameRate", 0.1, 100, 10);
        int ticksPerFrame = (int) Math.ceil(frameSeconds / wanted - 1e-9);
        spec.setTicksPerFrame(ticksPerFrame).setTickSeconds(frameSeconds / ticksPerFrame);
    }
}
