package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialTracks;
import org.throng.validation.trials.TrialTracks.Point;

class LinksTest {
    private static final String HALLS = """
            duration: 900
            frameRate: 20
            levels:
              - {name: ground, walkable: "POLYGON ((0 0, 30 0, 30 12, 0 12, 0 0))"}
              - {name: upper, elevation: 4, walkable: "POLYGON ((0 0, 30 0, 30 12, 0 12, 0 0))"}
            areas:
              start: {box: [0, 0, 8, 12]}
              end: {box: [29, 0, 30, 12], level: upper}
            populations: [{name: crowd, count: 30, from: start, journey: [{exit: end}]}]
            links:
            """;

    private static final String LIFT =
            "  lift: {type: lift, box: [24, 0, 26, 2], door: [[24.4, 2], [25.6, 2]], levels: [upper, ground], capacity: 6}\n";

    private static String flight(String type) {
        return "  " + type + ": {type: " + type
                + ", from: {level: ground, line: [[10, 5.5], [10, 6.5]]}, to: {level: upper, line: [[17, 6.5], [17, 5.5]]}}\n";
    }

    private static TrialTracks safely(Trial trial) {
        CollisionAudit safety = new CollisionAudit(trial.world());
        TrialTracks tracks = TrialTracks.of(trial.watch(safety));
        assertThat(trial.leftBehind()).isZero();

        assertThat(safety.wallCrossings()).isZero();
        assertThat(safety.closest()).isGreaterThan(0.2);
        assertThat(tracks.byId().values())
                .allMatch(track -> IntStream.range(1, track.size())
                        .allMatch(k -> track.get(k).distanceTo(track.get(k - 1)) < 0.15));
        return tracks;
    }

    private static double secondsOn(int level, List<Point> track) {
        return track.stream().filter(point -> point.level() == level).count() / 20.0;
    }

    @Test
    void anEscalatorCarriesEverybodyAtItsOwnSpeedAndOneWayOnly() {
        Trial trial = Trial.of(
                HALLS + flight("escalator"),
                "populations.crowd.count=100",
                "measure.lines.on={line: [[13, 5], [13, 7]], level: escalator}");
        assertThat(safely(trial).byId().values())
                .allSatisfy(track ->
                        assertThat(secondsOn(2, track)).isCloseTo(Math.hypot(7, 4) / 0.5, withinPercentage(3)));
        assertThat(60 * trial.line("on").flow()).isBetween(50.0, 150.0);
        assertThatThrownBy(() ->
                        Trial.of(HALLS + flight("escalator"), "areas.start.level=upper", "areas.end.level=ground"))
                .hasMessageContaining("cannot be reached");
    }

    @Test
    void aLiftTakesItsTravelTimeAndNeverMoreThanItsCapacity() {
        Trial trial = Trial.of(HALLS + LIFT, "measure.areas.car={box: [24, 0, 26, 2], level: lift}");
        assertThat(safely(trial).byId().values())
                .allSatisfy(track -> assertThat(secondsOn(2, track)).isBetween(8.0, 30.0));
        assertThat(trial.area("car").samples().stream()
                        .mapToInt(AreaMeasurement.Sample::count)
                        .max()
                        .orElseThrow())
                .isEqualTo(6);
    }

    @Test
    void aLiftServesCallsInBothDirections() {
        Trial trial = Trial.of(
                HALLS + LIFT,
                "areas.top={box: [0, 0, 8, 12], level: upper}",
                "areas.bottom={box: [0, 0, 1, 12]}",
                "populations=[{name: up, count: 15, from: start, journey: [{exit: end}]}, {name: down, count: 15, from: top, journey: [{exit: bottom}]}]");
        assertThat(safely(trial).byId()).hasSize(30);
    }

    @Test
    void wheelchairsTakeTheLiftOrARampAndOthersTheStair() {
        String mixed =
                "populations=[{name: wheels, count: 3, type: wheelchair, from: start, journey: [{exit: end}]}, {name: feet, count: 20, from: start, journey: [{exit: end}]}]";
        Trial trial = Trial.of(HALLS + flight("stair") + LIFT, mixed);
        assertThat(safely(trial).byId()).hasSize(23);
        assertThat(Trial.of(HALLS + flight("stair") + LIFT, mixed).visitors().get("stair"))
                .doesNotContain(1, 2, 3)
                .hasSizeGreaterThan(15);
        safely(Trial.of(HALLS + flight("ramp"), mixed));
        assertThatThrownBy(() -> Trial.of(HALLS + flight("stair"), mixed))
                .hasMessageContaining("a wheelchair needs a ramp or a lift");
    }

    @Test
    void twoCrowdsPassOnANarrowStair() {
        Trial trial = Trial.of(
                HALLS + flight("stair"),
                "areas.top={box: [20, 0, 28, 12], level: upper}",
                "areas.bottom={box: [0, 0, 1, 12]}",
                "populations=[{name: up, count: 20, from: start, journey: [{exit: end}]}, {name: down, count: 20, from: top, journey: [{exit: bottom}]}]");
        assertThat(safely(trial).byId()).hasSize(40);
    }

    @Test
    void peopleOnDifferentLevelsDoNotPerceiveEachOther() {
        String areas =
                "areas={start: {box: [0, 0, 8, 12]}, end: {box: [29, 0, 30, 12]}, over: {box: [0, 0, 30, 12], level: upper}, back: {box: [0, 0, 1, 12], level: upper}}";
        String below = "{name: below, count: 10, from: start, journey: [{exit: end}]}";
        TrialTracks alone = TrialTracks.of(Trial.of(HALLS + flight("stair"), areas, "populations=[" + below + "]"));
        TrialTracks covered = TrialTracks.of(Trial.of(
                HALLS + flight("stair"),
                areas,
                "populations=[" + below + ", {name: above, count: 300, from: over, journey: [{exit: back}]}]"));
        assertThat(covered.byId().headMap(11)).isEqualTo(alone.byId());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            links.stair.to.line=[[17, 5], [18, 7]]   | must be parallel
            links.stair.to.line=[[17, 5], [17, 5.3]] | at least 0.7 m wide
            links.stair.to.line=[[37, 5], [37, 6]]   | does not open on to the floor of level 'upper'
            links.stair.to.level=uper                | did you mean 'upper'?
            links.stair.capacity=3                   | unknown key 'capacity'
            links.lift.door=[[24.4, 3], [25.6, 3]]   | must lie on the outline of its car
            links.lift.levels=[ground]               | two or more levels
            areas.end.level=stair                    | no level named 'stair'
            """)
    void namesAMistake(String change, String cause) {
        assertThatThrownBy(() -> Trial.of(HALLS + flight("stair") + LIFT, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theGroundFollowsAHeightMap() throws IOException {
        BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_USHORT_GRAY);
        image.getRaster().setSample(1, 0, 0, 65_535);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        byte[] text =
                "levels: [{elevation: 1, walkable: 'POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))', heightMap: {file: hill.png, max: 8}}]"
                        .getBytes(StandardCharsets.UTF_8);
        LevelSpec level = Scenario.read("s", text, ScenarioFiles.of(Map.of("hill.png", png.toByteArray())), List.of())
                .world()
                .spec()
                .getLevels(0);
        assertThat(LevelHeightsAndStoreys.heightAt(level, 10, 5)).isEqualTo(9);
        assertThat(LevelHeightsAndStoreys.heightAt(level, 0, 0)).isEqualTo(3);
        assertThat(LevelHeightsAndStoreys.heightAt(level, 10, -5)).isEqualTo(1);
    }
}
