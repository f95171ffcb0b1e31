package org.throng.validation;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.analysis.measures.TimePeriod;
import org.throng.proto.Event;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** The guideline tests of crowds that leave through doors and corridors. */
final class EgressChecks {
    /** A hall of 30 by 20 m with 1,000 people, given the middles of its exits in the south wall. */
    private static final String HALL = """
            levels:
              - walkable: |
                  MULTIPOLYGON (((0 0, 30 0, 30 20, 0 20, 0 0)),
                    ((7 -2, 8 -2, 8 22, 7 22, 7 -2)), ((22 -2, 23 -2, 23 22, 22 22, 22 -2)), ((16 -2, 17 -2, 17 1, 16 1, 16 -2)))
            areas:
              hall: {box: [0, 0, 30, 20]}
              west-part: {box: [0, 0, 16, 20]}
              south-west: {box: [7, -2, 8, -0.5]}
              south-middle: {box: [16, -2, 17, -0.5]}
              south-east: {box: [22, -2, 23, -0.5]}
              north-west: {box: [7, 20.5, 8, 22]}
              north-east: {box: [22, 20.5, 23, 22]}
            populations: [{name: crowd, count: 1000, from: %s, journey: [{exit: [%s]}]}]
            """;

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "RiMEA 9",
                        "1,000 people take 1.7 to 2.3 times as long through two doors as through four",
                        EgressChecks::halfTheDoors),
                new ValidationCheck(
                        "RiMEA 11",
                        "of 1,000 people most take the nearer exit, and some the other (5 seeds)",
                        EgressChecks::nearerExit),
                new ValidationCheck(
                        "RiMEA 12 width",
                        "flow rises through openings 0.8, 1 and 1.2 m wide, and is less when they are long",
                        EgressChecks::openings),
                new ValidationCheck(
                        "RiMEA 12 series", "of two openings in series only the first jams", EgressChecks::series),
                new ValidationCheck(
                        "RiMEA 15",
                        "500 people take longer round a corner than on the short straight, less than on the long",
                        EgressChecks::wideCorner),
                new ValidationCheck(
                        "IMO 4",
                        "with the cautious preset, at most 1.33 people/s pass a 1 m door (three seeds)",
                        EgressChecks::designFlow),
                new ValidationCheck(
                        "IMO 8",
                        "100 people take longer against 0, 10, 50 and 100, and all arrive",
                        EgressChecks::counterflow));
    }

    private static Finding halfTheDoors() {
        Trial four = Trial.of(TrialLayouts.fill(HALL, "hall", "south-west, south-east, north-west, north-east"))
                .run();
        Trial two = Trial.of(TrialLayouts.fill(HALL, "hall", "south-west, south-east"))
                .run();
        double ratio = two.seconds() / four.seconds();
        return Finding.of(
                four.leftBehind() + two.leftBehind() == 0 && ratio >= 1.7 && ratio <= 2.3,
                "%.0f s and %.0f s: %.2f times",
                four.seconds(),
                two.seconds(),
                ratio);
    }

    private static Finding nearerExit() {
        List<Trial> trials = ValidationCheck.overSeeds(
                5,
                seed -> new Trial(TrialLayouts.fill(HALL, "west-part", "south-middle, south-east"), seed, List.of())
                        .run());
        IntSummaryStatistics near = trials.stream()
                .mapToInt(trial -> trial.leftBy("south-middle").size())
                .summaryStatistics();
        return Finding.of(
                trials.stream().allMatch(trial -> trial.leftBehind() == 0)
                        && near.getMin() > 500
                        && near.getMax() < 1000,
                "%d to %d take the nearer",
                near.getMin(),
                near.getMax());
    }

    private static Finding openings() {
        double[] thin = DoubleStream.of(0.8, 1, 1.2)
                .map(width -> meanFlow(TrialLayouts.door(width, 0.2, 150)))
                .toArray();
        double[] deep = DoubleStream.of(0.8, 1, 1.2)
                .map(width -> meanFlow(TrialLayouts.door(width, 5, 150)))
                .toArray();
        boolean passed = ValidationCheck.rises(thin)
                && ValidationCheck.rises(deep)
                && IntStream.range(0, 3).allMatch(k -> deep[k] < thin[k]);
        return Finding.of(
                passed,
                "0.2 m long: %s/s; 5 m long: %s/s",
                ValidationCheck.series(thin, 2),
                ValidationCheck.series(deep, 2));
    }

    private static double meanFlow(String scenario) {
        return seeds(scenario, List.of())
                .mapToDouble(trial -> trial.line("main").flow())
                .average()
                .orElseThrow();
    }

    private static Stream<Trial> seeds(String scenario, List<String> overrides) {
        return IntStream.rangeClosed(1, 3).mapToObj(seed -> new Trial(scenario, seed, overrides).run());
    }

    private static Finding series() {
        Trial trial = Trial.of("""
                levels:
                  - walkable: MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0)), ((15 0, 25 0, 25 10, 15 10, 15 0)), ((9 4.5, 27 4.5, 27 5.5, 9 5.5, 9 4.5)))
                areas: {start: {box: [0, 0, 5, 10]}, out: {box: [25.5, 4.5, 27, 5.5]}}
                populations: [{name: crowd, count: 150, from: start, journey: [{exit: out}]}]
                measure:
                  lines: {first: [[10.1, 4.5], [10.1, 5.5]]}
                  areas: {first: {box: [8, 4, 10, 6]}, second: {box: [23, 4, 25, 6]}}
                """).run();
        TimePeriod steady = trial.line("first").steadyPeriod();
        double first = trial.area("first").density(steady);
        double second = trial.area("second").density(steady);
        // Fruin's level F begins at 2.17 people a square metre.
        return Finding.of(
                trial.leftBehind() == 0 && first > 2.17 && second < 2.17,
                "%.1f and %.1f people/m² before them",
                first,
                second);
    }

    private static Finding wideCorner() {
        String scenario = """
                levels: [{walkable: "POLYGON ((%s))"}]
                areas: {start: {box: [0, 0, 20, 8]}, end: {box: [%s]}}
                populations: [{name: crowd, count: 500, from: start, journey: [{exit: end}]}]
                """;
        double[] seconds = Stream.of(
                        TrialLayouts.fill(scenario, "0 0, 20 0, 20 44, 0 44, 0 0", "0, 43.5, 20, 44"),
                        TrialLayouts.fill(scenario, "0 0, 20 0, 20 34, 30 34, 30 54, 0 54, 0 0", "29.5, 34, 30, 54"),
                        TrialLayouts.fill(scenario, "0 0, 20 0, 20 75.4, 0 75.4, 0 0", "0, 74.9, 20, 75.4"))
                .mapToDouble(each -> seeds(each, List.of())
                        .mapToDouble(Trial::seconds)
                        .average()
                        .orElseThrow())
                .toArray();
        return Finding.of(ValidationCheck.rises(seconds), "%s s", ValidationCheck.series(seconds, 0));
    }

    private static Finding designFlow() {
        String scenario = """
                levels: [{walkable: "POLYGON ((0 0, 8 0, 8 2, 8.2 2, 8.2 0, 12 0, 12 5, 8.2 5, 8.2 3, 8 3, 8 5, 0 5, 0 0))"}]
                areas: {room: {box: [0, 0, 8, 5]}, out: {box: [11, 0, 12, 5]}}
                populations: [{name: crowd, count: 100, from: room, journey: [{exit: out}]}]
                measure: {lines: {main: [[8.1, 2], [8.1, 3]]}}
                """;
        double[] flows = seeds(scenario, List.of("walking=cautious"))
                .mapToDouble(
                        trial -> trial.leftBehind() == 0 ? trial.line("main").flow() : Double.NaN)
                .toArray();
        return Finding.of(
                Arrays.stream(flows).allMatch(flow -> flow <= 1.33), "%s/s", ValidationCheck.series(flows, 2));
    }

    private static Finding counterflow() {
        double[] seconds = IntStream.of(0, 10, 50, 100)
                .mapToDouble(against -> seeds(TrialLayouts.counterflow(2, 10, 100, against), List.of())
                        .mapToDouble(EgressChecks::lastEastward)
                        .average()
                        .orElseThrow())
                .toArray();
        return Finding.of(ValidationCheck.rises(seconds), "%s s", ValidationCheck.series(seconds, 0));
    }

    private static double lastEastward(Trial trial) {
        int lastTick = trial.events(Event.Kind.ARRIVED).stream()
                .filter(event -> event.getAgent() <= 100)
                .mapToInt(Event::getTick)
                .max()
                .orElse(0);
        return trial.leftBehind() > 0 ? Double.NaN : lastTick * trial.world().getTickSeconds();
    }
}
