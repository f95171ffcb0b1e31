package org.throng.recording.carrier;

import java.time.Duration;

/**
 * What a writer has handed over and the carrier has not yet confirmed.
 *
 * @param stalledFor how long there has been a backlog and no confirmation
 */
public record WriteBacklog(long bytes, Duration stalledFor) {
    public static final WriteBacklog NONE = new WriteBacklog(0, Duration.ZERO);

    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Whether Kafka seems to be away. The writer keeps trying, and loses nothing if it comes back. */
    public boolean carrierAway() {
        return stalledFor.compareTo(PATIENCE) > 0;
    }
}
