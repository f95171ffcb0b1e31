package org.throng.engine.world;

/**
 * What a feature wants of somebody's journey at a decision.
 *
 * @param step for {@link Action#BEGIN}, the step, or {@code Agents.NONE} for the journey's end
 */
public record JourneyDirective(Action action, int step) {
    /** What is to be done. */
    public enum Action {
        CARRY_ON,
        HOLD,
        BEGIN
    }

    /** The present step goes on. */
    public static final JourneyDirective CARRY_ON = new JourneyDirective(Action.CARRY_ON, 0);

    /** The journey must stand still for now. */
    public static final JourneyDirective HOLD = new JourneyDirective(Action.HOLD, 0);

    public static JourneyDirective begin(int step) {
        return new JourneyDirective(Action.BEGIN, step);
    }

    public boolean carriesOn() {
        return action == Action.CARRY_ON;
    }

    public boolean holds() {
        return action == Action.HOLD;
    }

    public boolean begins() {
        return action == Action.BEGIN;
    }
}
