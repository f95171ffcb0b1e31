package org.throng.coordinator.status;

import java.util.List;

/**
 * How a run has been going for the last second or so. Times and traffic are means for one tick.
 *
 * @param computeMillis what the busiest node spent on stepping
 * @param publishingMillis what it spent on writing frames
 * @param waitingMillis the rest of the tick: messages, the barrier, new cuts and waiting for the log
 * @param imbalance the busiest node's processor time for each thread, over the mean of all threads
 * @param cuts how often the regions have been laid out
 */
public record RunPerformance(
        double ticksPerSecond,
        double realTimeFactor,
        double agentStepsPerSecond,
        double computeMillis,
        double publishingMillis,
        double waitingMillis,
        double ghosts,
        double migrants,
        double borderBytes,
        double imbalance,
        int cuts,
        List<Region> regions) {
    public static final RunPerformance NONE = new RunPerformance(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, List.of());

    /** A square of the quadtree, by its lower left corner in the scenario's own coordinates. */
    public record Region(long leaf, double x, double y, double size, String node, int agents, double millis) {}
}
