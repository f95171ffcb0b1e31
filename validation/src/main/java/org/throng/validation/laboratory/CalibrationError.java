package org.throng.validation.laboratory;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.throng.validation.trials.PeakDensity;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/**
 * How far a set of parameters is from measured crowds: a list of errors, each in units of what is thought a fair scatter,
 * and penalties for opposing crowds that crawl or crush. It leaves out the runs that are held out.
 */
final class CalibrationError {
    private static final double FLOW_SHARE = 0.07;
    private static final double SPEED_METRES_PER_SECOND = 0.2;
    private static final double DENSITY_SHARE = 0.12;
    private static final double TRAVEL_TIME_SHARE = 0.15;
    private static final double PEAK_DENSITY_SHARE = 0.25;

    /** Real flow grows smoothly with width, where a model's tends to jump whenever one more file fits in. */
    private static final List<Double> WIDTHS_BETWEEN = List.of(0.7, 0.8, 1.0, 1.4);

    /** The mean of the runs with a bottleneck 4 m long, in people a second and metre. */
    private static final double BOTTLENECK_FLOW = 1.87;

    /** That of the short openings in ao-300 and uo-050-180-180. */
    private static final double OPENING_FLOW = 2.38;

    /** Opposing crowds should get through at no less than this, in people a second and metre. */
    private static final double LEAST_COUNTERFLOW = 1;

    /** Orderly people are not seen above this, in people a square metre. */
    private static final double MOST_DENSITY = 6.25;

    private static final double LIMIT = 8;

    private CalibrationError() {}

    /** Always in the same order. */
    static double[] of(int seed, List<String> overrides) {
        List<String> shortened = withDuration(overrides, 200);
        return Stream.of(
                        LaboratoryExperiment.ALL.stream()
                                .filter(real -> !real.isHeldOut())
                                .map(real -> of(real.simulateOnce(seed, shortened))),
                        CircleExperiment.ALL.stream().map(real -> of(real, real.simulate(seed, overrides))),
                        WIDTHS_BETWEEN.stream().map(width -> ofDoor(width, 4, BOTTLENECK_FLOW, seed, shortened)),
                        WIDTHS_BETWEEN.stream().map(width -> ofDoor(width, 0.2, OPENING_FLOW, seed, shortened)),
                        Stream.of(
                                crawling(new Trial(TrialLayouts.counterflow(1, 1.6, 40, 40), seed, shortened), 1),
                                crawling(new Trial(TrialLayouts.twoWayCorridor(3, false), seed, shortened), 4),
                                jamming(seed, overrides)))
                .flatMap(errors -> errors)
                .flatMapToDouble(errors -> errors)
                .map(CalibrationError::weighed)
                .toArray();
    }

    /** A large error counts for more than its size, up to a limit that keeps one frozen run from ruling the fit. */
    private static double weighed(double error) {
        return Double.isNaN(error) ? 0 : Math.max(-LIMIT, Math.min(LIMIT, error * Math.sqrt(1 + error * error / 4)));
    }

    private static List<String> withDuration(List<String> overrides, int seconds) {
        return Stream.concat(overrides.stream(), Stream.of("duration=" + seconds))
                .toList();
    }

    private static DoubleStream of(SimulatedExperimentResult simulation) {
        return DoubleStream.of(
                simulation.flowError() / FLOW_SHARE,
                simulation.speedError() / SPEED_METRES_PER_SECOND,
                (simulation.density() / simulation.real().density() - 1) / DENSITY_SHARE,
                (simulation.armDensity() / simulation.real().armDensity() - 1) / (2 * DENSITY_SHARE));
    }

    private static DoubleStream of(CircleExperiment real, CircleExperiment simulated) {
        return DoubleStream.of(
                (simulated.travelSeconds() / real.travelSeconds() - 1) / TRAVEL_TIME_SHARE,
                (simulated.peakDensity() / real.peakDensity() - 1) / PEAK_DENSITY_SHARE);
    }

    private static DoubleStream ofDoor(double width, double length, double flow, int seed, List<String> overrides) {
        Trial trial = new Trial(TrialLayouts.door(width, length, (int) (40 + 50 * width)), seed, overrides).run();
        return DoubleStream.of((trial.line("main").flow() / width / flow - 1) / (2 * FLOW_SHARE));
    }

    private static DoubleStream crawling(Trial trial, double width) {
        return DoubleStream.of(
                shortfall(trial.run().leftBehind() > 0 ? 0 : trial.line("main").flow() / width));
    }

    /** Two large crowds meet in a passage 4 m wide. Only the first 70 s are run. */
    private static DoubleStream jamming(int seed, List<String> overrides) {
        PeakDensity peak = new PeakDensity();
        Trial trial = new Trial(TrialLayouts.opposingCrowds(4, 8, 300), seed, withDuration(overrides, 70))
                .watch(peak)
                .run();
        long late = trial.line("main").crossings().stream()
                .filter(crossing -> crossing.seconds() > 30)
                .count();
        return DoubleStream.of(2 * shortfall(late / 40.0 / 4), 3 * Math.max(0, peak.most() - MOST_DENSITY));
    }

    private static double shortfall(double flow) {
        return 3 * Math.max(0, 1 - flow / LEAST_COUNTERFLOW);
    }
}
