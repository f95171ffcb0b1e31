package org.throng.validation.laboratory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.throng.validation.trials.Layouts;
import org.throng.validation.trials.PeakDensity;
import org.throng.validation.trials.Trial;

/**
 * How far a set of parameters is from measured crowds: mean squared errors, each in units of what is thought a fair
 * scatter, and penalties for opposing crowds that crawl or crush. It leaves out the runs that are held out.
 */
final class Misfit {
    private static final double FLOW_SHARE = 0.06;
    private static final double SPEED_METRES_PER_SECOND = 0.2;
    private static final double DENSITY_SHARE = 0.12;
    private static final double TRAVEL_TIME_SHARE = 0.2;
    private static final double PEAK_DENSITY_SHARE = 0.25;

    /** Real flow grows smoothly with width, where a model's tends to jump whenever one more file fits in. */
    private static final List<Double> WIDTHS_BETWEEN = List.of(0.7, 0.8, 1.0, 1.4);

    /** The mean of the runs with a bottleneck 4 m long, in people a second and metre. */
    private static final double BOTTLENECK_FLOW = 1.87;

    /** Opposing crowds should get through at no less than this, in people a second and metre. */
    private static final double LEAST_COUNTERFLOW = 1;

    /** Orderly people are not seen above this, in people a square metre. */
    private static final double MOST_DENSITY = 6.5;

    private Misfit() {}

    static double of(int seed, List<String> overrides) {
        List<String> shortened =
                Stream.concat(overrides.stream(), Stream.of("duration=200")).toList();
        List<Experiment> fitted =
                Experiment.ALL.stream().filter(real -> !real.isHeldOut()).toList();
        List<DoubleSupplier> terms = new ArrayList<>();
        terms.add(() -> jamming(seed, overrides));
        fitted.forEach(real -> terms.add(() -> of(real.simulateOnce(seed, shortened)) / fitted.size()));
        Circle.ALL.forEach(real -> terms.add(() -> of(real, real.simulate(seed, overrides)) / (2 * Circle.ALL.size())));
        WIDTHS_BETWEEN.forEach(width -> terms.add(() -> ofDoor(width, seed, shortened) / WIDTHS_BETWEEN.size()));
        terms.add(() -> crawling(new Trial(Layouts.counterflow(1, 1.6, 40, 40), seed, shortened), 1));
        terms.add(() -> crawling(new Trial(Layouts.twoWayCorridor(3, false), seed, shortened), 4));
        double misfit = Arrays.stream(terms.parallelStream()
                        .mapToDouble(DoubleSupplier::getAsDouble)
                        .toArray())
                .sum();
        return Double.isNaN(misfit) ? 1e3 : misfit;
    }

    private static double of(Replica replica) {
        return squared(replica.flowError() / FLOW_SHARE)
                + squared(replica.speedError() / SPEED_METRES_PER_SECOND)
                + replica.densityErrors()
                        .map(error -> squared(error / DENSITY_SHARE))
                        .average()
                        .orElseThrow();
    }

    private static double of(Circle real, Circle simulated) {
        return squared((simulated.travelSeconds() / real.travelSeconds() - 1) / TRAVEL_TIME_SHARE)
                + squared((simulated.peakDensity() / real.peakDensity() - 1) / PEAK_DENSITY_SHARE);
    }

    private static double ofDoor(double width, int seed, List<String> overrides) {
        Trial trial = new Trial(Layouts.door(width, 4, (int) (40 + 50 * width)), seed, overrides).run();
        return squared((trial.line("main").flow() / width / BOTTLENECK_FLOW - 1) / (2 * FLOW_SHARE));
    }

    private static double crawling(Trial trial, double width) {
        return shortfall(trial.run().leftBehind() > 0 ? 0 : trial.line("main").flow() / width);
    }

    /** Two large crowds meet in a passage 4 m wide. Only the first minute and a half is run. */
    private static double jamming(int seed, List<String> overrides) {
        PeakDensity peak = new PeakDensity();
        List<String> shortened =
                Stream.concat(overrides.stream(), Stream.of("duration=90")).toList();
        Trial trial = new Trial(Layouts.opposingCrowds(4, 8, 300), seed, shortened)
                .watch(peak)
                .run();
        long late = trial.line("main").crossings().stream()
                .filter(crossing -> crossing.seconds() > 40)
                .count();
        return 2 * shortfall(late / 50.0 / 4) + squared(Math.max(0, peak.most() - MOST_DENSITY));
    }

    private static double shortfall(double flow) {
        return 2 * squared(Math.max(0, 1 - flow / LEAST_COUNTERFLOW));
    }

    private static double squared(double value) {
        return value * value;
    }
}
