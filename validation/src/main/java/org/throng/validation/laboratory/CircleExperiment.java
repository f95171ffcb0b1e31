package org.throng.validation.laboratory;

import java.util.List;
import java.util.stream.IntStream;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;
import org.throng.validation.trials.TrialTracks;

/**
 * People on a circle who all go to the point opposite, as measured by Xiao and others (DOI 10.1016/j.trc.2019.04.013 and
 * 10.1080/21680566.2020.1838729). They hurried, so the set-up has their free speed.
 *
 * @param travelSeconds the mean from 0.5 m off the start to 0.5 m from the goal
 * @param peakDensity the most people a square metre within 1.5 m of the middle
 */
public record CircleExperiment(double radius, int people, double freeSpeed, double travelSeconds, double peakDensity) {
    public static final List<CircleExperiment> ALL =
            List.of(new CircleExperiment(5, 32, 1.73, 6.65, 1.87), new CircleExperiment(10, 64, 2.36, 11.88, 2.44));

    private static final double MIDDLE_METRES = 1.5;
    private static final double NEAR_METRES = 0.5;

    public String name() {
        return TrialLayouts.fill("circle-%.0fm-%d", radius, people);
    }

    public String scenario() {
        StringBuilder areas = new StringBuilder();
        StringBuilder populations = new StringBuilder();
        for (int k = 0; k < people; k++) {
            double x = radius * Math.cos(2 * Math.PI * k / people);
            double y = radius * Math.sin(2 * Math.PI * k / people);
            areas.append(TrialLayouts.fill("  s%d: %s\n  g%d: %s\n", k, box(x, y, 0.03), k, box(-x, -y, 0.15)));
            populations.append(TrialLayouts.fill(
                    "  - {name: p%1$d, count: 1, from: s%1$d, speed: {mean: %2$f, sd: 0.25}, journey: [{exit: g%1$d}]}\n",
                    k, freeSpeed));
        }
        return TrialLayouts.fill(
                "duration: 120\nlevels: [{walkable: '%s'}]\nareas:\n%spopulations:\n%s",
                PolygonOperations.box(-radius - 3, -radius - 3, radius + 3, radius + 3)
                        .toText(),
                areas,
                populations);
    }

    private static String box(double x, double y, double half) {
        return TrialLayouts.fill("{box: [%.2f, %.2f, %.2f, %.2f]}", x - half, y - half, x + half, y + half);
    }

    /** The same set-up, with the figures of a run. */
    public CircleExperiment simulate(int seed, List<String> overrides) {
        int[] mostInMiddle = {0};
        Trial trial = new Trial(scenario(), seed, overrides).watch(now -> {
            long inMiddle = IntStream.range(0, now.count())
                    .filter(k -> Math.hypot(now.x()[k], now.y()[k]) < MIDDLE_METRES)
                    .count();
            mostInMiddle[0] = Math.max(mostInMiddle[0], (int) inMiddle);
        });
        double seconds = TrialTracks.of(trial).byId().values().stream()
                .mapToDouble(CircleExperiment::travelSeconds)
                .average()
                .orElseThrow();
        return new CircleExperiment(
                radius, people, freeSpeed, seconds, mostInMiddle[0] / (Math.PI * MIDDLE_METRES * MIDDLE_METRES));
    }

    private static double travelSeconds(List<TrialTracks.Point> track) {
        TrialTracks.Point start = track.get(0);
        TrialTracks.Point last = track.get(track.size() - 1);
        TrialTracks.Point off = track.stream()
                .filter(point -> point.distanceTo(start) > NEAR_METRES)
                .findFirst()
                .orElse(start);
        TrialTracks.Point there = track.stream()
                .filter(point -> Math.hypot(point.x() + start.x(), point.y() + start.y()) < NEAR_METRES)
                .findFirst()
                .orElse(last);
        return there.seconds() - off.seconds();
    }
}
