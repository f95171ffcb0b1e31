package org.throng.scenario.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;

class SavedScenariosTest {
    private static final String SCENARIO = """
            levels:
              - name: ground
                plan: plans/floor.wkt
            areas:
              entrée: {box: [1, 1, 5, 5]}
              no: {box: [8, 1, 9, 5]}
            populations:
              - {name: café, count: 10, from: entrée, journey: [{exit: no}]}
            """;

    @TempDir
    Path folder;

    private WorldSpec load(byte[] scenario) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("plans")).resolve("floor.wkt"),
                "polygon ((0 0, 10 0,\r\n10 6, 0 6, 0 0))\r\n",
                UTF_16);
        return Scenario.load(Files.write(folder.resolve("s.yaml"), scenario), List.of()).world().spec().toBuilder()
                .clearScenarioText()
                .build();
    }

    static Stream<byte[]> forms() {
        byte[] withStrayByte = (SCENARIO + "# ").getBytes(UTF_8);
        withStrayByte = Arrays.copyOf(withStrayByte, withStrayByte.length + 1);
        withStrayByte[withStrayByte.length - 1] = (byte) 0xE9;
        return Stream.of(
                ("\uFEFF" + SCENARIO.replace("\n", "\r\n")).getBytes(UTF_8),
                SCENARIO.getBytes(UTF_16),
                SCENARIO.getBytes(UTF_16LE),
                SCENARIO.getBytes(Charset.forName("windows-1252")),
                withStrayByte,
                SCENARIO.replace("from: entrée", "FROM: entre\u0301e").getBytes(UTF_8),
                SCENARIO.replace(' ', '\u00a0').getBytes(UTF_8),
                SCENARIO.replace("plans/", "plans\\").getBytes(UTF_8),
                SCENARIO.replace("10", "1e1").getBytes(UTF_8),
                SCENARIO.replace("10", "010").getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everySavedFormGivesTheSameWorld(byte[] form) throws IOException {
        assertThat(load(form)).isEqualTo(load(SCENARIO.getBytes(UTF_8)));
    }

    @Test
    void noIsAName() throws IOException {
        assertThat(load(SCENARIO.getBytes(UTF_8)).getAreas(1).getName()).isEqualTo("no");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count: 10|count: 1.000|no point between its thousands",
                "count: 10|count: 0x10|must be a number",
                "count: 10|count: 10, Count: 11|is given twice",
                "'  no:'|'\tno:'|s.yaml:6: a tab"
            })
    void aTrapIsRefusedByName(String right, String wrong, String cause) {
        assertThatThrownBy(() -> load(SCENARIO.replace(right, wrong).getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
