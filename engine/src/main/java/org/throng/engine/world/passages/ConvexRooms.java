package org.throng.engine.world.passages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.mesh.Triangulator;
import org.throng.proto.WorldSpec;

/**
 * The floors cut into near-convex rooms, by Hertel and Mehlhorn's method: the triangles of the mesh are merged, the
 * longest edges first. A door or a narrow place always parts two rooms. Immutable.
 */
public final class ConvexRooms {
    /** The room of a triangle on a link, and of a point off the floors. */
    public static final int NONE = -1;

    /** How far a corner may jut into a room. */
    private static final double CONCAVITY_METRES = 0.08;

    private static final int MOST_EDGES = 48;

    private final NavMesh mesh;
    private final int[] roomOfTriangle;
    private final float[] squareMetres;
    private final float[] breadths;

    /** The rooms of a stored world are kept, since what its people know is numbered by them. */
    ConvexRooms(WorldSpec world, NavMesh mesh, LevelLinks links, int[] doorEdges) {
        this.mesh = mesh;
        List<Integer> stored = world.getFacilities().getAtlas().getGroupOfTriangleList();
        roomOfTriangle = stored.size() == mesh.triangleCount()
                ? stored.stream().mapToInt(Integer::intValue).toArray()
                : merge(links, doorEdges);
        squareMetres = new float[Arrays.stream(roomOfTriangle).max().orElse(NONE) + 1];
        List<List<Integer>> outlines = new ArrayList<>();
        IntStream.range(0, count()).forEach(room -> outlines.add(new ArrayList<>()));
        for (int edge = 0; edge < 3 * roomOfTriangle.length; edge++) {
            int room = of(edge / 3);
            if (room != NONE && edge % 3 == 0) {
                squareMetres[room] += (float) mesh.squareMetres(edge / 3);
            }
            if (room != NONE && (mesh.twin(edge) == NavMesh.NONE || of(mesh.twin(edge) / 3) != room)) {
                outlines.get(room).add(edge);
            }
        }
        breadths = new float[count()];
        IntStream.range(0, count()).forEach(room -> breadths[room] = breadth(outlines.get(room)));
    }

    public int count() {
        return squareMetres.length;
    }

    public int of(int triangle) {
        return roomOfTriangle[triangle];
    }

    public int at(int level, double x, double y) {
        int triangle = mesh.locate(level, x, y);
        return triangle == NavMesh.NONE ? NONE : of(triangle);
    }

    public float squareMetres(int room) {
        return squareMetres[room];
    }

    /** The least distance between two parallel lines that hold the room. */
    public float breadth(int room) {
        return breadths[room];
    }

    private float breadth(List<Integer> outline) {
        double least = Double.POSITIVE_INFINITY;
        for (int side : outline) {
            double farthest = 0;
            for (int other : outline) {
                farthest = Math.max(farthest, mesh.side(side, mesh.x(other), mesh.y(other)));
            }
            least = Math.min(least, farthest / mesh.length(side));
        }
        return (float) least;
    }

    private int[] merge(LevelLinks links, int[] doorEdges) {
        BitSet doors = new BitSet();
        Arrays.stream(doorEdges).forEach(edge -> doors.set(Math.min(edge, mesh.twin(edge))));
        // Each triangle names another of its room, or itself if it holds the room's outline.
        int[] owner = IntStream.range(0, mesh.triangleCount()).toArray();
        int[][] outlines = new int[owner.length][];
        Arrays.setAll(outlines, triangle -> new int[] {3 * triangle, 3 * triangle + 1, 3 * triangle + 2});
        long[] longestFirst = IntStream.range(0, 3 * owner.length)
                .filter(edge -> edge < mesh.twin(edge) && !doors.get(edge) && !isNarrowPlace(edge))
                .mapToLong(edge -> (long) -Float.floatToRawIntBits((float) mesh.length(edge)) << 32 | edge)
                .sorted()
                .toArray();
        for (long entry : longestFirst) {
            tryToMerge((int) entry, owner, outlines);
        }
        int[] rooms = new int[owner.length];
        int count = 0;
        for (int triangle = 0; triangle < rooms.length; triangle++) {
            int root = root(triangle, owner);
            boolean onLink = links.ofLevel(mesh.levelOf(triangle)) != null;
            rooms[triangle] = onLink ? NONE : root == triangle ? count++ : rooms[root];
        }
        return rooms;
    }

    /** Whether the way widens on both sides of the edge, and a corner makes it so. */
    private boolean isNarrowPlace(int edge) {
        int twin = mesh.twin(edge);
        return mesh.length(edge) < Triangulator.WIDEST_MEASURED_METRES
                && isNarrowestOfItsTriangle(edge)
                && isNarrowestOfItsTriangle(twin)
                && (startsAtCorner(edge) || startsAtCorner(twin));
    }

    private boolean isNarrowestOfItsTriangle(int edge) {
        for (int other = NavMesh.next(edge); other != edge; other = NavMesh.next(other)) {
            if (mesh.twin(other) != NavMesh.NONE && mesh.length(other) < mesh.length(edge)) {
                return false;
            }
        }
        return true;
    }

    private boolean startsAtCorner(int edge) {
        int wallAfter = edge;
        while (mesh.twin(wallAfter) != NavMesh.NONE) {
            wallAfter = NavMesh.next(mesh.twin(wallAfter));
        }
        int wallBefore = NavMesh.previous(edge);
        while (mesh.twin(wallBefore) != NavMesh.NONE) {
            wallBefore = NavMesh.previous(mesh.twin(wallBefore));
        }
        return mesh.side(wallAfter, mesh.x(wallBefore), mesh.y(wallBefore))
                < -1e-3 * mesh.length(wallAfter) * mesh.length(wallBefore);
    }

    private static int root(int triangle, int[] owner) {
        int root = triangle;
        while (owner[root] != root) {
            root = owner[root];
        }
        return root;
    }

    private void tryToMerge(int edge, int[] owner, int[][] outlines) {
        int twin = mesh.twin(edge);
        int first = Math.min(root(edge / 3, owner), root(twin / 3, owner));
        int second = Math.max(root(edge / 3, owner), root(twin / 3, owner));
        int[] merged = IntStream.concat(Arrays.stream(outlines[first]), Arrays.stream(outlines[second]))
                .filter(other -> other != edge && other != twin)
                .toArray();
        if (merged.length <= MOST_EDGES && isNearlyConvex(merged)) {
            owner[second] = first;
            outlines[first] = merged;
        }
    }

    private boolean isNearlyConvex(int[] outline) {
        for (int side : outline) {
            double least = -CONCAVITY_METRES * mesh.length(side);
            for (int other : outline) {
                if (other == mesh.twin(side) || mesh.side(side, mesh.x(other), mesh.y(other)) < least) {
                    return false;
                }
            }
        }
        return true;
    }
}
