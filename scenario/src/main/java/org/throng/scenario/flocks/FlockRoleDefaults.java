package org.throng.scenario.flocks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.throng.proto.Steered;
import org.throng.scenario.yaml.YamlFields;

/** The part that a flock plays in a school, as the defaults that it brings. Each of them can be set otherwise. */
enum FlockRoleDefaults {
    NONE(Steered.Role.NONE, 0.3, 1.5, 1, 8),
    PREY(Steered.Role.PREY, 0.3, 1.5, 2.4, 8),
    LEADER(Steered.Role.LEADER, 0.6, 1.4, 2.4, 6),
    PREDATOR(Steered.Role.PREDATOR, 1.5, 2, 2.8, 4);

    /**
     * A behaviour that the role brings.
     *
     * @param about the role of the flocks that it is about; it is left out if there are none
     * @param settings where it differs from the behaviour's own defaults
     */
    record Habit(String behaviour, double weight, FlockRoleDefaults about, Map<String, Double> settings) {
        Habit(String behaviour, double weight, FlockRoleDefaults about) {
            this(behaviour, weight, about, Map.of());
        }

        Habit(String behaviour, double weight) {
            this(behaviour, weight, NONE);
        }
    }

    final Steered.Role stored;
    final double length;
    final double speed;
    final double topSpeedFactor;
    final double sightInLengths;

    FlockRoleDefaults(Steered.Role stored, double length, double speed, double topSpeedFactor, double sightInLengths) {
        this.stored = stored;
        this.length = length;
        this.speed = speed;
        this.topSpeedFactor = topSpeedFactor;
        this.sightInLengths = sightInLengths;
    }

    static FlockRoleDefaults of(YamlFields flock) {
        return flock.optional("role")
                .map(role -> valueOf(role.oneOf(List.of("prey", "leader", "predator", "none"))
                        .toUpperCase(Locale.ROOT)))
                .orElse(NONE);
    }

    /** The most urgent first. */
    List<Habit> habits(boolean hasLeaders) {
        return switch (this) {
            case NONE -> List.of();
            case PREY ->
                List.of(
                        new Habit("avoidObstacles", 3),
                        new Habit("evade", 2, PREDATOR),
                        new Habit("separate", 1),
                        new Habit("align", 2),
                        new Habit("cohere", 1.5),
                        hasLeaders ? new Habit("followLeader", 0.2, LEADER) : new Habit("gather", 0.2),
                        new Habit("cruise", 1),
                        new Habit("wander", 0.1));
            case LEADER ->
                List.of(
                        new Habit("avoidObstacles", 3),
                        new Habit("evade", 2, PREDATOR),
                        new Habit("separate", 1),
                        new Habit("cruise", 1),
                        new Habit("wander", 0.15));
            case PREDATOR ->
                List.of(
                        new Habit("avoidObstacles", 3),
                        new Habit("avoidCollisions", 3),
                        new Habit("separate", 3),
                        // One that never gave up would pin a straggler in a corner for ever.
                        new Habit("pursue", 1, PREY, Map.of("rest", 6.0)),
                        new Habit("cruise", 0.2),
                        new Habit("wander", 0.1));
        };
    }
}
