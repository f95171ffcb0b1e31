package org.throng.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.throng.validation.Check.Finding;
import org.throng.validation.Plots.Series;
import org.throng.validation.laboratory.Experiment;
import org.throng.validation.laboratory.Replica;

/** Holds the default model against the laboratory runs, three seeds each. */
final class LaboratoryChecks {
    private static final int SEEDS = 3;

    private final Plots plots;
    private final Map<Experiment, Replica> replicas = new ConcurrentHashMap<>();

    LaboratoryChecks(Plots plots) {
        this.plots = plots;
    }

    List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        Experiment.ALL.forEach(real -> checks.add(
                new Check("lab " + real.name(), real.description() + ": flow within 20 %", () -> compare(real))));
        checks.add(new Check("lab mean flow", "mean error of all runs at most 8 %", this::meanFlow));
        checks.add(new Check(
                "lab mean speed", "mean error in corridors and the corner at most 0.15 m/s", this::meanSpeed));
        return checks;
    }

    private Replica replica(Experiment real) {
        return replicas.computeIfAbsent(real, experiment -> experiment.simulate(SEEDS, List.of()));
    }

    private Finding compare(Experiment real) {
        Replica replica = replica(real);
        return Finding.of(
                Math.abs(replica.flowError()) <= 0.2 && replica.leftBehind() == 0,
                "flow %.2f/s (real %.2f, %+.0f %%), density %.1f (%.1f), speed %.2f (%.2f)",
                replica.flow(),
                real.flow(),
                100 * replica.flowError(),
                replica.density(),
                real.density(),
                replica.speed(),
                real.speed());
    }

    private double[] all(ToDoubleFunction<Replica> figure) {
        return Experiment.ALL.stream().map(this::replica).mapToDouble(figure).toArray();
    }

    private Finding meanFlow() {
        plots.draw(
                "flow.png",
                "measured flow (people/s)",
                "simulated flow (people/s)",
                Series.points("13 runs", all(replica -> replica.real().flow()), all(Replica::flow)),
                Series.curve("equal", 0, 8, flow -> flow));
        java.util.DoubleSummaryStatistics errors =
                Arrays.stream(all(Replica::flowError)).map(Math::abs).summaryStatistics();
        return Finding.of(
                errors.getAverage() <= 0.08,
                "mean %.1f %%, worst %.1f %%",
                100 * errors.getAverage(),
                100 * errors.getMax());
    }

    private Finding meanSpeed() {
        plots.draw(
                "speed.png",
                "density (people/m²)",
                "speed (m/s)",
                Series.points("simulated", all(Replica::density), all(Replica::speed)),
                Series.points(
                        "measured",
                        all(replica -> replica.real().density()),
                        all(replica -> replica.real().speed())));
        double error = Experiment.ALL.stream()
                .filter(Experiment::isCorridor)
                .mapToDouble(real -> Math.abs(replica(real).speedError()))
                .average()
                .orElseThrow();
        return Finding.of(error <= 0.15, "%.2f m/s", error);
    }
}
