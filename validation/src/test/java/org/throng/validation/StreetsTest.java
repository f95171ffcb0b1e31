package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.analysis.groups.BodyContacts;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.measures.FramePositions;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.SignalPhase;
import org.throng.proto.StreetsSpec;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.RoadAndRedLightCounter;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

class StreetsTest {
    private static final String STREET = """
            duration: 300
            levels: [{walkable: "POLYGON ((-30 -12, 30 -12, 30 12, -30 12, -30 -12))"}]
            streets:
              roads: {main: {box: [-30, -4, 30, 4]}}
              signals: {lights: {green: 20, flashing: 5, red: 40, offset: 40}}
              crossings: {zebra: {box: [-3, -5, 3, 5], signal: lights}}
              furniture: {limes: {kind: tree, row: [[-20, 6], [20, 6]], count: 4}, kiosk: {box: [10, -11, 12, -9]}}
            areas:
              south: {box: [-28, -12, -8, -4]}
              north: {box: [-28, 11, -18, 12]}
              all: {box: [-30, -12, 30, 12]}
            populations:
              - {name: people, count: 40, from: south, temperaments: ordinary, journey: [{exit: north}]}
            """;

    @Test
    void theWorldDescribesTheStreetAndTheBoardItsSignals() {
        Trial trial = Trial.of(STREET, "populations.0.journey=[{wait: 70}]");
        Map<Double, SignalPhase> changes = new TreeMap<>();
        List<SignalPhase> phases = new ArrayList<>();
        trial.watch(now -> {
                    SignalPhase phase = trial.board().getStreets().getPhases(0);
                    if (phases.isEmpty() || phases.get(phases.size() - 1) != phase) {
                        changes.put(Math.round(10 * now.seconds()) / 10.0, phase);
                    }
                    phases.add(phase);
                })
                .run();
        StreetsSpec streets = trial.world().getStreets();

        assertThat(changes)
                .containsExactly(
                        Map.entry(0.0, SignalPhase.SIGNAL_PHASE_RED),
                        Map.entry(40.0, SignalPhase.SIGNAL_PHASE_GREEN),
                        Map.entry(60.0, SignalPhase.SIGNAL_PHASE_FLASHING),
                        Map.entry(65.0, SignalPhase.SIGNAL_PHASE_RED));
        assertThat(new ScenarioArea(streets.getCrossings(0).getArea()).squareMetres())
                .isCloseTo(48, within(1e-6));
        assertThat(new ScenarioArea(streets.getRoads(0)).squareMetres()).isCloseTo(480 - 48, within(1e-6));
        assertThat(Math.abs(streets.getCrossings(0).getAlongY())).isOne();
        assertThat(streets.getCrossings(0).getKerbsList()).hasSize(2);
        assertThat(streets.getFurniture(1).getOutline().getRingsList()).hasSize(4);
        assertThat(trial.world().getLevels(0).getRingsList()).hasSize(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anticipation", "free-directions", "encounter-rules"})
    void peopleWaitAtRedWithoutSqueezingAndThenCross(String model) {
        Trial trial = Trial.of(STREET, "walking=" + model);
        List<FramePositionsWithGroups> frames = new ArrayList<>();
        RoadAndRedLightCounter audit = RoadAndRedLightCounter.of(trial.observe(frames::add));
        FramePositionsWithGroups waiting = frames.get(395);
        BodyContacts contacts = new BodyContacts();
        contacts.accept(waiting);

        assertThat(Arrays.stream(waiting.positions().y()).max().orElseThrow()).isBetween(-4.6, -4.1);
        assertThat(contacts.mostPairs()).isLessThan(3);
        assertThat(audit.starts(Temperament.ORDINARY)).isGreaterThanOrEqualTo(40);
        assertThat(audit.startsOnRed(Temperament.ORDINARY)).isZero();
        assertThat(audit.shareOnRoad(Temperament.ORDINARY)).isLessThan(0.01);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void aLongRedMakesNobodyStuckAndLetsNobodyOfADenseCrowdThrough() {
        Trial trial = Trial.of(
                STREET, "populations.0.count=300", "streets.signals.lights={green: 100, red: 100, offset: 100}");
        RoadAndRedLightCounter audit = RoadAndRedLightCounter.of(trial);

        assertThat(audit.startsOnRed(Temperament.ORDINARY)).isZero();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void theHurriedCrossOnRed() {
        RoadAndRedLightCounter audit =
                RoadAndRedLightCounter.of(Trial.of(STREET, "populations.0.temperaments=hurried"));

        assertThat(audit.startsOnRed(Temperament.HURRIED)).isGreaterThanOrEqualTo(40);
    }

    @Test
    void somebodyOnTheRoadHeadsBackToTheNearerKerb() {
        List<FramePositionsWithGroups> frames = Stage.film(
                new Trial(Stage.moved(Scenario.parse(STREET, "populations.0.count=1", "duration=5"), 1, -20, -2)));

        assertThat(frames.get(40).positions().y()[0]).isLessThan(-4);
    }

    @Test
    void temperamentsAreDrawnByTheirSharesAndSetTheSpeed() {
        List<FramePositionsWithGroups> frames = Stage.film(Trial.of("""
                duration: 6
                levels: [{walkable: "POLYGON ((0 0, 100 0, 100 4000, 0 4000, 0 0))"}]
                streets: {roads: {far: {box: [90, 0, 100, 4000]}}}
                areas: {start: {box: [0, 0, 70, 4000]}, end: {box: [89, 0, 90, 4000]}}
                populations: [{name: people, count: 2000, from: start, speed: 1.2, journey: [{exit: end}]}]
                """));
        for (Temperament temperament : Temperament.values()) {
            DoubleSummaryStatistics speeds = IntStream.range(0, 2000)
                    .filter(k -> frames.get(0).temperament()[k] == temperament.number())
                    .mapToDouble(k -> frames.get(60).positions().x()[k]
                            - frames.get(50).positions().x()[k])
                    .summaryStatistics();
            assertThat(speeds.getCount() / 2000.0)
                    .isCloseTo(temperament == Temperament.ORDINARY ? 0.8 : 0.1, within(0.025));
            assertThat(speeds.getAverage()).isCloseTo(List.of(1.2, 0.6, 1.8).get(temperament.number()), within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource({"8, false", "0, true"})
    void somebodyWhoIsSentOffUsesTheRoadOnlyIfThePlaceIsOnIt(int y, boolean usesRoad) {
        Trial trial = Trial.of(STREET, "populations.0.count=1", "commands=[{at: 1, send: 1, to: [25, " + y + "]}]");
        List<FramePositions> frames = new ArrayList<>();
        RoadAndRedLightCounter audit = RoadAndRedLightCounter.of(trial.watch(frames::add));

        assertThat(frames).anyMatch(at -> at.count() == 1 && Math.hypot(at.x()[0] - 25, at.y()[0] - y) < 0.5);
        assertThat(audit.shareOnRoad(Temperament.ORDINARY) > 0).isEqualTo(usesRoad);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void thoseWhoRoamKeepOffTheRoad() {
        RoadAndRedLightCounter audit = RoadAndRedLightCounter.of(Trial.of(
                STREET,
                "duration=120",
                "populations.0.from=all",
                "populations.0.parties=observed",
                "populations.0.journey=[{roam: all}]"));

        assertThat(audit.shareOnRoad(Temperament.ORDINARY)).isLessThan(0.001);
        assertThat(audit.startsOnRed(Temperament.ORDINARY)).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"free-directions", "encounter-rules"})
    void theStreetModelsGetThroughDoorsAndCrowds(String model) {
        for (String layout : List.of(
                TrialLayouts.door(0.8, 0.2, 60),
                TrialLayouts.twoWayCorridor(1, false),
                TrialLayouts.crossing(25),
                TrialLayouts.counterflow(1, 0.2, 15, 15))) {
            Trial trial = Trial.of(layout, "walking=" + model);

            assertThat(CollisionAudit.of(trial).wallCrossings()).isZero();
            assertThat(trial.leftBehind()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            streets.crossings={} | can reach area 'north' only over a road; add a crossing
            streets.crossings.zebra.box=[-3, 6, 3, 8] | lies on no road
            streets.crossings.zebra.box=[-3, -5, 3, 2] | does not reach from one pavement to another
            streets.crossings.other={box: [0, -4, 6, 4]} | overlaps another
            streets.crossings.zebra.signal=light | no signal named 'light'
            streets.signals.lights.green=0 | 'green' must be between 1
            streets.roads.main.box=[100, 0, 110, 5] | road 'main' lies outside the floor
            streets.furniture.kiosk={at: [100, 100]} | furniture 'kiosk' lies outside the floor
            streets.furniture.kiosk={at: [0, 9], count: 2} | 'count' belongs to a 'row'
            streets.furniture.kiosk.kind=statue | unknown kind 'statue'
            areas.north.box=[5, -1, 8, 1] | area 'north' lies on a road
            doors={gate: {line: [[-25, -12], [-25, 12]]}} | door 'gate' stands on a road
            populations.0.temperaments={slow: 0.2} | the shares add up to 0.2
            walking={model: free-directions, avoidance: 0.5} | 'avoidance' must be a whole number
            """)
    void mistakesAreNamed(String change, String cause) {
        assertThatThrownBy(() -> Scenario.parse(STREET, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
