package org.throng.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.rosters.SeatAllocation;
import org.throng.proto.DoorSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StepSpec;
import org.throng.scenario.yaml.YamlValue;

/** Checks that a population can stand in its source and reach the goals of its journey, by trying many spots. */
final class ReachabilityCheck {
    private static final int SPOTS = 500;

    private record Spot(int triangle, float x, float y) {}

    private ReachabilityCheck() {}

    static void check(World world, int index, PopulationReader population, Set<String> warnings) {
        PopulationSpec spec = population.spec();
        ScenarioArea source = world.area(spec.getFromArea());
        List<MobilityProfile> bodies = spec.getPeopleList().stream()
                .map(person -> MobilityProfile.of(person, index, world.links()))
                .distinct()
                .toList();
        for (MobilityProfile body : bodies) {
            List<Spot> spots = spots(world, source, body.radius());
            if (spots.isEmpty()) {
                throw population
                        .fields()
                        .required("from")
                        .mistake("area '" + source.name() + "' has no room for a body of radius " + body.radius()
                                + " m clear of the walls");
            }
            List<Spot> connected = spots;
            for (int step = 0; step < spec.getJourneyCount(); step++) {
                connected = reaching(
                        world, source, body, connected, spec.getJourney(step), population.step(step), warnings);
            }
            if (connected.size() < 0.98 * spots.size()) {
                warnings.add(population
                        .fields()
                        .required("from")
                        .remark(String.format(
                                Locale.ROOT,
                                "about %.0f %% of area '%s' is cut off from the goals of '%s'; nobody starts there",
                                100 - 100.0 * connected.size() / spots.size(),
                                source.name(),
                                spec.getName())));
            }
        }
    }

    static void checkSeats(World world, int index, PopulationReader population) {
        List<Integer> areas = SeatAllocation.areasOf(world.spec(), population.spec());
        long unseated = IntStream.range(world.firstId(index), areas.isEmpty() ? 0 : world.firstId(index + 1))
                .filter(id -> world.seats().areaOf(id) == SeatAllocation.NONE)
                .count();
        if (unseated > 0) {
            throw population
                    .size()
                    .mistake(unseated + " of '" + population.spec().getName() + "' find no seat or point: there are "
                            + areas.stream()
                                    .map(world.spec()::getAreas)
                                    .map(area -> area.getSeatsCount() + " in '" + area.getName() + "'")
                                    .collect(Collectors.joining(", "))
                            + ", and each is for one person");
        }
    }

    private static List<Spot> spots(World world, ScenarioArea source, float radius) {
        List<Spot> spots = new ArrayList<>();
        for (int attempt = 0; attempt < SPOTS; attempt++) {
            Coordinate point = source.spot(KeyedRandom.mix(attempt + 1L));
            float x = (float) point.x;
            float y = (float) point.y;
            int triangle = world.mesh().locate(source.level(), x, y);
            if (triangle != NavMesh.NONE && world.walls(source.level()).hasRoom(x, y, radius)) {
                spots.add(new Spot(triangle, x, y));
            }
        }
        return spots;
    }

    /** The spots from which one of the step's areas can be reached. */
    private static List<Spot> reaching(
            World world,
            ScenarioArea source,
            MobilityProfile body,
            List<Spot> spots,
            StepSpec step,
            YamlValue item,
            Set<String> warnings) {
        if (step.getAreasCount() == 0) {
            return spots;
        }
        ShortestPathMapCache routes = world.routes(body);
        List<Spot> reaching = spots.stream()
                .filter(spot -> step.getAreasList().stream().anyMatch(area -> reaches(routes, area, spot)))
                .toList();
        for (int area : step.getAreasList()) {
            if (spots.stream().noneMatch(spot -> reaches(routes, area, spot))) {
                String cause = "area '" + world.area(area).name() + "' cannot be reached from area '" + source.name()
                        + "': " + obstacle(world, body, area, spots);
                if (reaching.isEmpty()) {
                    throw item.mistake(cause);
                }
                if (world.spec().getAreas(area).getPartOf().isEmpty()) {
                    warnings.add(item.remark(cause));
                }
            }
        }
        return reaching;
    }

    private static String obstacle(World world, MobilityProfile body, int area, List<Spot> spots) {
        ShortestPathMapCache withAllLinks = world.routes(new MobilityProfile(body.radius(), body.isStepFree()));
        if (spots.stream().anyMatch(spot -> reaches(withAllLinks, area, spot))) {
            return "every way has a link that is kept 'for' other populations";
        }
        if (spots.stream().anyMatch(spot -> reaches(world.routes(body.radius()), area, spot))) {
            return "every way has steps, and a wheelchair needs a ramp or a lift";
        }
        return spots.stream().anyMatch(spot -> reaches(world.routes(0), area, spot))
                ? "every way is too narrow for a body of radius " + body.radius() + " m"
                : world.spec().getDoorsList().stream().anyMatch(DoorSpec::getOneWay)
                        ? "no floor joins them, or only through a one-way door"
                        : "no floor joins them";
    }

    private static boolean reaches(ShortestPathMapCache routes, int area, Spot spot) {
        return routes.toArea(area).reaches(spot.triangle(), spot.x(), spot.y());
    }
}
