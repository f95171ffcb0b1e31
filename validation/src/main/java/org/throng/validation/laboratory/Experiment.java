package org.throng.validation.laboratory;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.throng.analysis.measures.AreaWatch;
import org.throng.analysis.measures.Period;
import org.throng.validation.trials.Trial;

/**
 * A laboratory run and what its people did, from the Pedestrian Dynamics Data Archive of Forschungszentrum Jülich.
 *
 * @param flow people a second over the line, between the 20 % and the 80 % crossing
 * @param density people a square metre in the area over that time
 * @param speed metres a second in the area over that time
 */
public record Experiment(String name, String description, double flow, double density, double speed) {
    public static final List<Experiment> ALL = List.of(
            new Experiment("b090", "bottleneck 0.9 m wide, 4 m long", 1.58, 4.93, 0.23),
            new Experiment("b120", "bottleneck 1.2 m wide, 4 m long", 2.33, 5.56, 0.26),
            new Experiment("b160", "bottleneck 1.6 m wide, 4 m long", 2.85, 4.57, 0.31),
            new Experiment("b200", "bottleneck 2.0 m wide, 4 m long", 3.56, 4.07, 0.38),
            new Experiment("b250", "bottleneck 2.5 m wide, 4 m long", 5.19, 3.87, 0.49),
            new Experiment("ao-300", "opening 3 m wide, 1 m long", 7.18, 5.4, 0.36),
            new Experiment(
                    "uo-050-180-180", "one-way corridor 1.8 m wide, entrance 0.5 m, exit 1.8 m", 1.19, 0.5, 1.35),
            new Experiment(
                    "uo-100-180-180", "one-way corridor 1.8 m wide, entrance 1.0 m, exit 1.8 m", 2.37, 1.11, 1.2),
            new Experiment(
                    "uo-180-180-180", "one-way corridor 1.8 m wide, entrance 1.8 m, exit 1.8 m", 2.89, 1.63, 0.99),
            new Experiment(
                    "uo-180-180-095", "one-way corridor 1.8 m wide, entrance 1.8 m, exit 0.95 m", 1.81, 2.37, 0.45),
            new Experiment(
                    "bo-360-090-090", "two-way corridor 3.6 m wide, fed at the observed rates", 3.82, 0.86, 1.25),
            new Experiment(
                    "bo-360-160-160", "two-way corridor 3.6 m wide, fed at the observed rates", 4.51, 1.93, 0.67),
            new Experiment(
                    "eo-240-240-240",
                    "right-angle corner 2.4 m wide (the waiting room is an assumption)",
                    3.51,
                    2.13,
                    0.71));

    /** Whether its area lies in a corridor or the corner, rather than in the crowd before a bottleneck. */
    public boolean isCorridor() {
        return description.contains("corridor") || description.contains("corner");
    }

    public String scenario() {
        try (InputStream in = Objects.requireNonNull(Experiment.class.getResourceAsStream(name + ".yaml"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs it with the seeds 1 to {@code seeds}, and takes the means. */
    public Replica simulate(int seeds, List<String> overrides) {
        List<Replica> runs = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> simulateOnce(seed, overrides))
                .toList();
        return new Replica(
                this,
                mean(runs, Replica::flow),
                mean(runs, Replica::density),
                mean(runs, Replica::speed),
                runs.stream().mapToInt(Replica::leftBehind).sum());
    }

    public Replica simulateOnce(int seed, List<String> overrides) {
        Trial trial = new Trial(scenario(), seed, overrides).run();
        Period period = trial.line("main").steadyPeriod();
        AreaWatch area = trial.area("main");
        return new Replica(
                this, trial.line("main").flow(), area.density(period), area.speed(period), trial.leftBehind());
    }

    private static double mean(List<Replica> runs, ToDoubleFunction<Replica> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }
}
