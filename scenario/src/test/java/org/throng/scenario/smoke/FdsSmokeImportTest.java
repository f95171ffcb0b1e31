package org.throng.scenario.smoke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.BadInputException;
import org.throng.proto.SmokeField;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;

class FdsSmokeImportTest {
    private static final String SCENARIO = """
            duration: 20
            levels: [{name: F0..F1, height: 4, walkable: "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))"}]
            smoke: {file: fire.smv}
            """;

    private final Map<String, byte[]> files = MadeUpFire.files(true, ByteOrder.LITTLE_ENDIAN);

    private static Scenario read(ScenarioFiles files, String... changes) {
        return Scenario.read("a.yaml", SCENARIO.getBytes(StandardCharsets.UTF_8), files, List.of(changes));
    }

    private static double smoke(Scenario scenario, int level, double x, double y, double seconds) {
        WorldSpec world = scenario.world().spec();
        return new SmokeField(world).extinctionAt(level, x - world.getOriginX(), y - world.getOriginY(), seconds);
    }

    private void refuses(String message) {
        assertThatThrownBy(() -> read(ScenarioFiles.of(files)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private void edit(String from, String to) {
        files.put(
                "fire.smv",
                new String(files.get("fire.smv"), StandardCharsets.UTF_8)
                        .replace(from, to)
                        .getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"true, true", "false, true", "true, false"})
    void everyCellOfEveryMeshIsReadAndTimeIsInterpolated(boolean isCellCentred, boolean isLittleEndian) {
        Scenario scenario = read(ScenarioFiles.of(
                MadeUpFire.files(isCellCentred, isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)));

        for (double x = 0.5; x < 8; x++) {
            assertThat(smoke(scenario, 0, x, 2.5, 15)).isCloseTo(1.5 + x, within(0.002));
        }
        assertThat(smoke(scenario, 0, 0.5, 2.5, 500)).isCloseTo(2.5, within(0.002));
        assertThat(smoke(scenario, 0, 9, 2.5, 15)).isZero();
        assertThat(smoke(scenario, 1, 0.5, 2.5, 15)).isZero();
        assertThat(scenario.warnings()).anyMatch(warning -> warning.contains("no slice lies at head height over F1"));
    }

    @Test
    void anOffsetAndAStartMoveTheFire() {
        Scenario scenario = read(ScenarioFiles.of(files), "smoke.offset=[10, 5, 4]", "smoke.start=100");

        assertThat(smoke(scenario, 1, 10.5, 7.5, 110)).isCloseTo(1.5, within(0.002));
        assertThat(smoke(scenario, 1, 10.5, 7.5, 99)).isZero();
        assertThatThrownBy(() -> read(ScenarioFiles.of(files), "smoke.offset=[100, 0, 0]"))
                .hasMessageContaining("Its slices span x = 0.0 to 8.0");
    }

    @Test
    void everyCutOfEitherFileIsRefusedOrHarmless() {
        for (String name : List.of("fire_2.sf", "fire.smv")) {
            byte[] whole = files.get(name);
            for (int length = 0; length < whole.length - "1/m\n".length(); length += 7) {
                files.put(name, Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> read(ScenarioFiles.of(files)), "%s cut to %d", name, length)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageContaining(name);
            }
            files.put(name, whole);
        }
    }

    @Test
    void aSliceThatEndsSoonerThanTheOthersIsNamed() {
        files.put("fire_2.sf", Arrays.copyOf(files.get("fire_2.sf"), 146 + 2 * 120));
        refuses("fire_2.sf is cut short: it ends at 10.0 s, and fire_1.sf at 20.0 s");
    }

    @Test
    void aMissingSliceIsNamed() {
        files.remove("fire_1.sf");
        refuses("fire_1.sf was not supplied");
    }

    @Test
    void resultsWithoutExtinctionSayWhatTheyHave() {
        edit("SOOT EXTINCTION COEFFICIENT", "SOOT VISIBILITY");
        refuses("it has TEMPERATURE, SOOT VISIBILITY. Run FDS with &SLCF");
    }

    @Test
    void aSliceOfAnotherRunIsRefused() {
        edit("& 0 4 0 4", "& 0 3 0 4");
        refuses("is not the slice that the .smv file describes");
    }

    @Test
    void aRealFireHasItsKnownValues() {
        Path fire = Path.of("../../shared/fire/model.smv");
        assumeTrue(Files.exists(fire), "the results of the real fire are not there");

        Scenario scenario = read(ScenarioFiles.besideOnDisk(fire), "smoke.file=model.smv");

        assertThat(smoke(scenario, 0, 17.55, 2.55, 72)).isCloseTo(0.125, within(0.0005));
        assertThat(smoke(scenario, 0, 17.55, 2.55, 144)).isCloseTo(0.290, within(0.0005));
    }
}
