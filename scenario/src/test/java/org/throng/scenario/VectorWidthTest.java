package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.engine.region.SingleRegionRun;

/** The JIT vectorises the default model's loops. No width of vector may change a bit. */
class VectorWidthTest {
    private static final String CROWD = """
            duration: 15
            levels: [{walkable: 'POLYGON ((0 0, 50 0, 50 30, 0 30, 0 0))'}]
            areas: {west: {box: [1, 0, 25, 30]}, east: {box: [25, 0, 49, 30]}, left: {box: [0, 0, 1, 30]}, right: {box: [49, 0, 50, 30]}}
            populations:
              - {name: a, count: 700, from: west, journey: [{exit: right}]}
              - {name: b, count: 700, from: east, journey: [{exit: left}]}
            """;

    public static void main(String[] arguments) {
        System.out.print(hash());
    }

    private static long hash() {
        Scenario scenario = Scenario.parse(CROWD);
        return new SingleRegionRun(scenario.world(), scenario.start()).finish().getStateHash();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"-XX:-UseSuperWord", "-XX:MaxVectorSize=16", "-XX:MaxVectorSize=32", "-XX:MaxVectorSize=64"})
    void givesTheSameRun(String option) throws IOException {
        // Compiling in the foreground makes sure that so short a run gets to the compiled code.
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        option,
                        "-Xbatch",
                        "-XX:-PrintWarnings",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=CompileThresholdScaling,org.throng.engine.walking.*::*,0.1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        VectorWidthTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(Long.toString(hash()));
    }
}
