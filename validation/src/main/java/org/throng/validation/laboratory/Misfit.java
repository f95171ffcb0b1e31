package org.throng.validation.laboratory;

import java.util.List;
import java.util.stream.Stream;
import org.throng.validation.trials.Layouts;
import org.throng.validation.trials.Trial;

/**
 * How far a set of parameters is from measured crowds: mean squared errors, each in units of what is thought a fair
 * scatter, and a penalty for opposing crowds that crawl.
 */
final class Misfit {
    private static final double FLOW_SHARE = 0.06;
    private static final double SPEED_METRES_PER_SECOND = 0.15;
    private static final double DENSITY_SHARE = 0.3;

    /** Real flow grows smoothly with width, where a model's tends to jump whenever one more file fits in. */
    private static final List<Double> WIDTHS_BETWEEN = List.of(0.7, 0.8, 1.0, 1.4);

    /** The mean of the runs with a bottleneck 4 m long, in people a second and metre. */
    private static final double BOTTLENECK_FLOW = 1.87;

    /** Opposing crowds should get through at no less than this, in people a second and metre. */
    private static final double LEAST_COUNTERFLOW = 1;

    private Misfit() {}

    static double of(int seed, List<String> overrides) {
        List<String> shortened =
                Stream.concat(overrides.stream(), Stream.of("duration=200")).toList();
        double misfit = 0;
        for (Experiment experiment : Experiment.ALL) {
            Replica replica = experiment.simulateOnce(seed, shortened);
            misfit += squared(replica.flowError() / FLOW_SHARE)
                    + squared(replica.speedError() / SPEED_METRES_PER_SECOND)
                    + squared((replica.density() / experiment.density() - 1) / DENSITY_SHARE);
        }
        misfit /= Experiment.ALL.size();
        for (double width : WIDTHS_BETWEEN) {
            Trial trial = new Trial(Layouts.door(width, 4, (int) (40 + 50 * width)), seed, shortened).run();
            misfit += squared((trial.line("main").flow() / width / BOTTLENECK_FLOW - 1) / (2 * FLOW_SHARE))
                    / WIDTHS_BETWEEN.size();
        }
        misfit += crawling(new Trial(Layouts.counterflow(1, 1.6, 40, 40), seed, shortened), 1);
        misfit += crawling(new Trial(Layouts.twoWayCorridor(3, false), seed, shortened), 4);
        return Double.isNaN(misfit) ? 1e3 : misfit;
    }

    private static double crawling(Trial trial, double width) {
        double flow = trial.run().leftBehind() > 0 ? 0 : trial.line("main").flow() / width;
        return 2 * squared(Math.max(0, 1 - flow / LEAST_COUNTERFLOW));
    }

    private static double squared(double value) {
        return value * value;
    }
}
