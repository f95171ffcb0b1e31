package org.throng.coordinator.lockstep;

import org.throng.proto.BadInputException;

/**
 * How a run is carried out. None of it changes the result.
 *
 * @param leastRegions the quadtree never has fewer leaves
 * @param frames whether frames are recorded
 * @param kafka where nodes in other processes find the log; empty if there are none
 */
public record RunSettings(String runId, int leastRegions, boolean frames, String kafka) {
    public static final int MOST_REGIONS = 4096;

    public RunSettings {
        if (leastRegions < 1 || leastRegions > MOST_REGIONS) {
            throw new BadInputException("regions must be from 1 to " + MOST_REGIONS + ", not " + leastRegions);
        }
    }

    boolean isInOneProcess() {
        return kafka.isEmpty();
    }
}
