package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;

class ClosuresTest {
    /** A ring of corridors, with the short way from west to east in the south. */
    private static final String RING = """
            duration: 200
            frameRate: 2
            levels: [{walkable: "POLYGON ((0 0, 20 0, 20 14, 0 14, 0 0), (6 2, 14 2, 14 12, 6 12, 6 2))"}]
            areas: {west: {box: [0, 0, 5, 5]}, east: {box: [15, 0, 20, 5]}}
            doors: {south: {line: [[10, 0], [10, 2]]}}
            measure: {lines: {south: [[10, 0], [10, 2]], north: [[10, 12], [10, 14]]}}
            populations: [{name: a, count: 40, from: west, journey: [{exit: east}]}]
            """;

    private static final String HALLS = """
            duration: 400
            frameRate: 2
            levels: [{name: F0..F1, height: 4, walkable: "POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0))"}]
            areas: {low: {box: [0, 0, 8, 6]}, high: {box: [22, 0, 30, 6], level: F1}}
            links:
              near: {type: escalator, from: {level: F0, line: [[10, 2], [10, 3]]}, to: {level: F1, line: [[17, 2], [17, 3]]}}
              far: {type: stair, from: {level: F0, line: [[10, 17], [10, 19]]}, to: {level: F1, line: [[17, 17], [17, 19]]}}
            populations: [{name: a, count: 20, from: low, journey: [{exit: high}]}]
            """;

    private static final String DOWN = "populations=[{name: a, count: 20, from: high, journey: [{exit: low}]}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            east     | 40 | quickest
            [12, 1]  | 40 | quickest
            west     | 0  | quickest
            west     | 0  | shortest
            west     | 0  | quadtree
            """)
    void aOneWayDoorIsPassedOnlyTowardsItsPlace(String towards, int through, String routing) {
        Trial trial = Trial.of(RING, "doors.south.towards=" + towards, "routing=" + routing)
                .run();

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.line("south").crossings()).hasSize(through);
    }

    @Test
    void aGoalBehindAOneWayDoorIsRefused() {
        assertThatThrownBy(() -> Trial.of(
                        RING, "doors.south.towards=west", "doors.north={line: [[10, 12], [10, 14]], towards: west}"))
                .hasMessageContaining("one-way door");
    }

    @ParameterizedTest
    @CsvSource({"1, 1000", "7, 1000", "23, 1000", "7, 0.5"})
    void aDoorClosesAfterExactlySoMany(int people, double flow) {
        for (int seed = 1; seed <= 3; seed++) {
            Trial trial = Trial.of(
                            RING,
                            "seed=" + seed,
                            "routing=shortest",
                            "doors.south.closesAfter=" + people,
                            flow > 100 ? "doors.south.state=open" : "doors.south.flow=" + flow)
                    .run();

            assertThat(trial.line("south").crossings()).hasSize(people);
            assertThat(trial.leftBehind()).isZero();
        }
    }

    @Test
    void commandsCloseAndOpenADoor() {
        assertThat(Trial.of(RING, "commands=[{at: 0, close: south}]")
                        .run()
                        .line("north")
                        .crossings())
                .hasSize(40);

        Trial waiting = Trial.of(
                        RING,
                        "doors.south.state=closed",
                        "doors.north={line: [[10, 12], [10, 14]], state: closed}",
                        "commands=[{at: 90, open: south}]")
                .run();
        assertThat(waiting.leftBehind()).isZero();
        assertThat(waiting.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void aStoppedEscalatorIsAStairBothWays() {
        assertThat(Trial.of(HALLS, DOWN).shareOn("near")).isZero();
        assertThat(Trial.of(HALLS, DOWN, "links.near.state=stopped").shareOn("near"))
                .isGreaterThan(0.7);

        TrialTracks climb = TrialTracks.of(
                Trial.of(HALLS, "populations.a.count=1", "populations.a.speed=1.34", "commands=[{at: 0, stop: near}]"));
        assertThat(climb.byId().get(1).stream()
                                .filter(point -> point.level() == 3)
                                .count()
                        / 2.0)
                .isCloseTo(7 / 0.61, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{at: 12, state: stopped}]",
                "[{at: 12, state: closed}]",
                "[{at: 0, state: stopped}, {at: 12, state: open}]"
            })
    void nobodyIsLeftOnALinkThatChanges(String schedule) {
        for (String who : List.of("name=up", DOWN, "populations.a.profile=tourist")) {
            Trial trial =
                    Trial.of(HALLS, who, "links.near.schedule=" + schedule).run();

            assertThat(trial.leftBehind()).isZero();
            assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        }
    }

    @Test
    void aLinkClosesAfterSoManyOrLeadsOneWay() {
        Trial counted = Trial.of(HALLS, "links.near.closesAfter=6");
        assertThat(counted.visitors().get("near")).hasSize(6);
        assertThat(counted.leftBehind()).isZero();

        assertThat(Trial.of(HALLS, DOWN, "links.far.towards=down").shareOn("far"))
                .isOne();
        assertThatThrownBy(() -> Trial.of(HALLS, DOWN, "links.far.towards=F1"))
                .hasMessageContaining("cannot be reached");
    }

    @Test
    void gatesThatAreThrownOpenLetEverybodyThroughEitherWay() {
        Trial trial = Trial.of("""
                        duration: 300
                        frameRate: 2
                        levels: [{walkable: "POLYGON ((0 0, 30 0, 30 6, 0 6, 0 0))"}]
                        areas: {street: {box: [0, 0, 2, 6]}, hall: {box: [4, 0, 10, 6]}, inside: {box: [22, 0, 30, 6]}}
                        objects: {gates: {type: gate, line: [[15, 0], [15, 6]], count: 3, towards: inside, usable: {duration: 8}}}
                        populations:
                          - {name: coming, count: 20, from: hall, journey: [{visit: inside}]}
                          - {name: there, count: 60, from: inside, profile: {commuter: 0.5, tourist: 0.5}}
                        evacuate: {at: 30, exit: street, reaction: {min: 0, max: 5}}
                        commands: [{at: 30, open: gates}]
                        """).run();

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(100);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }
}
