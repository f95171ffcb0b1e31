package org.throng.scenario.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.BadInputException;

class CsvTableTest {
    private static List<String> read(byte[] content) {
        return CsvTable.read("t.csv", content, List.of("time", "train", "people"), List.of("dwellTime")).rows().stream()
                .map(row -> row.secondsOfDay("time") + " " + row.text("train") + " " + row.whole("people", 0, 5000)
                        + (row.has("dwellTime") ? " " + row.number("dwellTime", 0, 600) : ""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,train,people,dwellTime\n8:05,Zürich,1200,1.5\n20:00,B,3,\n",
                "Trains, Monday\r\n\r\nTIME,Train,People,Dwell time\r\n08:05:00,Zürich,1200,1.5\r\n,,,\r\n8 PM,B,3",
                "sep=;\ntime;train;people;dwell_time\n8h05;Zürich;1.200;1,5\n;;;\n20:00;B;3;\n",
                "train\ttime\tpeople\tdwellTime\tnote\nZürich\t8:05 AM\t1 200\t1,5\t5\" late\nB\t8:00 p.m.\t3,0\n",
                "\"time\",\"train\",note,people,dwellTime\n8:05, \"Zürich\",\"a,\n\"\"b\"\"\",\"1,200\",1.5\n20:00,B,,3"
            })
    void everySavedFormGivesTheSameRows(String text) {
        for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")) {
            assertThat(read(text.getBytes(Charset.forName(encoding))))
                    .containsExactly("29100.0 Zürich 1200 1.5", "72000.0 B 3");
        }
    }

    static Stream<Arguments> mistakes() {
        String header = "time,train,people,dwellTime\n";
        return Stream.of(
                arguments("", "t.csv has no header with the columns time, train, people"),
                arguments("Title\ntime,train,poeple\n", "t.csv:2: the header lacks the column 'people'"),
                arguments("time,train,people,Time\n", "t.csv:1: the column 'time' is given twice"),
                arguments("time,train,people,dwelTime\n", "did you mean 'dwellTime'?"),
                arguments("time,train,people,dwell time (min)\n", "did you mean 'dwellTime'?"),
                arguments(header + "\n8:05,A,3,1,5", "t.csv:3: the row has more than the table's 4 cells"),
                arguments(header + "8:05,\"A,3\n8:06,B,3", "t.csv:2: a quotation mark is never closed"),
                arguments(header + "8:05,A", "t.csv:2: the row has no value for 'people'"),
                arguments(header + "8:05,A,2.5", "'people' must be a whole number, not 2.5"),
                arguments(header + "8:05,A,-1", "'people' must be at least 0, not -1"),
                arguments(header + "8:05,A,NaN", "'NaN' is not a number (column 'people')"),
                arguments(header + "8:05,A,1,\"1,250\"", "'1,250' could be 1250 or a decimal"),
                arguments("time;train;people;dwellTime\n8:05;A;1;1.250", "'1.250' could be 1250 or a decimal"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"0:00,0", "12:10 AM,600", "12:10pm,43800", "24:10,87000", "8:05:01.5,29101.5"})
    void timesCountFromMidnight(String time, double seconds) {
        assertThat(CsvTable.parseSecondsOfDay(time)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "8.05", "0805", "0.3368", "8:5", "8:60", "13:00 PM", "48:00", ""})
    void whatIsNotPlainlyATimeIsRefused(String time) {
        assertThatThrownBy(() -> CsvTable.parseSecondsOfDay(time)).hasMessageContaining("is not a time of day");
    }

    @Test
    void aHeaderMayBeLeftOutWhereTheOrderIsKnown() {
        for (String text : List.of("1.5,2", "1,5;2", " 1.5   2\n", "y x\n2 1.5")) {
            CsvTable.Row row = CsvTable.readWithOptionalHeader("t", text.getBytes(UTF_8), List.of("x", "y"))
                    .rows()
                    .get(0);
            assertThat(List.of(row.number("x", 0, 9), row.number("y", 0, 9))).containsExactly(1.5, 2.0);
        }
    }
}
