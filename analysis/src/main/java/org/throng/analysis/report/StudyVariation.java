package org.throng.analysis.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A value of the scenario that a study varies, with the values that it takes, as they were written. */
public record StudyVariation(String path, List<String> values) {
    /** Every combination, as the index of each variation's value. The last variation changes fastest. */
    public static List<List<Integer>> combinations(List<StudyVariation> variations) {
        List<List<Integer>> all = List.of(List.of());
        for (StudyVariation variation : variations) {
            all = all.stream()
                    .flatMap(chosen -> IntStream.range(0, variation.values().size())
                            .mapToObj(value -> Stream.concat(chosen.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    public String setting(int value) {
        return path + "=" + values.get(value);
    }
}
