package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.dxf.Drawing;

/** Sheets as architects hand them over: with many layers, and several drawings side by side. */
class SheetsTest {
    /** A room of 12 by 8 m with a door to the south, a window to the north and a partition. */
    private static Dxf sheet(String outer, String inner, String glazing, String elevation) {
        Dxf sheet = Dxf.of(
                Dxf.lines(outer, 2, 0, 0, 0, 0, 8, 4, 8, 4, 8.2, -0.2, 8.2, -0.2, -0.2, 2, -0.2, 2, 0),
                Dxf.lines(outer, 3, 0, 12, 0, 12, 8, 6, 8, 6, 8.2, 12.2, 8.2, 12.2, -0.2, 3, -0.2, 3, 0),
                "0 ARC 8 swings 10 2 20 0 40 1 50 0 51 90",
                Dxf.lines("swings", 2, 0, 2, 1),
                Dxf.box(inner, 8, 0, 8.1, 6),
                Dxf.lines(glazing, 4, 8.08, 6, 8.08),
                Dxf.lines(glazing, 4, 8.12, 6, 8.12),
                Dxf.box("S-STEM-WALL", -0.3, -0.3, 12.3, 8.3));
        for (int k = 0; k < 120; k++) {
            sheet.add(Dxf.box(
                    "L9",
                    1 + k % 12 * 0.55,
                    1.5 + Math.floorDiv(k, 12) * 0.6,
                    1.45 + k % 12 * 0.55,
                    1.95 + Math.floorDiv(k, 12) * 0.6));
        }
        for (int k = 0; k < 8; k++) {
            sheet.add(Dxf.box(elevation, 30, 3 * k, 60, 3 * k + 3));
        }
        return sheet;
    }

    private static DrawingSurvey survey(Dxf dxf) {
        return new DrawingSurvey(new Drawing(dxf.bytes()));
    }

    @ParameterizedTest
    @CsvSource({"A-WALL, I-WALL, A-GLAZ, A-WALL-ELEV", "L1, L2, L3, L4", "Wand, Wand_innen, Fenster, Wand_Nord"})
    void wallsAndGlazingAreTakenAndElevationsAndChairsAreNot(
            String outer, String inner, String glazing, String elevation) {
        assertThat(survey(sheet(outer, inner, glazing, elevation)).layersFor(DrawingSurvey.Use.WALLS))
                .containsExactlyInAnyOrder(outer, inner, glazing);
    }

    @Test
    void anElevationOnTheWallsOwnLayerIsASecondDrawing() {
        assertThat(survey(sheet("WALL", "WALL", "WALL", "WALL")).drawings())
                .containsExactly(new Envelope(-0.2, 12.2, -0.2, 8.2), new Envelope(30, 60, 0, 24));
    }

    @Test
    void unusedWallsAreWarnedOfAndPatternsPickSeveralLayers() {
        byte[] sheet = sheet("A-WALL", "I-WALL", "A-GLAZ", "ELEV").bytes();
        assertThat(Plans.scenario(sheet, "walls: A-WALL", "").warnings())
                .anyMatch(line -> line.contains("layers 'A-GLAZ', 'I-WALL', which the plan does not use"));
        assertThat(Plans.scenario(sheet, "walls: ['?-wall', '*glaz']", "").warnings())
                .noneMatch(line -> line.contains("does not use"));
        assertThatThrownBy(() -> Plans.floor(sheet, "walls: X*")).hasMessageContaining("nothing in a layer named 'X*'");
    }

    @Test
    void aPlanIsCroppedThenTurnedThenShifted() {
        String keys = "crop: [20, 0, 26, 10], turn: 90, shift: [4, -20], obstacles: {box: [0, 0, 1, 1]}";
        byte[] drawing =
                Dxf.of(Dxf.box("F", 0, 0, 10, 4), Dxf.box("F", 20, 0, 30, 4)).bytes();
        byte[] wkt = "POLYGON ((20 0, 30 0, 30 4, 20 4, 20 0))".getBytes(StandardCharsets.UTF_8);
        for (Geometry floor : List.of(Plans.floor(drawing, "walkable: F, " + keys), Plans.floor(wkt, keys))) {
            assertThat(List.of(floor.getEnvelopeInternal())).containsExactly(new Envelope(0, 4, 0, 6));
            assertThat(floor.getArea()).isCloseTo(23, within(1e-6));
        }
        assertThatThrownBy(() -> Plans.floor(drawing, "walkable: F, crop: [50, 50, 60, 60]"))
                .hasMessageContaining("within the 'crop'");
    }

    @Test
    void aStairBetweenStoreysThatLieSideBySideIsWarnedOf() {
        byte[] drawing =
                Dxf.of(Dxf.box("G", 0, 0, 12, 8), Dxf.box("U", 20, 0, 32, 8)).bytes();
        BiFunction<Integer, Integer, List<String>> warnings = (shift, head) -> Scenario.read(
                        "s.yaml",
                        """
                levels:
                  - {name: g, plan: {file: p, walkable: G}}
                  - {name: u, elevation: 3, plan: {file: p, walkable: U, shift: [%d, 0]}}
                links: {s: {type: stair, from: {level: g, line: [[3, 6], [3, 7]]}, to: {level: u, line: [[%d, 6], [%d, 7]]}}}
                """.formatted(shift, head, head).getBytes(StandardCharsets.UTF_8),
                        any -> drawing,
                        List.of())
                .warnings();
        assertThat(warnings.apply(0, 28))
                .anyMatch(line -> line.contains("rises 3.0 m over 25.0 m") && line.contains("'shift'"));
        assertThat(warnings.apply(-20, 8)).noneMatch(line -> line.contains("slope"));
    }

    @ParameterizedTest
    @CsvSource({
        "Стены, windows-1251, 1251",
        "墙, GBK, 936",
        "间仕切り壁, GBK, 936",
        "カベ, windows-31j, 932",
        "벽체선, x-windows-949, 949"
    })
    void legacyCodePagesAreReadByTheHeader(String layer, String charset, int page) {
        String text = Dxf.of(Dxf.box(layer, 0, 0, 9, 9))
                .header("9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 ANSI_" + page)
                .text();
        assertThat(new Drawing(text.getBytes(Charset.forName(charset))).layerNames())
                .containsExactly(layer);
    }

    @Test
    void eastAsianEscapesAreRead() {
        assertThat(new Drawing(Dxf.of(Dxf.box("\\M+195C7", 0, 0, 9, 9)).bytes()).layerNames())
                .containsExactly("壁");
    }

    @ParameterizedTest
    @CsvSource({
        "Выход, windows-1251, true",
        "Зал, KOI8-R, true",
        "出口, GBK, true",
        "ホール, windows-31j, true",
        "출구, x-windows-949, true",
        "Größe, windows-1252, false",
        "Saída à direção, windows-1252, false",
        "Выход, UTF-8, false"
    })
    void textThatComesOutGarbledIsWarnedOf(String name, String charset, boolean isGarbled) {
        byte[] scenario = ("name: " + name + "\nlevels: {walkable: 'POLYGON ((0 0, 5 0, 5 5, 0 0))'}")
                .getBytes(Charset.forName(charset));
        assertThat(Scenario.read("s.yaml", scenario, any -> new byte[0], List.of()).warnings().stream()
                        .anyMatch(line -> line.startsWith("s.yaml:1:") && line.contains("garbled")))
                .isEqualTo(isGarbled);
    }
}
