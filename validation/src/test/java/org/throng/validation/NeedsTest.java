package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.Event;
import org.throng.validation.trials.Trial;

/** Needs, and what people do about the lines in which they meet them. */
class NeedsTest {
    private static final String FIELD = """
            duration: 900
            levels: [{walkable: 'POLYGON ((0 0, 40 0, 40 20, 0 20, 0 0))'}]
            areas: {front: {box: [28, 4, 38, 16]}, out: {box: [18, 0, 22, 1]}, lawn: {box: [16, 16, 22, 20]}}
            objects: {bars: {size: [1, 1], at: [0.5, 10], facing: 0, count: 3, spacing: 1.5, usable: {offers: drink, duration: 5}}}
            needs: {thirst: {every: 400}, rest: {visit: lawn, every: 400, for: 20}}
            populations: [{name: fans, count: 20, from: front, needs: thirst, journey: [{visit: front}, {wait: {until: 500}}, {exit: out}]}]
            """;
    private static final String RUSH =
            "populations.0={name: fans, count: 40, from: front, journey: [{use: drink}, {exit: out}]}";

    private static double seconds(Trial trial, Event event) {
        return event.getTick() * trial.world().getTickSeconds();
    }

    @Test
    void aNeedInterruptsAWaitWhichThenEndsWhenItWouldHave() {
        Trial trial = Trial.of(FIELD).run();
        assertThat(trial.events(Event.Kind.SERVED).stream().map(Event::getAgent).distinct())
                .hasSize(20);
        assertThat(trial.events(Event.Kind.SERVED)).hasSameSizeAs(trial.events(Event.Kind.NEEDED));
        assertThat(trial.events(Event.Kind.ARRIVED))
                .hasSize(20)
                .allMatch(event -> seconds(trial, event) > 500 && seconds(trial, event) < 600);
    }

    @Test
    void aNeedMayBeMetInAnArea() {
        Trial trial = Trial.of(FIELD, "populations.0.needs=rest", "measure.areas.lawn={box: [16, 16, 22, 20]}")
                .run();
        assertThat(trial.area("lawn").samples()).anyMatch(sample -> sample.count() > 1);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void peopleGetOutOfADenseStandingCrowdAndBackThroughAnother() {
        Trial trial = Trial.of(
                        FIELD,
                        "duration=300",
                        "needs.thirst.every=1500",
                        "areas.front.density=4",
                        "areas.back={box: [24, 0, 28, 20], density: 4}",
                        "populations=[{name: fans, count: 380, from: front, needs: thirst, journey: [{visit: front}, {wait: 300}]}, {name: others, count: 240, from: back, journey: [{visit: back}, {wait: 300}]}]")
                .run();
        assertThat(trial.events(Event.Kind.SERVED)).hasSizeGreaterThan(40);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void anEvacuationEndsEveryNeed() {
        Trial trial = Trial.of(FIELD, "evacuate=[{at: 100, exit: out}]").run();
        assertThat(trial.events(Event.Kind.NEEDED)).isNotEmpty().allMatch(event -> seconds(trial, event) <= 100);
        assertThat(trial.seconds()).isLessThan(150);
    }

    @Test
    void peopleDoWithoutRatherThanWaitTooLong() {
        Trial trial =
                Trial.of(FIELD, RUSH, "populations.0.journey.0.patience=20").run();
        assertThat(trial.events(Event.Kind.GAVE_UP))
                .hasSizeGreaterThan(10)
                .hasSize(40 - trial.events(Event.Kind.SERVED).size());
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void theLastInALineChangesToAShorterOneBesideIt() {
        Trial trial = Trial.of(FIELD, RUSH, "objects.bars.usable.duration={distribution: exponential, mean: 15}")
                .run();
        assertThat(trial.events(Event.Kind.SWITCHED)).isNotEmpty();
        assertThat(trial.events(Event.Kind.SERVED)).hasSize(40);
    }

    @Test
    void oneLineThroughAPenFeedsEveryCounterInOrder() {
        Trial trial = Trial.of(
                        FIELD, RUSH, "objects.bars.queue={pen: [3, 7, 8, 13]}", "objects.bars.usable.duration=15")
                .run();
        assertThat(trial.events(Event.Kind.SERVED).stream()
                        .collect(Collectors.groupingBy(Event::getOther, Collectors.counting()))
                        .values())
                .hasSize(3)
                .allMatch(served -> served > 10);
        Map<Integer, Integer> joined =
                trial.events(Event.Kind.JOINED).stream().collect(Collectors.toMap(Event::getAgent, Event::getTick));
        assertThat(trial.events(Event.Kind.CALLED).stream()
                        .map(event -> joined.get(event.getAgent()))
                        .skip(3)
                        .toList())
                .hasSize(37)
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "500, 10"})
    void anErrandIsSkippedWhenTheTrainIsNear(int comes, int served) {
        Trial trial = Trial.of(
                        FIELD,
                        "areas.train={box: [39, 4, 40, 16]}",
                        "timetable={platforms: {A: {wait: front, doors: train}}, lines: {Red: {platform: A, every: 900, first: "
                                + comes + "}}}",
                        "populations.0={name: leaving, count: 10, from: lawn, journey: [{use: drink, optional: true}, {board: any}]}")
                .run();
        assertThat(trial.events(Event.Kind.SERVED)).hasSize(served);
        assertThat(trial.leftBehind()).isZero();
    }
}
