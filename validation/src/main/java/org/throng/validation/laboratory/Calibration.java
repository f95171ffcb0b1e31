package org.throng.validation.laboratory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.throng.engine.walking.Parameter;
import org.throng.engine.walking.WalkingModels;
import org.throng.validation.trials.Layouts;

/**
 * Fits the default walking model's parameters to the laboratory runs by CMA-ES, starting from the present defaults.
 * Each generation uses a seed of its own, none of which {@code throng validate} uses, so no lucky seed is fitted.
 */
public final class Calibration {
    private static final int GENERATION_SIZE = 12;
    private static final int FIRST_SEED = 1000;

    /** The search is noisy, so the result is the mean of so many last generations. */
    private static final int AVERAGED_GENERATIONS = 6;

    private final List<Parameter> parameters = WalkingModels.parameters(WalkingModels.DEFAULT).stream()
            .filter(Parameter::isFitted)
            .toList();
    private final Consumer<String> progress;
    private final List<Double> misfits = new ArrayList<>();
    private int evaluations;

    /** {@code progress} gets a line for each generation. */
    public Calibration(Consumer<String> progress) {
        this.progress = progress;
    }

    /** The fitted values by name. {@code spread} is the first step, as a share of each parameter's range. */
    public Map<String, Double> fit(int generations, double spread) {
        CMAESOptimizer optimizer =
                new CMAESOptimizer(generations, 0, true, 0, 3, new MersenneTwister(FIRST_SEED), true, null);
        optimizer.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(this::evaluate),
                GoalType.MINIMIZE,
                new InitialGuess(parameters.stream()
                        .mapToDouble(each -> (each.standard() - each.least()) / (each.most() - each.least()))
                        .toArray()),
                new SimpleBounds(filled(0), filled(1)),
                new CMAESOptimizer.Sigma(filled(spread)),
                new CMAESOptimizer.PopulationSize(GENERATION_SIZE));
        List<RealMatrix> means = optimizer.getStatisticsMeanHistory();
        List<RealMatrix> last = means.subList(Math.max(0, means.size() - AVERAGED_GENERATIONS), means.size());
        return values(last.stream()
                .reduce(RealMatrix::add)
                .orElseThrow()
                .scalarMultiply(1.0 / last.size())
                .getRow(0));
    }

    private double[] filled(double value) {
        return parameters.stream().mapToDouble(each -> value).toArray();
    }

    private Map<String, Double> values(double[] shares) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < shares.length; k++) {
            Parameter parameter = parameters.get(k);
            double value =
                    parameter.least() + Math.max(0, Math.min(1, shares[k])) * (parameter.most() - parameter.least());
            values.put(parameter.name(), Math.round(value * 1000) / 1000.0);
        }
        return values;
    }

    private double evaluate(double[] shares) {
        // The optimiser tries its starting point once before the first generation.
        int generation = (evaluations++ + GENERATION_SIZE - 1) / GENERATION_SIZE;
        List<String> overrides = new ArrayList<>();
        values(shares).forEach((name, value) -> overrides.add("walking." + name + "=" + value));
        double misfit = Misfit.of(FIRST_SEED + generation, overrides);
        misfits.add(misfit);
        if (evaluations % GENERATION_SIZE == 1) {
            Collections.sort(misfits);
            progress.accept(Layouts.fill(
                    "generation %d: misfit %.2f at best, %.2f in the middle",
                    generation, misfits.get(0), misfits.get(misfits.size() / 2)));
            misfits.clear();
        }
        return misfit;
    }
}
