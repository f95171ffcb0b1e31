package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** Crowds on third-party floor plans, where those lie beside the checkout. */
class RealPlansTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BUW.wkt                       | 500 | 8, 8, 59, 41            | 30, 8.2, 32.1, 8.6
            SiB2023_entrance_jupedsim.wkt | 400 | -1950, -260, -1820, -40 | -1700, -170, -1640, -100
            office_rooms.wkt              | 60  | 0, 0, 9, 8              | 0, 3.05, 0.5, 4.95
            double_bottleneck.wkt         | 80  | 0, 0, 5, 5              | 23, 0, 24, 5
            """)
    void everybodyArrivesOnceAndNoStepCrossesAWall(String plan, int count, String start, String end) {
        Path file = Path.of("../../shared/plans/wkt", plan);
        assumeTrue(Files.exists(file), "the third-party plans are not beside the checkout");
        String text = TrialLayouts.fill("""
                levels: [{plan: {file: %s}}]
                areas: {start: {box: [%s]}, end: {box: [%s]}}
                populations: [{name: crowd, count: %d, from: start, journey: [{exit: end}]}]
                """, plan, start, end, count);
        Trial trial = new Trial(Scenario.read(
                plan, text.getBytes(StandardCharsets.UTF_8), ScenarioFiles.besideOnDisk(file), List.of()));
        assertThat(CollisionAudit.of(trial).wallCrossings()).isZero();
        assertThat(trial.leftBy("end")).hasSize(count).doesNotHaveDuplicates();
    }
}
