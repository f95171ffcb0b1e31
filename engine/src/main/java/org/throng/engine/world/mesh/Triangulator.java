package org.throng.engine.world.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.BadInputException;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;
import org.tinfour.common.IConstraint;
import org.tinfour.common.LinearConstraint;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.standard.IncrementalTin;

/**
 * Cuts a floor into a constrained Delaunay triangulation whose every vertex lies on a wall.
 *
 * <p>Where a corner comes close to a wall, the foot of its perpendicular becomes a vertex too. The narrowest line
 * across any passage is then an edge of the mesh, so a body fits along a route exactly when it fits through each edge
 * that the route crosses, and one mesh serves all body sizes.
 */
public final class Triangulator {
    /** A mesh whose walls are cut into pieces no longer than this has rooms that can be seen across. */
    public static final double LONGEST_WALL_METRES = 6;

    /** Up to this width, the way past a corner is measured by an edge of the mesh. */
    public static final double WIDEST_MEASURED_METRES = 10;

    /** An edge that is so far off the perpendicular, for each metre of that, measures a width well enough. */
    private static final double SLANT = 0.3;

    /** Extra vertices keep this far from others, which spares the mesh needles. */
    private static final double LEAST_SPACING = 0.005;

    private final List<RingEdge> walls;
    private final BoxIndex wallIndex;
    private final List<TreeSet<Double>> cutsAlongWall = new ArrayList<>();
    private final Map<Coordinate, Vertex> vertices = new LinkedHashMap<>();
    private final List<IConstraint> constraints = new ArrayList<>();

    private Triangulator(List<Ring> rings) {
        walls = RingEdge.of(rings);
        wallIndex = new BoxIndex(walls.size(), wall -> walls.get(wall).bounds());
        walls.forEach(wall -> cutsAlongWall.add(new TreeSet<>(List.of(0.0, 1.0))));
    }

    /** Triangles that cover the inside of the rings. */
    public static Triangles cover(List<Ring> rings) {
        return mesh(rings, 0, List.of());
    }

    /**
     * A navigation mesh for bodies up to {@code widestBody} across, in which each of the lines is an edge. The lines
     * run from wall to wall and do not cross.
     */
    public static Triangles mesh(List<Ring> rings, double widestBody, List<LineSpec> lines) {
        return mesh(rings, widestBody, lines, Double.POSITIVE_INFINITY);
    }

    /** The same with long walls cut into pieces, which gives plump cells where there would be slivers. */
    public static Triangles mesh(List<Ring> rings, double widestBody, List<LineSpec> lines, double longestWall) {
        Triangulator triangulator = new Triangulator(rings);
        for (LineSpec line : lines) {
            triangulator.constrain(
                    triangulator.cutNearestWall(line.getX0(), line.getY0()),
                    triangulator.cutNearestWall(line.getX1(), line.getY1()));
        }
        if (widestBody > 0) {
            triangulator.cutWallsFacingCorners(widestBody + 2 * NavMesh.LEEWAY);
            triangulator.walls.stream().filter(RingEdge::startsAtCorner).forEach(triangulator::cutWallNearest);
        }
        for (int wall = 0; wall < triangulator.walls.size(); wall++) {
            int pieces = (int) Math.ceil(triangulator.walls.get(wall).length() / longestWall);
            for (int piece = 1; piece < pieces; piece++) {
                triangulator.cut(wall, (double) piece / pieces);
            }
        }
        return triangulator.triangulate();
    }

    private void cutWallsFacingCorners(double reach) {
        for (RingEdge corner : walls) {
            if (!corner.startsAtCorner()) {
                continue;
            }
            for (int wall : wallIndex.near(corner.ax(), corner.ay(), reach)) {
                RingEdge facing = walls.get(wall);
                if (facing.faces(corner.ax(), corner.ay()) && facing.distanceTo(corner.ax(), corner.ay()) < reach) {
                    cut(wall, facing.nearestAlong(corner.ax(), corner.ay()));
                }
            }
        }
    }

    /** Cuts the nearest wall that lies across the floor from the corner, so that an edge gives the width there. */
    private void cutWallNearest(RingEdge corner) {
        // Among many obstacles, the short search nearly always finds one.
        if (!cutWallNearest(corner, WIDEST_MEASURED_METRES / 4)) {
            cutWallNearest(corner, WIDEST_MEASURED_METRES);
        }
    }

    private boolean cutWallNearest(RingEdge corner, double withinMetres) {
        int nearest = NavMesh.NONE;
        double least = withinMetres;
        for (int wall : wallIndex.near(corner.ax(), corner.ay(), least)) {
            RingEdge facing = walls.get(wall);
            Coordinate foot = facing.at(facing.nearestAlong(corner.ax(), corner.ay()));
            double dx = foot.x - corner.ax();
            double dy = foot.y - corner.ay();
            double distance = PlaneGeometry.length(dx, dy);
            double tolerance = 1e-3 * distance;
            if (distance < least
                    && distance > LEAST_SPACING
                    && dx * (corner.bx() - corner.ax()) + dy * (corner.by() - corner.ay()) < tolerance
                    && dx * (corner.beforeX() - corner.ax()) + dy * (corner.beforeY() - corner.ay()) < tolerance) {
                least = distance;
                nearest = wall;
            }
        }
        if (nearest != NavMesh.NONE) {
            double along = walls.get(nearest).nearestAlong(corner.ax(), corner.ay());
            cut(nearest, along, SLANT * least);
        }
        return nearest != NavMesh.NONE;
    }

    private Vertex cutNearestWall(double x, double y) {
        int wall = Arrays.stream(wallIndex.near(x, y, 1))
                .boxed()
                .min(Comparator.comparingDouble(near -> walls.get(near).distanceTo(x, y)))
                .orElseThrow();
        return vertex(walls.get(wall), cut(wall, walls.get(wall).nearestAlong(x, y)));
    }

    private double cut(int wall, double along) {
        return cut(wall, along, LEAST_SPACING);
    }

    /** Returns where the wall is cut: there, or at an earlier cut within so many metres. */
    private double cut(int wall, double along, double withinMetres) {
        double spacing = withinMetres / walls.get(wall).length();
        Double close = cutsAlongWall.get(wall).ceiling(along - spacing);
        if (close != null && close <= along + spacing) {
            return close;
        }
        cutsAlongWall.get(wall).add(along);
        return along;
    }

    private Vertex vertex(RingEdge wall, double along) {
        Coordinate point = along == 1 ? new Coordinate(wall.bx(), wall.by()) : wall.at(along);
        // Adding 0.0 turns -0.0 into 0.0, which hashes differently.
        return vertices.computeIfAbsent(
                new Coordinate(point.x + 0.0, point.y + 0.0), at -> new Vertex(at.x, at.y, 0, vertices.size()));
    }

    private void constrain(Vertex from, Vertex to) {
        constraints.add(new LinearConstraint(from, to));
    }

    private Triangles triangulate() {
        Set<Long> wallEdges = new HashSet<>();
        for (int wall = 0; wall < walls.size(); wall++) {
            Vertex from = vertex(walls.get(wall), 0);
            for (double along : cutsAlongWall.get(wall).tailSet(0.0, false)) {
                Vertex to = vertex(walls.get(wall), along);
                constrain(from, to);
                wallEdges.add(NavMesh.edgeKey(from.getIndex(), to.getIndex()));
                from = to;
            }
        }
        IncrementalTin tin = new IncrementalTin(0.1);
        tin.add(framed(vertices.values()), null);
        tin.addConstraints(constraints, false);
        List<int[]> all = new ArrayList<>();
        for (SimpleTriangle triangle : tin.triangles()) {
            all.add(lowestFirst(
                    triangle.getVertexA().getIndex(),
                    triangle.getVertexB().getIndex(),
                    triangle.getVertexC().getIndex()));
        }
        all.sort(Arrays::compare);
        Triangles.Builder mesh = Triangles.newBuilder();
        vertices.keySet().forEach(point -> mesh.addXy(point.x).addXy(point.y));
        inside(all, wallEdges).stream()
                .forEach(kept -> Arrays.stream(all.get(kept)).forEach(mesh::addCorners));
        return mesh.build();
    }

    /** With four more vertices far outside, since Tinfour cannot begin on a shape that is tiny or thin. */
    private static List<Vertex> framed(Collection<Vertex> inner) {
        List<Vertex> all = new ArrayList<>(inner);
        Envelope box = new Envelope();
        inner.forEach(vertex -> box.expandToInclude(vertex.getX(), vertex.getY()));
        box.expandBy(10);
        for (int corner = 0; corner < 4; corner++) {
            all.add(new Vertex(
                    corner % 2 == 0 ? box.getMinX() : box.getMaxX(),
                    corner < 2 ? box.getMinY() : box.getMaxY(),
                    0,
                    all.size()));
        }
        return all;
    }

    private static int[] lowestFirst(int a, int b, int c) {
        return a < b && a < c ? new int[] {a, b, c} : lowestFirst(b, c, a);
    }

    /** Floods from the left of every wall, which needs no arithmetic and so cannot misjudge a sliver. */
    private static BitSet inside(List<int[]> triangles, Set<Long> wallEdges) {
        Map<Long, Integer> leftOf = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int triangle = 0; triangle < triangles.size(); triangle++) {
            int[] corners = triangles.get(triangle);
            for (int k = 0; k < 3; k++) {
                long edge = NavMesh.edgeKey(corners[k], corners[(k + 1) % 3]);
                leftOf.put(edge, triangle);
                if (wallEdges.contains(edge)) {
                    open.add(triangle);
                }
            }
        }
        if (open.size() != wallEdges.size()) {
            throw new BadInputException("the shape has walls that lie too close to one another to be told apart");
        }
        BitSet inside = new BitSet();
        while (!open.isEmpty()) {
            int triangle = open.remove();
            int[] corners = triangles.get(triangle);
            for (int k = 0; k < 3 && !inside.get(triangle); k++) {
                Integer beyond = leftOf.get(NavMesh.edgeKey(corners[(k + 1) % 3], corners[k]));
                if (beyond != null && !wallEdges.contains(NavMesh.edgeKey(corners[k], corners[(k + 1) % 3]))) {
                    open.add(beyond);
                }
            }
            inside.set(triangle);
        }
        return inside;
    }
}
