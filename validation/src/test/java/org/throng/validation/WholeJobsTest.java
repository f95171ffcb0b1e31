package org.throng.validation;

import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.Event;
import java.nio.file.Files;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.throng.validation.trials.Trial;
import org.junit.jupiter.params.provider.ValueSource;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.throng.scenario.Scenario;


/** The examples that stand for whole jobs, over seeds. Their hand calculations are in docs/evacuation.md. */
class WholeJobsTest {
    private static Trial run(String example, int seed, String... changes) {
        List<String> all = Stream.concat(Stream.of("seed=" + seed), Stream.of(changes)).toList();
        return new Trial(Scenario.load(Path.of("../examples", example + ".yaml"), all)).run();
    }

    private static List<Trial> overSeeds(int seeds, String example, String... changes) {
        return IntStream.rangeClosed(1, seeds).parallel().mapToObj(seed -> run(example, seed, changes)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stadium", "office"})
    void eachIsShort(String example) throws IOException {
        assertThat(Files.readAllLines(Path.of("../examples", example + ".yaml"))).hasSizeLessThanOrEqualTo(80).allMatch(line -> line.length() <= 160);
    }

    @Test
    void theOfficeEmptiesInAboutItsCalculatedTime() {
        Trial trial = run("office", 1);

        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.ASSISTED)).hasSize(4);
        assertThat(trial.seconds()).isCloseTo(607, withinPercentage(15));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"stadium, name=whole, 428", "stadium, links.vomitory-B.state=closed, 624", "office, name=whole, 607", "office, cores.west.state=closed, 1111"})
    void nobodyIsStuckAndTheTimeIsThatOfTheHandCalculation(String example, String change, double seconds) {
        List<Trial> trials = overSeeds(10, example, change);

        assertThat(trials).allMatch(trial -> trial.leftBehind() == 0 && trial.events(Event.Kind.STUCK).isEmpty());
        assertThat(trials.stream().mapToDouble(Trial::seconds).average().orElseThrow()).isCloseTo(seconds, withinPercentage(15));
    }
}
