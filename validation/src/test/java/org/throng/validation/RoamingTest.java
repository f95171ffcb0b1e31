package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.proto.Event;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;

class RoamingTest {
    /** Two rooms, the eastern one bent, joined by a door. */
    private static final String ROOMS = """
            duration: 300
            levels:
              - walkable: POLYGON ((-12 -5, 0 -5, 0 -1, 1 -1, 1 -5, 12 -5, 12 5, 8 5, 8 -1, 5 -1, 5 5, 1 5, 1 1, 0 1, 0 5, -12 5, -12 -5))
            areas:
              west: {box: [-12, -5, 0, 5]}
              east: {box: [1, -5, 12, 5]}
              nook: {box: [-12, 1, -8, 5], capacity: 3}
              out: {box: [-12, -5, -11, -4]}
            populations: [{name: people, count: 10, from: west, journey: [{roam: [west, east]}]}]
            """;

    @Test
    void everybodyGetsIntoEveryPartAndKeepsWalking() {
        Trial trial = Trial.of(ROOMS, "duration=3600", "frameRate=2");

        assertThat(TrialTracks.of(trial).byId().values()).allSatisfy(track -> {
            assertThat(track).anyMatch(point -> point.x() < -8).anyMatch(point -> point.x() > 8 && point.y() > 0);
            assertThat(TrialTracks.length(track)).isGreaterThan(2400);
        });
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"40", "{until: 40}"})
    void itEndsOnTime(String time) {
        Trial trial = Trial.of(ROOMS, "populations.0.journey=[{roam: west, for: " + time + "}, {exit: out}]")
                .run();

        assertThat(trial.events(Event.Kind.ARRIVED))
                .hasSize(10)
                .allMatch(event -> event.getTick() >= 800 && event.getTick() < 1300);
    }

    @Test
    void anAreaBehindAClosedDoorIsLeftOut() {
        Trial trial = Trial.of(ROOMS, "doors={shut: {line: [[0.5, -1], [0.5, 1]], state: closed}}", "duration=100");

        assertThat(TrialTracks.of(trial).byId().values()).allMatch(track -> TrialTracks.length(track) > 60);
    }

    @Test
    void anAreasCapacityHolds() {
        Trial trial = Trial.of(
                ROOMS, "populations.0.from=east", "populations.0.journey=[{roam: nook, for: 60}, {exit: out}]");
        List<FramePositionsWithGroups> frames = Stage.film(trial);
        long most = frames.stream()
                .map(FramePositionsWithGroups::positions)
                .mapToLong(at -> IntStream.range(0, at.count())
                        .filter(k -> at.x()[k] < -8 && at.y()[k] > 1)
                        .count())
                .max()
                .orElseThrow();

        assertThat(most).isEqualTo(3);
        assertThat(trial.leftBehind()).isZero();
    }
}
