package org.throng.node.region;

import org.throng.proto.RegionCommand;

/**
 * Whatever runs a node's {@link RegionMachine}s: threads, or actors. A region has at most one command at a time, and
 * its reply reaches the node later, as an input of its own.
 */
public interface RegionExecutor {
    /** Call before the region is told anything. */
    void add(RegionId region, RegionMachine machine);

    void tell(RegionId region, RegionCommand.Builder command);

    /** Frees the region. A reply that is under way may still arrive. */
    void close(RegionId region);
}
