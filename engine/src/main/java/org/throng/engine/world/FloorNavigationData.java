package org.throng.engine.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.conditions.GroundConditions;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.walls.DoorAndLinkStates;
import org.throng.engine.world.walls.WallGrid;
import org.throng.proto.BadInputException;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkMode;
import org.throng.proto.SafeGroundSpec;
import org.throng.proto.WorldSpec;

/** The levels of a world as something to find routes on: all of their floor, or only what is no road. Thread-safe. */
public final class FloorNavigationData {
    private record RoutesKey(MobilityProfile body, BitSet closedDoors, List<LinkMode> linkModes) {}

    private final WorldSpec spec;
    private final LevelLinks links;
    private final List<ScenarioArea> areas;
    private final GroundConditions conditions;
    private final NavMesh mesh;
    private final WallGrid[] walls;
    private final int[] doorEdges;
    private final Map<RoutesKey, ShortestPathMapCache> routes = new ConcurrentHashMap<>();
    private final Map<MobilityProfile, ShortestPathMapCache> openRoutes = new ConcurrentHashMap<>();

    /** Walls are listed where they can be perceived from within {@code range}. */
    FloorNavigationData(
            WorldSpec spec, LevelLinks links, List<ScenarioArea> areas, GroundConditions conditions, float range) {
        this.conditions = conditions;
        this.spec = spec;
        this.links = links;
        this.areas = areas;
        mesh = new NavMesh(spec.getLevelsList());
        walls = new WallGrid[spec.getLevelsCount()];
        Arrays.setAll(walls, level -> new WallGrid(spec, links, level, range));
        doorEdges = doorEdges(spec, mesh);
    }

    /** The world with each level cut down to its pavements and crossings. */
    static WorldSpec withoutRoads(WorldSpec spec) {
        WorldSpec.Builder safe = spec.toBuilder();
        for (SafeGroundSpec ground : spec.getStreets().getSafeGroundList()) {
            safe.getLevelsBuilder(ground.getLevel())
                    .clearRings()
                    .addAllRings(ground.getRingsList())
                    .setMesh(ground.getMesh());
        }
        return safe.build();
    }

    /** The rooms and passages that a world of this description will have. */
    public static Passages passagesOf(WorldSpec spec) {
        NavMesh mesh = new NavMesh(withoutRoads(spec).getLevelsList());
        return new Passages(spec, mesh, new LevelLinks(spec), doorEdges(spec, mesh));
    }

    Passages findPassages() {
        return new Passages(spec, mesh, links, doorEdges);
    }

    private static int[] doorEdges(WorldSpec spec, NavMesh mesh) {
        return spec.getDoorsList().stream()
                .mapToInt(door -> edgeOf(door.getLine(), mesh))
                .toArray();
    }

    private static int edgeOf(LineSpec door, NavMesh mesh) {
        int edge = mesh.edgeAlong(door);
        if (edge == NavMesh.NONE) {
            throw new BadInputException("door '" + door.getName() + "' does not run freely from one wall to another");
        }
        return edge;
    }

    public NavMesh mesh() {
        return mesh;
    }

    public WallGrid walls(int level) {
        return walls[level];
    }

    public List<RingEdge> outline(int level) {
        return RingEdge.of(spec.getLevels(level).getRingsList());
    }

    public ShortestPathMapCache routes(MobilityProfile body, DoorAndLinkStates doors) {
        return routes(new RoutesKey(body, doors.closed(), doors.linkModes()));
    }

    /** With every door open. */
    public ShortestPathMapCache routes(MobilityProfile body) {
        return openRoutes.computeIfAbsent(body, key -> routes(new RoutesKey(body, new BitSet(), List.of())));
    }

    /** With every door open, and the links in these modes. */
    public ShortestPathMapCache routes(MobilityProfile body, List<LinkMode> linkModes) {
        return routes(new RoutesKey(body, new BitSet(), linkModes));
    }

    private ShortestPathMapCache routes(RoutesKey question) {
        return routes.computeIfAbsent(
                question,
                key -> new ShortestPathMapCache(
                        mesh,
                        links.in(key.linkModes()),
                        areas,
                        key.body(),
                        IntStream.concat(
                                        key.closedDoors().stream().map(door -> doorEdges[door]),
                                        key.body().isStepFree() ? edgesOnSteps() : IntStream.empty())
                                .toArray(),
                        IntStream.range(0, doorEdges.length)
                                .filter(door -> spec.getDoors(door).getOneWay())
                                .map(door -> doorEdges[door])
                                .toArray()));
    }

    private IntStream edgesOnSteps() {
        return IntStream.range(0, 3 * mesh.triangleCount())
                .filter(edge -> edge < mesh.twin(edge)
                        && conditions.isOnSteps(
                                mesh.levelOf(edge / 3),
                                (float) (mesh.x(edge) + mesh.x(mesh.twin(edge))) / 2,
                                (float) (mesh.y(edge) + mesh.y(mesh.twin(edge))) / 2));
    }
}
