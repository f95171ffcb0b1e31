package org.throng.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What each round of a benchmark has measured, by the name of the work. */
final class BenchmarkRoundSamples {
    private final Map<String, List<Double>> values = new LinkedHashMap<>();

    void add(String work, double value) {
        values.computeIfAbsent(work, none -> new ArrayList<>()).add(value);
    }

    /** Each median with its range, in the order of the first round. */
    List<BenchmarkResultRow> figures() {
        return values.entrySet().stream()
                .map(entry -> figure(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static BenchmarkResultRow figure(String work, List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        double median = (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
        return new BenchmarkResultRow(
                work,
                String.format(
                        Locale.ROOT, "%.2f (%.2f to %.2f)", median, sorted.get(0), sorted.get(sorted.size() - 1)));
    }
}
