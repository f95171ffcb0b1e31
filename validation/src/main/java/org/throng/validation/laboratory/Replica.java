package org.throng.validation.laboratory;

/** What simulated people did in the set-up of an experiment. */
public record Replica(Experiment real, double flow, double density, double speed, int leftBehind) {

    /** As a share of the measured flow. */
    public double flowError() {
        return flow / real.flow() - 1;
    }

    /** In metres a second. */
    public double speedError() {
        return speed - real.speed();
    }
}
