package org.throng.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.groups.GroupSpread;
import org.throng.analysis.groups.ProximityClusterCounter;
import org.throng.analysis.measures.FramePositions;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** The published experiments on groups by influence: five groups of ten roam a closed room. */
final class GroupChecks {
    private static final int SEEDS = 8;
    private static final double[] WITHIN = {0, 0.1, 0.4, 0.7, 1};
    private static final double[] BETWEEN = {0.1, 0.4, 0.7, 1};
    private static final List<String> SHAPES = List.of("line", "mixed", "leader");

    private final ValidationPlots plots;

    GroupChecks(ValidationPlots plots) {
        this.plots = plots;
    }

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "group spread",
                        "the mean distance from a group's centre falls as I goes 0, 0.1, 0.4, 0.7, 1, also with the room 1 km from the origin (8 seeds)",
                        GroupChecks::spread),
                new ValidationCheck(
                        "group clusters", "clusters fall as E goes 0.1, 0.4, 0.7, 1 (16 seeds)", GroupChecks::clusters),
                new ValidationCheck(
                        "group shapes",
                        "on the march, in each of 8 seeds, a line of ten is longer than any mixed group, and that longer than any round a leader",
                        this::shapes));
    }

    /**
     * Scenarios are centred on their plan when read, so a far room alone would prove nothing. A second level that lies
     * as far on the other side keeps the engine's origin 1 km from the room.
     */
    private static String room(int offset, double side, int count, String groups, double seconds) {
        return TrialLayouts.fill("""
                duration: %6$s
                frameRate: 1
                levels:
                  - walkable: POLYGON ((%1$d 0, %2$s 0, %2$s %3$s, %1$d %3$s, %1$d 0))
                  - walkable: POLYGON ((%7$d 0, %8$d 0, %8$d 1, %7$d 1, %7$d 0))
                areas: {room: {box: [%1$d, 0, %2$s, %3$s]}}
                populations: [{name: people, count: %4$d, from: room, groups: {size: 10, %5$s}, journey: [{roam: room}]}]
                """, offset, offset + side, side, count, groups, seconds, -offset, 1 - offset);
    }

    /** Watches from when the groups have had time to find their form. */
    private static <T extends Consumer<FramePositionsWithGroups>> T watch(
            String scenario, int seed, double from, T measure) {
        new Trial(scenario, seed, List.of())
                .observe(people -> {
                    if (people.positions().seconds() >= from) {
                        measure.accept(people);
                    }
                })
                .run();
        return measure;
    }

    private static double[] spreads(int offset) {
        return Arrays.stream(WITHIN)
                .mapToObj(influence -> room(offset, 30, 50, "influence: " + influence, 60))
                .mapToDouble(room -> ValidationCheck.mean(
                        ValidationCheck.overSeeds(SEEDS, seed -> watch(room, seed, 10, new GroupSpread())),
                        GroupSpread::meanMetres))
                .toArray();
    }

    private static Finding spread() {
        double[] near = spreads(0);
        double[] far = spreads(1000);
        return Finding.of(
                ValidationCheck.falls(near) && ValidationCheck.falls(far),
                "%s m; far off %s m",
                ValidationCheck.series(near, 1),
                ValidationCheck.series(far, 1));
    }

    private static Finding clusters() {
        double[] clusters = Arrays.stream(BETWEEN)
                .mapToObj(influence -> room(0, 45, 100, "between: " + influence, 180))
                .mapToDouble(room -> ValidationCheck.mean(
                        ValidationCheck.overSeeds(
                                2 * SEEDS, seed -> watch(room, seed, 90, new ProximityClusterCounter())),
                        ProximityClusterCounter::mean))
                .toArray();
        return Finding.of(ValidationCheck.falls(clusters), "%s, of 10 groups", ValidationCheck.series(clusters, 1));
    }

    private Finding shapes() {
        List<DoubleSummaryStatistics> lengths = SHAPES.stream()
                .map(shape ->
                        ValidationCheck.overSeeds(SEEDS, seed -> watch(march(shape), seed, 40, new GroupSpread()))
                                .stream()
                                .mapToDouble(GroupSpread::lengthMetres)
                                .summaryStatistics())
                .toList();
        plots.draw(
                "shapes.png",
                "Metres along the way",
                "Metres across",
                SHAPES.stream().map(GroupChecks::picture).toArray(ValidationPlots.Series[]::new));
        return Finding.of(
                lengths.get(0).getMin() > lengths.get(1).getMax()
                        && lengths.get(1).getMin() > lengths.get(2).getMax(),
                "deviation along the longest axis: %s m",
                lengths.stream()
                        .map(each -> TrialLayouts.fill("%.1f to %.1f", each.getMin(), each.getMax()))
                        .collect(Collectors.joining(", ")));
    }

    private static String march(String shape) {
        return TrialLayouts.fill("""
                duration: 80
                levels: [{walkable: "POLYGON ((0 0, 200 0, 200 20, 0 20, 0 0))"}]
                areas: {start: {box: [2, 8, 6, 12]}, end: {box: [199, 0, 200, 20]}}
                populations: [{name: group, count: 10, from: start, groups: {size: 10, shape: %s}, journey: [{exit: end}]}]
                """, shape);
    }

    /** The group at the end of its march, with its leader at a place of its own in the plot. */
    private static ValidationPlots.Series picture(String shape) {
        List<FramePositions> frames = new ArrayList<>();
        Trial.of(march(shape)).watch(frames::add).run();
        FramePositions last = frames.get(frames.size() - 1);
        return ValidationPlots.Series.points(
                shape,
                Arrays.stream(last.x()).map(x -> 15 + x - last.x()[0]).toArray(),
                Arrays.stream(last.y())
                        .map(y -> 9 - 3.5 * SHAPES.indexOf(shape) + y - last.y()[0])
                        .toArray());
    }
}
