package org.throng.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;
import org.throng.validation.trials.TrialTracks;
import org.throng.validation.trials.TrialTracks.Point;

/** The guideline tests of single people: their speed, their reaction and their way. */
final class SinglePersonGuidelineChecks {
    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "RiMEA 1",
                        "one person at 1.33 m/s walks 40 m in 26 to 34 s",
                        SinglePersonGuidelineChecks::corridor),
                new ValidationCheck(
                        "RiMEA 5",
                        "each of 10 people starts within 0.5 s of their reaction time",
                        SinglePersonGuidelineChecks::reactions),
                new ValidationCheck(
                        "RiMEA 6",
                        "20 people get round a corner, none through a wall",
                        SinglePersonGuidelineChecks::corner),
                new ValidationCheck(
                        "RiMEA 7",
                        "six age groups walk within 2 % of their set speeds",
                        SinglePersonGuidelineChecks::ages),
                new ValidationCheck(
                        "RiMEA 10",
                        "23 people from 12 rooms use the exits assigned to them",
                        SinglePersonGuidelineChecks::assignedExits));
    }

    private static Finding corridor() {
        Trial trial = Trial.of("""
                levels: [{walkable: "POLYGON ((-1 0, 41 0, 41 2, -1 2, -1 0))"}]
                areas: {start: {box: [-0.01, 0.9, 0, 1.1]}, end: {box: [40, 0, 41, 2]}}
                populations: [{name: walker, count: 1, from: start, speed: 1.33, journey: [{exit: end}]}]
                """).run();
        return Finding.of(
                trial.leftBehind() == 0 && trial.seconds() >= 26 && trial.seconds() <= 34, "%.1f s", trial.seconds());
    }

    private static Finding reactions() {
        Trial trial = Trial.of("""
                levels: [{walkable: "POLYGON ((0 0, 8 0, 8 2, 10 2, 10 3, 8 3, 8 5, 0 5, 0 0))"}]
                areas: {room: {box: [0, 0, 8, 5]}, out: {box: [9, 2, 10, 3]}}
                populations: [{name: people, count: 10, from: room, reaction: {min: 10, max: 100}, journey: [{exit: out}]}]
                """);
        KeyedRandom chance = new KeyedRandom(trial.world().getSeed());
        double worst = 0;
        for (Map.Entry<Integer, List<Point>> track :
                TrialTracks.of(trial).byId().entrySet()) {
            double set = chance.draw(
                    trial.world().getPopulations(0).getReactionSeconds(),
                    track.getKey(),
                    0,
                    RandomDrawPurpose.REACTION);
            worst = Math.max(worst, Math.abs(setsOffAt(track.getValue()) - set));
        }
        return Finding.of(trial.leftBehind() == 0 && worst <= 0.5, "at most %.2f s off", worst);
    }

    /** The end of the last standstill, since a passer-by may nudge somebody who still waits. */
    private static double setsOffAt(List<Point> track) {
        int frame = track.size() - 1;
        while (frame >= 10 && track.get(frame).distanceTo(track.get(frame - 10)) > 0.002) {
            frame--;
        }
        return track.get(frame).seconds();
    }

    private static Finding corner() {
        Trial trial = Trial.of("""
                levels: [{walkable: "POLYGON ((0 0, 12 0, 12 12, 10 12, 10 2, 0 2, 0 0))"}]
                areas: {start: {box: [0, 0, 6, 2]}, end: {box: [10, 11.5, 12, 12]}}
                populations: [{name: people, count: 20, from: start, journey: [{exit: end}]}]
                """);
        int crossings = CollisionAudit.of(trial).wallCrossings();
        return Finding.of(
                trial.leftBehind() == 0 && crossings == 0,
                "%d arrive, %d walls crossed",
                trial.board().getArrived(),
                crossings);
    }

    private static Finding ages() {
        double[] speeds = {1.62, 1.54, 1.48, 1.41, 1.27, 1.07};
        StringBuilder scenario = new StringBuilder("""
                levels: [{walkable: "POLYGON ((0 0, 60 0, 60 200, 0 200, 0 0))"}]
                areas: {start: {box: [0, 0, 2, 200]}, end: {box: [59, 0, 60, 200]}}
                populations:
                """);
        for (int group = 0; group < speeds.length; group++) {
            scenario.append(TrialLayouts.fill(
                    "  - {name: age-%d, count: %d, from: start, speed: %s, journey: [{exit: end}]}\n",
                    20 + 10 * group, group < 5 ? 8 : 10, speeds[group]));
        }
        TrialTracks tracks = TrialTracks.of(Trial.of(scenario.toString()));
        double[] walked = IntStream.range(0, speeds.length)
                .mapToDouble(group -> tracks.byId().entrySet().stream()
                        .filter(track -> Math.min(5, (track.getKey() - 1) / 8) == group)
                        .mapToDouble(
                                track -> TrialTracks.length(track.getValue().subList(100, 301)) / 20)
                        .average()
                        .orElseThrow())
                .toArray();
        return Finding.of(
                IntStream.range(0, speeds.length).allMatch(k -> Math.abs(walked[k] / speeds[k] - 1) <= 0.02),
                "%s m/s",
                ValidationCheck.series(walked, 2));
    }

    private static Finding assignedExits() {
        StringBuilder floor = new StringBuilder(box(-2, -0.5, 20, 0.5));
        StringBuilder areas =
                new StringBuilder("  main: {box: [-2, -0.5, -1.5, 0.5]}\n  second: {box: [19.5, -0.5, 20, 0.5]}\n");
        StringBuilder populations = new StringBuilder();
        List<Integer> toMain = new ArrayList<>();
        int id = 1;
        for (int room = 0; room < 12; room++) {
            double left = 3.0 * (room % 6);
            double side = room < 6 ? 1 : -1;
            // The third and fourth rooms of each side are sent against the shorter way.
            boolean usesMain = room % 6 < 2 || room % 6 == 3;
            int count = room == 2 ? 1 : 2;
            floor.append(", ")
                    .append(box(left, 0.6 * side, left + 2.9, 5.6 * side))
                    .append(", ")
                    .append(box(left + 1, 0, left + 1.9, side));
            areas.append(TrialLayouts.fill(
                    "  room-%d: {box: [%s, %s, %s, %s]}\n", room, left, side, left + 2.9, 5.6 * side));
            populations.append(TrialLayouts.fill(
                    "  - {name: room-%1$d, count: %2$d, from: room-%1$d, journey: [{exit: %3$s}]}\n",
                    room, count, usesMain ? "main" : "second"));
            IntStream.range(id, usesMain ? id + count : id).forEach(toMain::add);
            id += count;
        }
        Trial trial = Trial.of("levels: [{walkable: 'MULTIPOLYGON (" + floor + ")'}]\nareas:\n" + areas
                        + "populations:\n" + populations)
                .run();
        return Finding.of(
                trial.leftBehind() == 0
                        && trial.leftBy("main").stream().sorted().toList().equals(toMain),
                "%d by the main exit, %d by the second",
                trial.leftBy("main").size(),
                trial.leftBy("second").size());
    }

    private static String box(double x0, double y0, double x1, double y1) {
        return TrialLayouts.fill("((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))", x0, y0, x1, y1);
    }
}
