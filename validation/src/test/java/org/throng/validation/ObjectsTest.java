package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

class ObjectsTest {
    private static final String HALL = """
            duration: 900
            levels: [{walkable: 'POLYGON ((0 0, 40 0, 40 12, 0 12, 0 0))'}]
            areas: {in: {box: [10, 0, 16, 2]}, out: {box: [38, 0, 40, 12]}, back: {box: [0, 0, 2, 12]}, far: {box: [32, 0, 36, 12]}}
            """;
    private static final String GATES = HALL + """
            objects:
              machine: {type: ticket-machine, at: [0.3, 6], count: 2, usable: {duration: 3}}
              gates: {type: ticket-gate, line: [[25, 0], [25, 12]], count: 3, towards: out}
            populations:
              - {name: a, count: 80, from: in, rate: 2, variables: {ticket: {share: 0.7}}, journey: [{use: ticket}, {exit: out}]}
            """;

    private static List<Integer> ids(Trial trial, Event.Kind kind, String object) {
        return trial.events(kind).stream()
                .filter(event -> trial.world()
                        .getFacilities()
                        .getObjects(event.getOther())
                        .getName()
                        .equals(object))
                .map(Event::getAgent)
                .toList();
    }

    @Test
    void oneMachineServesEverybodyOnceAndInTurn() {
        Trial trial = Trial.of(QueueAndWayfindingChecks.oneMachine(300, 6)).run();
        assertThat(ids(trial, Event.Kind.SERVED, "machine")).hasSize(300).doesNotHaveDuplicates();
        Map<Integer, Integer> joined =
                trial.events(Event.Kind.JOINED).stream().collect(Collectors.toMap(Event::getAgent, Event::getTick));
        assertThat(ids(trial, Event.Kind.SERVED, "machine").stream()
                        .map(joined::get)
                        .toList())
                .isSorted();
        for (int k = 1; k < 300; k++) {
            assertThat(trial.events(Event.Kind.CALLED).get(k).getTick())
                    .isGreaterThan(trial.events(Event.Kind.SERVED).get(k - 1).getTick());
        }
        QueueAndWayfindingChecks.Waits waits = QueueAndWayfindingChecks.Waits.of(trial);
        assertThat(trial.board().getFacilities().getLedgers(0).getWaitTicks()
                        * trial.world().getTickSeconds())
                .isCloseTo(waits.waited(), within(1e-3));
        assertThat(waits.served() / 300).isCloseTo(6, withinPercentage(15));
    }

    @Test
    void thoseWhoWaitStandInALineInTheirOrder() {
        SingleRegionRun run = start(HALL + """
                objects: {machine: {type: ticket-machine, at: [0.3, 6], usable: {duration: 60}}}
                populations: [{name: a, count: 15, from: in, rate: 1, journey: [{use: ticket}, {exit: out}]}]
                """);
        IntStream.range(0, 1000).forEach(tick -> run.step());
        FrameAgents poses = run.poses();
        List<Integer> ids = Arrays.stream(poses.id()).boxed().toList();
        List<Integer> rows = run.board().getFacilities().getLedgers(0).getLineList().stream()
                .map(ids::indexOf)
                .toList();
        assertThat(rows)
                .hasSize(14)
                .allMatch(row -> Math.abs(poses.y()[row]) < 0.45 && poses.activity()[row] == Activity.QUEUING.number());
        assertThat(rows.stream().map(row -> poses.x()[row]).toList()).isSorted();
    }

    private static SingleRegionRun start(String text) {
        Scenario scenario = Scenario.parse(text);
        return new SingleRegionRun(scenario.world(), scenario.start());
    }

    @Test
    void nobodyPassesAGateWithoutATicket() {
        Trial bought = Trial.of(GATES).run();
        assertThat(bought.leftBehind()).isZero();
        List<Integer> buyers = Stream.of("machine-1", "machine-2")
                .flatMap(name -> ids(bought, Event.Kind.SERVED, name).stream())
                .toList();
        assertThat(buyers.size()).isBetween(12, 36);

        Trial dodging = Trial.of(GATES, "populations.a.journey=[{exit: out}]").run();
        assertThat(dodging.leftBy("out")).hasSize(80 - buyers.size()).doesNotContainAnyElementsOf(buyers);
        assertThat(dodging.board().getStuck()).isEqualTo(buyers.size());
    }

    @Test
    void closingAGateSendsItsLineToTheOthers() {
        Trial open = Trial.of(GATES, "populations.a.variables.ticket=1").run();
        Trial closed = Trial.of(
                        GATES,
                        "populations.a.variables.ticket=1",
                        "commands=[{at: 30, set: gates-1, setting: open, value: false}]")
                .run();
        assertThat(closed.leftBehind()).isZero();
        assertThat(ids(closed, Event.Kind.TURNED_AWAY, "gates-1")).isNotEmpty();
        int gate = closed.events(Event.Kind.TURNED_AWAY).get(0).getOther();
        assertThat(closed.events(Event.Kind.BEGAN))
                .noneMatch(event -> event.getOther() == gate && event.getTick() > 601);
        assertThat(open.events(Event.Kind.BEGAN)).anyMatch(event -> event.getOther() == gate && event.getTick() > 601);
        assertThat(closed.seconds()).isGreaterThan(open.seconds());
    }

    @Test
    void peopleWaitWhileAllGatesAreClosed() {
        Trial trial = Trial.of(
                        GATES,
                        "objects.gates.open=false",
                        "commands=[{at: 200, set: gates, setting: open, value: true}]")
                .run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.ARRIVED).get(0).getTick()
                        * trial.world().getTickSeconds())
                .isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void gatesPassedBothWaysDoNotLock(int seed) {
        Trial trial = Trial.of(HALL + """
                objects: {gates: {type: gate, line: [[25, 0], [25, 12]], count: 4}}
                populations:
                  - {name: a, count: 120, from: in, rate: 3, journey: [{exit: out}]}
                  - {name: b, count: 120, from: far, rate: 3, journey: [{exit: back}]}
                """, "seed=" + seed).run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(300);
    }

    @Test
    void aOneWayGateIsNeverPassedBackward() {
        Scenario scenario = Scenario.parse(GATES, "populations.a.from=far", "populations.a.journey=[{exit: back}]");
        assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("with the gates pointing as they do"));
        assertThat(new Trial(scenario).run().board().getArrived()).isZero();
    }

    @Test
    void aSoldOutObjectSendsPeopleToTheNext() {
        Trial trial = Trial.of(HALL + """
                objectTypes:
                  kiosk: {settings: {stock: 5}, usable: {offers: paper, ready: this.stock > 0, effect: [papers += 1, this.stock -= 1], duration: 2}}
                  big-kiosk: {extends: kiosk, settings: {stock: 100}}
                objects: {near: {type: kiosk, at: [13, 11.7]}, distant: {type: big-kiosk, at: [30, 11.7]}}
                populations: [{name: a, count: 20, from: in, rate: 0.3, journey: [{use: paper}, {exit: back}]}]
                """).run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.board().getFacilities().getObjectsList())
                .extracting(state -> state.getSettings(0))
                .as("distant, near")
                .containsExactly(85, 0);
    }

    @Test
    void aPluginIsFoundByWhatItOffers() {
        Trial trial = Trial.of(HALL + """
                objects: {bar: {type: coffee-bar, at: [13, 11.7], settings: {price: 4}}}
                populations:
                  - {name: rich, count: 6, from: in, variables: {money: 10}, journey: [{use: coffee}, {use: coffee}, {exit: out}]}
                  - {name: broke, count: 5, from: in, journey: [{use: coffee}, {exit: out}]}
                """).run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.board().getFacilities().getObjects(0).getSettingsList())
                .as("cups, price, takings")
                .containsExactly(88, 4, 48);
    }

    @Test
    void aChangedDurationSlowsTheMachine() {
        String scenario = QueueAndWayfindingChecks.oneMachine(20, 3);
        double usual = QueueAndWayfindingChecks.Waits.of(
                        Trial.of(scenario, "objects.machine.usable.duration=3").run())
                .served();
        double slow = QueueAndWayfindingChecks.Waits.of(Trial.of(
                                scenario,
                                "objects.machine.usable.duration=3",
                                "commands=[{at: 0, set: machine, setting: duration, value: 9}]")
                        .run())
                .served();
        assertThat(slow / usual).isCloseTo(3, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aCrowdSplitsBetweenTwoMachinesAndDoesNotSwing(int seed) {
        Trial trial = Trial.of(HALL + """
        objectTypes: {ticket-machine: {usable: {duration: 11}}}
        objects: {left: {type: ticket-machine, at: [7, 11.7]}, right: {type: ticket-machine, at: [19, 11.7]}}
        populations: [{name: a, count: 30, from: in, journey: [{use: ticket}, {exit: out}]}]
        """, "seed=" + seed).run();
        assertThat(trial.events(Event.Kind.JOINED))
                .hasSize(30)
                .allMatch(event -> event.getTick() * trial.world().getTickSeconds() < 30);
        assertThat(ids(trial, Event.Kind.SERVED, "left").size()).isBetween(12, 18);
    }
}
