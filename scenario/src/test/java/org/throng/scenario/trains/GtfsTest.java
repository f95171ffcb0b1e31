package org.throng.scenario.trains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.BadInputException;
import org.throng.proto.TrainSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;

class GtfsTest {
    private static final String STATION = """
            duration: 7200
            levels: [{walkable: 'POLYGON ((0 0, 60 0, 60 10, 0 10, 0 0))'}]
            areas: {street: {box: [0, 0, 2, 10]}, wait: {box: [10, 5, 58, 8]}, train: {box: [10, 9, 58, 10]}}
            timetable: {gtfs: feed, stop: Harbour, date: 2030-01-07, start: "7:00", platforms: {A: {wait: wait, doors: train}}}
            populations: [{name: leaving, count: 1, from: street, journey: [{board: any}]}]
            """;

    private static List<TrainSpec> trains(Map<String, byte[]> files, String... changes) {
        return Scenario.read(
                        "station.yaml",
                        STATION.getBytes(StandardCharsets.UTF_8),
                        ScenarioFiles.of(files),
                        List.of(changes))
                .world()
                .spec()
                .getFacilities()
                .getTrainsList();
    }

    private static List<TrainSpec> trains(String... changes) {
        Map<String, byte[]> files = new TreeMap<>();
        MadeUpFeed.tables().forEach((name, text) -> files.put("feed/" + name, text.getBytes(StandardCharsets.UTF_8)));
        return trains(files, changes);
    }

    @Test
    void aWeekdayHasItsTrainsAndOneThatEndsHereTakesNobody() {
        assertThat(trains())
                .extracting(
                        train -> train.getName() + " " + train.getDepartsSeconds() + " " + train.getTakesPassengers())
                .containsExactly("early 3660.0 true", "back 5400.0 false", "night 61860.0 true");
    }

    @Test
    void aHolidayHasThoseOfItsExceptions() {
        assertThat(trains("timetable.date=2030-01-01"))
                .extracting(TrainSpec::getName)
                .containsExactly("quiet");
    }

    @Test
    void aRunAfterMidnightHasTheLastTrainOfTheDayBefore() {
        assertThat(trains("timetable.date=2030-01-08", "timetable.start='0:00'").get(0))
                .matches(train -> train.getName().equals("night") && train.getArrivesSeconds() == 600);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "timetable.stop=Zoo|Market",
                "timetable.date=2031-01-01|runs from 2030-01-01 to 2030-01-31",
                "timetable.date=2030-01-05|the nearest day on which one does is 2030-01-06",
                "timetable.date=Monday|as in 2017-08-02"
            })
    void aMistakeIsToldWhatThereIs(String change, String message) {
        assertThatThrownBy(() -> trains(change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void caltrainCallsAtPaloAlto86TimesAnd18InThePeak() throws IOException {
        Path feed = Path.of("../../shared/gtfs/caltrain-2017.zip");
        assumeTrue(Files.exists(feed), "Caltrain's feed is not in the repository");
        List<TrainSpec> trains = trains(
                Map.of("feed.zip", Files.readAllBytes(feed)),
                "timetable.gtfs=feed.zip",
                "timetable.stop=Palo Alto",
                "timetable.date=2017-08-02");
        assertThat(trains)
                .hasSize(86)
                .filteredOn(train -> train.getDepartsSeconds() >= 0 && train.getDepartsSeconds() < 7200)
                .hasSize(18);
    }
}
