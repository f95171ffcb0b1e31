package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;

class SeatingTest {
    private static final String HALL = """
            duration: 400
            frameRate: 2
            levels: [{walkable: "POLYGON ((0 0, 20 0, 20 14, 0 14, 0 0))"}]
            seating: {stalls: {front: [[3, 6], [17, 6]], facing: [10, 0], rows: 6, gangways: 3}}
            areas: {door: {box: [8, 0, 12, 1.5]}}
            populations: [{name: a, from: stalls, share: 1, reaction: {min: 0, max: 20}, journey: [{exit: door}]}]
            """;

    private static final String CORRIDOR = """
            duration: 100
            levels: [{walkable: "POLYGON ((0 0, 2 0, 2 20, 0 20, 0 0))"}]
            areas: {foot: {points: [[1, 0.5]]}, head: {box: [0, 19.5, 2, 20]}}
            populations: [{name: a, from: foot, count: 1, speed: 1.34, journey: [{exit: head}]}]
            """;

    private static double speedOfFirst(Trial trial) {
        List<TrialTracks.Point> track = TrialTracks.of(trial).byId().get(1);
        return track.get(50).distanceTo(track.get(100)) / 5;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[3, 6], [17, 6]]          | 120
            [[17, 6], [3, 6]]          | 120
            [[5, 6], [10, 7], [15, 6]] | 96
            [[3, 7], [10, 6], [17, 7]] | 116
            """)
    void everySeatIsTakenAndLeft(String front, int seats) {
        Trial trial = Trial.of(HALL, "seating.stalls.front=" + front, "seating.stalls.rise=0.3");
        CollisionAudit safety = CollisionAudit.of(trial);

        assertThat(trial.board().getArrived())
                .isEqualTo(trial.board().getSpawned())
                .isCloseTo(seats, withinPercentage(8));
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(safety.closest()).isGreaterThan(0.2);
        // Each crosses the edge of their own seat, and no other wall.
        assertThat(safety.wallCrossings()).isEqualTo(trial.board().getSpawned());
    }

    @ParameterizedTest
    @ValueSource(strings = {"commuter", "tourist"})
    void peopleFindSeatsOfTheirOwnPastThoseWhoSit(String profile) {
        Trial trial = Trial.of(
                HALL,
                "populations=[{name: early, from: stalls, count: 60, journey: [{wait: 0}]},"
                        + " {name: late, from: door, count: 60, rate: 1, profile: " + profile
                        + ", journey: [{visit: stalls}]}]");
        TrialTracks tracks = TrialTracks.of(trial);

        List<TrialTracks.Point> ends = tracks.byId().values().stream()
                .map(track -> track.get(track.size() - 1))
                .toList();
        assertThat(trial.seconds()).isLessThan(300);
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.world().getAreas(1).getSeatsList())
                .hasSize(120)
                .allMatch(seat -> ends.stream()
                        .anyMatch(end -> Math.hypot(
                                        end.x() - 10 - seat.getX() - seat.getBackX(),
                                        end.y() - 7 - seat.getY() - seat.getBackY())
                                < 0.01));
    }

    @Test
    void peopleComeBackToTheirOwnSeats() {
        TrialTracks tracks = TrialTracks.of(Trial.of(
                HALL,
                "populations.a.share=0.1",
                "populations.a.parties=2",
                "populations.a.journey=[{visit: door}, {visit: stalls}]"));

        assertThat(tracks.byId().values()).hasSize(12).allSatisfy(track -> {
            assertThat(track.get(0).distanceTo(track.get(track.size() - 1))).isLessThan(0.01);
            assertThat(track).anyMatch(point -> point.distanceTo(track.get(0)) > 4);
        });
    }

    @Test
    void steppedGangwaysAreWalkedAtStairSpeed() {
        String steps = "seating={a: {front: [[-2, 1], [4, 1]], facing: [0, -9], rows: 22, rise: 0.3, gangways: 1}}";

        assertThat(speedOfFirst(
                        Trial.of(CORRIDOR, steps, "levels.0.walkable=POLYGON ((-2 0, 4 0, 4 20, -2 20, -2 0))")))
                .isCloseTo(0.61, withinPercentage(3));
        assertThatThrownBy(() -> Trial.of(
                        CORRIDOR,
                        steps,
                        "levels.0.walkable=POLYGON ((-2 0, 4 0, 4 20, -2 20, -2 0))",
                        "populations.a.type=wheelchair"))
                .hasMessageContaining("a wheelchair needs a ramp or a lift");
    }

    @Test
    void slowGroundSlows() {
        assertThat(speedOfFirst(Trial.of(CORRIDOR, "areas.mud={box: [0, 0, 2, 19], speedFactor: 0.4}")))
                .isCloseTo(0.4 * 1.34, withinPercentage(2));
    }

    @Test
    void aSlopeSlowsThoseWhoClimbIt() {
        String hill = "seating={a: {front: [[10, 0], [14, 0]], facing: [0, -9], rows: 25, rise: 0.16}}";

        assertThat(speedOfFirst(Trial.of(CORRIDOR, hill, "levels.0.walkable=POLYGON ((0 0, 14 0, 14 20, 0 20, 0 0))")))
                .isCloseTo(1.34 * (1 - 1.3 * 0.2), withinPercentage(2));
    }

    @Test
    void peopleStartAtPointsInTheirOrderOrByOccupantLoad() {
        TrialTracks tracks = TrialTracks.of(
                Trial.of(CORRIDOR, "areas.foot.points=[[1, 3], [0.5, 9], [1.5, 1]]", "populations.a.count=3"));
        assertThat(tracks.byId().values().stream().map(track -> track.get(0).y()))
                .containsExactly(3.0, 9.0, 1.0);

        assertThat(Trial.of(
                                CORRIDOR,
                                "areas.foot={box: [0, 0, 2, 10]}",
                                "populations=[{name: a, from: foot, areaPerPerson: 3, journey: [{exit: head}]}]")
                        .board()
                        .getSpawned())
                .isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            populations=[{name: a, from: stalls, count: 121, journey: [{exit: door}]}] | 1 of 'a' find no seat or point: there are 120 in 'stalls'
            populations.a.from=door                     | 'share' is that of the seats
            populations.a.type=wheelchair               | nobody of radius 0.35 m can start at
            seating.stalls.front=[[3, 40], [17, 40]]    | none of the seats of 'stalls' lies on the floor
            seating.stalls.gangways=12                  | no room for a seat between them
            seating.stalls.front=[[3, 6]]               | two different points
            areas.door={points: [[30, 1]]}              | the point (30.00, 1.00) is not on the walkable floor
            """)
    void mistakesAreNamed(String change, String message) {
        assertThatThrownBy(() -> Scenario.parse(HALL, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
