package org.throng.analysis.report;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A mean over seeds, or a difference of two, with the half width of its 95 % confidence interval by Student's t.
 *
 * @param margin NaN if the scatter is unknown
 */
public record MeanWithConfidence(double mean, double margin) {
    static final int SEEDS_FOR_PERCENTILE = 20;

    /** The mean is NaN if any value is, since the mean of the rest would be too good. */
    public static MeanWithConfidence of(double... values) {
        double squaredError = StatUtils.variance(values) / values.length;
        return new MeanWithConfidence(StatUtils.mean(values), margin(squaredError, values.length - 1));
    }

    /** Of {@code to} less {@code from}, by Welch's method. A lone run is taken to scatter as the other side does. */
    static MeanWithConfidence difference(double[] from, double[] to) {
        double mean = StatUtils.mean(to) - StatUtils.mean(from);
        if (from.length == 1 || to.length == 1) {
            double[] many = from.length == 1 ? to : from;
            return new MeanWithConfidence(
                    mean, margin(StatUtils.variance(many) * (1 + 1.0 / many.length), many.length - 1));
        }
        double a = StatUtils.variance(from) / from.length;
        double b = StatUtils.variance(to) / to.length;
        double freedom = a + b > 0 ? (a + b) * (a + b) / (a * a / (from.length - 1) + b * b / (to.length - 1)) : 1;
        return new MeanWithConfidence(mean, margin(a + b, freedom));
    }

    /** The least of the values that 95 % of them do not exceed. One that is missing counts as the worst. */
    static double percentile95(double... values) {
        return Arrays.stream(values).sorted().toArray()[(95 * values.length + 99) / 100 - 1];
    }

    /** For a margin of that share of the mean, if they scatter as these two or more do. */
    static int seedsNeeded(double[] values, double share) {
        double variance = StatUtils.variance(values);
        double wanted = share * Math.abs(StatUtils.mean(values));
        int seeds = 2;
        while (seeds < 100_000 && margin(variance / seeds, seeds - 1) > wanted) {
            seeds += 1 + seeds / 20;
        }
        return seeds;
    }

    private static double margin(double squaredError, double freedom) {
        return freedom > 0
                ? new TDistribution(freedom).inverseCumulativeProbability(0.975) * Math.sqrt(squaredError)
                : Double.NaN;
    }

    /** Whether zero lies outside the interval. */
    boolean exceedsScatter() {
        return Math.abs(mean) > margin;
    }
}
