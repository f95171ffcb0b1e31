package org.throng.node.region;

import java.util.List;
import java.util.function.LongSupplier;
import org.throng.engine.region.partition.Leaf;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Border;

/** What a node tells one of its regions. Orders never leave the process. Each gets one {@link RegionReply}. */
public sealed interface RegionOrder {
    /**
     * The first order.
     *
     * @param frames whether to write frames
     * @param cpuNanos the processor time of the calling thread
     */
    record Open(World world, Partition partition, Leaf leaf, Parts parts, boolean frames, LongSupplier cpuNanos)
            implements RegionOrder {}

    record Step(Board board, List<Border> arrivals) implements RegionOrder {}

    /** Write the agents to the log. */
    record Checkpoint(int tick) implements RegionOrder {}

    /** Hand over a copy of the agents. */
    record Save() implements RegionOrder {}
}
