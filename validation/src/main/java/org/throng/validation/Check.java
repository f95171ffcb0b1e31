package org.throng.validation;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.validation.trials.Layouts;

/**
 * One line of the validation table.
 *
 * @param mark what must hold, in words
 */
public record Check(String name, String mark, Supplier<Finding> run) {

    /** What was measured, in words, and whether it meets the mark. */
    public record Finding(boolean passed, String measured) {
        @SuppressWarnings("AnnotateFormatMethod")
        public static Finding of(boolean passed, String template, Object... values) {
            return new Finding(passed, Layouts.fill(template, values));
        }
    }

    static String series(double[] values, int decimals) {
        return Arrays.stream(values)
                .mapToObj(value -> Layouts.fill("%." + decimals + "f", value))
                .collect(Collectors.joining(", "));
    }

    static boolean rises(double... values) {
        return IntStream.range(1, values.length).allMatch(k -> values[k] > values[k - 1]);
    }
}
