package org.throng.scenario.flocks;

import java.util.List;
import java.util.Locale;
import org.throng.proto.Steered;
import org.throng.scenario.yaml.Fields;

/** The part that a flock plays in a school, as the defaults that it brings. Each of them can be set otherwise. */
enum Role {
    NONE(Steered.Role.NONE, 0.3, 1.5, 1, 8),
    PREY(Steered.Role.PREY, 0.3, 1.5, 2.4, 8),
    LEADER(Steered.Role.LEADER, 0.6, 1.4, 2.4, 6),
    PREDATOR(Steered.Role.PREDATOR, 1.5, 2, 2.8, 4);

    /**
     * A behaviour that the role brings.
     *
     * @param about the role of the flocks that it is about; it is left out if there are none
     */
    record Habit(String behaviour, double weight, Role about) {
        Habit(String behaviour, double weight) {
            this(behaviour, weight, NONE);
        }
    }

    final Steered.Role stored;
    final double length;
    final double speed;
    final double topSpeedFactor;
    final double sightInLengths;

    Role(Steered.Role stored, double length, double speed, double topSpeedFactor, double sightInLengths) {
        this.stored = stored;
        this.length = length;
        this.speed = speed;
        this.topSpeedFactor = topSpeedFactor;
        this.sightInLengths = sightInLengths;
    }

    static Role of(Fields flock) {
        return flock.optional("role")
                .map(role -> valueOf(role.oneOf(List.of("prey", "leader", "predator", "none"))
                        .toUpperCase(Locale.ROOT)))
                .orElse(NONE);
    }

    /** The most urgent first. */
    List<Habit> habits() {
        return switch (this) {
            case NONE -> List.of();
            case PREY ->
                List.of(
                        new Habit("avoidObstacles", 3),
                        new Habit("evade", 2, PREDATOR),
                        new Habit("separate", 1),
                        new Habit("align", 2),
                        new Habit("cohere", 1.5),
                        new Habit("followLeader", 0.2, LEADER),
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
                        new Habit("pursue", 1, PREY),
                        new Habit("cruise", 0.2),
                        new Habit("wander", 0.1));
        };
    }
}
