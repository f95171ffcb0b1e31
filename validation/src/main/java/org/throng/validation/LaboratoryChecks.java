package org.throng.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.ValidationPlots.Series;
import org.throng.validation.laboratory.CircleExperiment;
import org.throng.validation.laboratory.LaboratoryExperiment;
import org.throng.validation.laboratory.SimulatedExperimentResult;
import org.throng.validation.trials.TrialLayouts;

/** Holds the default model against the laboratory runs, three seeds each. */
final class LaboratoryChecks {
    private static final int SEEDS = 3;

    private final ValidationPlots plots;
    private final Map<LaboratoryExperiment, SimulatedExperimentResult> simulations = new ConcurrentHashMap<>();

    LaboratoryChecks(ValidationPlots plots) {
        this.plots = plots;
    }

    List<ValidationCheck> checks() {
        List<ValidationCheck> checks = new ArrayList<>();
        LaboratoryExperiment.PLAIN.forEach(real -> checks.add(new ValidationCheck(
                "lab " + real.name(),
                real.description() + ": flow within 20 %, density within 25 %",
                () -> compare(real, 0.2))));
        LaboratoryExperiment.MEETING.forEach(real -> checks.add(new ValidationCheck(
                "lab " + real.name(),
                real.description() + ": flow within 16 %, density within 25 %",
                () -> compare(real, 0.16))));
        CircleExperiment.ALL.forEach(real -> checks.add(new ValidationCheck(
                "lab " + real.name(),
                "people cross a circle: time within 35 %, peak density within 50 %",
                () -> compare(real))));
        checks.add(new ValidationCheck(
                "lab plain runs",
                "mean error at most 7 % in flow and 20 % in density",
                () -> meanErrors(LaboratoryExperiment.PLAIN, 0.07)));
        checks.add(new ValidationCheck(
                "lab meeting runs",
                "mean error at most 8 % in flow and 20 % in density",
                () -> meanErrors(LaboratoryExperiment.MEETING, 0.08)));
        checks.add(new ValidationCheck(
                "lab held-out runs",
                "in the runs that calibration never sees, mean error at most 8 % in flow and 20 % in density",
                () -> meanErrors(
                        LaboratoryExperiment.ALL.stream()
                                .filter(LaboratoryExperiment::isHeldOut)
                                .toList(),
                        0.08)));
        checks.add(new ValidationCheck(
                "lab mean speed", "mean error in corridors and the corner at most 0.15 m/s", this::meanSpeed));
        return checks;
    }

    private SimulatedExperimentResult simulation(LaboratoryExperiment real) {
        return simulations.computeIfAbsent(real, experiment -> experiment.simulate(SEEDS, List.of()));
    }

    private Finding compare(LaboratoryExperiment real, double flowShare) {
        SimulatedExperimentResult simulation = simulation(real);
        return Finding.of(
                Math.abs(simulation.flowError()) <= flowShare
                        && Math.abs(simulation.density() / real.density() - 1) <= 0.25
                        && simulation.leftBehind() == 0,
                "flow %.2f/s (real %.2f, %+.0f %%), density %.1f (%.1f), speed %.2f (%.2f)%s",
                simulation.flow(),
                real.flow(),
                100 * simulation.flowError(),
                simulation.density(),
                real.density(),
                simulation.speed(),
                real.speed(),
                Double.isNaN(real.armDensity())
                        ? ""
                        : TrialLayouts.fill(", in the arms %.1f (%.1f)", simulation.armDensity(), real.armDensity()));
    }

    private static Finding compare(CircleExperiment real) {
        List<CircleExperiment> runs = ValidationCheck.overSeeds(SEEDS, seed -> real.simulate(seed, List.of()));
        double seconds = ValidationCheck.mean(runs, CircleExperiment::travelSeconds);
        double peak = ValidationCheck.mean(runs, CircleExperiment::peakDensity);
        return Finding.of(
                Math.abs(seconds / real.travelSeconds() - 1) <= 0.35 && Math.abs(peak / real.peakDensity() - 1) <= 0.5,
                "%.1f s (real %.1f), peak density %.1f (%.1f)",
                seconds,
                real.travelSeconds(),
                peak,
                real.peakDensity());
    }

    private double[] all(ToDoubleFunction<SimulatedExperimentResult> figure) {
        return LaboratoryExperiment.ALL.stream()
                .map(this::simulation)
                .mapToDouble(figure)
                .toArray();
    }

    private Finding meanErrors(List<LaboratoryExperiment> runs, double flowShare) {
        DoubleSummaryStatistics flow = runs.stream()
                .mapToDouble(real -> Math.abs(simulation(real).flowError()))
                .summaryStatistics();
        DoubleSummaryStatistics density = runs.stream()
                .flatMapToDouble(real -> simulation(real).densityErrors())
                .map(Math::abs)
                .summaryStatistics();
        return Finding.of(
                flow.getAverage() <= flowShare && density.getAverage() <= 0.2,
                "flow %.1f %% (worst %.0f %%), density %.1f %% (worst %.0f %%)",
                100 * flow.getAverage(),
                100 * flow.getMax(),
                100 * density.getAverage(),
                100 * density.getMax());
    }

    private Finding meanSpeed() {
        plots.draw(
                "flow.png",
                "measured flow (people/s)",
                "simulated flow (people/s)",
                Series.points(
                        "laboratory runs",
                        all(simulation -> simulation.real().flow()),
                        all(SimulatedExperimentResult::flow)),
                Series.curve("equal", 0, 8, flow -> flow));
        plots.draw(
                "speed.png",
                "density (people/m²)",
                "speed (m/s)",
                Series.points(
                        "simulated", all(SimulatedExperimentResult::density), all(SimulatedExperimentResult::speed)),
                Series.points(
                        "measured",
                        all(simulation -> simulation.real().density()),
                        all(simulation -> simulation.real().speed())));
        double error = LaboratoryExperiment.ALL.stream()
                .filter(LaboratoryExperiment::isCorridor)
                .mapToDouble(real -> Math.abs(simulation(real).speedError()))
                .average()
                .orElseThrow();
        return Finding.of(error <= 0.15, "%.2f m/s", error);
    }
}
