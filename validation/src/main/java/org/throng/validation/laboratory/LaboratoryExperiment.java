package org.throng.validation.laboratory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.analysis.measures.TimePeriod;
import org.throng.validation.trials.Trial;

/**
 * A laboratory run and what its people did, from the Pedestrian Dynamics Data Archive of Forschungszentrum Jülich.
 *
 * @param flow people a second over the line, between the 20 % and the 80 % crossing
 * @param density people a square metre in the area over that time
 * @param speed metres a second in the area over that time
 * @param armDensity the density at the mouths of a two-way corridor or in the arms of a junction; NaN if it has none
 */
public record LaboratoryExperiment(
        String name, String description, double flow, double density, double speed, double armDensity) {
    /** Those in which streams neither merge nor cross, and people walk as they usually do. */
    public static final List<LaboratoryExperiment> PLAIN = List.of(
            new LaboratoryExperiment("b090", "bottleneck 0.9 m wide, 4 m long", 1.58, 4.93, 0.23),
            new LaboratoryExperiment("b120", "bottleneck 1.2 m wide, 4 m long", 2.33, 5.56, 0.26),
            new LaboratoryExperiment("b160", "bottleneck 1.6 m wide, 4 m long", 2.85, 4.57, 0.31),
            new LaboratoryExperiment("b200", "bottleneck 2.0 m wide, 4 m long", 3.56, 4.07, 0.38),
            new LaboratoryExperiment("b250", "bottleneck 2.5 m wide, 4 m long", 5.19, 3.87, 0.49),
            new LaboratoryExperiment("ao-300", "opening 3 m wide, 1 m long", 7.18, 5.4, 0.36),
            new LaboratoryExperiment(
                    "uo-050-180-180", "one-way corridor 1.8 m wide, entrance 0.5 m, exit 1.8 m", 1.19, 0.5, 1.35),
            new LaboratoryExperiment(
                    "uo-100-180-180", "one-way corridor 1.8 m wide, entrance 1.0 m, exit 1.8 m", 2.37, 1.11, 1.2),
            new LaboratoryExperiment(
                    "uo-180-180-180", "one-way corridor 1.8 m wide, entrance 1.8 m, exit 1.8 m", 2.89, 1.63, 0.99),
            new LaboratoryExperiment(
                    "uo-180-180-095", "one-way corridor 1.8 m wide, entrance 1.8 m, exit 0.95 m", 1.81, 2.37, 0.45),
            new LaboratoryExperiment(
                    "bo-360-090-090", "two-way corridor 3.6 m wide, fed at the observed rates", 3.82, 0.86, 1.25),
            new LaboratoryExperiment(
                    "bo-360-160-160", "two-way corridor 3.6 m wide, fed at the observed rates", 4.51, 1.93, 0.67),
            new LaboratoryExperiment(
                    "eo-240-240-240",
                    "right-angle corner 2.4 m wide (the waiting room is an assumption)",
                    3.51,
                    2.13,
                    0.71));

    /** Those in which streams meet, and a concert entrance at two motivations. */
    public static final List<LaboratoryExperiment> MEETING = List.of(
            new LaboratoryExperiment(
                    "bot-360-200-200",
                    "two-way corridor 3.6 m wide, people leave to either side",
                    4.44,
                    2.57,
                    0.53,
                    2.43),
            new LaboratoryExperiment(
                    "bot-300-100-100",
                    "two-way corridor 3 m wide, people leave to either side",
                    4.06,
                    1.77,
                    0.79,
                    1.63),
            new LaboratoryExperiment("ko-240-050-240", "T-junction 2.4 m wide, entrances 0.5 m", 2.42, 0.78, 1.29, 0.4),
            new LaboratoryExperiment("ko-240-120-240", "T-junction 2.4 m wide, entrances 1.2 m", 3.7, 1.97, 0.8, 2.09),
            new LaboratoryExperiment("crossing-90-c3", "four-way crossing 4 m wide, with a column", 4.02, 2.89, 0.38),
            new LaboratoryExperiment(
                    "entrance-12-high", "concert entrance 0.5 m wide, high motivation", 1.255, 5.551, 0.223),
            new LaboratoryExperiment(
                    "entrance-12-low", "concert entrance 0.5 m wide, low motivation", 1.002, 2.614, 0.371));

    public static final List<LaboratoryExperiment> ALL =
            Stream.concat(PLAIN.stream(), MEETING.stream()).toList();

    /** Calibration never sees these. */
    private static final Set<String> HELD_OUT = Set.of("b160", "uo-100-180-180", "bo-360-090-090", "ko-240-050-240");

    private LaboratoryExperiment(String name, String description, double flow, double density, double speed) {
        this(name, description, flow, density, speed, Double.NaN);
    }

    public boolean isHeldOut() {
        return HELD_OUT.contains(name);
    }

    /** Whether its area lies in a corridor or the corner, rather than in the crowd before a bottleneck. */
    public boolean isCorridor() {
        return description.contains("corridor") || description.contains("corner");
    }

    public String scenario() {
        try (InputStream in = Objects.requireNonNull(LaboratoryExperiment.class.getResourceAsStream(name + ".yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs it with the seeds 1 to {@code seeds}, and takes the means. */
    public SimulatedExperimentResult simulate(int seeds, List<String> overrides) {
        List<SimulatedExperimentResult> runs = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> simulateOnce(seed, overrides))
                .toList();
        return new SimulatedExperimentResult(
                this,
                mean(runs, SimulatedExperimentResult::flow),
                mean(runs, SimulatedExperimentResult::density),
                mean(runs, SimulatedExperimentResult::speed),
                mean(runs, SimulatedExperimentResult::armDensity),
                runs.stream().mapToInt(SimulatedExperimentResult::leftBehind).sum());
    }

    public SimulatedExperimentResult simulateOnce(int seed, List<String> overrides) {
        Trial trial = new Trial(scenario(), seed, overrides).run();
        // The published figures of the entrances leave out a tenth at either end, and the others a fifth.
        double share = name.startsWith("entrance") ? 0.1 : 0.2;
        List<LineMeasurement.Crossing> crossings = trial.line("main").crossings();
        if (crossings.size() < 5) {
            return new SimulatedExperimentResult(this, 0, 0, 0, 0, trial.leftBehind());
        }
        int first = (int) (share * crossings.size());
        int last = (int) ((1 - share) * crossings.size());
        TimePeriod period = new TimePeriod(
                crossings.get(first).seconds(), crossings.get(last).seconds());
        AreaMeasurement area = trial.area("main");
        return new SimulatedExperimentResult(
                this,
                (last - first) / (period.toSeconds() - period.fromSeconds()),
                area.density(period),
                area.speed(period),
                Double.isNaN(armDensity)
                        ? armDensity
                        : (trial.area("arm-1").density(period)
                                        + trial.area("arm-2").density(period))
                                / 2,
                trial.leftBehind());
    }

    private static double mean(
            List<SimulatedExperimentResult> runs, ToDoubleFunction<SimulatedExperimentResult> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }
}
