package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;

class EvacuationTest {
    private static final String FIELD = """
            duration: 400
            frameRate: 2
            levels: [{name: field, walkable: "POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0))"}]
            areas: {gate: {box: [10, 0, 20, 4]}, far: {box: [10, 16, 20, 20]}, out: {box: [29, 0, 30, 4]}, side: {box: [0, 16, 1, 20]}}
            """;

    private static final String TOWER = """
            duration: 900
            frameRate: 2
            levels: [{name: F0..F3, height: 3.6, walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))"}]
            cores: {core: {levels: F0..F3, door: [[2.4, 10], [3.6, 10]]}}
            areas:
              desks: {level: F1..F3, box: [6, 0, 20, 7]}
              lobby: {box: [10, 2, 14, 6]}
              street: {box: [19, 0, 20, 3]}
            populations:
              - {name: staff, from: desks, count: 30}
              - {name: chairs, from: desks, count: 3, type: wheelchair}
            evacuate: {at: 5, exit: street}
            """;

    private static final String REFUGES = "areas.refuge={level: F1..F3, box: [7, 8, 10, 10], refuge: true}";
    private static final String LIFT =
            "links.lift={type: lift, levels: F0..F3, box: [14, 10, 16, 12], door: [[14.4, 10], [15.6, 10]], ";

    private static double lastLeft(Trial trial, int firstId, int lastId) {
        return leaving(trial, firstId, lastId).max().orElseThrow();
    }

    private static DoubleStream leaving(Trial trial, int firstId, int lastId) {
        return trial.events(Event.Kind.ARRIVED).stream()
                .filter(event -> event.getAgent() >= firstId && event.getAgent() <= lastId)
                .mapToDouble(event -> event.getTick() * trial.world().getTickSeconds());
    }

    @Test
    void itEndsQueuesAndServiceAndHoldsBackThoseToCome() {
        Trial trial = Trial.of(FIELD + """
                        objects: {bar: {at: [0.6, 10], facing: 0, usable: {offers: drink, duration: 30}}}
                        populations: [{name: fans, count: 40, rate: 0.5, from: gate, journey: [{use: drink}, {exit: out}]}]
                        evacuate: [{at: 59, exit: out}]
                        """).run();

        assertThat(trial.seconds()).isLessThan(100);
        assertThat(trial.board().getArrived()).isEqualTo(30);
        assertThat(trial.board().getHeldBack()).isEqualTo(10);
        assertThat(trial.events(Event.Kind.SERVED)).hasSize(1);
        assertThat(trial.board().getFacilities().getObjects(0).getUser()).isZero();
        assertThat(trial.board().getFacilities().getObjects(0).getWaiting()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"areas: gate", "populations: near"})
    void itCallsOnlyThoseNamedAfterTheirPreMovementTime(String who) {
        Trial trial = Trial.of(FIELD + """
                        populations:
                          - {name: near, count: 10, from: gate, journey: [{wait: 1000}, {exit: side}]}
                          - {name: rest, count: 10, from: far}
                        evacuate: {at: 10, exit: out, reaction: {min: 20, max: 30}, %s}
                        """.formatted(who)).run();

        assertThat(trial.leftBy("out")).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
        assertThat(leaving(trial, 1, 10)).allMatch(seconds -> seconds > 35 && seconds < 62);
    }

    @Test
    void aSecondAlarmChangesTheExitAndDelaysNobody() {
        Trial trial = Trial.of(FIELD + """
                        populations: [{name: a, count: 10, from: far}]
                        evacuate: [{at: 0, exit: out}, {at: 3, exit: side, reaction: 100}]
                        """).run();

        assertThat(trial.leftBy("side")).hasSize(10);
        assertThat(trial.seconds()).isLessThan(35);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{clear: gate}", "{passed: middle, count: 8}", "{density: 0.2, in: before}"})
    void aConditionStartsTheNextPhase(String condition) {
        Trial trial = Trial.of(FIELD + """
                        measure: {lines: {middle: [[24, 0], [24, 8]]}, areas: {before: {box: [24, 0, 29, 4]}}}
                        populations: [{name: near, count: 20, from: gate}, {name: rest, count: 5, from: far}]
                        evacuate: [{at: 20, exit: out, areas: gate}, {when: %s, after: 30, exit: side, populations: rest}]
                        """.formatted(condition)).run();

        assertThat(trial.board().getTriggers(0).getTick() * trial.world().getTickSeconds())
                .isBetween(53.0, 64.0);
        assertThat(trial.leftBy("side")).hasSize(5);
    }

    @Test
    void phasesGoByLevel() {
        Trial trial = Trial.of(
                        TOWER,
                        "populations=[{name: staff, from: desks, count: 30}]",
                        "evacuate=[{at: 0, levels: F3, exit: street}, {at: 100, levels: F1..F2, exit: street}]")
                .run();

        assertThat(lastLeft(trial, 21, 30)).isLessThan(100);
        assertThat(leaving(trial, 1, 20)).hasSize(20).allMatch(seconds -> seconds > 110);
    }

    @Test
    void thoseWhoCannotLeaveStayInARefuge() {
        Trial trial = Trial.of(TOWER, REFUGES, LIFT + "evacuation: closed}").run();

        assertThat(trial.board().getArrived()).isEqualTo(30);
        assertThat(trial.board().getSheltered()).isEqualTo(3);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.seconds()).isLessThan(150);
    }

    @Test
    void aRefugeMayBeAnExit() {
        Trial trial = Trial.of(
                        FIELD + "populations: [{name: a, count: 30, from: gate}]\nevacuate: {at: 0, exit: far}",
                        "areas.far.refuge=true")
                .run();

        assertThat(trial.board().getArrived()).isZero();
        assertThat(trial.board().getSheltered()).isEqualTo(30);
    }

    @Test
    void withNeitherRefugeNorHelpTheScenarioWarns() {
        assertThat(Scenario.parse(TOWER).warnings())
                .anyMatch(warning -> warning.contains("a refuge, a lift or assistants"));
        assertThat(Scenario.parse(TOWER, REFUGES).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {REFUGES, "name=no refuges"})
    void oneAssistantFetchesEverybodyInTurn(String refuges) {
        Trial trial = Trial.of(
                TOWER.replace(
                        "evacuate:",
                        "  - {name: warden, from: lobby, count: 1, assists: {populations: chairs, preparation: 20}}\nevacuate:"),
                refuges);
        TrialTracks tracks = TrialTracks.of(trial);

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.ASSISTED))
                .extracting(Event::getOther)
                .containsExactlyInAnyOrder(31, 32, 33);
        assertThat(lastLeft(trial, 34, 34))
                .isGreaterThanOrEqualTo(lastLeft(trial, 31, 33))
                .isGreaterThan(3 * 20 + 100);
        // Their tracks are whole, and lead down the stair.
        for (int id = 31; id <= 33; id++) {
            assertThat(tracks.byId().get(id)).hasSizeGreaterThanOrEqualTo((int) (2 * lastLeft(trial, id, id)));
            assertThat(tracks.byId().get(id))
                    .anyMatch(point -> trial.world().getLevels(point.level()).getLanding());
        }
    }

    @Test
    void somebodyWhoNeedsHelpWaitsForItOnTheLevelToo() {
        Trial trial = Trial.of(FIELD + """
                        populations:
                          - {name: patients, count: 4, from: far, needsHelp: true}
                          - {name: nurses, count: 2, from: gate, assists: patients}
                        evacuate: {at: 0, exit: out}
                        """).run();

        assertThat(trial.leftBehind()).isZero();
        assertThat(leaving(trial, 1, 4)).allMatch(seconds -> seconds > 50);
    }

    @Test
    void anEvacuationLiftTakesOnlyItsOwnAndTheFarthestFirst() {
        Trial trial = Trial.of(
                TOWER,
                LIFT + "capacity: 3, evacuation: {to: F0, for: chairs}}",
                "populations.chairs.speed=1",
                "areas.desks.box=[12, 5, 18, 7]");

        assertThat(trial.visitors().get("lift")).containsExactly(31, 32, 33);
        assertThat(trial.leftBehind()).isZero();
        assertThat(lastLeft(trial, 33, 33)).isLessThan(lastLeft(trial, 31, 32));
    }

    @Test
    void aLiftCanBeKeptForSome() {
        assertThat(Trial.of(TOWER, LIFT + "for: chairs}").visitors().get("lift"))
                .containsExactly(31, 32, 33);
    }

    @Test
    void alarmAndReactionMeanWhatTheyDid() {
        Trial trial = Trial.of(
                        FIELD
                                + "alarm: 20\npopulations: [{name: a, count: 5, from: gate, reaction: 10, journey: [{exit: out}]}]")
                .run();

        assertThat(leaving(trial, 1, 5)).hasSize(5).allMatch(seconds -> seconds > 35 && seconds < 50);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            evacuate={exit: street}                          | one of 'at', 'when' is needed
            evacuate={at: 1}                                 | needs 'exit'
            evacuate.exit=stret                              | did you mean 'street'
            evacuate.levels=F2..F4                           | no level named 'F4'
            evacuate.after=3                                 | 'after' is the delay
            evacuate.when={clear: nowhere}                   | no area or level named 'nowhere'
            evacuate.when={passed: core, count: 1}           | no measuring line, door or link named 'core'
            populations.staff.assists=staff                  | members of other populations
            commands=[{at: 1, stop: core}]                   | is no escalator
            commands=[{at: 1, close: lobby}]                 | no door, link or gate named 'lobby'; there is core
            """)
    void mistakesAreNamed(String change, String message) {
        assertThatThrownBy(() -> Scenario.parse(TOWER, change)).hasMessageContaining(message);
    }
}
