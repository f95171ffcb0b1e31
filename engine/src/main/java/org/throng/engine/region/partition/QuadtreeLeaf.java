package org.throng.engine.region.partition;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.World;

/**
 * A square of the quadtree, through all levels. It holds its left and bottom edges, and not the other two.
 *
 * @param code the path from the root, which is 1: a child's code is four times its parent's, plus 1 if it lies to the
 *     right and 2 if above
 */
public record QuadtreeLeaf(long code, float left, float bottom, float size) {
    private static final float LEAST_SIZE = 0.25f;

    /** The square round the whole world. Its side is a power of two, so that every cut is exact in floats. */
    public static QuadtreeLeaf root(World world) {
        Envelope bounds = world.bounds();
        double reach =
                Math.max(Math.max(-bounds.getMinX(), bounds.getMaxX()), Math.max(-bounds.getMinY(), bounds.getMaxY()));
        float half = 2;
        while (half < reach) {
            half *= 2;
        }
        return new QuadtreeLeaf(1, -half, -half, 2 * half);
    }

    /** The square with the code, at or below this root. */
    public QuadtreeLeaf descendant(long path) {
        return path <= 1 ? this : descendant(path / 4).children().get((int) (path % 4));
    }

    public boolean canSplit() {
        return size > LEAST_SIZE;
    }

    public List<QuadtreeLeaf> children() {
        float half = size / 2;
        return IntStream.range(0, 4)
                .mapToObj(child -> new QuadtreeLeaf(
                        4 * code + child,
                        child % 2 == 0 ? left : left + half,
                        child < 2 ? bottom : bottom + half,
                        half))
                .toList();
    }

    public boolean contains(float x, float y) {
        return x >= left && x < left + size && y >= bottom && y < bottom + size;
    }

    /** Whether the point lies within {@code margin} of the square along both axes. A negative margin shrinks it. */
    public boolean isWithin(float margin, float x, float y) {
        return x >= left - margin && x <= left + size + margin && y >= bottom - margin && y <= bottom + size + margin;
    }

    boolean isWithin(float margin, QuadtreeLeaf other) {
        float gapX = Math.max(other.left - (left + size), left - (other.left + other.size));
        float gapY = Math.max(other.bottom - (bottom + size), bottom - (other.bottom + other.size));
        return Math.max(gapX, gapY) <= margin;
    }
}
