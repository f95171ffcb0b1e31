package org.throng.analysis.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A study's results against each value that it varies. */
final class ParameterSweepSection {
    private static final int MOST_PLOTS = 24;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?|-?\\.\\d+");

    private record Point(double value, double result) {}

    private final List<DesignRuns> designs;
    private final List<StudyVariation> variations;
    private final List<List<Integer>> combinations;

    /** The designs are in the order of {@link StudyVariation#combinations}. */
    ParameterSweepSection(List<DesignRuns> designs, List<StudyVariation> variations) {
        this.designs = designs;
        this.variations = variations;
        combinations = StudyVariation.combinations(variations);
    }

    void addTo(HtmlPage page) {
        List<KeyFigureDefinition> changing = Stream.concat(
                        ComparisonText.leading(designs.get(0)).stream(),
                        designs.stream().flatMap(design -> design.figures().stream()))
                .distinct()
                .filter(figure -> designs.stream()
                                .mapToDouble(design -> mean(design, figure))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        for (int varied = 0; varied < variations.size(); varied++) {
            int index = varied;
            page.section(
                    "Results against "
                            + ReportFormatting.html(variations.get(varied).path()),
                    changing.isEmpty()
                            ? "No result changes with it."
                            : "A line joins the means, and each dot is one seed. Results that are the same in every design are left out"
                                    + (changing.size() > MOST_PLOTS
                                            ? ", and " + (changing.size() - MOST_PLOTS)
                                                    + " more are only in figures.csv."
                                            : "."));
            page.row(
                    3,
                    changing.stream()
                            .limit(MOST_PLOTS)
                            .map(figure -> plot(index, figure))
                            .filter(html -> !html.isEmpty())
                            .toList());
        }
    }

    private String plot(int varied, KeyFigureDefinition figure) {
        StudyVariation variation = variations.get(varied);
        boolean isNumeric = variation.values().stream().allMatch(NUMBER.asMatchPredicate());
        Chart chart =
                new Chart(figure.label(), variation.path()).acrossValues(isNumeric ? List.of() : variation.values());
        Map<String, List<Integer>> lines = new LinkedHashMap<>();
        for (int design = 0; design < designs.size(); design++) {
            lines.computeIfAbsent(otherSettings(varied, design), name -> new ArrayList<>())
                    .add(design);
        }
        int colour = 0;
        for (Map.Entry<String, List<Integer>> line : lines.entrySet()) {
            List<Point> means = new ArrayList<>();
            List<Point> seeds = new ArrayList<>();
            for (int design : line.getValue()) {
                int chosen = combinations.get(design).get(varied);
                double value = isNumeric ? Double.parseDouble(variation.values().get(chosen)) : chosen;
                means.add(new Point(value, mean(designs.get(design), figure)));
                Arrays.stream(designs.get(design).values(figure))
                        .forEach(result -> seeds.add(new Point(value, result)));
            }
            means.sort(Comparator.comparingDouble(Point::value));
            chart.add(line.getKey(), colour, Chart.Mark.LINE, means, Point::value, Point::result);
            chart.add("", colour++, Chart.Mark.DOTS, seeds, Point::value, Point::result);
        }
        return chart.html();
    }

    private String otherSettings(int varied, int design) {
        return IntStream.range(0, variations.size())
                .filter(other -> other != varied)
                .mapToObj(other ->
                        variations.get(other).setting(combinations.get(design).get(other)))
                .collect(Collectors.joining(", "));
    }

    private static double mean(DesignRuns design, KeyFigureDefinition figure) {
        return MeanWithConfidence.of(design.values(figure)).mean();
    }
}
