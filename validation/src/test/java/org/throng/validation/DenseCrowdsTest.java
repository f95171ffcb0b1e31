package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.analysis.measures.TimePeriod;
import org.throng.validation.trials.PeakDensity;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;
import org.throng.validation.trials.TrialTracks;

/** How close people pack where streams meet, on treads, and where they stand. */
class DenseCrowdsTest {
    private static final String FLIGHT = """
            duration: 400
            frameRate: 2
            levels:
              - {name: upper, elevation: 3, walkable: "POLYGON ((0 0, 12 0, 12 12, 0 12, 0 0))"}
              - {name: lower, elevation: 0, walkable: "POLYGON ((3 17, 9 17, 9 29, 3 29, 3 17))"}
            links:
              flight: {type: stair, from: {level: upper, line: [[5, 12], [7, 12]]}, to: {level: lower, line: [[5, 17], [7, 17]]}}
            areas:
              room: {box: [0, 2, 12, 11]}
              roof: {box: [0, 0, 12, 1]}
              lobby: {box: [3, 22, 9, 27], level: lower}
              street: {box: [3, 28, 9, 29], level: lower}
            populations: [{name: crowd, count: 160, from: room, journey: [{exit: street}]}]
            measure: {lines: {main: {line: [[5, 15], [7, 15]], level: flight}}}
            """;

    private static final String SLOW_DOOR = "doors={slow: {line: [[3, 19], [9, 19]], level: lower, flow: 0.5}}";

    private static final String FIELD = """
            duration: 120
            frameRate: 1
            levels: [{walkable: "POLYGON ((0 0, 24 0, 24 36, 0 36, 0 0))"}]
            areas: {gate: {box: [8, 0, 16, 4]}, pit: {box: [4, 28, 20, 36]}}
            populations: [{name: fans, count: 300, rate: 8, from: gate, journey: [{visit: pit}, {wait: {until: 500}}]}]
            measure: {areas: {front: {box: [8, 33, 16, 36]}, edge: {box: [4, 28, 20, 29]}}}
            """;

    private static final TimePeriod LATE = new TimePeriod(110, 119);

    private static int mostOnTheFlight(Trial trial) {
        int flight = trial.world().getLevelsList().stream()
                .map(level -> level.getName())
                .toList()
                .indexOf("flight");
        int[] most = {0};
        trial.watch(now -> most[0] = Math.max(most[0], (int) IntStream.range(0, now.count())
                        .filter(k -> now.level()[k] == flight)
                        .count()))
                .run();
        return most[0];
    }

    @Test
    void opposingCrowdsShareAPassageWithoutACrush() {
        PeakDensity peak = new PeakDensity();
        Trial trial =
                Trial.of(TrialLayouts.opposingCrowds(4, 8, 300)).watch(peak).run();

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(250);
        assertThat(peak.most()).isLessThanOrEqualTo(7);
    }

    @Test
    void aFullStairHoldsAboutFourASquareMetre() {
        assertThat(mostOnTheFlight(Trial.of(FLIGHT, SLOW_DOOR)) / 10.0).isBetween(2.4, 4.2);
    }

    @Test
    void anEscalatorIsNotFedIntoAFullLanding() {
        PeakDensity peak = new PeakDensity();
        Trial trial = Trial.of(
                        FLIGHT,
                        SLOW_DOOR,
                        "links.flight={type: escalator, from: {level: upper, line: [[5.5, 12], [6.5, 12]]}, to: {level: lower, line: [[5.5, 17], [6.5, 17]]}}",
                        "measure={}")
                .watch(peak);

        assertThat(mostOnTheFlight(trial)).isLessThanOrEqualTo(20);
        assertThat(peak.most()).isLessThanOrEqualTo(7);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void theCautiousPresetGivesTheCodesFlowOnAStair() {
        assertThat(Trial.of(FLIGHT, "walking=cautious").run().line("main").flow())
                .isBetween(1.5, 1.85);
    }

    @Test
    void aFewClimbAgainstAStream() {
        Trial trial = Trial.of(
                        FLIGHT,
                        "populations=[{name: down, count: 160, from: room, journey: [{exit: street}]},"
                                + " {name: up, count: 10, from: lobby, start: 10, journey: [{exit: roof}]}]")
                .runUntil(80);

        assertThat(trial.leftBy("roof")).hasSize(10);
        assertThat(trial.leftBy("street")).hasSizeBetween(40, 159);
    }

    @Test
    void thoseWhoAreInTheirAreaStayPut() {
        Trial trial = Trial.of(
                FIELD,
                "duration=30",
                "populations=[{name: fans, count: 320, from: pit, journey: [{visit: pit}, {wait: 100}]}]");

        assertThat(TrialTracks.of(trial).byId().values())
                .hasSize(320)
                .allMatch(track -> track.get(0).distanceTo(track.get(track.size() - 1)) < 0.3);
    }

    @Test
    void aCrowdFillsAnAreaFromItsAttractionUpToItsDensity() {
        String stage = "areas.pit.attraction=[[6, 36], [18, 36]]";
        Trial usual = Trial.of(FIELD, stage).run();
        Trial roomy = Trial.of(FIELD, stage, "areas.pit.density=2").run();

        assertThat(usual.area("front").density(LATE)).isBetween(3.3, 5.0);
        assertThat(usual.area("edge").density(LATE)).isLessThan(1.5);
        assertThat(roomy.area("front").density(LATE)).isBetween(1.6, 2.7);
    }

    @Test
    void thoseForWhomThereIsNoRoomStandBehind() {
        PeakDensity peak = new PeakDensity();
        Trial.of(FIELD, "areas.pit.box=[6, 33, 18, 36]")
                .runUntil(100)
                .watch(peak)
                .run();

        assertThat(peak.most()).isBetween(3.0, 5.5);
    }

    @Test
    void somebodyWhoWaitsInAStreamIsNotCarriedOff() {
        Trial trial = Trial.of("""
                duration: 100
                levels: [{walkable: "POLYGON ((0 0, 30 0, 30 2, 0 2, 0 0))"}]
                areas: {start: {box: [0, 0, 12, 2]}, spot: {box: [15, 0.8, 15.4, 1.2]}, end: {box: [29, 0, 30, 2]}}
                populations:
                  - {name: waiter, count: 1, from: spot, journey: [{wait: 200}]}
                  - {name: stream, count: 70, from: start, journey: [{exit: end}]}
                """);
        List<TrialTracks.Point> waiter = TrialTracks.of(trial).byId().get(1);

        assertThat(waiter).allMatch(point -> point.distanceTo(waiter.get(0)) <= 1);
        assertThat(trial.leftBy("end")).hasSize(70);
    }

    @Test
    void aNarrowRowIsFilledSeatBySeat() {
        Trial trial = Trial.of("""
                levels: [{walkable: "POLYGON ((0 0, 16 0, 16 0.5, 0 0.5, 0 0))"}]
                areas: {row: {box: [0, 0, 14, 0.5]}, end: {box: [15, 0, 16, 0.5]}}
                populations: [{name: seated, count: 28, from: row, journey: [{exit: end}]}]
                """);

        assertThat(trial.run().leftBy("end")).hasSize(28);
    }
}
