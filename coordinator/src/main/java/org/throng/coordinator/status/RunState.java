package org.throng.coordinator.status;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A run's {@code status}, as the API and {@code summary.json} give it. */
public enum RunState {
    QUEUED,
    RUNNING,
    PAUSED,
    /** For a node, or for Kafka. */
    WAITING,
    RECOVERING,
    FINISHED,
    CANCELLED,
    FAILED;

    public boolean isOver() {
        return this == FINISHED || this == CANCELLED || this == FAILED;
    }

    @JsonValue
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
