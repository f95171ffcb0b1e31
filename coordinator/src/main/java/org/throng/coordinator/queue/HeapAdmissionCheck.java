package org.throng.coordinator.queue;

import java.util.Optional;
import org.throng.node.web.ProcessLoad;

/** Keeps the coordinator from taking on more runs than its heap holds. Each keeps its world there until it is over. */
public final class HeapAdmissionCheck {
    /** The rest is for reading the next scenario, and for the runs' messages. */
    private static final double MOST_SHARE = 0.55;

    private HeapAdmissionCheck() {}

    /** Why no further run can be taken on now, if so. */
    public static Optional<String> shortage() {
        if (isFull()) {
            // Only a collection tells garbage from runs.
            System.gc();
        }
        return isFull()
                ? Optional.of("The coordinator's heap of " + (ProcessLoad.heapLimitBytes() >> 20)
                        + " MB is full with the runs in its queue. Wait for some to end, or give it a larger -Xmx")
                : Optional.empty();
    }

    private static boolean isFull() {
        return ProcessLoad.heapUsedBytes() > MOST_SHARE * ProcessLoad.heapLimitBytes();
    }
}
