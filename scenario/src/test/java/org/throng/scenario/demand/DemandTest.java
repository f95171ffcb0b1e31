package org.throng.scenario.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.Workbooks;

class DemandTest {
    private static final String STATION = """
            duration: 1500
            levels: [{walkable: 'POLYGON ((0 0, 60 0, 60 10, 0 10, 0 0))'}]
            areas: {street: {box: [0, 0, 2, 4]}, mall: {box: [0, 6, 2, 10]}, wait: {box: [10, 5, 58, 8]}, train: {box: [10, 9, 58, 10]}}
            timetable: {start: "8:00", platforms: {A: {wait: wait, doors: train}}, lines: {Red: {platform: A, every: 300}}}
            demand: {file: demand}
            """;
    private static final String LIST = """
            time,from,to,count
            8:00,street,Red,30
            8:00,Red,mall,11
            8:10,street,Red,20
            8:10,mall,street,5
            """;
    private static final String MATRIX = """
            time,from,street,mall,Red
            8:00,street,,,30
            8:00,Red,,11,
            8:10,street,,,20
            8:10,mall,5,,
            """;
    private static final List<String> CELLS = List.of(
            "Red to mall: 5 at 150",
            "Red to mall: 6 at 450",
            "mall to street: 5 at 600",
            "street to Red: 30 at 0",
            "street to Red: 20 at 600");

    private static Scenario read(byte[] table, String... changes) {
        return Scenario.read(
                "station.yaml",
                STATION.getBytes(StandardCharsets.UTF_8),
                ScenarioFiles.of(Map.of("demand", table)),
                List.of(changes));
    }

    private static Scenario read(String table, String... changes) {
        return read(table.getBytes(StandardCharsets.UTF_8), changes);
    }

    private static List<String> cells(Scenario scenario) {
        return scenario.world().spec().getPopulationsList().stream()
                .flatMap(people -> people.getReleasesList().stream()
                        .map(release -> people.getName() + ": " + release.getCount() + " at "
                                + Math.round(release.getAtSeconds())))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {LIST, MATRIX})
    void aListAndAMatrixSayTheSameAsTextAndAsAWorkbook(String table) {
        assertThat(cells(read(table))).isEqualTo(CELLS);
        assertThat(cells(read(("Morning peak\r\n\r\n" + table.replace(',', ';')).getBytes(StandardCharsets.UTF_16))))
                .isEqualTo(CELLS);
        assertThat(cells(read(Workbooks.of(table)))).isEqualTo(CELLS);
    }

    @Test
    void aMatrixMayHaveItsColumnsInAnyOrderWithRemarksAndTotals() {
        Scenario scenario = read(
                "Red,note,mall,street,from,time\n30,early,,,street,8:00\n,,11,,Red,8:00\n20,,,,street,8:10\n,,,5,mall,8:10\n50,,11,5,Total,\n");
        assertThat(cells(scenario)).isEqualTo(CELLS);
        assertThat(scenario.warnings()).singleElement().asString().contains("note");
        assertThatThrownBy(() -> read(MATRIX.replace("street,mall,Red", "street,mal,Red")))
                .hasMessageContaining("did you mean 'mall'");
    }

    @Test
    void scalingKeepsTheTotal() {
        assertThat(read(LIST, "demand.scale=0.5").world().headCount()).isEqualTo(33);
    }

    @Test
    void aColumnThatIsNotUsedIsNamed() {
        assertThat(read(LIST.replace("\n", ",x\n").replace("count,x", "count,purpose"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("purpose");
    }

    @Test
    void ofSeveralSheetsOneMustBeNamed() {
        byte[] book = Workbooks.of("notes", LIST);
        assertThatThrownBy(() -> read(book)).hasMessageContaining("table, table2");
        assertThat(cells(read(book, "demand.sheet=table2"))).isEqualTo(CELLS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "8:20,stret,Red,3|demand:6: there is no area, line or platform named 'stret'",
                "8:00,street,Red,3|for this time already",
                "8:20,street,Red,many|demand:6:",
                "8:20,street,Red,-3|demand:6:",
                "8:45,street,Red,3|not evenly spaced",
                "8:20,mall,mall,3|to itself"
            })
    void namesMistakes(String row, String message) {
        assertThatThrownBy(() -> read(LIST + row))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
