package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;
import org.throng.validation.trials.TrialTracks.Point;

class JourneysTest {
    /** A room with a near door to the east and a far one to the west. */
    private static final String ROOM = """
            duration: 400
            levels: [{walkable: 'MULTIPOLYGON (((0 0, 20 0, 20 10, 0 10, 0 0)), ((-4 4, 24 4, 24 6, -4 6, -4 4)))'}]
            areas:
              start: {box: [14, 0, 20, 10]}
              middle: {box: [5, 2, 10, 8]}
              west: {box: [-4, 4, -3, 6]}
              east: {box: [23, 4, 24, 6]}
            doors: {near: {line: [[21, 4.1], [21, 5.9]]}}
            populations: [{name: crowd, count: 40, from: start, journey: [{exit: east}]}]
            measure: {lines: {near: [[21.5, 4], [21.5, 6]]}}
            """;

    private static final String EITHER_EXIT = "populations.crowd.journey=[{exit: [east, west]}]";

    @Test
    void nobodyMovesBeforeTheAlarmAndTheirReaction() {
        TrialTracks tracks = TrialTracks.of(Trial.of(ROOM, "alarm=7", "populations.crowd.reaction=3"));
        assertThat(tracks.byId().values())
                .allMatch(track -> track.get(100).distanceTo(track.get(0)) == 0
                        && track.get(110).distanceTo(track.get(0)) > 0);
    }

    @Test
    void peopleWaitAtAClosedDoorUntilItOpensAndAreNotStuck() {
        Trial trial = Trial.of(ROOM, "doors.near.state=closed", "doors.near.schedule=[{at: 100, state: open}]")
                .run();
        assertThat(trial.line("near").crossings())
                .hasSize(40)
                .allMatch(crossing -> crossing.seconds() > 100 && crossing.seconds() < 130);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void aDoorThatClosesSendsTheRestToAnotherExit() {
        assertThat(Trial.of(ROOM, EITHER_EXIT).run().leftBy("west")).isEmpty();
        Trial trial = Trial.of(ROOM, EITHER_EXIT, "doors.near.schedule=[{at: 6, state: closed}]")
                .run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.leftBy("west")).hasSizeBetween(20, 38);
        assertThat(trial.line("near").crossings()).allMatch(crossing -> crossing.seconds() < 8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1})
    void aMeteredDoorPassesItsFlow(double flow) {
        Trial trial = Trial.of(ROOM, "doors.near.flow=" + flow).run();
        assertThat(trial.line("near").flow()).isCloseTo(flow, withinPercentage(5));
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void aSlowDoorMakesAFartherExitQuicker() {
        assertThat(Trial.of(ROOM, EITHER_EXIT, "doors.near.flow=0.3").run().leftBy("west"))
                .hasSizeBetween(22, 38);
    }

    @Test
    void peopleWhoAreShutInAreNamedAndTheRunEnds() {
        Trial trial = Trial.of(ROOM, "doors.near.state=closed").run();
        assertThat(trial.board().getStuck()).isEqualTo(40);
        assertThat(trial.events(Event.Kind.STUCK).stream().map(Event::getAgent).distinct())
                .hasSize(40);
        assertThat(trial.events(Event.Kind.STUCK))
                .allMatch(event -> event.getX() + trial.world().getOriginX() > 15);
        assertThat(trial.seconds()).isBetween(60.0, 300.0);
    }

    @Test
    void branchesAreTakenByShare() {
        Trial trial = Trial.of(
                        ROOM,
                        "populations.crowd.count=600",
                        "populations.crowd.rate=2",
                        "populations.crowd.journey=[{branch: [{share: 25, journey: [{exit: west}]}, {share: 75}]}, {exit: east}]")
                .run();
        assertThat(trial.leftBy("west")).hasSizeBetween(120, 180);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void peopleSpreadOverAnAreaAndWaitThere() {
        Trial trial = Trial.of(ROOM, "populations.crowd.journey=[{visit: middle}, {wait: {until: 50}}, {exit: west}]");
        List<Point> standing = TrialTracks.of(trial).byId().values().stream()
                .map(track -> track.get(495))
                .toList();
        assertThat(standing)
                .allMatch(point -> point.x() > 4.5 && point.x() < 10.5 && point.y() > 1.5 && point.y() < 8.5);
        assertThat(standing).filteredOn(point -> point.x() < 7.5).hasSizeBetween(10, 30);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void arrivalsFollowTheirSchedule() {
        Trial trial = Trial.of(ROOM, "populations.crowd.schedule=[{at: 30, count: 30, rate: 2}, {at: 5, count: 10}]")
                .run();
        double[] seconds = trial.events(Event.Kind.RELEASED).stream()
                .mapToDouble(event -> event.getTick() * 0.05)
                .toArray();
        for (int k = 0; k < 40; k++) {
            assertThat(seconds[k] - (k < 10 ? 5 : 30 + (k - 10) / 2.0)).isBetween(0.0, 0.3);
        }
    }

    @Test
    void personTypesHaveTheirOwnSpeeds() {
        double[] seconds = Stream.of("adult", "child", "elderly", "wheelchair")
                .map(type -> Trial.of(
                                ROOM,
                                "populations.crowd.type=" + type,
                                "populations.crowd.rate=0.2",
                                "populations.crowd.journey=[{exit: west}]")
                        .run())
                .mapToDouble(trial ->
                        trial.board().getAgentSteps() * 0.05 / trial.board().getArrived())
                .toArray();
        assertThat(seconds).isSorted().doesNotHaveDuplicates();
    }
}
