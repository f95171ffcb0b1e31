package org.throng.engine.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.chance.Chance;
import org.throng.engine.chance.Purpose;
import org.throng.engine.geometry.Area;
import org.throng.engine.geometry.Outline;
import org.throng.engine.links.Links;
import org.throng.engine.navigation.Body;
import org.throng.engine.navigation.NavMesh;
import org.throng.engine.navigation.Routes;
import org.throng.engine.walking.Guard;
import org.throng.engine.walking.WalkingModel;
import org.throng.engine.walking.WalkingModels;
import org.throng.engine.walls.Doors;
import org.throng.engine.walls.Doorways;
import org.throng.engine.walls.WallGrid;
import org.throng.proto.BadInputException;
import org.throng.proto.LineSpec;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;

/**
 * A {@link WorldSpec} made ready to run: meshes, wall grids and routes. It holds no state of a run and is thread-safe,
 * so the regions in one process share one.
 */
public final class World {
    private record RoutesKey(Body body, Doors doors) {}

    private final WorldSpec spec;
    private final Clock clock;
    private final Chance chance;
    private final NavMesh mesh;
    private final List<Area> areas;
    private final Kind[] kinds;
    private final int[] firstKind;
    private final int[] firstId;
    private final WallGrid[] walls;
    private final Doorways doorways;
    private final Links links;
    private final int[] doorEdges;
    private final Envelope bounds = new Envelope();
    private final float range;
    private final float longestStep;
    private final float largestRadius;
    private final Map<RoutesKey, Routes> routes = new ConcurrentHashMap<>();
    private final Map<Body, Routes> openRoutes = new ConcurrentHashMap<>();

    public World(WorldSpec spec) {
        this.spec = spec;
        clock = Clock.of(spec);
        chance = new Chance(spec.getSeed());
        mesh = new NavMesh(spec.getLevelsList());
        links = new Links(spec);
        areas = spec.getAreasList().stream().map(Area::new).toList();
        firstKind = new int[spec.getPopulationsCount()];
        firstId = new int[spec.getPopulationsCount() + 1];
        firstId[0] = 1;
        List<Kind> allKinds = new ArrayList<>();
        for (int index = 0; index < firstKind.length; index++) {
            PopulationSpec population = spec.getPopulations(index);
            firstKind[index] = allKinds.size();
            firstId[index + 1] = firstId[index] + population.getCount();
            WalkingModel model = WalkingModels.create(population.getWalking());
            for (PersonSpec person : population.getPeopleList()) {
                allKinds.add(new Kind(index, population, person, model));
            }
        }
        kinds = allKinds.toArray(Kind[]::new);
        range = (float) allKinds.stream()
                .mapToDouble(kind -> kind.model().range())
                .max()
                .orElse(2);
        double topSpeed = allKinds.stream()
                .mapToDouble(kind -> kind.person().getSpeed().getMax())
                .max()
                .orElse(0);
        longestStep = (float) ((topSpeed + Guard.SHOVE) * clock.tickSeconds()) + 0.01f;
        largestRadius =
                (float) allKinds.stream().mapToDouble(Kind::radius).max().orElse(0);
        walls = new WallGrid[spec.getLevelsCount()];
        for (int level = 0; level < walls.length; level++) {
            walls[level] = new WallGrid(spec, links, level, range);
            Outline.of(spec.getLevels(level).getRingsList())
                    .forEach(wall -> bounds.expandToInclude(wall.ax(), wall.ay()));
        }
        doorways = new Doorways(walls);
        doorEdges = spec.getDoorsList().stream()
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

    public WorldSpec spec() {
        return spec;
    }

    public Clock clock() {
        return clock;
    }

    public Chance chance() {
        return chance;
    }

    public NavMesh mesh() {
        return mesh;
    }

    public WallGrid walls(int level) {
        return walls[level];
    }

    public Links links() {
        return links;
    }

    public Doorways doorways() {
        return doorways;
    }

    public Area area(int area) {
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

    public float largestRadius() {
        return largestRadius;
    }

    public int kindCount() {
        return kinds.length;
    }

    public Kind kind(int kind) {
        return kinds[kind];
    }

    /** The kind of the population's member with this id. */
    public int kindOf(int population, int id) {
        List<PersonSpec> people = spec.getPopulations(population).getPeopleList();
        return people.size() == 1
                ? firstKind[population]
                : firstKind[population]
                        + chance.pick(people.stream().map(PersonSpec::getShare).toList(), id, 0, Purpose.PERSON_TYPE);
    }

    /** The id of the population's first member; the others follow without a gap. */
    public int firstId(int population) {
        return firstId[population];
    }

    /** Everybody in the scenario, released or not. */
    public int headCount() {
        return firstId[firstId.length - 1] - 1;
    }

    public Routes routes(Body body, Doors doors) {
        return routes.computeIfAbsent(
                new RoutesKey(body, doors), key -> new Routes(mesh, links, areas, body, doorEdges, doors.flows()));
    }

    /** The routes with every door open. */
    public Routes routes(Body body) {
        return openRoutes.computeIfAbsent(body, key -> routes(body, Doors.allOpen(doorEdges.length)));
    }

    /** With every door open, for somebody who can climb stairs. */
    public Routes routes(float radius) {
        return routes(new Body(radius, false));
    }
}
