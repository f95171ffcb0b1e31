package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

class TravellersTest {
    private static final String INDIFFERENT =
            "profiles: {test: {distance: 1, density: 0, turning: 0, narrowness: 0, opposingFlow: 0, discovery: 0}}\n";

    /** Two ways from west to east, south and north of the given obstacles. The southern is the shorter. */
    private static String twoWays(String holes, String others) {
        return INDIFFERENT + """
                duration: 150
                levels: [{walkable: 'POLYGON ((0 0, 40 0, 40 16, 0 16, 0 0), %s)'}]
                areas: {west: {box: [0.5, 4, 2, 6]}, east: {box: [38, 4, 40, 6]}, south: {box: [12, 0, 28, 3]}, gate: {box: [31, 0, 34, 3]}, off: {box: [5, 0, 6, 1]}}
                measure: {lines: {north: [[20, 11], [20, 16]]}}
                populations:
                  - {name: a, count: 8, from: west, start: 25, rate: 0.5, profile: test, journey: [{exit: east}]}
                """.formatted(holes) + others;
    }

    private static String block(double southWidth) {
        return "(10 %s, 30 %s, 30 12, 10 12, 10 %s)".replace("%s", Double.toString(southWidth));
    }

    static Stream<Arguments> weights() {
        String zigzag =
                "(10 3, 18 3, 18 0.9, 18.2 0.9, 18.2 3, 20.4 3, 20.4 0.9, 20.6 0.9, 20.6 3, 30 3, 30 12, 10 12, 10 3), (19.2 0.01, 19.4 0.01, 19.4 2.3, 19.2 2.3, 19.2 0.01), (21.6 0.01, 21.8 0.01, 21.8 2.3, 21.6 2.3, 21.6 0.01)";
        String alcoves =
                "(10 3, 30 3, 30 12, 27 12, 27 9, 28 9, 28 7, 24 7, 24 9, 25 9, 25 12, 22 12, 22 9, 23 9, 23 7, 18 7, 18 9, 20 9, 20 12, 16 12, 16 9, 17 9, 17 7, 12 7, 12 9, 14 9, 14 12, 10 12, 10 3)";
        String crowd = "  - {name: crowd, count: 110, from: south, journey: [{wait: 150}]}\n";
        String stream =
                "  - {name: stream, count: 100, from: gate, rate: 1.5, profile: test, journey: [{exit: off}]}\n";
        return Stream.of(
                Arguments.of("narrowness", twoWays(block(1), ""), 0, 2),
                Arguments.of("distance", twoWays(block(1), "").replace("narrowness: 0", "narrowness: 2"), 100, 1),
                Arguments.of("turning", twoWays(zigzag, ""), 0, 10),
                Arguments.of("density", twoWays(block(3), crowd), 0, 1),
                Arguments.of(
                        "opposingFlow",
                        twoWays(block(3), stream).replace("rate: 1.5, profile: test", "rate: 1.5, profile: hurried"),
                        0,
                        3),
                Arguments.of("discovery", twoWays(alcoves, ""), 0, -2));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("weights")
    void eachWeightAloneChangesTheRoute(String weight, String scenario, double forSouth, double forNorth) {
        assertThat(northbound(Trial.of(scenario, "profiles.test." + weight + "=" + forSouth)))
                .isZero();
        assertThat(northbound(Trial.of(scenario, "profiles.test." + weight + "=" + forNorth)))
                .isEqualTo(8);
    }

    private static int northbound(Trial trial) {
        Set<Integer> north = new HashSet<>();
        trial.watch(people -> IntStream.range(0, people.count())
                        .filter(k -> people.id()[k] <= 8 && Math.abs(people.x()[k]) < 1 && people.y()[k] > 0)
                        .forEach(k -> north.add(people.id()[k])))
                .run();
        assertThat(trial.leftBy("east")).hasSize(8);
        return north.size();
    }

    /** A slow queue at the near machine. The far one stands round a corner; the screen hides the near one. */
    private static Trial twoMachines(String profile, int queue, boolean isScreened) {
        return Trial.of("""
                duration: 400
                levels: [{walkable: 'POLYGON ((0 0, 50 0, 50 30, 44 30, 44 10, 0 10, 0 0)%s)'}]
                areas: {start: {box: [19, 8, 21, 9]}, lobby: {box: [1, 4, 5, 8]}, out: {box: [18, 0, 22, 1]}}
                profiles: {shy: {extends: tourist, asksAfter: never}, local: {extends: commuter, answers: false}}
                objects:
                  near: {type: ticket-machine, at: [0.3, 8], identifiedWithin: 25, usable: {duration: 20}}
                  far: {type: ticket-machine, at: [47, 29.7], usable: {duration: 20}}
                populations:
                  - {name: late, count: 1, from: start, start: 15, profile: %s, journey: [{use: ticket}, {exit: out}]}
                  - {name: early, count: %d, from: lobby, profile: shy, journey: [{use: ticket}, {exit: out}]}
                """.formatted(isScreened ? ", (12 2, 12.2 2, 12.2 9.99, 12 9.99, 12 2)" : "", profile, queue));
    }

    private static String machineOfTheFirst(Trial trial) {
        int object = trial.events(Event.Kind.SERVED).stream()
                .filter(event -> event.getAgent() == 1)
                .findFirst()
                .orElseThrow()
                .getOther();
        return trial.world().getFacilities().getObjects(object).getName();
    }

    @Test
    void aFartherMachineIsTakenOnlyIfItIsQuickerAndKnownToBe() {
        assertThat(machineOfTheFirst(twoMachines("local", 1, false).run())).isEqualTo("near");
        assertThat(machineOfTheFirst(twoMachines("local", 8, false).run())).isEqualTo("far");
        assertThat(machineOfTheFirst(twoMachines("shy", 8, false).run()))
                .as("a visitor knows of no other")
                .isEqualTo("near");
    }

    @Test
    void aHiddenQueueIsReckonedWithOnlyOnceItIsSeen() {
        assertThat(westernmost(twoMachines("local", 8, false))).isGreaterThan(18);
        Trial screened = twoMachines("local", 8, true);
        assertThat(westernmost(screened)).isLessThan(14);
        assertThat(machineOfTheFirst(screened)).isEqualTo("far");
    }

    private static double westernmost(Trial trial) {
        double[] least = {Double.POSITIVE_INFINITY};
        trial.watch(people -> {
                    if (people.count() > 0 && people.id()[0] == 1) {
                        least[0] =
                                Math.min(least[0], people.x()[0] + trial.world().getOriginX());
                    }
                })
                .run();
        return least[0];
    }

    @Test
    void visitorsAreSlowerAndSignsAndAskingHelp() {
        double regulars = QueueAndWayfindingChecks.mazeSeconds("commuter", false, 0, 1);
        double alone = QueueAndWayfindingChecks.mazeSeconds("shy", false, 0, 1);
        assertThat(alone).isFinite().isGreaterThan(1.3 * regulars);
        assertThat(QueueAndWayfindingChecks.mazeSeconds("shy", true, 0, 1)).isBetween(regulars, (regulars + alone) / 2);
        assertThat(QueueAndWayfindingChecks.mazeSeconds("tourist", false, 40, 1))
                .isBetween(regulars, alone);
    }

    @Test
    void aDoorThatClosesIsGoneRoundOnceItIsSeen() {
        String scenario =
                twoWays(block(3), "doors: {south: {line: [[25, 0], [25, 3]], schedule: [{at: 36, state: closed}]}}\n");
        assertThat(northbound(Trial.of(scenario))).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource({"commuter", "tourist"})
    void travellersFindTheirWayDownATower(String profile) {
        Scenario tower = Scenario.load(Path.of("../examples/tower.yaml"), List.of("populations.0.profile=" + profile));
        assertThat(new Trial(tower).run().leftBehind()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "profile: commuter,"})
    void somebodyWhoIsSentGoesThereAndThenOn(String profile) {
        String scenario = twoWays(block(3), "commands: [{at: 30, send: 1, to: [20, 14], wait: 20}]\n")
                .replace("profile: test,", profile);
        List<Double> there = new ArrayList<>();
        Trial trial = Trial.of(scenario)
                .watch(people -> {
                    if (people.count() > 0
                            && people.id()[0] == 1
                            && Math.hypot(people.x()[0], people.y()[0] - 6) < 0.4) {
                        there.add(people.seconds());
                    }
                })
                .run();
        assertThat(there.get(there.size() - 1) - there.get(0)).isBetween(20.0, 22.0);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void everybodyGetsThroughTheStation() {
        Trial trial = new Trial(Scenario.load(Path.of("../examples/station.yaml"), List.of("frameRate=1"))).run();
        assertThat(trial.leftBehind()).isZero();
    }
}
