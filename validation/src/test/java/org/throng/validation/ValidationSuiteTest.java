package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick share of {@code throng validate}. */
class ValidationSuiteTest {
    static Stream<Arguments> quickChecks() {
        return ValidationSuite.checks(new ValidationPlots(null)).stream()
                .filter(check -> check.name().matches("lab .*|RiMEA (1|2|3|5|6|7|10|14|16)|IMO 4|switchback"))
                .map(check -> Arguments.argumentSet(check.name(), check));
    }

    @ParameterizedTest
    @MethodSource("quickChecks")
    void passes(ValidationCheck check) {
        ValidationCheck.Finding finding = check.run().get();
        assertThat(finding.passed())
                .as("%s; measured: %s", check.mark(), finding.measured())
                .isTrue();
    }

    @Test
    void singleFileLiesBetweenTheMeasuredPercentilesThemselves() throws IOException {
        Path table = Path.of("../../shared/experiments/rimea16_percentiles.csv");
        assumeTrue(Files.exists(table), "the third-party table is not beside the checkout");
        List<double[]> rows = Files.readAllLines(table).stream()
                .skip(1)
                .map(row -> Stream.of(row.replaceAll("[^-0-9.,]", "").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        for (double density : SpeedDensityChecks.FILE_DENSITIES) {
            double[] row = rows.stream()
                    .filter(each -> Math.abs(each[0] - density) < 0.01)
                    .findFirst()
                    .orElseThrow();
            assertThat(SpeedDensityChecks.speedInFile(density))
                    .as("at %s people/m", density)
                    .isBetween(row[1], row[3]);
        }
    }
}
