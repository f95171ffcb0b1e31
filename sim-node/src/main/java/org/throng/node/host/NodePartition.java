package org.throng.node.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.proto.Assign;

/** A cut as one node sees it: its own leaves, and the nodes next door. */
final class NodePartition {
    final String self;
    final World world;
    final Partition partition;
    final List<QuadtreeLeaf> leaves;
    /** The relation is symmetric, so these are also the nodes that this one waits for. */
    final List<String> peers;
    /** All other nodes of the run. */
    final List<String> others;

    private final Map<Long, String> owners = new HashMap<>();

    private final Set<Long> outer;

    NodePartition(String self, World world, Assign assign) {
        this.self = self;
        this.world = world;
        partition = Partition.of(world, assign.getLeavesList());
        for (int k = 0; k < assign.getLeavesCount(); k++) {
            owners.put(assign.getLeaves(k), assign.getOwners(k));
        }
        leaves = partition.leaves().stream()
                .filter(leaf -> ownerOf(leaf.code()).equals(self))
                .toList();
        peers = leaves.stream()
                .flatMap(leaf -> partition.neighbours(leaf).stream())
                .map(leaf -> ownerOf(leaf.code()))
                .filter(owner -> !owner.equals(self))
                .distinct()
                .toList();
        outer = leaves.stream()
                .filter(leaf -> partition.neighbours(leaf).stream()
                        .anyMatch(next -> !ownerOf(next.code()).equals(self)))
                .map(QuadtreeLeaf::code)
                .collect(Collectors.toSet());
        others = assign.getOwnersList().stream()
                .distinct()
                .filter(owner -> !owner.equals(self))
                .toList();
    }

    String ownerOf(long leaf) {
        return Objects.requireNonNull(owners.get(leaf));
    }

    /** Whether one of its own leaves borders on another node's. */
    boolean isOuter(long leaf) {
        return outer.contains(leaf);
    }

    int outerCount() {
        return outer.size();
    }
}
