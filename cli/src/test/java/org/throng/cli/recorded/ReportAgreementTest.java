package org.throng.cli.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.throng.cli.rig.Rig.throng;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.cli.rig.Rig;
import org.throng.coordinator.status.RunSummary;

/** A number that stands in two places of a run's results is the same in both. */
class ReportAgreementTest {
    @TempDir
    Path folder;

    /** By heading. No cell that is asked for holds a comma, but the place of a jam may. */
    private List<Map<String, String>> table(String name) {
        Path file = folder.resolve("report-tables/" + name + ".csv");
        List<String[]> lines = !Files.exists(file)
                ? List.of()
                : Rig.read(file)
                        .lines()
                        .map(line -> line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                        .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(at -> lines.get(0)[at], at -> cells[at])))
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }

    private DoubleStream column(String table, String column) {
        return table(table).stream().mapToDouble(row -> number(row, column));
    }

    private double figure(String name) {
        return table("figures").stream()
                .filter(row -> row.get("Figure").equals(name))
                .mapToDouble(row -> number(row, "Value"))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "bottleneck, 300",
        "interchange, 400",
        "fire, 400",
        "office, 90",
        "stadium, 40",
        "metro, 460",
        "station, 80",
        "festival, 8",
        "street, 20"
    })
    void inTheExample(String example, int seconds) {
        String terminal = throng(
                        "run",
                        "../examples/" + example + ".yaml",
                        "--duration",
                        seconds,
                        "--threads",
                        1,
                        "--out",
                        folder)
                .succeeded()
                .out();
        RunSummary summary = Rig.summary(folder);
        String page = Rig.read(folder.resolve("report.html"));
        assertThat(column("whereabouts", "People").sum()).isEqualTo(summary.headCount());
        assertThat(column("journeys", "Have left").sum()).isEqualTo(summary.arrived());
        assertThat(table("flows").stream()
                        .filter(row -> row.get("Kind").equals("exit"))
                        .mapToDouble(row -> number(row, "People"))
                        .sum())
                .isEqualTo(summary.arrived());
        assertThat(column("people", "On the floor").reduce((earlier, later) -> later))
                .hasValue(summary.present());
        assertThat(figure("People stuck at the end")).isEqualTo(summary.stuck());
        if (summary.remaining() == 0) {
            assertThat(figure("Time until 100 % have left (s)"))
                    .isEqualTo(summary.simulatedSeconds())
                    .isEqualTo(column("clearance", "Clear from (s)").max().orElseThrow());
        }
        terminal.lines()
                .filter(line -> line.matches("  (PASS|FAIL).*"))
                .forEach(line -> assertThat(page).contains(line.substring("  PASS  ".length())));
        assertJamsAgree(page);
        assertTrainsAgree(summary);
    }

    private void assertJamsAgree(String page) {
        double longest = column("jams", "Longest queue (people)").max().orElse(0);
        assertThat(figure("Longest queue (people)")).isEqualTo(longest);
        assertThat(page).contains(String.format(Locale.ROOT, "id=\"queue\">%,.0f<", longest));
        assertThat(figure("Time held up (person-min)"))
                .isCloseTo(column("jams", "Time held up (person-min)").sum(), within(0.1));
        assertThat(column("jams", "Peak density (/m2)").max().orElse(0))
                .isLessThanOrEqualTo(figure("Peak density (/m²)"));
        for (Map<String, String> waits : table("waits")) {
            String place = "(at|in) (" + waits.get("Kind") + " )?" + Pattern.quote(waits.get("Name")) + "( on .*)?";
            assertThat(table("jams").stream()
                            .filter(jam -> jam.get("Place").matches(place))
                            .mapToDouble(jam -> number(jam, "Longest queue (people)"))
                            .sum())
                    .as(place)
                    .isEqualTo(number(waits, "Longest queue (people)"));
            table("flows").stream()
                    .filter(flow -> flow.get("Name").equals(waits.get("Name"))
                            && flow.get("Kind").equals(waits.get("Kind")))
                    .forEach(flow -> assertThat(flow.get("People")).isEqualTo(waits.get("Uses")));
        }
    }

    private void assertTrainsAgree(RunSummary summary) {
        assertThat(column("trains", "Missed by (people)").sum())
                .isEqualTo(Objects.requireNonNullElse(summary.missedTrains(), 0).doubleValue());
        assertThat(table("trains"))
                .noneMatch(train -> number(train, "Got on (people)") > number(train, "Room for (people)"));
        assertThat(table("demand-cells"))
                .allMatch(cell -> number(cell, "People")
                        == Stream.of("Arrived", "Left behind", "On the floor", "Not yet due")
                                .mapToDouble(fate -> number(cell, fate))
                                .sum());
        if (!table("demand-cells").isEmpty()) {
            assertThat(column("demand-cells", "Arrived").sum()).isEqualTo(summary.arrived());
            assertThat(column("demand-cells", "Not yet due").sum()).isEqualTo(summary.headCount() - summary.spawned());
        }
    }
}
