package org.throng.node.region;

/**
 * Whatever runs a node's {@link RegionMachine}s: threads, or actors. A region has at most one order at a time, and its
 * reply reaches the node later, as an input of its own.
 */
public interface Regions {
    void tell(RegionId region, RegionOrder order);

    /** Frees the region. A reply that is under way may still arrive. */
    void close(RegionId region);
}
