package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.walking.Temperament;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.RoadAndRedLightCounter;
import org.throng.validation.trials.Trial;

class RouteChoiceTest {
    private static final String TWO_STAIRS = """
            duration: 600
            frameRate: 2
            levels:
              - {name: up, elevation: 4, walkable: "POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0))"}
              - {name: down, elevation: 0, walkable: "POLYGON ((0 27, 20 27, 20 40, 0 40, 0 27))"}
            links:
              a: {type: stair, from: {level: up, line: [[6, 20], [7.5, 20]]}, to: {level: down, line: [[6, 27], [7.5, 27]]}}
              b: {type: stair, from: {level: up, line: [[13, 20], [14.5, 20]]}, to: {level: down, line: [[13, 27], [14.5, 27]]}}
            areas: {room: {box: [0, 0, 9, 18]}, out: {box: [0, 39, 20, 40], level: down}}
            populations: [{name: crowd, count: 300, from: room, journey: [{exit: out}]}]
            """;

    /** A door of 0.8 m to the east and one of 3 m to the west, each with its exit 40 m further on. */
    private static final String TWO_DOORS = """
            duration: 400
            frameRate: 2
            levels:
              - walkable: >-
                  POLYGON ((0 0, 20 0, 20 4.6, 20.3 4.6, 20.3 0, 60 0, 60 10, 20.3 10, 20.3 5.4, 20 5.4, 20 10, 0 10,
                  0 6.5, -0.3 6.5, -0.3 10, -45 10, -45 0, -0.3 0, -0.3 3.5, 0 3.5, 0 0))
            areas: {room: {box: [4, 0, 20, 10]}, east: {box: [59, 0, 60, 10]}, west: {box: [-45, 0, -44, 10]}}
            populations: [{name: crowd, count: 400, from: room, journey: [{exit: [east, west]}]}]
            """;

    private static final String LIFTS = """
            duration: 900
            frameRate: 2
            levels:
              - {name: g, walkable: &floor "POLYGON ((0 0, 16 0, 16 10, 0 10, 0 0))"}
              - {name: top, elevation: 20, walkable: *floor}
            links:
              l1: {type: lift, box: [4, 8, 6, 10], door: [[4.4, 8], [5.6, 8]], levels: [g, top], speed: 2}
              l2: {type: lift, box: [6.5, 8, 8.5, 10], door: [[6.9, 8], [8.1, 8]], levels: [g, top], speed: 2}
              l3: {type: lift, box: [9, 8, 11, 10], door: [[9.4, 8], [10.6, 8]], levels: [g, top], speed: 2}
            areas: {street: {box: [0, 0, 1, 3], level: g}, office: {box: [0, 0, 1, 3], level: top}}
            populations: [{name: crowd, from: street, count: 120, rate: 0.6, journey: [{exit: office}]}]
            """;

    private static final String PLAIN = "seed=1";
    private static final String COMMUTERS = "populations.0.profile=commuter";

    @ParameterizedTest
    @ValueSource(strings = {PLAIN, COMMUTERS, "populations.0.parties=3"})
    void twoLikeStairsShareACrowd(String traits) {
        Trial trial = Trial.of(TWO_STAIRS, traits);
        assertThat(trial.shareOn("b")).isBetween(0.35, 0.65);
        assertThat(trial.seconds()).isLessThan(traits.contains("parties") ? 180 : 150);
    }

    @Test
    void visitorsWhoKnowNoWayStillMindAQueue() {
        assertThat(Trial.of(TWO_STAIRS, "populations.0.profile=tourist").shareOn("b"))
                .isGreaterThan(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"routing=shortest", "routing=quadtree", "populations.0.routing={method: shortest}"})
    void shortestRoutesMindNoQueue(String routing) {
        Trial trial = Trial.of(TWO_STAIRS, routing);
        assertThat(trial.shareOn("b")).isZero();
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void theQuadtreePlannerDecidesOnWhichSideOfAWallPeopleGo() {
        // The gap lets a body through, but is too tight for the planner's cells.
        String scenario = """
                duration: 100
                levels: [{walkable: 'POLYGON ((0 0, 20 0, 20 14, 0 14, 0 0), (10 0.38, 10.2 0.38, 10.2 12, 10 12, 10 0.38))'}]
                areas: {in: {box: [0, 0, 2, 1]}, out: {box: [19, 0, 20, 1]}}
                populations: [{name: one, count: 1, from: in, journey: [{exit: out}]}]
                measure: {lines: {round: [[10.1, 12], [10.1, 14]]}}
                """;
        assertThat(Trial.of(scenario, "routing=shortest").run().line("round").crossings())
                .isEmpty();
        assertThat(Trial.of(scenario, "routing=quadtree").run().line("round").crossings())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {PLAIN, COMMUTERS})
    void aQueueCountsHoweverFarTheExitLiesBehindIt(String traits) {
        Trial trial = Trial.of(TWO_DOORS, traits).run();
        assertThat(trial.leftBy("east")).hasSizeBetween(70, 130);
        assertThat(trial.seconds()).isLessThan(125);
        assertThat(trial.events(Event.Kind.REROUTED).stream()
                        .collect(Collectors.groupingBy(Event::getAgent, Collectors.counting()))
                        .values())
                .isNotEmpty()
                .allMatch(changes -> changes <= 2);
    }

    @Test
    void theBoardDoesNotGrowWithTheCrowd() {
        int few = Trial.of(TWO_DOORS, "populations.0.count=100")
                .runUntil(3)
                .board()
                .getSerializedSize();
        int many = Trial.of(TWO_DOORS, "populations.0.count=700")
                .runUntil(3)
                .board()
                .getSerializedSize();
        assertThat(many).isLessThan(1000).isLessThan(4 * few);
    }

    @ParameterizedTest
    @ValueSource(strings = {PLAIN, COMMUTERS})
    void neighbouringLiftsWorkAsABank(String traits) {
        Trial trial = Trial.of(LIFTS, traits);
        Map<String, Set<Integer>> riders = trial.visitors();
        assertThat(Stream.of("l1", "l2", "l3").map(riders::get)).allMatch(ids -> ids.size() >= 18);
        assertThat(trial.seconds()).isLessThan(300);
    }

    @Test
    void theTasteForEscalatorsGrowsWithHeightAndCanBeSet() {
        double low = Trial.of(RouteChoiceChecks.escalatorBesideStair(2, 2, 0)).shareOn("escalator");
        double high = Trial.of(RouteChoiceChecks.escalatorBesideStair(12, 2, 0)).shareOn("escalator");
        assertThat(high).isGreaterThan(low + 0.05);
        String quiet = RouteChoiceChecks.escalatorBesideStair(6, 0.5, 0);
        assertThat(Trial.of(quiet).shareOn("escalator")).isGreaterThan(0.9);
        assertThat(Trial.of(quiet, "routing={climbing: 0}").shareOn("escalator"))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aRushFillsBothTheEscalatorAndTheStair(int seed) {
        Trial trial = Trial.of(
                RouteChoiceChecks.escalatorBesideStair(6, 1000, 0),
                "seed=" + seed,
                "areas.train.box=[2, 0, 18, 15]",
                "areas.out.box=[0, 39, 20, 40]");
        assertThat(trial.shareOn("escalator")).isBetween(0.4, 0.7);
        assertThat(trial.seconds()).isLessThan(160);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void freeChoiceIsAboutAsQuickAsASplitByHand(int seed) {
        assertThat(RouteChoiceChecks.tryVenue(seed)).allMatch(RouteChoiceChecks.Outcome::holds);
    }

    @Test
    void aPartyKeepsToOneStair() {
        Map<String, Set<Integer>> visitors = Trial.of(TWO_STAIRS, "populations.0.parties=3", "populations.0.rate=2.5")
                .visitors();
        Set<Integer> byB = visitors.get("b");
        assertThat(byB).hasSizeGreaterThan(60);
        assertThat(IntStream.range(0, 100)
                        .filter(party -> IntStream.rangeClosed(1, 3)
                                                .filter(k -> byB.contains(3 * party + k))
                                                .count()
                                        % 3
                                != 0))
                .hasSizeLessThan(6);
    }

    @Test
    void touristPartiesCrossAtTheSignalBuyTicketsAndKeepToOneExit() {
        Scenario scenario = Scenario.load(
                Path.of("../examples/interchange.yaml"), List.of("populations.tourists.temperaments=ordinary"));
        Trial trial = new Trial(scenario);
        RoadAndRedLightCounter audit = RoadAndRedLightCounter.of(trial);
        assertThat(scenario.warnings()).isEmpty();
        assertThat(trial.leftBehind()).isZero();
        assertThat(audit.starts(Temperament.ORDINARY)).isGreaterThan(36);
        assertThat(audit.startsOnRed(Temperament.ORDINARY)).isZero();
        assertThat(audit.shareOnRoad(Temperament.ORDINARY)).isLessThan(0.01);
        assertThat(trial.events(Event.Kind.SERVED).stream()
                        .filter(event -> event.getAgent() > 300
                                && !trial.world()
                                        .getFacilities()
                                        .getObjects(event.getOther())
                                        .hasTraversable()))
                .hasSize(36);
        List<Integer> west = trial.leftBy("west-end");
        for (int first = 301; first <= 336; first += 3) {
            assertThat(IntStream.range(first, first + 3)
                            .mapToObj(west::contains)
                            .distinct())
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            routing=shortst                           | did you mean 'shortest'?
            routing={climbing: -1}                    | climbing
            routing={method: shortest, climbing: 3}   | only for the method 'quickest'
            populations.0.routing={climb: 3}          | unknown key 'climb'
            """)
    void namesAMistake(String change, String cause) {
        assertThatThrownBy(() -> Trial.of(TWO_STAIRS, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
