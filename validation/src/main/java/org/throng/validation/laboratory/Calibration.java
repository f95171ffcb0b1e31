package org.throng.validation.laboratory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.MersenneTwister;
import org.throng.engine.walking.ModelParameter;
import org.throng.engine.walking.WalkingModels;
import org.throng.validation.trials.TrialLayouts;

/**
 * Fits the default walking model's parameters to the laboratory runs, starting from the present defaults. Each
 * generation tries values scattered about the best so far, fits a plane to every error, and takes a damped Gauss-Newton
 * step. Every try has a seed of its own, none of which {@code throng validate} uses, so no lucky seed is fitted.
 */
public final class Calibration {
    private static final int GENERATION_SIZE = 30;
    private static final int FIRST_SEED = 1000;

    /** The planes go through the tries of so many last generations. */
    private static final int GENERATIONS_KEPT = 4;

    /** How far slopes, and then steps, are drawn towards 0, in units of the spread. */
    private static final double SLOPE_DAMPING = 6;

    private static final double STEP_DAMPING = 0.6;

    /** Parameters as shares of their ranges, and the errors that they gave. */
    private record Try(RealVector shares, RealVector errors) {}

    private final List<ModelParameter> parameters = WalkingModels.parameters(WalkingModels.DEFAULT).stream()
            .filter(ModelParameter::isFitted)
            .toList();
    private final Consumer<String> progress;

    /** {@code progress} gets a line for each generation. */
    public Calibration(Consumer<String> progress) {
        this.progress = progress;
    }

    /** The fitted values by name. {@code spread} is the scatter, as a share of each parameter's range. */
    public Map<String, Double> fit(int generations, double spread) {
        MersenneTwister random = new MersenneTwister(FIRST_SEED);
        RealVector best = new ArrayRealVector(parameters.stream()
                .mapToDouble(each -> (each.standard() - each.least()) / (each.most() - each.least()))
                .toArray());
        List<Try> tries = new ArrayList<>();
        for (int generation = 1; generation <= generations; generation++) {
            List<RealVector> scattered = new ArrayList<>();
            while (scattered.size() < GENERATION_SIZE) {
                scattered.add(withinRange(best.map(share -> share + spread * random.nextGaussian())));
            }
            int firstSeed = FIRST_SEED + tries.size();
            List<Try> fresh = IntStream.range(0, GENERATION_SIZE)
                    .parallel()
                    .mapToObj(k -> new Try(
                            scattered.get(k),
                            new ArrayRealVector(CalibrationError.of(firstSeed + k, overrides(scattered.get(k))))))
                    .toList();
            tries.addAll(fresh);
            best = step(
                    best,
                    tries.subList(Math.max(0, tries.size() - GENERATIONS_KEPT * GENERATION_SIZE), tries.size()),
                    spread);
            report(generation, fresh);
        }
        return values(best);
    }

    private static RealVector step(RealVector from, List<Try> tries, double spread) {
        int count = from.getDimension();
        // The last column is for the planes' heights, and so large that damping leaves them alone.
        double height = 100;
        RealMatrix offsets = MatrixUtils.createRealMatrix(tries.stream()
                .map(each -> each.shares()
                        .subtract(from)
                        .mapDivide(spread)
                        .append(height)
                        .toArray())
                .toArray(double[][]::new));
        RealMatrix errors = MatrixUtils.createRealMatrix(
                tries.stream().map(each -> each.errors().toArray()).toArray(double[][]::new));
        RealMatrix planes = leastSquares(offsets, errors, SLOPE_DAMPING).transpose();
        RealMatrix slopes = planes.getSubMatrix(0, planes.getRowDimension() - 1, 0, count - 1);
        RealMatrix step = leastSquares(slopes, planes.getColumnMatrix(count).scalarMultiply(-height), STEP_DAMPING);
        return withinRange(from.add(step.getColumnVector(0).mapMultiply(spread)));
    }

    private static RealMatrix leastSquares(RealMatrix factors, RealMatrix targets, double damping) {
        RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(factors.getColumnDimension())
                .scalarMultiply(damping);
        return new QRDecomposition(factors.transpose().multiply(factors).add(ridge))
                .getSolver()
                .solve(factors.transpose().multiply(targets));
    }

    private static RealVector withinRange(RealVector shares) {
        return shares.map(share -> Math.max(0, Math.min(1, share)));
    }

    private List<String> overrides(RealVector shares) {
        return values(shares).entrySet().stream()
                .map(value -> "walking." + value.getKey() + "=" + value.getValue())
                .toList();
    }

    private Map<String, Double> values(RealVector shares) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < parameters.size(); k++) {
            ModelParameter parameter = parameters.get(k);
            double value = parameter.least() + shares.getEntry(k) * (parameter.most() - parameter.least());
            values.put(parameter.name(), Math.round(value * 1000) / 1000.0);
        }
        return values;
    }

    private void report(int generation, List<Try> tries) {
        double[] misfits = tries.stream()
                .mapToDouble(each ->
                        each.errors().dotProduct(each.errors()) / each.errors().getDimension())
                .sorted()
                .toArray();
        progress.accept(TrialLayouts.fill(
                "generation %d: misfit %.2f at best, %.2f in the middle",
                generation, misfits[0], misfits[misfits.length / 2]));
    }
}
