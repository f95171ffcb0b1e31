package org.throng.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.walking.Temperament;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.PartitionedRun;
import org.throng.validation.trials.RoadAndRedLightCounter;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** Signals, kerbs and temperaments, on a busy street with narrow pavements, by each model that suits streets. */
final class StreetChecks {
    private static final int SEEDS = 3;
    private static final List<String> MODELS = List.of("anticipation", "free-directions", "encounter-rules");
    private static final List<Temperament> LAWFUL = List.of(Temperament.SLOW, Temperament.ORDINARY);

    private static final String STREET = """
            duration: 600
            levels: [{walkable: "POLYGON ((0 0, 60 0, 60 16, 0 16, 0 0))"}]
            streets:
              roads: {high-street: {box: [0, 4, 60, 12]}}
              signals: {lights: {green: 20, flashing: 6, red: 24, offset: 10}}
              crossings: {middle: {box: [27, 4, 33, 12], signal: lights}}
              furniture: {lamps: {kind: lamp, row: [[8, 3.5], [52, 3.5]], count: 4}}
            areas:
              south-west: {box: [0, 0, 3, 4]}
              south-east: {box: [57, 0, 60, 4]}
              north-west: {box: [0, 12, 3, 16]}
              north-east: {box: [57, 12, 60, 16]}
            populations:
              - {name: north, count: 70, from: south-west, rate: 0.6, parties: observed, journey: [{exit: north-east}]}
              - {name: south, count: 70, from: north-west, rate: 0.6, journey: [{exit: south-east}]}
              - {name: along, count: 50, from: south-east, rate: 0.4, parties: observed, journey: [{exit: south-west}]}
            """;

    List<ValidationCheck> checks() {
        return Stream.concat(
                        MODELS.stream()
                                .map(model -> new ValidationCheck(
                                        "street rules: " + model,
                                        "no slow or ordinary walker starts to cross on red; they spend under 1 % of their time on the road; all arrive (3 seeds)",
                                        () -> rules(model))),
                        Stream.of(
                                new ValidationCheck(
                                        "street overtaking",
                                        "on a busy pavement 2 m wide, by each model, the hurried overtake at least three times as often as they are overtaken, and some on the road (3 seeds)",
                                        StreetChecks::overtaking),
                                new ValidationCheck(
                                        "street exactness",
                                        "parties, groups, acquaintances, signals and three models give the same state hash in 1 and in 16 or more regions (3 seeds)",
                                        StreetChecks::exactness)))
                .toList();
    }

    private static Finding rules(String model) {
        List<RoadAndRedLightCounter> audits = ValidationCheck.overSeeds(
                SEEDS, seed -> RoadAndRedLightCounter.of(new Trial(STREET, seed, List.of("walking=" + model))));
        int starts = audits.stream()
                .mapToInt(audit -> LAWFUL.stream().mapToInt(audit::starts).sum())
                .sum();
        int onRed = audits.stream()
                .mapToInt(audit -> LAWFUL.stream().mapToInt(audit::startsOnRed).sum())
                .sum();
        double onRoad = audits.stream()
                .flatMapToDouble(audit -> LAWFUL.stream().mapToDouble(audit::shareOnRoad))
                .max()
                .orElseThrow();
        int leftBehind =
                audits.stream().mapToInt(audit -> audit.trial().leftBehind()).sum();
        return Finding.of(
                starts > 0 && onRed == 0 && onRoad < 0.01 && leftBehind == 0,
                "%d of %d on red (the hurried: %d of %d); at most %.2f %% on the road; %d left behind",
                onRed,
                starts,
                audits.stream()
                        .mapToInt(audit -> audit.startsOnRed(Temperament.HURRIED))
                        .sum(),
                audits.stream()
                        .mapToInt(audit -> audit.starts(Temperament.HURRIED))
                        .sum(),
                100 * onRoad,
                leftBehind);
    }

    private static Finding exactness() {
        String everything = STREET + """
                  - {name: tours, count: 30, from: all, groups: {size: 6, between: 0.5}, walking: encounter-rules, journey: [{roam: all}]}
                  - {name: idlers, count: 60, from: all, parties: observed, walking: free-directions, journey: [{roam: all}]}
                acquaintances: 0.05
                """;
        long same = ValidationCheck.overSeeds(SEEDS, seed -> {
                    Scenario scenario = Scenario.parse(
                            everything, "areas.all={box: [0, 0, 60, 16]}", "duration=90", "seed=" + seed);
                    return PartitionedRun.finish(scenario, 16).getStateHash()
                            == new Trial(scenario).run().board().getStateHash();
                })
                .stream()
                .filter(Boolean::booleanValue)
                .count();
        return Finding.of(same == SEEDS, "%d of %d", same, SEEDS);
    }

    /** For each hurried walker: how many others they passed and were passed by. And their share of time on the road. */
    private record Passes(double made, double suffered, double onRoad) {}

    private static Finding overtaking() {
        boolean passed = true;
        List<String> figures = new ArrayList<>();
        for (String model : MODELS) {
            List<Passes> runs = ValidationCheck.overSeeds(SEEDS, seed -> passes(model, seed));
            double made = ValidationCheck.mean(runs, Passes::made);
            double suffered = ValidationCheck.mean(runs, Passes::suffered);
            double onRoad = ValidationCheck.mean(runs, Passes::onRoad);
            passed &= made >= 1 && made >= 3 * suffered && onRoad > 0;
            figures.add(TrialLayouts.fill("%.1f to %.1f each, %.0f %% on the road", made, suffered, 100 * onRoad));
        }
        return Finding.of(passed, "%s", String.join("; ", figures));
    }

    private static Passes passes(String model, int seed) {
        Set<Integer> hurried = new TreeSet<>();
        Trial trial = new Trial("""
                levels: [{walkable: "POLYGON ((0 0, 60 0, 60 8, 0 8, 0 0))"}]
                streets: {roads: {lane: {box: [0, 2, 60, 8]}}}
                areas: {west: {box: [0, 0, 3, 2]}, east: {box: [59, 0, 60, 2]}}
                populations: [{name: people, count: 100, from: west, rate: 1, journey: [{exit: east}]}]
                """, seed, List.of("walking=" + model));
        RoadAndRedLightCounter audit =
                RoadAndRedLightCounter.of(trial.observe(people -> IntStream.range(0, people.count())
                        .filter(k -> people.temperament()[k] == Temperament.HURRIED.number())
                        .forEach(k -> hurried.add(people.positions().id()[k]))));
        List<Integer> entered =
                trial.events(Event.Kind.RELEASED).stream().map(Event::getAgent).toList();
        List<Integer> left = trial.leftBy("east");
        double made = 0;
        double suffered = 0;
        for (int one : hurried) {
            for (int other : left) {
                boolean cameLater = entered.indexOf(one) > entered.indexOf(other);
                boolean leftLater = left.indexOf(one) > left.indexOf(other);
                made += !hurried.contains(other) && cameLater && !leftLater ? 1 : 0;
                suffered += !hurried.contains(other) && !cameLater && leftLater ? 1 : 0;
            }
        }
        return new Passes(made / hurried.size(), suffered / hurried.size(), audit.shareOnRoad(Temperament.HURRIED));
    }
}
