package org.throng.engine.routing.choice;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.routing.planners.QuadtreePlanner;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.RouteTrafficMerge;
import org.throng.engine.routing.route.Route;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.passages.OpeningVisibilityCache;
import org.throng.engine.world.passages.SingleFileStrips;
import org.throng.proto.Board;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RoutingSpec;
import org.throng.proto.StepReport;

/**
 * The one choice of a way, for exits, doors, gates, stairs, escalators, lifts and objects alike. Each person holds a
 * route through the world's passages. The board counts who is committed to each bottleneck, and people weigh their
 * route against the best other one by turns.
 *
 * <p>A world in which nothing can hold anybody up, and nobody has a profile, does without it: there the answer is always
 * the shortest route, which everybody reads from a shared map.
 */
public final class RouteChoiceFeature implements Feature {
    /** The seconds that a metre of height adds to a stair or a ramp, unless a scenario says otherwise. */
    public static final RoutingSpec USUAL = RoutingSpec.newBuilder()
            .setClimbingSeconds(4)
            .setDescendingSeconds(2)
            .build();

    /** What two want to spare, beyond touching the walls and each other's cores, to get past one another. */
    private static final float PASSING_MARGIN_METRES = 0.08f;

    private record PlannerKey(int level, float radius) {}

    final World world;
    final Bottlenecks bottlenecks;
    final SingleFileStrips strips;
    final OpeningVisibilityCache sightlines;
    final GoalRoomsAndDistances goals;
    final boolean hasProfiles;
    private final Map<PlannerKey, QuadtreePlanner> planners = new ConcurrentHashMap<>();

    private RouteChoiceFeature(World world, Bottlenecks bottlenecks) {
        this.world = world;
        this.bottlenecks = bottlenecks;
        float radius = (float) IntStream.range(0, world.kindCount())
                .mapToObj(world::kind)
                .filter(kind -> kind.isWalker() && !kind.body().isStepFree())
                .mapToDouble(AgentKind::radius)
                .max()
                .orElse(world.largestRadius());
        strips = new SingleFileStrips(
                world.passages(),
                2 * radius + CollisionGuard.core(2 * radius) + PASSING_MARGIN_METRES,
                doorWay -> world.facilities().gateAt(doorWay) != null);
        sightlines = new OpeningVisibilityCache(world.passages());
        goals = new GoalRoomsAndDistances(world);
        hasProfiles = world.spec().getPopulationsList().stream().anyMatch(PopulationSpec::hasTravelling);
    }

    public static List<Feature> of(World world) {
        Bottlenecks bottlenecks = new Bottlenecks(world);
        boolean isNeeded = world.spec().getFacilities().hasAtlas()
                || world.spec().hasSmoke()
                || !world.seats().isEmpty()
                || world.spec().getPopulationsList().stream()
                        .anyMatch(population -> population.getRouting().getMethod() == RoutingSpec.Method.QUADTREE
                                || (!population.hasSteered() && bottlenecks.limitsAnybody()));
        return isNeeded ? List.of(new RouteChoiceFeature(world, bottlenecks)) : List.of();
    }

    static RoutingSpec routingOf(AgentKind kind) {
        return kind.population().hasRouting() ? kind.population().getRouting() : USUAL;
    }

    QuadtreePlanner planner(int level, float radius) {
        return planners.computeIfAbsent(
                new PlannerKey(level, radius), key -> new QuadtreePlanner(world.safeFloor(), level, radius));
    }

    public OpeningVisibilityCache sightlines() {
        return sightlines;
    }

    /** The rooms in which the area lies. */
    public BitSet roomsOf(int area) {
        BitSet rooms = new BitSet();
        goals.anchors(area).forEach(anchor -> rooms.set(anchor.room()));
        return rooms;
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(Route.COLUMN);
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new BottleneckCommitmentReporter(this, boardAccess);
    }

    @Override
    public void update(Board.Builder board, Collection<StepReport> reports, List<Order> orders) {
        RouteTrafficMerge.update(board, reports, bottlenecks, world.clock());
    }
}
