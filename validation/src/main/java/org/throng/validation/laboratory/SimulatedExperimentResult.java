package org.throng.validation.laboratory;

import java.util.stream.DoubleStream;

/** What simulated people did in the set-up of an experiment. */
public record SimulatedExperimentResult(
        LaboratoryExperiment real, double flow, double density, double speed, double armDensity, int leftBehind) {

    /** As a share of the measured flow. */
    public double flowError() {
        return flow / real.flow() - 1;
    }

    /** As shares of the measured densities: in the area, and in the arms if it has any. */
    public DoubleStream densityErrors() {
        return DoubleStream.of(density / real.density() - 1, armDensity / real.armDensity() - 1)
                .filter(error -> !Double.isNaN(error));
    }

    /** In metres a second. */
    public double speedError() {
        return speed - real.speed();
    }
}
