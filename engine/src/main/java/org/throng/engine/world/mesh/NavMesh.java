package org.throng.engine.world.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.Triangles;

/**
 * The triangles of all levels, as half-edges. Edge {@code 3t + k} belongs to triangle t, starts at its k-th corner and
 * has the triangle to its left. Immutable.
 */
public final class NavMesh {
    /** No triangle, or no edge beyond a wall. */
    public static final int NONE = -1;

    /** A gap must be this much wider than a body. */
    public static final double LEEWAY = 0.01;

    private static final double TOLERANCE = 1e-9;

    private final double[] startX;
    private final double[] startY;
    private final int[] twin;
    private final int[] levelOf;
    private final BoxIndex index;

    public NavMesh(List<LevelSpec> levels) {
        int edges = levels.stream()
                .mapToInt(level -> level.getMesh().getCornersCount())
                .sum();
        startX = new double[edges];
        startY = new double[edges];
        twin = new int[edges];
        levelOf = new int[edges / 3];
        Arrays.fill(twin, NONE);
        int first = 0;
        for (int level = 0; level < levels.size(); level++) {
            add(levels.get(level).getMesh(), level, first);
            first += levels.get(level).getMesh().getCornersCount();
        }
        index = new BoxIndex(levelOf.length, this::bounds);
    }

    private void add(Triangles mesh, int level, int first) {
        Map<Long, Integer> edges = new HashMap<>();
        for (int k = 0; k < mesh.getCornersCount(); k++) {
            int from = mesh.getCorners(k);
            int to = mesh.getCorners(next(k));
            int edge = first + k;
            startX[edge] = mesh.getXy(2 * from);
            startY[edge] = mesh.getXy(2 * from + 1);
            levelOf[edge / 3] = level;
            edges.put(edgeKey(from, to), edge);
            Integer opposite = edges.get(edgeKey(to, from));
            if (opposite != null) {
                twin[edge] = opposite;
                twin[opposite] = edge;
            }
        }
    }

    /** One key for each ordered pair, scrambled so that neighbouring pairs do not share a hash bucket. */
    static long edgeKey(int from, int to) {
        return KeyedRandom.mix((long) from << 32 | to);
    }

    public static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    public static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    public int triangleCount() {
        return levelOf.length;
    }

    public int levelOf(int triangle) {
        return levelOf[triangle];
    }

    public double x(int edge) {
        return startX[edge];
    }

    public double y(int edge) {
        return startY[edge];
    }

    /** The same edge as seen from the triangle beyond it, or {@link #NONE} at a wall. */
    public int twin(int edge) {
        return twin[edge];
    }

    public double length(int edge) {
        return PlaneGeometry.length(startX[next(edge)] - startX[edge], startY[next(edge)] - startY[edge]);
    }

    /** Twice the area between the edge and the point: positive on the triangle's side. */
    public double side(int edge, double x, double y) {
        int end = next(edge);
        return PlaneGeometry.cross(
                startX[end] - startX[edge], startY[end] - startY[edge], x - startX[edge], y - startY[edge]);
    }

    Envelope bounds(int triangle) {
        int edge = 3 * triangle;
        Envelope box = new Envelope(startX[edge], startX[edge + 1], startY[edge], startY[edge + 1]);
        box.expandToInclude(startX[edge + 2], startY[edge + 2]);
        return box;
    }

    /** The level's triangles whose bounding boxes touch the box. */
    public int[] trianglesNear(int level, Envelope box) {
        return Arrays.stream(index.touching(box))
                .filter(triangle -> levelOf[triangle] == level)
                .toArray();
    }

    /** The triangle under the point, or {@link #NONE} off the floor. */
    public int locate(int level, double x, double y) {
        for (int triangle : index.near(x, y, TOLERANCE)) {
            if (levelOf[triangle] == level && contains(triangle, x, y)) {
                return triangle;
            }
        }
        return NONE;
    }

    public boolean contains(int triangle, double x, double y) {
        double ax = startX[3 * triangle];
        double ay = startY[3 * triangle];
        double bx = startX[3 * triangle + 1];
        double by = startY[3 * triangle + 1];
        double cx = startX[3 * triangle + 2];
        double cy = startY[3 * triangle + 2];
        return PlaneGeometry.cross(bx - ax, by - ay, x - ax, y - ay) >= -TOLERANCE
                && PlaneGeometry.cross(cx - bx, cy - by, x - bx, y - by) >= -TOLERANCE
                && PlaneGeometry.cross(ax - cx, ay - cy, x - cx, y - cy) >= -TOLERANCE;
    }

    /** Whether the triangle holds the whole disc round one of its points. */
    public boolean containsDisc(int triangle, double x, double y, double radius) {
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            if (side(edge, x, y) < radius * length(edge)) {
                return false;
            }
        }
        return true;
    }

    /** The triangle in which a straight walk from a point of {@code start} ends, or {@link #NONE} if it meets a wall. */
    public int walk(int start, double fromX, double fromY, double toX, double toY) {
        return walk(start, fromX, fromY, toX, toY, twin);
    }

    /** {@code beyondEdge} gives the edge's twin, or {@link #NONE} where the walk may not pass. */
    public int walk(int start, double fromX, double fromY, double toX, double toY, int[] beyondEdge) {
        int triangle = start;
        for (int crossed = 0; crossed < levelOf.length; crossed++) {
            int edge = exitEdge(triangle, fromX, fromY, toX, toY);
            if (edge == NONE) {
                break;
            }
            int beyond = beyondEdge[edge];
            if (beyond == NONE) {
                return NONE;
            }
            triangle = beyond / 3;
        }
        return triangle;
    }

    /** As {@link #walk}, and names each edge that it crosses. */
    public int trace(int start, double fromX, double fromY, double toX, double toY, IntConsumer crossed) {
        int triangle = start;
        for (int count = 0; count < levelOf.length && !contains(triangle, toX, toY); count++) {
            int edge = exitEdge(triangle, fromX, fromY, toX, toY);
            if (twin[edge] == NONE) {
                return NONE;
            }
            crossed.accept(edge);
            triangle = twin[edge] / 3;
        }
        return triangle;
    }

    public double squareMetres(int triangle) {
        return side(3 * triangle, x(3 * triangle + 2), y(3 * triangle + 2)) / 2;
    }

    /** Of the edges that the end lies beyond, the one that the walk reaches first; {@link #NONE} if it ends here. */
    private int exitEdge(int triangle, double fromX, double fromY, double toX, double toY) {
        int first = 3 * triangle;
        double ax = startX[first];
        double ay = startY[first];
        double bx = startX[first + 1];
        double by = startY[first + 1];
        double cx = startX[first + 2];
        double cy = startY[first + 2];
        // One bit for each edge that the end lies beyond.
        int beyond = isBeyond(PlaneGeometry.cross(bx - ax, by - ay, toX - ax, toY - ay))
                | isBeyond(PlaneGeometry.cross(cx - bx, cy - by, toX - bx, toY - by)) << 1
                | isBeyond(PlaneGeometry.cross(ax - cx, ay - cy, toX - cx, toY - cy)) << 2;
        if (beyond == 0) {
            return NONE;
        }
        int exit = first + Integer.numberOfTrailingZeros(beyond);
        int others = beyond & (beyond - 1);
        if (others == 0) {
            return exit;
        }
        int other = first + Integer.numberOfTrailingZeros(others);
        return shareUntil(other, fromX, fromY, toX, toY) < shareUntil(exit, fromX, fromY, toX, toY) ? other : exit;
    }

    private static int isBeyond(double side) {
        return (int) (Double.doubleToRawLongBits(side + TOLERANCE) >>> 63);
    }

    /** The share of the walk that lies before the edge's line. */
    private double shareUntil(int edge, double fromX, double fromY, double toX, double toY) {
        double atStart = Math.max(0, side(edge, fromX, fromY));
        return atStart / (atStart - side(edge, toX, toY));
    }

    /** The inner edge that runs along the line, or {@link #NONE}. */
    public int edgeAlong(LineSpec line) {
        double tolerance = 0.01;
        for (int triangle :
                trianglesNear(line.getLevel(), new Envelope(line.getX0(), line.getX1(), line.getY0(), line.getY1()))) {
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                if (twin[edge] != NONE
                        && PlaneGeometry.length(x(edge) - line.getX0(), y(edge) - line.getY0()) < tolerance
                        && PlaneGeometry.length(x(next(edge)) - line.getX1(), y(next(edge)) - line.getY1())
                                < tolerance) {
                    return edge;
                }
            }
        }
        return NONE;
    }
}
