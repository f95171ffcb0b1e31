package org.throng.engine.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.walking.CrowdAvoidance;
import org.throng.engine.walking.WalkingModel;
import org.throng.engine.walking.WalkingModels;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.conditions.GroundConditions;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.objects.InteractiveObjects;
import org.throng.engine.world.objects.TrainPlatforms;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.rosters.SeatAllocation;
import org.throng.engine.world.walls.WallGrid;
import org.throng.proto.Board;
import org.throng.proto.BoardOrBuilder;
import org.throng.proto.Order;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RecordedValue;
import org.throng.proto.WalkingSpec;
import org.throng.proto.WorldSpec;

/**
 * A {@link WorldSpec} made ready to run: meshes, wall grids and routes. It holds no state of a run and is thread-safe,
 * so the regions in one process share one.
 */
public final class World {
    /** Replaced once, by the constructor, when the features have said what they record. */
    private WorldSpec spec;

    private final TickClock clock;
    private final KeyedRandom chance;
    private final FloorNavigationData floor;
    private final FloorNavigationData safeFloor;
    private final Passages passages;
    private final InteractiveObjects facilities;
    private final TrainPlatforms platforms;
    private final List<ScenarioArea> areas;
    private final AgentKind[] kinds;
    private final int[] firstKind;
    private final int[] firstId;
    private final List<Integer> evacuationExits;
    private final LevelLinks links;
    private final GroundConditions conditions;
    private final SeatAllocation seats;
    private final Envelope bounds = new Envelope();
    private final ReleaseSchedule arrivals;
    private final List<Feature> features;
    private final IntUnaryOperator decider;
    private final List<AgentColumn> columns;
    private final boolean[] walks;
    private final float range;
    private final float longestStep;
    private final float longestStride;
    private final float largestRadius;

    /** The features are made last but for {@link #range}, {@link #longestStep} and {@link #columns}, which follow from them. */
    public World(WorldSpec spec, Function<World, List<Feature>> makeFeatures) {
        this.spec = spec;
        clock = TickClock.of(spec);
        chance = new KeyedRandom(spec.getSeed());
        evacuationExits = EvacuationSteps.namedExits(spec);
        links = new LevelLinks(spec);
        conditions = new GroundConditions(spec);
        areas = spec.getAreasList().stream().map(ScenarioArea::new).toList();
        firstKind = new int[spec.getPopulationsCount()];
        firstId = new int[spec.getPopulationsCount() + 1];
        firstId[0] = 1;
        Map<WalkingSpec, WalkingModel> models = new HashMap<>();
        List<AgentKind> allKinds = new ArrayList<>();
        for (int index = 0; index < firstKind.length; index++) {
            PopulationSpec population = spec.getPopulations(index);
            firstKind[index] = allKinds.size();
            firstId[index + 1] = firstId[index] + population.getCount();
            WalkingModel model = models.computeIfAbsent(population.getWalking(), WalkingModels::create);
            for (PersonSpec person : population.getPeopleList()) {
                allKinds.add(new AgentKind(index, population, person, MobilityProfile.of(person, index, links), model));
            }
        }
        kinds = allKinds.toArray(AgentKind[]::new);
        walks = new boolean[kinds.length];
        IntStream.range(0, kinds.length).forEach(kind -> walks[kind] = kinds[kind].isWalker());
        arrivals = new ReleaseSchedule(spec, clock, chance);
        seats = new SeatAllocation(spec, arrivals::roster, chance);
        List<AgentKind> walkers = allKinds.stream().filter(AgentKind::isWalker).toList();
        float sight = (float)
                walkers.stream().mapToDouble(kind -> kind.model().range()).max().orElse(2);
        double topSpeed = CollisionGuard.SHOVE
                + walkers.stream()
                        .mapToDouble(kind -> kind.person().getSpeed().getMax())
                        .max()
                        .orElse(0);

        largestRadius =
                (float) walkers.stream().mapToDouble(AgentKind::radius).max().orElse(0);
        floor = new FloorNavigationData(spec, links, areas, conditions, sight);
        safeFloor = spec.getStreets().getSafeGroundCount() == 0
                ? floor
                : new FloorNavigationData(FloorNavigationData.withoutRoads(spec), links, areas, conditions, sight);
        passages = safeFloor.findPassages();
        facilities = new InteractiveObjects(spec, passages.rooms());
        platforms = new TrainPlatforms(spec, floor.mesh());
        IntStream.range(0, spec.getLevelsCount())
                .forEach(level -> floor.outline(level).forEach(wall -> bounds.expandToInclude(wall.ax(), wall.ay())));
        features = makeFeatures.apply(this);
        decider = features.stream()
                .flatMap(feature -> feature.decider().stream())
                .reduce(IntUnaryOperator::andThen)
                .orElse(IntUnaryOperator.identity());
        columns = features.stream()
                .flatMap(feature -> feature.columns().stream())
                .distinct()
                .toList();
        this.spec = withRecordedValues(spec, columns);
        boolean foresees =
                walkers.stream().anyMatch(kind -> kind.model().foresight().strength() > 0);
        range = features.stream()
                .map(Feature::range)
                .reduce(Math.max(sight, foresees ? CrowdAvoidance.AHEAD_METRES : 0), Math::max);
        longestStride = (float) (topSpeed * clock.tickSeconds()) + 0.01f;
        longestStep = (float) (features.stream().mapToDouble(Feature::topSpeed).reduce(topSpeed, Math::max)
                        * clock.tickSeconds())
                + 0.01f;
    }

    private static WorldSpec withRecordedValues(WorldSpec spec, List<AgentColumn> columns) {
        List<RecordedValue> recorded = columns.stream()
                .flatMap(column -> Stream.ofNullable(column.recordedAs()))
                .toList();
        if (recorded.stream().map(RecordedValue::getColumn).distinct().count() < recorded.size()) {
            throw new IllegalStateException("two recorded values share a frame column: " + recorded);
        }
        return spec.toBuilder()
                .clearRecordedValues()
                .addAllRecordedValues(recorded.stream()
                        .filter(value -> !value.getName().isEmpty())
                        .toList())
                .build();
    }

    public WorldSpec spec() {
        return spec;
    }

    public TickClock clock() {
        return clock;
    }

    public KeyedRandom chance() {
        return chance;
    }

    public ReleaseSchedule arrivals() {
        return arrivals;
    }

    public List<Feature> features() {
        return features;
    }

    /** The one feature of this type, if the world uses it. */
    public <T extends Feature> Optional<T> feature(Class<T> type) {
        return features.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** What the features add to every agent. */
    public List<AgentColumn> columns() {
        return columns;
    }

    /** Whether the agent is this region's own, and a walker. */
    public boolean isOwnWalker(Agents agents, int agent) {
        return agents.role[agent] == Agents.OWN && walks[agents.kind[agent]];
    }

    /** The agent whose luck decides this one's branches and waits, so that companions share them. */
    public int decider(int id) {
        return decider.applyAsInt(id);
    }

    public NavMesh mesh() {
        return floor.mesh();
    }

    public WallGrid walls(int level) {
        return floor.walls(level);
    }

    public LevelLinks links() {
        return links;
    }

    public FloorNavigationData floor() {
        return floor;
    }

    /** The floor without its roads, over which routes lead. */
    public FloorNavigationData safeFloor() {
        return safeFloor;
    }

    /** Those of the safe floor. */
    public Passages passages() {
        return passages;
    }

    public InteractiveObjects facilities() {
        return facilities;
    }

    public TrainPlatforms platforms() {
        return platforms;
    }

    public ScenarioArea area(int area) {
        return areas.get(area);
    }

    /** The box round all levels. */
    public Envelope bounds() {
        return bounds.copy();
    }

    /** The widest range of perception. */
    public float range() {
        return range;
    }

    /** How far from a region an agent can stand and still matter to it after its next step. */
    public float halo() {
        return range + longestStep + 0.05f;
    }

    /** The farthest that anybody moves in one tick. */
    public float longestStep() {
        return longestStep;
    }

    /** The farthest that a walker moves in one tick, whatever flies overhead. */
    public float longestStride() {
        return longestStride;
    }

    public float largestRadius() {
        return largestRadius;
    }

    public GroundConditions conditions() {
        return conditions;
    }

    /** The areas that the scenario's evacuations name as exits. */
    public List<Integer> evacuationExits() {
        return evacuationExits;
    }

    public SeatAllocation seats() {
        return seats;
    }

    /** The population that has the id. */
    public int populationOf(int id) {
        int low = 0;
        for (int high = spec.getPopulationsCount() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (firstId[middle] <= id) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The kind of the population's last type of person, which for assistants is that of one who moves somebody. */
    public int lastKindOf(int population) {
        return firstKind[population] + spec.getPopulations(population).getPeopleCount() - 1;
    }

    public int kindCount() {
        return kinds.length;
    }

    public AgentKind kind(int kind) {
        return kinds[kind];
    }

    /** The kind of the population's member with this id. */
    public int kindOf(int population, int id) {
        List<PersonSpec> people = spec.getPopulations(population).getPeopleList();
        return people.size() == 1
                ? firstKind[population]
                : firstKind[population]
                        + chance.pick(
                                people.stream().map(PersonSpec::getShare).toList(),
                                id,
                                0,
                                RandomDrawPurpose.PERSON_TYPE);
    }

    /** The id of the population's first member; the others follow without a gap. */
    public int firstId(int population) {
        return firstId[population];
    }

    /** Everybody in the scenario, released or not. */
    public int headCount() {
        return firstId[firstId.length - 1] - 1;
    }

    /** The routes over the whole floor with every door open. */
    public ShortestPathMapCache routes(MobilityProfile body) {
        return floor.routes(body);
    }

    /** With every door open, for somebody who can climb stairs. */
    public ShortestPathMapCache routes(float radius) {
        return routes(new MobilityProfile(radius, false));
    }

    /** Those that act in the step from this board: the scenario's by time, those by condition, then the operator's. */
    public List<Order> ordersAt(Board board) {
        if (spec.getOrdersCount() == 0 && spec.getTriggersCount() == 0) {
            return board.getOrdersList();
        }
        return Stream.concat(
                        scheduledOrders(board).filter(order -> order.getTick() == board.getTick()),
                        board.getOrdersList().stream())
                .toList();
    }

    /** The scenario's orders whose ticks are known by now, past ones too. */
    public Stream<Order> scheduledOrders(BoardOrBuilder board) {
        return Stream.concat(
                spec.getOrdersList().stream(),
                IntStream.range(0, board.getTriggersCount())
                        .filter(trigger -> board.getTriggers(trigger).hasTick())
                        .mapToObj(trigger -> spec.getTriggers(trigger).getOrder().toBuilder()
                                .setTick(board.getTriggers(trigger).getTick())
                                .build()));
    }

    /** The scenario's orders that have yet to act, or may. */
    public Stream<Order> comingOrders(BoardOrBuilder board) {
        return Stream.concat(
                scheduledOrders(board).filter(order -> order.getTick() >= board.getTick()),
                IntStream.range(0, board.getTriggersCount())
                        .filter(trigger -> !board.getTriggers(trigger).hasTick())
                        .mapToObj(trigger -> spec.getTriggers(trigger).getOrder()));
    }
}
