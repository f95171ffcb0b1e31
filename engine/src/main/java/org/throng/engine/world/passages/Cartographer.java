package org.throng.engine.world.passages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.world.links.Links;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.AtlasSpec;
import org.throng.proto.DoorSpec;
import org.throng.proto.WorldSpec;

/**
 * Merges the cells of the mesh into near-convex groups, by Hertel and Mehlhorn's method with the longest edges taken
 * out first, and groups of like type into zones. A door always stays a border of both.
 */
public final class Cartographer {
    /** A mesh whose walls are cut into pieces no longer than this gives groups with short borders. */
    public static final double LONGEST_WALL_METRES = 6;

    /** How far a corner may jut into a group. */
    private static final double CONCAVITY_METRES = 0.08;

    private static final int MOST_EDGES = 48;
    private static final int MOST_GROUPS_IN_A_ZONE = 12;

    private final NavMesh mesh;
    private final BitSet doorEdges = new BitSet();
    /** Each triangle names another of its group, or itself if it holds the group's edges. */
    private final int[] owner;

    private final List<List<Integer>> edgesOf = new ArrayList<>();

    private Cartographer(WorldSpec world) {
        mesh = new NavMesh(world.getLevelsList());
        for (DoorSpec door : world.getDoorsList()) {
            int edge = mesh.edgeAlong(door.getLine());
            if (edge != NavMesh.NONE) {
                doorEdges.set(edge);
                doorEdges.set(mesh.twin(edge));
            }
        }
        owner = IntStream.range(0, mesh.triangleCount()).toArray();
        Arrays.stream(owner)
                .forEach(triangle -> edgesOf.add(List.of(3 * triangle, 3 * triangle + 1, 3 * triangle + 2)));
    }

    public static AtlasSpec draw(WorldSpec world) {
        Cartographer cartographer = new Cartographer(world);
        int[] groupOfTriangle = cartographer.groups(new Links(world));
        Crossings crossings = new Crossings(world, cartographer.mesh, groupOfTriangle);
        AtlasSpec.Builder atlas = AtlasSpec.newBuilder().addAllBorders(crossings.borderLines());
        Arrays.stream(groupOfTriangle).forEach(atlas::addGroupOfTriangle);
        addZones(crossings, atlas);
        return atlas.build();
    }

    private int[] groups(Links links) {
        IntStream.range(0, 3 * owner.length)
                .filter(edge -> edge < mesh.twin(edge) && !doorEdges.get(edge))
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -mesh.length(edge)))
                .forEachOrdered(this::tryToMerge);
        int[] groups = new int[owner.length];
        int count = 0;
        for (int triangle = 0; triangle < groups.length; triangle++) {
            boolean onLink = links.ofLevel(mesh.levelOf(triangle)) != null;
            groups[triangle] = onLink ? -1 : root(triangle) == triangle ? count++ : groups[root(triangle)];
        }
        return groups;
    }

    private int root(int triangle) {
        int root = triangle;
        while (owner[root] != root) {
            root = owner[root];
        }
        return root;
    }

    private void tryToMerge(int edge) {
        int first = Math.min(root(edge / 3), root(mesh.twin(edge) / 3));
        int second = Math.max(root(edge / 3), root(mesh.twin(edge) / 3));
        List<Integer> merged = Stream.concat(edgesOf.get(first).stream(), edgesOf.get(second).stream())
                .filter(other -> other != edge && other != mesh.twin(edge))
                .toList();
        if (merged.size() <= MOST_EDGES && merged.stream().allMatch(side -> bounds(side, merged))) {
            owner[second] = first;
            edgesOf.set(first, merged);
            edgesOf.set(second, List.of());
        }
    }

    private boolean bounds(int side, List<Integer> outline) {
        double least = -CONCAVITY_METRES * mesh.length(side);
        for (int other : outline) {
            if (other == mesh.twin(side) || mesh.side(side, mesh.x(other), mesh.y(other)) < least) {
                return false;
            }
        }
        return true;
    }

    private static void addZones(Crossings crossings, AtlasSpec.Builder atlas) {
        int[] zones = new int[crossings.groupCount()];
        Arrays.fill(zones, -1);
        for (int seed = 0; seed < zones.length; seed++) {
            if (zones[seed] >= 0) {
                continue;
            }
            AtlasSpec.Kind kind = kindOf(crossings, seed);
            zones[seed] = atlas.getKindOfZoneCount();
            atlas.addKindOfZone(kind);
            List<Integer> members = new ArrayList<>(List.of(seed));
            for (int k = 0; k < members.size(); k++) {
                for (Crossing exit : crossings.exits(members.get(k))) {
                    if (members.size() < MOST_GROUPS_IN_A_ZONE
                            && zones[exit.to()] < 0
                            && exit.isPlain()
                            && kindOf(crossings, exit.to()) == kind) {
                        zones[exit.to()] = zones[seed];
                        members.add(exit.to());
                    }
                }
            }
        }
        Arrays.stream(zones).forEach(atlas::addZoneOfGroup);
    }

    private static AtlasSpec.Kind kindOf(Crossings crossings, int group) {
        int ways = crossings.exits(group).length;
        return ways < 2 ? AtlasSpec.Kind.DEAD_END : ways == 2 ? AtlasSpec.Kind.CORRIDOR : AtlasSpec.Kind.JUNCTION;
    }
}
