package org.throng.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.study.ServiceLevelTotals;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.ValidationPlots.Series;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** The guideline tests of how speed falls as people stand closer. */
final class SpeedDensityChecks {
    /** People a metre of single file. */
    static final List<Double> FILE_DENSITIES = List.of(0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7);

    private static final double SCATTER_METRES_PER_SECOND = 0.15;
    private static final double RING_METRES = 40;
    private static final double RING_WIDTH = 0.5;

    private final ValidationPlots plots;

    SpeedDensityChecks(ValidationPlots plots) {
        this.plots = plots;
    }

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "RiMEA 4",
                        "in a corridor 10 m wide, speed falls through 0.5, 1, 2, 3, 4, 5, 6 people/m², and lies in the measured band",
                        this::corridor),
                new ValidationCheck(
                        "RiMEA 16",
                        "in single file at 0.5 to 1.7 people/m, speed lies in the measured band",
                        this::singleFile));
    }

    private Finding corridor() {
        double[] set = {0.5, 1, 2, 3, 4, 5, 6};
        double[] densities = new double[set.length];
        double[] speeds = new double[set.length];
        // Taken before the crowd has begun to thin out from its front.
        TimePeriod settled = new TimePeriod(8, 14);
        for (int k = 0; k < set.length; k++) {
            AreaMeasurement area = Trial.of(TrialLayouts.corridor(10, 70, (int) (set[k] * 700), 15))
                    .run()
                    .area("main");
            densities[k] = area.density(settled);
            speeds[k] = area.speed(settled);
        }
        plots.draw(
                "corridor.png",
                "density (people/m²)",
                "speed (m/s)",
                Series.points("simulated", densities, speeds),
                Series.curve("Weidmann", 0.1, 5.4, ServiceLevelTotals::weidmann),
                Series.curve("fastest allowed", 0.1, 6, SpeedDensityChecks::fastInCorridor),
                Series.curve("slowest allowed", 0.1, 6, SpeedDensityChecks::slowInCorridor));
        boolean inBand = IntStream.range(0, set.length)
                .allMatch(k -> speeds[k] >= slowInCorridor(densities[k]) && speeds[k] <= fastInCorridor(densities[k]));
        return Finding.of(inBand && ValidationCheck.falls(speeds), "%s m/s", ValidationCheck.series(speeds, 2));
    }

    /**
     * Laboratory corridors carry up to 40 % more than Weidmann's curve. Denser crowds were filmed only before
     * bottlenecks, where they carry up to the flow of run b250. Single runs scatter about all of these.
     */
    private static double fastInCorridor(double density) {
        return Math.min(
                        1.34,
                        Math.max(1.4 * ServiceLevelTotals.weidmann(density), density > 3.5 ? 3.87 * 0.49 / density : 0))
                + SCATTER_METRES_PER_SECOND;
    }

    private static double slowInCorridor(double density) {
        return Math.max(0, ServiceLevelTotals.weidmann(density) - SCATTER_METRES_PER_SECOND);
    }

    private Finding singleFile() {
        double[] densities =
                FILE_DENSITIES.stream().mapToDouble(Double::doubleValue).toArray();
        double[] speeds =
                Arrays.stream(densities).map(SpeedDensityChecks::speedInFile).toArray();
        plots.draw(
                "single-file.png",
                "density (people/m)",
                "speed (m/s)",
                Series.points("simulated", densities, speeds),
                Series.curve("90th percentile", 0.4, 1.8, SpeedDensityChecks::fastInFile),
                Series.curve("10th percentile", 0.4, 1.8, SpeedDensityChecks::slowInFile));
        boolean inBand = IntStream.range(0, speeds.length)
                .allMatch(k -> speeds[k] >= slowInFile(densities[k]) && speeds[k] <= fastInFile(densities[k]));
        return Finding.of(inBand, "%s m/s", ValidationCheck.series(speeds, 2));
    }

    /** This and {@link #slowInFile} are our fits of a time gap to measured percentiles: see docs/validation.md. */
    static double fastInFile(double density) {
        return Math.min(1.33, (1 / density - 0.34) / 0.68);
    }

    static double slowInFile(double density) {
        return Math.min(0.7, (1 / density - 0.5) / 1.4);
    }

    /** The mean speed on a ring, where the density stays as it is set. */
    static double speedInFile(double density) {
        double radius = RING_METRES / (2 * Math.PI);
        int count = (int) Math.round(density * RING_METRES);
        StringBuilder areas = new StringBuilder();
        StringBuilder populations = new StringBuilder();
        for (int quarter = 0; quarter < 4; quarter++) {
            int own = quarter;
            areas.append(
                    TrialLayouts.fill("  q%d: {box: [0, 0, %d, %d]}\n", own, own % 3 == 0 ? 9 : -9, own < 2 ? 9 : -9));
            String laps = IntStream.rangeClosed(1, 20)
                    .mapToObj(leg -> "{visit: q" + (own + leg) % 4 + "}")
                    .collect(Collectors.joining(", "));
            populations.append(TrialLayouts.fill(
                    "  - {name: q%1$d, count: %2$d, from: q%1$d, journey: [%3$s]}\n", own, (count + own) / 4, laps));
        }
        String scenario = TrialLayouts.fill(
                "duration: 90\nlevels: [{walkable: 'POLYGON (%s, %s)'}]\nareas:\n%spopulations:\n%smeasure: {areas: {main: {box: [-9, -9, 9, 9]}}}",
                circle(radius + RING_WIDTH / 2), circle(radius - RING_WIDTH / 2), areas, populations);
        return Trial.of(scenario).run().area("main").speed(new TimePeriod(30, 89));
    }

    private static String circle(double radius) {
        int sides = 96;
        return IntStream.rangeClosed(0, sides)
                .mapToDouble(k -> 2 * Math.PI * (k % sides) / sides)
                .mapToObj(angle -> TrialLayouts.fill("%.3f %.3f", radius * Math.cos(angle), radius * Math.sin(angle)))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
