package org.throng.engine.activity.sources;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.AgentHasher;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.rosters.SeatAllocation;
import org.throng.proto.AreaSpec;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Seat;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;

/**
 * Places everybody who is on the floor at the start, from the scenario and the seed alone.
 *
 * <p>People are scattered at random. That jams at a little over half of the densest packing, so a source that is
 * fuller than that is filled again on a hexagonal lattice, as wide as will hold its crowd. Narrow strips, which
 * a lattice misses, are filled last by a fine scan.
 */
public final class InitialPlacement {
    private static final int ATTEMPTS = 400;
    private static final int AGENTS_PER_BLOCK = 65_536;
    private static final double SCAN_METRES = 0.02;
    private static final double MOST_SCANNED = 2e6;
    private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

    private final World world;
    private final Agents agents;
    private final PlacedAgentGrid occupancy;

    private InitialPlacement(World world, int count) {
        this.world = world;
        agents = new Agents(count, world.columns());
        occupancy = new PlacedAgentGrid(agents);
    }

    /**
     * The state at tick 0.
     *
     * @throws NoRoomException if a population does not fit into its source
     */
    public static Snapshot start(World world) {
        SortedMap<Integer, List<Integer>> populationsOfSource = new TreeMap<>();
        for (int index = 0; index < world.spec().getPopulationsCount(); index++) {
            PopulationSpec population = world.spec().getPopulations(index);
            if (!population.hasSteered()
                    && !SeatAllocation.startsInSeats(world.spec(), population)
                    && population.getReleasesCount() == 0) {
                populationsOfSource
                        .computeIfAbsent(firstAlike(world.spec(), population.getFromArea()), area -> new ArrayList<>())
                        .add(index);
            }
        }
        populationsOfSource.forEach((area, populations) -> refuseExcess(world, world.area(area), populations));
        InitialPlacement placement = new InitialPlacement(world, headCount(world));
        IntStream.range(0, world.spec().getPopulationsCount())
                .filter(index ->
                        SeatAllocation.startsInSeats(world.spec(), world.spec().getPopulations(index)))
                .forEachOrdered(placement::seat);
        // Small sources first, so that a large one that overlaps them does not take their room.
        populationsOfSource.entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        source -> world.area(source.getKey()).squareMetres()))
                .forEachOrdered(source -> placement.fill(world.area(source.getKey()), source.getValue()));
        world.features().forEach(feature -> feature.place(placement.agents));
        return placement.snapshot();
    }

    /** How many are on the floor at tick 0. */
    public static int headCount(World world) {
        return world.spec().getPopulationsList().stream()
                .filter(population -> population.hasSteered()
                        || SeatAllocation.startsInSeats(world.spec(), population)
                        || population.getReleasesCount() == 0)
                .mapToInt(PopulationSpec::getCount)
                .sum();
    }

    /** Before memory is taken for them: a huge crowd whose bodies would cover more than its source's box cannot fit. */
    private static void refuseExcess(World world, ScenarioArea source, List<Integer> populations) {
        int count = 0;
        double radius = AgentKind.LARGEST_RADIUS;
        for (int population : populations) {
            count += world.spec().getPopulations(population).getCount();
            for (PersonSpec person : world.spec().getPopulations(population).getPeopleList()) {
                radius = Math.min(radius, person.getRadius());
            }
        }
        Envelope box = source.bounds();
        box.expandBy(radius);
        if (count > AGENTS_PER_BLOCK && count * Math.PI * radius * radius > box.getArea()) {
            throw noRoom(populations.get(populations.size() - 1), source, count, (int)
                    (source.squareMetres() / (4 * ROW_HEIGHT * radius * radius)));
        }
    }

    /** Areas that differ only in name are filled as one. */
    private static int firstAlike(WorldSpec spec, int area) {
        AreaSpec own = spec.getAreas(area);
        return IntStream.rangeClosed(0, area)
                .filter(other -> spec.getAreas(other).getLevel() == own.getLevel()
                        && spec.getAreas(other).getRingsList().equals(own.getRingsList()))
                .findFirst()
                .orElse(area);
    }

    private void seat(int population) {
        for (int id = world.firstId(population); id < world.firstId(population + 1); id++) {
            Seat seat = world.seats().seatOf(id);
            if (!tryToPlace(EnteringPerson.at(world, population, id, new Coordinate(seat.getX(), seat.getY())))) {
                throw new NoRoomException(
                        population,
                        String.format(
                                Locale.ROOT,
                                "nobody of radius %.2f m can start at (%.2f, %.2f): the place is too near a wall or somebody else, or cut off from their goals",
                                world.kind(world.kindOf(population, id)).radius(),
                                seat.getX() + world.spec().getOriginX(),
                                seat.getY() + world.spec().getOriginY()));
            }
        }
    }

    private void fill(ScenarioArea source, List<Integer> populations) {
        int before = agents.size();
        if (populations.stream().allMatch(this::scatter)) {
            return;
        }
        int count = 0;
        double tightest = 0;
        for (int population : populations) {
            count += world.spec().getPopulations(population).getCount();
            for (PersonSpec person : world.spec().getPopulations(population).getPeopleList()) {
                tightest = Math.max(tightest, 2 * person.getRadius() + 1e-3);
            }
        }
        double spacing = Math.max(tightest, Math.sqrt(source.squareMetres() / (count * ROW_HEIGHT)));
        while (true) {
            occupancy.truncate(before);
            List<Coordinate> lattice = lattice(source, spacing, tightest / 2);
            if (populations.stream()
                    .anyMatch(population ->
                            world.spec().getPopulations(population).hasCompany())) {
                lattice.sort(winding(spacing));
            }
            Iterator<Coordinate> sites = lattice.iterator();
            Optional<Integer> unplaced = populations.stream()
                    .filter(population -> !arrange(population, sites))
                    .findFirst();
            if (unplaced.isEmpty()) {
                return;
            }
            if (spacing <= tightest) {
                int onLattice = agents.size() - before;
                occupancy.truncate(before);
                Iterator<Coordinate> scanned = scan(source, tightest).iterator();
                if (populations.stream().allMatch(population -> arrange(population, scanned))) {
                    return;
                }
                throw noRoom(unplaced.get(), source, count, Math.max(onLattice, agents.size() - before));
            }
            // Where most of the source is cut off or taken, small steps would be very many.
            double share = (agents.size() - before + 1.0) / count;
            spacing = Math.max(tightest, spacing * (share < 0.5 ? Math.sqrt(share) : 0.98));
        }
    }

    private static NoRoomException noRoom(int population, ScenarioArea source, int wanted, int placed) {
        return new NoRoomException(
                population,
                String.format(
                        Locale.ROOT,
                        "%d people do not fit into area '%s' (%.1f m²), which holds about %d; enlarge it, or release them at a 'rate'",
                        wanted,
                        source.name(),
                        source.squareMetres(),
                        placed));
    }

    private boolean scatter(int population) {
        for (int id = world.firstId(population); id < world.firstId(population + 1); id++) {
            int attempt = 0;
            while (!tryToPlace(candidate(population, id, attempt))) {
                if (++attempt == ATTEMPTS) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The members of a company are placed one after another, each near the first while there is room. */
    private EnteringPerson candidate(int population, int id, int attempt) {
        int before = id - world.arrivals().roster(population).first(id);
        if (before == 0 || attempt >= ATTEMPTS / 2) {
            return EnteringPerson.anywhere(world, population, id, attempt);
        }
        int first = agents.size() - before;
        return ReleaseSpots.beside(
                world,
                population,
                id,
                attempt,
                new Coordinate(agents.x[first], agents.y[first]),
                agents.triangle[first],
                1 + attempt / 30.0);
    }

    /** To and fro along narrow bands, so that consecutive sites lie close and companions stay together. */
    private static Comparator<Coordinate> winding(double spacing) {
        ToIntFunction<Coordinate> band = site -> (int) Math.floor(site.y / (2 * spacing * ROW_HEIGHT));
        return Comparator.comparingInt(band)
                .thenComparingDouble(site -> band.applyAsInt(site) % 2 == 0 ? site.x : -site.x);
    }

    private boolean arrange(int population, Iterator<Coordinate> sites) {
        int id = world.firstId(population);
        while (id < world.firstId(population + 1) && sites.hasNext()) {
            id += tryToPlace(EnteringPerson.at(world, population, id, sites.next())) ? 1 : 0;
        }
        return id == world.firstId(population + 1);
    }

    /** The lattice's sites inside the source, shuffled. */
    private List<Coordinate> lattice(ScenarioArea source, double spacing, double margin) {
        Envelope box = source.bounds();
        List<Coordinate> sites = new ArrayList<>();
        for (int row = 0; margin + row * spacing * ROW_HEIGHT < box.getHeight(); row++) {
            for (double along = margin + (row % 2) * spacing / 2; along < box.getWidth(); along += spacing) {
                Coordinate site =
                        new Coordinate(box.getMinX() + along, box.getMinY() + margin + row * spacing * ROW_HEIGHT);
                if (source.contains(site.x, site.y)) {
                    addShuffled(site, sites);
                }
            }
        }
        return sites;
    }

    /** As many sites clear of the walls and of each other as are met row by row, shuffled. */
    private List<Coordinate> scan(ScenarioArea source, double spacing) {
        Envelope box = source.bounds();
        double step = Math.max(SCAN_METRES, Math.sqrt(box.getArea() / MOST_SCANNED));
        List<Coordinate> sites = new ArrayList<>();
        for (double y = box.getMinY() + step / 2; y < box.getMaxY(); y += step) {
            double rowY = y;
            List<Coordinate> near = new ArrayList<>(
                    sites.stream().filter(site -> rowY - site.y < spacing).toList());
            for (double x = box.getMinX() + step / 2; x < box.getMaxX(); x += step) {
                Coordinate site = new Coordinate(x, y);
                if (near.stream().allMatch(other -> PlaneGeometry.length(other.x - site.x, other.y - site.y) >= spacing)
                        && source.contains(x, y)
                        && world.walls(source.level()).hasRoom((float) x, (float) y, (float) spacing / 2)) {
                    near.add(site);
                    addShuffled(site, sites);
                }
            }
        }
        return sites;
    }

    private void addShuffled(Coordinate site, List<Coordinate> sites) {
        sites.add(site);
        Collections.swap(sites, sites.size() - 1, (int)
                (world.chance().uniform(0, sites.size(), RandomDrawPurpose.START_SPOT) * sites.size()));
    }

    private boolean tryToPlace(EnteringPerson newcomer) {
        int triangle = occupancy.hasRoom(newcomer) ? newcomer.footing(world) : NavMesh.NONE;
        if (triangle != NavMesh.NONE) {
            occupancy.add(newcomer.enter(world, agents, triangle));
        }
        return triangle != NavMesh.NONE;
    }

    private Snapshot snapshot() {
        Snapshot.Builder snapshot = Snapshot.newBuilder()
                .setBoard(BoardMerge.first(world, agents.size(), new AgentHasher().hash(agents, 0)));
        return snapshot.addAllAgents(AgentBlockCodec.packPresent(agents, AGENTS_PER_BLOCK))
                .build();
    }
}
