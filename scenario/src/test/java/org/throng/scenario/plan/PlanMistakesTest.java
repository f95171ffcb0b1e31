package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.proto.BadInputException;

class PlanMistakesTest {
    private static final Dxf HALL =
            Dxf.of(Dxf.box("Floor", 0, 0, 20, 10), Dxf.lines("x$0$Open", 0, 0, 9, 0, 9, 9), "0 TEXT 8 Notes 1 a");

    private static void assertRefused(byte[] content, String keys, String... words) {
        assertThatThrownBy(() -> Plans.scenario(content, keys, ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("s.yaml:1: ")
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            walkable: Flor                        | its layers are: Floor, Notes, Open
            units: m                              | needs 'walkable'
            walkable: Notes                       | has no lines, only 1 TEXT
            walkable: Open                        | no closed outline, only lines with an end at (0.00, 0.00)
            walkable: Floor, obstacles: Floor     | leave no floor
            walkable: Floor, obstacles: {block: a}| it has no blocks
            walkable: Floor, units: mm            | 0.020 m across, which is too small; it is probably drawn in m,
            walkable: Floor, units: cubit         | unknown units 'cubit'
            walkable: Floor, metresPerPixel: 1    | does not apply to a DXF plan
            """)
    void namesTheCause(String keys, String cause) {
        assertRefused(HALL.bytes(), keys, cause);
    }

    @Test
    void anAbsurdSizeNamesTheLikelyUnit() {
        assertRefused(
                Dxf.of(Dxf.box("f", 0, 0, 42_000, 9000)).bytes(),
                "walkable: f",
                "as the file's header says",
                "too large",
                "'units: mm'");
        assertRefused(
                Dxf.of(Dxf.box("f", 0, 0, 900, 500)).header("9 $INSUNITS 70 4").bytes(),
                "walkable: f",
                "too small",
                "'units: inch'");
    }

    @Test
    void otherFormatsAreToldHowToBeSaved() {
        assertRefused("AC1032\0\0\0".getBytes(StandardCharsets.US_ASCII), "walls: w", "DWG", "save it as DXF");
        assertRefused("%PDF-1.7".getBytes(StandardCharsets.US_ASCII), "walls: w", "export the plan as DXF");
        assertRefused(new byte[0], "walls: w", "empty");
    }

    @Test
    void aFileThatIsCutOffAnywhereInItsEntitiesIsRefused() {
        for (byte[] whole : List.of(HALL.bytes(), HALL.binary(false))) {
            int end = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf("ENDSEC");
            for (int length = 40; length < end + 5; length++) {
                assertRefused(Arrays.copyOf(whole, length), "walkable: Floor", "cut off");
            }
        }
    }

    @Test
    void aDamagedNumberIsGivenWithItsLine() {
        assertRefused(
                Dxf.of("0 CIRCLE 40 1,5").bytes(),
                "walkable: 0",
                "line 24: group 40 must hold a number, but holds '1,5'");
    }

    @Test
    void blocksWithoutEndAreRefused() {
        assertRefused(
                Dxf.of("0 INSERT 2 a")
                        .block("a", "0 INSERT 2 b")
                        .block("b", "0 INSERT 2 A")
                        .bytes(),
                "walls: 0",
                "block 'a' contains itself, through 'b'");
        assertRefused(nested(33, 1), "walkable: 0", "nested more than 32 deep");
        assertThat(Plans.floor(nested(32, 1), "walkable: 0").getArea()).isEqualTo(25);
        assertRefused(nested(20, 10), "walkable: 0", "more than 2000000 entities");
        assertRefused(
                Dxf.of("0 INSERT 2 a 70 30000 71 30000").block("a", "").bytes(),
                "walls: 0",
                "more than 2000000 entities");
    }

    private static byte[] nested(int depth, int copies) {
        Dxf dxf = Dxf.of("0 INSERT 2 b1").block("b" + depth, Dxf.box("0", 0, 0, 5, 5));
        IntStream.range(1, depth)
                .forEach(level -> dxf.block("b" + level, (" 0 INSERT 2 b" + (level + 1)).repeat(copies)));
        return dxf.bytes();
    }
}
