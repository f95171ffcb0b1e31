package org.throng.coordinator.balance;

import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.world.World;

/**
 * About how much heap a run takes on its nodes.
 *
 * @param steppingBytes on all nodes together
 * @param placingBytes on each node, for a moment: every node places everybody, and then keeps its own
 */
public record MemoryNeed(long steppingBytes, long placingBytes) {
    /** What a node takes with no run. */
    public static final long NODE_BYTES = 40 << 20;

    /** Two tables with room to grow, and a copy for a checkpoint or a new cut that may be under way twice. */
    private static final int COPIES_WHILE_STEPPING = 5;

    private static final int INDEX_AND_FRAME_BYTES = 100;
    private static final int COPIES_WHILE_PLACING = 2;
    private static final int OCCUPANCY_BYTES = 40;

    public static MemoryNeed of(World world, int people, boolean places) {
        long bytes = AgentBlockCodec.bytesPerAgent(world.columns());
        return new MemoryNeed(
                people * (COPIES_WHILE_STEPPING * bytes + INDEX_AND_FRAME_BYTES),
                places ? people * (COPIES_WHILE_PLACING * bytes + OCCUPANCY_BYTES) : 0);
    }

    /** On a node that has this share of the crowd, beyond {@link #NODE_BYTES}. */
    public long onNode(double share) {
        return Math.max(placingBytes, (long) (share * steppingBytes));
    }
}
