package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;

class SmokeTest {
    private static final String HALL = """
            duration: 300
            levels: [{walkable: "POLYGON ((0 0, 40 0, 40 8, 0 8, 0 0))"}]
            areas: {start: {box: [8, 1, 14, 7]}, lobby: {box: [0, 0, 5, 8]}, west: {box: [0, 0, 1, 8]}, east: {box: [39, 0, 40, 8]}}
            populations: [{name: a, from: start, count: 30, journey: [{exit: [west, east]}]}]
            """;

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 6, 20})
    void aWalkerHasTheSpeedOfTheFormulaAndItsExposure(double extinction) {
        Scenario scenario = Scenario.parse(
                HALL,
                "smoke.zones={level: ground, extinction: " + extinction + "}",
                "duration=10",
                "populations=[{name: a, from: start, count: 1, speed: 1.3, journey: [{exit: east}]}]");
        List<TrialTracks.Point> track =
                TrialTracks.of(new Trial(scenario)).byId().get(1);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        run.finish();

        assertThat(track.get(50).distanceTo(track.get(100)) / 5)
                .isCloseTo(1.3 * Math.max(0.1, 1 - 0.057 * extinction / 0.706), withinPercentage(2));
        assertThat(run.poses().extras().get(FrameColumn.Kind.SMOKE_EXPOSURE_VALUE)[0] / 1000.0)
                .isCloseTo(10 * extinction, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name=plain",
                "populations.a.profile=commuter",
                "populations.a.profile=tourist",
                "populations.a.parties=3"
            })
    void peopleTurnFromASmokeLoggedExit(String who) {
        assertThat(Trial.of(HALL, who).run().leftBy("west")).hasSize(30);
        assertThat(Trial.of(HALL, who, "smoke.zones={area: lobby, visibility: 2}")
                        .run()
                        .leftBy("east"))
                .hasSize(30);
    }

    @Test
    void thinSmokeTurnsNobodyAndDenseSmokeIsBravedWhereThereIsNoOtherWay() {
        assertThat(Trial.of(HALL, "smoke.zones={area: lobby, visibility: 20}")
                        .run()
                        .leftBy("west"))
                .hasSize(30);
        assertThat(Trial.of(HALL, "smoke.zones={area: lobby, visibility: 1}", "populations.a.journey=[{exit: west}]")
                        .run()
                        .leftBy("west"))
                .hasSize(30);
    }

    @Test
    void thoseUnderWayTurnBackWhenSmokeComes() {
        Trial trial = Trial.of(
                        HALL,
                        "areas.start.box=[16, 1, 19, 7]",
                        "populations.a.speed=0.8",
                        "smoke.zones={area: lobby, schedule: [{at: 3, extinction: 0}, {at: 5, extinction: 2}]}")
                .run();

        assertThat(trial.leftBy("east")).hasSize(30);
        assertThat(trial.events(Event.Kind.REROUTED)).isNotEmpty();
    }

    @Test
    void inSmokeASignIsReadOnlyFromNear() {
        String sign = "objects.board={type: departure-board, at: [30, 7.8], facing: 270, observable: {offers: news}}";
        String reader = "populations=[{name: a, from: start, count: 1, journey: [{use: news}]}]";
        Function<Trial, Float> readAt =
                trial -> trial.run().events(Event.Kind.READ).get(0).getX() + 20;

        assertThat(readAt.apply(Trial.of(HALL, sign, reader))).isLessThan(23);
        assertThat(readAt.apply(Trial.of(HALL, sign, reader, "smoke.zones={level: ground, extinction: 4}")))
                .isGreaterThan(28);
    }
}
