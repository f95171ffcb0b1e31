package org.throng.analysis.report;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.throng.analysis.study.CriterionResult;
import org.throng.analysis.study.LevelHeatMaps;
import org.throng.analysis.study.RunAnalysis;
import org.throng.proto.WorldSpec;

/** One scenario, run with one seed or with several. */
public final class DesignRuns {
    public final String name;
    final List<RunAnalysis> runs;

    private final List<Map<KeyFigureDefinition, Double>> figures;

    public DesignRuns(String name, List<RunAnalysis> runs) {
        this.name = name;
        this.runs = List.copyOf(runs);
        figures = runs.stream().map(KeyFigureDefinition::of).toList();
    }

    /** Against its criteria; over several seeds, by the 95th percentile. */
    public List<CriterionResult> checks() {
        return IntStream.range(0, first().checks().size())
                .mapToObj(index -> {
                    CriterionResult check = first().checks().get(index);
                    double[] measured = runs.stream()
                            .mapToDouble(run -> run.checks().get(index).measured())
                            .toArray();
                    return new CriterionResult(
                            check.name(), check.unit(), check.limit(), MeanWithConfidence.percentile95(measured));
                })
                .toList();
    }

    RunAnalysis first() {
        return runs.get(0);
    }

    List<KeyFigureDefinition> figures() {
        return figures.stream().flatMap(run -> run.keySet().stream()).distinct().toList();
    }

    /** By run. */
    double[] values(KeyFigureDefinition figure) {
        return figures.stream()
                .mapToDouble(run -> run.getOrDefault(figure, Double.NaN))
                .toArray();
    }

    /**
     * The mean over the runs of a map, on the level of that name, by coordinates from another world's origin. It is 0
     * where this design has no such level.
     */
    DoubleBinaryOperator meanMap(
            BiFunction<RunAnalysis, LevelHeatMaps, float[]> layer, WorldSpec seenFrom, String levelName) {
        WorldSpec world = first().world();
        int level = IntStream.range(0, world.getLevelsCount())
                .filter(index -> world.getLevels(index).getName().equals(levelName))
                .findFirst()
                .orElse(-1);
        if (level < 0) {
            return (x, y) -> 0;
        }
        LevelHeatMaps maps = first().maps().get(level);
        float[] mean = new float[maps.grid().size()];
        for (RunAnalysis run : runs) {
            float[] values = layer.apply(run, run.maps().get(level));
            for (int cell = 0; cell < mean.length; cell++) {
                mean[cell] += values[cell] / runs.size();
            }
        }
        double dx = seenFrom.getOriginX() - world.getOriginX();
        double dy = seenFrom.getOriginY() - world.getOriginY();
        return (x, y) -> maps.grid().valueAt(mean, x + dx, y + dy);
    }
}
