package org.throng.coordinator.lockstep;

/** What is known of the log's carrier beyond the run's own writes. */
public enum LogAvailability {
    FINE,
    /** Nodes that wait for it are not to blame. */
    AWAY,
    /** Its disk has room only for a last checkpoint, so the run takes no step. */
    FULL
}
