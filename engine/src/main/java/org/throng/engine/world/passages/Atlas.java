package org.throng.engine.world.passages;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.AtlasSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.WorldSpec;

/** The floors as travellers think of them: groups of cells, the zones of those, and the ways between. Thread-safe. */
public final class Atlas {
    /** Nobody takes a short cut through a narrower gap. */
    private static final double LEAST_GAP_METRES = 0.5;

    private final NavMesh mesh;
    private final int[] groupOfTriangle;
    private final int[] zoneOfGroup;
    private final int zoneCount;
    private final Crossings crossings;
    private final int[] twinWithoutDoors;
    private final Legs legs;
    private final Sightlines sight;

    public Atlas(WorldSpec world, NavMesh mesh) {
        this.mesh = mesh;
        AtlasSpec spec = world.getFacilities().getAtlas();
        groupOfTriangle = spec.getGroupOfTriangleList().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        zoneOfGroup =
                spec.getZoneOfGroupList().stream().mapToInt(Integer::intValue).toArray();
        zoneCount = spec.getKindOfZoneCount();
        crossings = new Crossings(world, mesh, groupOfTriangle);
        twinWithoutDoors = IntStream.range(0, 3 * mesh.triangleCount())
                .map(edge -> mesh.length(edge) < LEAST_GAP_METRES ? NavMesh.NONE : mesh.twin(edge))
                .toArray();
        for (DoorSpec door : world.getDoorsList()) {
            int edge = mesh.edgeAlong(door.getLine());
            twinWithoutDoors[edge] = twinWithoutDoors[mesh.twin(edge)] = NavMesh.NONE;
        }
        legs = new Legs(mesh, crossings, groupOfTriangle, zoneOfGroup);
        sight = new Sightlines(mesh, crossings, groupOfTriangle);
    }

    public Crossings crossings() {
        return crossings;
    }

    public Legs legs() {
        return legs;
    }

    public Sightlines sight() {
        return sight;
    }

    /** -1 on a link. */
    public int groupOf(int triangle) {
        return groupOfTriangle[triangle];
    }

    /** -1 off the floors. */
    public int groupAt(int level, double x, double y) {
        int triangle = mesh.locate(level, x, y);
        return triangle == NavMesh.NONE ? -1 : groupOfTriangle[triangle];
    }

    public int zoneOf(int group) {
        return zoneOfGroup[group];
    }

    public int zoneCount() {
        return zoneCount;
    }

    /** Whether a straight walk from a point of the triangle meets no wall, door or narrow gap. */
    public boolean isClear(int triangle, float fromX, float fromY, float toX, float toY) {
        return mesh.walk(triangle, fromX, fromY, toX, toY, twinWithoutDoors) != NavMesh.NONE;
    }

    /** The groups to which some way leads from these, over the crossings that pass the test. */
    public BitSet reachable(BitSet from, Predicate<Crossing> isPassable) {
        BitSet reached = (BitSet) from.clone();
        Deque<Integer> open = from.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (Crossing exit : crossings.exits(open.remove())) {
                if (!reached.get(exit.to()) && isPassable.test(exit)) {
                    reached.set(exit.to());
                    open.add(exit.to());
                }
            }
        }
        return reached;
    }
}
