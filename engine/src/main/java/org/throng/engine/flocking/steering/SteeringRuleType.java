package org.throng.engine.flocking.steering;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.throng.engine.flocking.senses.FlockBoundaries;
import org.throng.engine.flocking.senses.SteeringTarget;
import org.throng.engine.world.World;
import org.throng.proto.SteeringSpec;

/**
 * A steering behaviour as scenarios know it: its name, what it must be told, and how its {@link SteeringRule} is made.
 *
 * @param weight its default weight
 */
public record SteeringRuleType(
        String name, double weight, Needs needs, List<Setting> settings, Function<Use, SteeringRule> maker) {
    /** What it works on, beside the boid itself. */
    public enum Needs {
        NOTHING,
        NEIGHBOURS,
        CENTRE,
        /** Those within its setting {@code range}. */
        OBSTACLES,
        FLOCK,
        FLOCK_OR_POINT,
        PATH,
        AREA,
        FIELD
    }

    /** The sizes of a flock, from which defaults follow. */
    public record Scale(double length, double speed, double topSpeed, double acceleration, double sight) {}

    /** A number with its bounds and its default. */
    public record Setting(String name, double least, double most, ToDoubleFunction<Scale> standard) {}

    /** One use of it by a flock. */
    public record Use(World world, FlockBoundaries bounds, SteeringSpec spec) {
        float number(String setting) {
            return (float) spec.getSettingsOrThrow(setting);
        }

        int ticks(String setting) {
            return world.clock().tickAt(spec.getSettingsOrThrow(setting));
        }

        SteeringTarget target() {
            return new SteeringTarget(spec);
        }
    }
}
