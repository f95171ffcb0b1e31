package org.throng.engine.world;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.throng.engine.routing.shortest.Body;
import org.throng.engine.routing.shortest.Routes;
import org.throng.engine.world.geometry.Area;
import org.throng.engine.world.geometry.Outline;
import org.throng.engine.world.links.Links;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.walls.Doors;
import org.throng.engine.world.walls.WallGrid;
import org.throng.proto.BadInputException;
import org.throng.proto.LineSpec;
import org.throng.proto.SafeGroundSpec;
import org.throng.proto.WorldSpec;

/** The levels of a world as something to find routes on: all of their floor, or only what is no road. Thread-safe. */
public final class FloorPlan {
    private record RoutesKey(Body body, BitSet closedDoors) {}

    private final WorldSpec spec;
    private final Links links;
    private final List<Area> areas;
    private final NavMesh mesh;
    private final WallGrid[] walls;
    private final int[] doorEdges;
    private final Map<RoutesKey, Routes> routes = new ConcurrentHashMap<>();
    private final Map<Body, Routes> openRoutes = new ConcurrentHashMap<>();

    /** Walls are listed where they can be perceived from within {@code range}. */
    FloorPlan(WorldSpec spec, Links links, List<Area> areas, float range) {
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
        return new Passages(spec, mesh, new Links(spec), doorEdges(spec, mesh));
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

    public List<Outline> outline(int level) {
        return Outline.of(spec.getLevels(level).getRingsList());
    }

    public Routes routes(Body body, Doors doors) {
        return routes(new RoutesKey(body, doors.closed()));
    }

    /** With every door open. */
    public Routes routes(Body body) {
        return openRoutes.computeIfAbsent(body, key -> routes(new RoutesKey(body, new BitSet())));
    }

    private Routes routes(RoutesKey question) {
        return routes.computeIfAbsent(
                question,
                key -> new Routes(
                        mesh,
                        links,
                        areas,
                        key.body(),
                        key.closedDoors().stream().map(door -> doorEdges[door]).toArray()));
    }
}
