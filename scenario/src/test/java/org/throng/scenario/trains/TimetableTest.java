package org.throng.scenario.trains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.TrainSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;

class TimetableTest {
    private static final String STATION = """
            duration: 900
            levels: [{walkable: 'POLYGON ((0 0, 60 0, 60 10, 0 10, 0 0))'}]
            areas:
              street: {box: [0, 0, 2, 10]}
              wait-a: {box: [40, 6, 58, 8]}
              train-a: {box: [40, 9, 58, 10]}
              wait-b: {box: [40, 2, 58, 4]}
              train-b: {box: [40, 0, 58, 1]}
            objects: {board: {type: departure-board, at: [20, 5]}}
            timetable:
              file: trains.csv
              start: "23:58"
              platforms: {A: {wait: wait-a, doors: train-a}, B: {wait: wait-b, doors: train-b}}
            populations:
              - {name: leaving, count: 20, from: street, rate: 1, journey: [{board: Zürich}]}
              - {name: coming, from: train-a, schedule: timetable, journey: [{exit: street}]}
            """;
    private static final String TRAINS = """
            train,platform,destination,arrives,departs,alighting
            1,A,Zürich,23:59:00,0:01:00,30
            2,B,Bern,23:58:30,0:00:00,0
            3,B,Zürich,0:04:00,0:06:00,0
            """;

    private static Scenario read(byte[] trains, String... overrides) {
        return Scenario.read(
                "station.yaml",
                STATION.getBytes(StandardCharsets.UTF_8),
                ScenarioFiles.of(Map.of("trains.csv", trains)),
                List.of(overrides));
    }

    private static List<Event> run(String... overrides) {
        Scenario scenario = read(TRAINS.getBytes(StandardCharsets.UTF_8), overrides);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        List<Event> events = new ArrayList<>();
        while (!run.board().getFinished()) {
            run.step();
            events.addAll(run.events());
        }
        return events;
    }

    private static List<Double> seconds(List<Event> events, Event.Kind kind, boolean ofThoseLeaving) {
        return events.stream()
                .filter(event -> event.getKind() == kind && (event.getAgent() <= 20) == ofThoseLeaving)
                .map(event -> event.getTick() / 20.0)
                .toList();
    }

    @Test
    void peopleAlightAndBoardWhileTheTrainIsIn() {
        List<Event> events = run();
        assertThat(seconds(events, Event.Kind.RELEASED, false)).hasSize(30).allMatch(time -> time >= 60 && time < 70);
        assertThat(seconds(events, Event.Kind.ARRIVED, true)).hasSize(20).allMatch(time -> time >= 67.5 && time < 80);
        assertThat(seconds(events, Event.Kind.READ, true)).isEmpty();
    }

    @Test
    void aPlatformSavedAsADecimalIsThatPlatform() {
        String platforms = "timetable.platforms={1: {wait: wait-a, doors: train-a}, 2: {wait: wait-b, doors: train-b}}";
        byte[] trains = TRAINS.replace(",A,", ",1.0,").replace(",B,", ",2.0,").getBytes(StandardCharsets.UTF_8);
        assertThat(read(trains, platforms).world().spec().getFacilities().getTrainsList())
                .extracting(train -> train.getName() + " at " + train.getPlatform())
                .containsExactly("2 at 1", "1 at 0", "3 at 1");
    }

    @Test
    void visitorsReadTheBoardFirst() {
        List<Event> events = run("populations.leaving.profile=tourist");
        assertThat(seconds(events, Event.Kind.READ, true)).hasSize(20);
        assertThat(seconds(events, Event.Kind.ARRIVED, true)).hasSize(20);
    }

    @Test
    void whoeverMissesATrainTakesTheNextToTheSamePlace() {
        List<Event> events = run("commands=[{at: 10, send: 1, to: [5, 5], wait: 175}]");
        assertThat(events)
                .filteredOn(event -> event.getKind() == Event.Kind.MISSED)
                .extracting(Event::getAgent)
                .containsExactly(1);
        assertThat(seconds(events, Event.Kind.ARRIVED, true))
                .hasSize(20)
                .last()
                .matches(time -> time >= 360 && time < 380);
    }

    @Test
    void readsTheSameFromASpreadsheet() {
        String saved =
                "Abfahrten;;;;;\r\n\r\nTrain;Platform;Destination;Arrives;Departs;Alighting\r\n1;a;Zürich;11:59 PM;24:01;30\r\n;;;;;\r\n2;B;Bern;23:58:30;00:00;0\r\n3;B;Zürich;00:04;00:06:00;\r\n";
        List<TrainSpec> expected = read(TRAINS.getBytes(StandardCharsets.UTF_8))
                .world()
                .spec()
                .getFacilities()
                .getTrainsList();
        for (Charset charset : List.of(StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
            assertThat(read(saved.getBytes(charset))
                            .world()
                            .spec()
                            .getFacilities()
                            .getTrainsList())
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,C,Zürich,8:00,8:01,0|trains.csv:2: the scenario has no platform 'C'",
                "1,A,Zürich,8:02,8:01,0|trains.csv:2: the train must depart after it has arrived",
                "1,A,Zürich,,,0|trains.csv:2: a train needs a time",
                "1,A,Zürich,,8:00,5|trains.csv:2: people alight",
                "1,A,Bern,8:00,8:01,0|unknown board 'Zürich'"
            })
    void namesMistakes(String row, String message) {
        byte[] trains = (TRAINS.lines().findFirst().orElseThrow() + "\n" + row).getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> read(trains))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
