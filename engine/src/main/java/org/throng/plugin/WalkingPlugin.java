package org.throng.plugin;

import java.util.Map;

/**
 * Public API: a walking model that scenarios can name under {@code walking}. List the class in {@code
 * META-INF/services/org.throng.plugin.WalkingPlugin}. It needs a public constructor without arguments.
 *
 * <p>Throng finds the route, and so the direction in which each person wants to go. The model turns that into a
 * velocity. Whatever it answers, nobody passes through a wall or through another person.
 */
public interface WalkingPlugin {
    /** Its name in a scenario. No other model or preset may have it. */
    String name();

    /** The numbers that a scenario may set, with their defaults. */
    default Map<String, Double> settings() {
        return Map.of();
    }

    /** How far around them its people perceive others, from 1 to 10 metres. A wider range costs time. */
    default double range() {
        return 2;
    }

    /** The longest time step at which it is stable, from 0.001 to 0.05 seconds. */
    default double longestTimeStep() {
        return 0.05;
    }

    /**
     * Makes the model. It may be called several times, and in several processes, for one run.
     *
     * @param settings a value for each of {@link #settings()}
     * @throws IllegalArgumentException if they make no sense; the user is shown its message
     */
    Walking create(Map<String, Double> settings);
}
