package org.throng.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.validation.trials.TrialLayouts;

/**
 * One line of the validation table.
 *
 * @param mark what must hold, in words
 */
public record ValidationCheck(String name, String mark, Supplier<Finding> run) {

    /** What was measured, in words, and whether it meets the mark. */
    public record Finding(boolean passed, String measured) {
        @SuppressWarnings("AnnotateFormatMethod")
        public static Finding of(boolean passed, String template, Object... values) {
            return new Finding(passed, TrialLayouts.fill(template, values));
        }
    }

    static String series(double[] values, int decimals) {
        return Arrays.stream(values)
                .mapToObj(value -> TrialLayouts.fill("%." + decimals + "f", value))
                .collect(Collectors.joining(", "));
    }

    static boolean falls(double... values) {
        return rises(Arrays.stream(values).map(value -> -value).toArray());
    }

    /** The results of seeds 1 and up, in order, worked out side by side. */
    static <T> List<T> overSeeds(int seeds, IntFunction<T> trial) {
        return IntStream.rangeClosed(1, seeds).parallel().mapToObj(trial).toList();
    }

    static <T> double mean(List<T> results, ToDoubleFunction<T> figure) {
        return results.stream().mapToDouble(figure).average().orElseThrow();
    }

    static boolean rises(double... values) {
        return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
    }
}
