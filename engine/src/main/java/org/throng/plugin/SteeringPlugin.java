package org.throng.plugin;

import java.util.Map;

/**
 * Public API: a steering behaviour that scenarios can name. List the class in {@code
 * META-INF/services/org.throng.plugin.SteeringPlugin}.
 */
public interface SteeringPlugin {
    /** Its key under a flock's {@code steering}. No other behaviour may have it. */
    String name();

    /** The numbers that a scenario may set, with their defaults. */
    default Map<String, Double> settings() {
        return Map.of();
    }

    /**
     * Makes the behaviour for one flock.
     *
     * @param settings a value for each of {@link #settings()}
     * @throws IllegalArgumentException if they make no sense; the user is shown its message
     */
    Steering create(Map<String, Double> settings);
}
