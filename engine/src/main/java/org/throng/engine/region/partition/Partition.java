package org.throng.engine.region.partition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.throng.engine.world.World;

/** A cut of the world into the leaves of a quadtree. It decides who steps whom, and nothing of the result. Immutable. */
public final class Partition {
    private final World world;
    private final List<QuadtreeLeaf> leaves;

    private Partition(World world, Stream<QuadtreeLeaf> leaves) {
        this.world = world;
        this.leaves = leaves.sorted(
                        Comparator.comparingLong(leaf -> leaf.code() << (Long.numberOfLeadingZeros(leaf.code()) - 1)))
                .toList();
    }

    /** One leaf. */
    public static Partition whole(World world) {
        return new Partition(world, Stream.of(QuadtreeLeaf.root(world)));
    }

    /** The partition that {@link #codes} came from. */
    public static Partition of(World world, List<Long> codes) {
        return new Partition(world, codes.stream().map(QuadtreeLeaf.root(world)::descendant));
    }

    /** Splits the fullest leaf until there are at least so many leaves, or none can be split. */
    public static Partition cut(World world, ExpectedLoad census, int leastLeaves) {
        record Counted(QuadtreeLeaf leaf, ExpectedLoad census, double load) {}
        PriorityQueue<Counted> open =
                new PriorityQueue<>(Comparator.comparingDouble((Counted counted) -> -counted.load())
                        .thenComparingLong(counted -> counted.leaf().code()));
        List<QuadtreeLeaf> smallest = new ArrayList<>();
        open.add(new Counted(QuadtreeLeaf.root(world), census, 0));
        while (!open.isEmpty() && open.size() + smallest.size() < leastLeaves) {
            Counted fullest = open.remove();
            if (!fullest.leaf().canSplit()) {
                smallest.add(fullest.leaf());
                continue;
            }
            for (QuadtreeLeaf child : fullest.leaf().children()) {
                ExpectedLoad inside = fullest.census().within(child);
                open.add(new Counted(child, inside, inside.total()));
            }
        }
        return new Partition(
                world, Stream.concat(smallest.stream(), open.stream().map(Counted::leaf)));
    }

    /** In Z order, so that leaves close in the list are close on the plan. */
    public List<QuadtreeLeaf> leaves() {
        return leaves;
    }

    public List<Long> codes() {
        return leaves.stream().map(QuadtreeLeaf::code).toList();
    }

    /** The leaves with which this one exchanges borders: those within the halo. The relation is symmetric. */
    public List<QuadtreeLeaf> neighbours(QuadtreeLeaf leaf) {
        return leaves.stream()
                .filter(other -> other.code() != leaf.code() && leaf.isWithin(world.halo(), other))
                .toList();
    }

    /** With the leaf replaced by its four children. */
    public Partition split(QuadtreeLeaf leaf) {
        return new Partition(
                world, leaves.stream().flatMap(each -> each.equals(leaf) ? leaf.children().stream() : Stream.of(each)));
    }

    /** With the square's four children, which must all be leaves, replaced by the square. */
    public Partition merge(long parentCode) {
        QuadtreeLeaf parent = QuadtreeLeaf.root(world).descendant(parentCode);
        if (!leaves.containsAll(parent.children())) {
            throw new IllegalArgumentException("the children of " + parentCode + " are not all leaves");
        }
        return new Partition(
                world, Stream.concat(Stream.of(parent), leaves.stream().filter(leaf -> leaf.code() / 4 != parentCode)));
    }
}
