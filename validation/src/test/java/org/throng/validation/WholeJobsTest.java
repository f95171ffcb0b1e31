package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

/** The examples that stand for whole jobs. Their hand calculations are in docs/evacuation.md. */
class WholeJobsTest {
    private static Trial run(String example, int seed, String... changes) {
        List<String> all =
                Stream.concat(Stream.of("seed=" + seed), Stream.of(changes)).toList();
        return new Trial(Scenario.load(Path.of("../examples", example + ".yaml"), all)).run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stadium", "office", "metro", "festival"})
    void eachIsShort(String example) throws IOException {
        assertThat(Files.readAllLines(Path.of("../examples", example + ".yaml")))
                .hasSizeLessThanOrEqualTo(80)
                .allMatch(line -> line.length() <= 160);
    }

    @Test
    void theOfficeEmptiesInAboutItsCalculatedTime() {
        Trial trial = run("office", 1);

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.ASSISTED)).hasSize(4);
        assertThat(trial.seconds()).isCloseTo(607, withinPercentage(15));
    }

    @Test
    void theStadiumEmptiesInAboutItsCalculatedTime() {
        Trial trial = run("stadium", 1);
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
        assertThat(trial.seconds()).isCloseTo(428, withinPercentage(15));
    }
}
