package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.groups.GroupSpread;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

class CompanionsTest {
    private static final String HALL = """
            duration: 400
            levels: [{walkable: "POLYGON ((0 0, 100 0, 100 20, 0 20, 0 0))"}]
            areas:
              west: {box: [2, 5, 6, 15]}
              all: {box: [0, 0, 100, 20]}
              cafe: {box: [30, 4, 50, 16]}
              booth: {box: [20, 8, 22, 10], capacity: 2}
              east: {box: [99, 0, 100, 20]}
              north: {box: [60, 19, 70, 20]}
              south: {box: [60, 0, 70, 1]}
            """;

    private static Scenario hall(String population, String... overrides) {
        return Scenario.parse(HALL + "populations: [{name: people, " + population + "}]", overrides);
    }

    /** The longest time between the first and the last of one party to leave. */
    private static double longestParting(Trial trial, List<FramePositionsWithGroups> frames) {
        Map<Integer, Integer> partyOf = new HashMap<>();
        frames.forEach(people -> IntStream.range(0, people.count())
                .forEach(k -> partyOf.putIfAbsent(people.positions().id()[k], people.group()[k])));
        return trial.events(Event.Kind.ARRIVED).stream()
                .filter(event -> partyOf.getOrDefault(event.getAgent(), 0) != 0)
                .collect(Collectors.groupingBy(
                        event -> partyOf.getOrDefault(event.getAgent(), 0), Collectors.summarizingInt(Event::getTick)))
                .values()
                .stream()
                .mapToDouble(ticks ->
                        (ticks.getMax() - ticks.getMin()) * trial.world().getTickSeconds())
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"party sizes", "NIST group", "party door", "group shapes"})
    void passesTheQuickCheck(String name) {
        ValidationCheck.Finding finding = ValidationSuite.checks(new ValidationPlots(null)).stream()
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow()
                .run()
                .get();
        assertThat(finding.passed()).as(finding.measured()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "rate: 2, ", "rate: 2, arrivals: random, "})
    void membersAppearTogetherAndPutNothingOnTheBoard(String release) {
        Trial trial = new Trial(hall("count: 30, from: all, parties: 3, " + release + "journey: [{wait: 40}]"));
        List<Integer> calls = new ArrayList<>();
        List<FramePositionsWithGroups> frames = Stage.film(
                trial.watch(now -> calls.add(trial.board().getGroups().getCallsCount())));

        assertThat(frames.get(frames.size() - 1).groups().values())
                .hasSize(10)
                .allMatch(members -> members.size() == 3);
        assertThat(frames).allMatch(people -> Stage.widestParty(people) < 3);
        assertThat(calls.stream().mapToInt(Integer::intValue).sum()).isLessThan(5);
    }

    @Test
    void aHugeCrowdIsRefusedBeforeMemoryIsTakenForIt() {
        assertThatThrownBy(() -> hall("count: 40000000, from: west, journey: [{exit: east}]"))
                .hasMessageContaining("40000000 people do not fit");
    }

    @Test
    void partiesStayTogetherInASourceThatIsPackedFull() {
        FramePositionsWithGroups start = Stage.film(
                        new Trial(hall("count: 240, from: west, parties: 3, journey: [{exit: east}]", "duration=0.1")))
                .get(0);
        GroupSpread spread = new GroupSpread();
        spread.accept(start);

        assertThat(spread.meanMetres()).isLessThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void whoeverIsFarAheadWaitsForTheRest(int id) {
        Trial trial =
                new Trial(Stage.moved(hall("count: 3, from: west, parties: 3, journey: [{exit: east}]"), id, 60, 10));
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(frames.get(200).positions().x()[id - 1] + trial.world().getOriginX())
                .isBetween(60.0, 63.0);
        assertThat(longestParting(trial, frames)).isLessThan(1.5);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void aMemberFarOffFindsARoamingParty() {
        List<FramePositionsWithGroups> frames = Stage.film(new Trial(Stage.moved(
                hall("count: 3, from: west, parties: 3, journey: [{roam: all}]", "duration=120"), 2, 90, 10)));

        assertThat(frames.get(frames.size() - 1).group()).containsOnly(1);
        assertThat(Stage.widestParty(frames.get(frames.size() - 1))).isLessThan(3);
    }

    @Test
    void theRestGoOnTogetherWhenTheLeaderHasLeft() {
        Trial trial = new Trial(Stage.moved(
                hall("count: 3, from: west, parties: {speeds: [1.3, 1.8, 0.9]}, journey: [{exit: east}]"),
                1,
                99.5,
                10));
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(frames.get(10).positions().id()).containsExactly(2, 3);
        assertThat(Stage.widestParty(frames.get(600))).isBetween(0.5, 0.9);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void aPartySharesItsBranchItsExitAndItsWait() {
        Trial trial = new Trial(hall("""
                count: 48, from: west, rate: 1, parties: 4, journey: [
                  {branch: [{share: 0.5, journey: [{visit: cafe}, {wait: {min: 30, max: 90}}]}, {share: 0.5}]}, {exit: [north, south]}]"""));
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(trial.leftBehind()).isZero();
        assertThat(longestParting(trial, frames)).isLessThan(4);
        assertThat(trial.leftBy("north").stream()
                        .collect(Collectors.groupingBy(id -> (id - 1) / 4, Collectors.counting()))
                        .values())
                .containsOnly(4L);
        assertThat(frames).allMatch(people -> Stage.widestParty(people) < 8);
    }

    @Test
    void aPartyLargerThanAnAreaTakesTurnsInItAndLeavesTogether() {
        Trial trial = new Trial(
                hall("count: 15, from: west, parties: 5, journey: [{visit: booth}, {wait: 6}, {exit: east}]"));
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(trial.leftBehind()).isZero();
        assertThat(longestParting(trial, frames)).isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"observed", "2", "6"})
    void partiesDoNotBlockADoor(String parties) {
        String room = TrialLayouts.door(1, 0.2, 120);
        Trial alone = Trial.of(room).run();
        Trial together = Trial.of(room, "populations.0.parties=" + parties).run();

        assertThat(together.leftBehind()).isZero();
        assertThat(together.seconds()).isLessThan(1.4 * alone.seconds());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stair", "escalator"})
    void partiesKeepTogetherFromFloorToFloor(String kind) {
        Trial trial = Trial.of(TrialLayouts.fill("""
                duration: 400
                levels:
                  - {name: below, walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))"}
                  - {name: above, walkable: "POLYGON ((28 0, 60 0, 60 10, 28 10, 28 0))"}
                links:
                  up: {type: %s, from: {level: below, line: [[20, 4], [20, 5.4]]}, to: {level: above, line: [[28, 4], [28, 5.4]]}}
                areas: {start: {box: [0, 0, 4, 10]}, end: {box: [59, 0, 60, 10], level: above}}
                populations: [{name: people, count: 60, from: start, rate: 0.6, parties: observed, journey: [{exit: end}]}]
                """, kind));
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(trial.leftBehind()).isZero();
        assertThat(longestParting(trial, frames)).isLessThan(2);
    }

    @Test
    void aPartyWithAWheelchairSplitsAtTheStairsAndAllArrive() {
        Trial trial = Trial.of("""
                duration: 900
                levels:
                  - {name: below, walkable: "POLYGON ((0 0, 40 0, 40 12, 0 12, 0 0))"}
                  - {name: above, walkable: "POLYGON ((0 0, 40 0, 40 12, 0 12, 0 0))"}
                links:
                  up: {type: stair, from: {level: below, line: [[10, 5], [10, 7]]}, to: {level: above, line: [[17, 5], [17, 7]]}}
                  lift: {type: lift, box: [24, 0, 26, 2], door: [[24.4, 2], [25.6, 2]], levels: [above, below], capacity: 6}
                areas: {start: {box: [0, 0, 4, 12]}, end: {box: [39, 0, 40, 12], level: above}}
                populations:
                  - {name: people, count: 24, from: start, rate: 0.2, type: {adult: 0.7, wheelchair: 0.3}, parties: 3, journey: [{exit: end}]}
                """);
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(trial.leftBehind()).isZero();
        assertThat(longestParting(trial, frames)).isLessThan(5);
    }

    @Test
    void aPartyGoesOnWhileItsLeaderIsSentAwayAndThenWaits() {
        List<FramePositionsWithGroups> frames = Stage.film(new Trial(hall(
                "count: 3, from: west, parties: 3, journey: [{exit: east}]",
                "duration=90",
                "commands=[{at: 5, send: 1, to: [2, 19], wait: 20}]")));

        assertThat(frames.get(110).distance(0, 1)).isGreaterThan(10);
        assertThat(frames.get(110).distance(1, 2)).isLessThan(1);
        assertThat(Stage.widestParty(frames.get(frames.size() - 1))).isLessThan(3);
    }

    private static Trial meeting(String temperament, String otherExit) {
        return Trial.of(HALL + TrialLayouts.fill("""
                  lane: {box: [2, 9.5, 5, 10.5]}
                acquaintances: {chance: 1, talk: 10}
                populations:
                  - {name: one, count: 1, from: lane, speed: 1, temperaments: %1$s, journey: [{exit: east}]}
                  - {name: other, count: 1, from: lane, speed: 1.8, temperaments: %1$s, journey: [{exit: %2$s}]}
                """, temperament, otherExit), "areas.lane.box=[2, 9.5, 3.5, 10.5]");
    }

    @Test
    void slowAcquaintancesTalkAndGoOnTogether() {
        List<FramePositionsWithGroups> frames = Stage.film(meeting("slow", "east"));

        assertThat(frames.get(90).positions().x()[1])
                .isCloseTo(frames.get(50).positions().x()[1], within(0.05));
        assertThat(frames.get(900).groups()).hasSize(1);
        assertThat(Stage.widestParty(frames.get(900))).isLessThan(1);
    }

    @Test
    void acquaintancesPartWhenTheirGoalsDiffer() {
        Trial trial = meeting("slow", "north");
        List<FramePositionsWithGroups> frames = Stage.film(trial);

        assertThat(frames.get(50).groups()).hasSize(1);
        assertThat(frames.get(200).group()).containsOnly(0);
        assertThat(trial.leftBy("north")).containsExactly(2);
    }

    @Test
    void theHurriedNeverStopAndTheOrdinaryHalfTheTime() {
        assertThat(Stage.film(meeting("hurried", "east")))
                .allMatch(people -> people.groups().isEmpty());
        String text = meeting("ordinary", "east").world().getScenarioText();
        long stopped = IntStream.rangeClosed(1, 100)
                .filter(seed ->
                        Stage.film(new Trial(text, seed, List.of("duration=2", "areas.lane.box=[2, 9.5, 3, 10.5]")))
                                .stream()
                                .anyMatch(people -> !people.groups().isEmpty()))
                .count();
        assertThat(stopped).isBetween(35L, 65L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{size: 8, shape: line}",
                "{size: 8, shape: leader, between: 1}",
                "{size: 3, influence: [[0, 0, 0], [0, 0, 1], [0, 1, 0]]}"
            })
    void groupsByInfluenceFinishTheirJourneys(String groups) {
        Trial trial = new Trial(hall("count: 24, from: west, groups: " + groups
                        + ", journey: [{visit: cafe}, {wait: 5}, {visit: booth}, {exit: [north, south]}]"))
                .run();

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            parties: 7 | must be between 1 and 6
            parties: observd | observed
            parties: {shares: [50, 20]} | the shares add up to 70
            parties: {shares: [1, 0, 0, 0, 0, 0, 0]} | at most 6 members
            parties: {speeds: [1, 1]}, speed: 1 | 'speed' cannot stand beside
            parties: 2, groups: {size: 2} | cannot both be given
            groups: {shape: line} | 'size' is missing
            groups: {size: 2, influence: [[0, 1], [1, 0]]} | the first row must be all 0
            groups: {size: 2, influence: [[0, 0], [1]]} | rows of 2 numbers
            groups: {size: 2, shape: line, influence: [[0, 0], [1, 0]]} | cannot stand beside a matrix
            groups: {size: 2, between: [[0, 1]]} | 2 rows, one for each group
            groups: {size: 2, between: {peeple: 1}} | no population named 'peeple'
            """)
    void mistakesAreNamed(String keys, String cause) {
        assertThatThrownBy(() -> hall("count: 4, from: west, journey: [{exit: east}], " + keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
