package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.Charset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.World;

/** Each kind of entity, against sizes that follow from geometry. */
class DxfShapesTest {
    static final String ENTITIES = """
            loose lines     | 12     | 0  | 0  | 4  | 3  | 0 LINE 11 4 21 0 0 LINE 10 4 20 3 11 4 21 0.02 0 LINE 10 4 20 3 21 3 0 LINE 20 3
            bulge           | 157.08 | 0  | -10| 20 | 0  | 0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 20 20 0
            closing bulge   | 157.08 | 0  | -10| 20 | 0  | 0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 20 20 0 42 -1 0 SEQEND
            circle          | 314.16 | -5 | -10| 15 | 10 | 0 CIRCLE 10 5 20 0 40 10
            seen from below | 314.16 | -15| -10| 5  | 10 | 0 CIRCLE 10 5 20 0 40 10 210 0 220 0 230 -1
            arc over zero   | 157.08 | 0  | -10| 10 | 10 | 0 ARC 40 10 50 270 51 90 0 LINE 20 -10 21 10
            ellipse         | 628.32 | -10| -20| 10 | 20 | 0 ELLIPSE 11 0 21 20 40 0.5 41 0 42 6.283185
            ellipse, below  | 314.16 | -20| -10| 20 | 0  | 0 ELLIPSE 11 20 40 0.5 41 0 42 3.141593 230 -1 0 LINE 10 -20 11 20
            rational spline | 78.54  | 0  | 0  | 10 | 10 | 0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071068 41 1 10 10 20 0 10 10 20 10 10 0 20 10 0 LINE 11 10 0 LINE 21 10
            fitted spline   | 125    | 0  | 0  | 20 | 10 | 0 SPLINE 71 3 11 0 21 0 11 10 21 10 11 20 21 0 0 LINE 11 20
            hatch, island   | 321.46 | 0  | 0  | 20 | 20 | 0 HATCH 10 0 20 0 91 2 92 3 72 0 73 1 93 4 10 0 20 0 10 20 20 0 10 20 20 20 10 0 20 20 97 0 92 0 93 1 72 2 10 9 20 9 40 5 50 0 51 360 73 1 97 0 75 0 98 1 10 50 20 50
            hatch, clockwise| 78.54  | 0  | -10| 10 | 0  | 0 HATCH 91 1 92 1 93 3 72 1 10 0 20 0 11 10 21 0 72 2 10 0 20 0 40 10 50 0 51 90 73 0 72 1 10 0 20 -10 11 0 21 0 75 0
            arc of no angle | 12     | 0  | 0  | 4  | 3  | 0 ARC 40 10 50 30 51 30 0 SOLID 10 0 20 0 11 4 21 0 12 0 22 3 13 4 23 3
            solid           | 12     | 0  | 0  | 4  | 3  | 0 SOLID 10 0 20 0 11 4 21 0 12 0 22 3 13 4 23 3
            multiline       | 20     | 0  | -1 | 10 | 1  | 0 MLINE 11 0 21 0 13 0 23 1 74 2 41 1 41 0 74 2 41 -1 41 0 11 10 21 0 13 0 23 1 74 2 41 1 41 0 74 2 41 -1 41 0 0 LINE 20 -1 21 1 0 LINE 10 10 20 -1 11 10 21 1
            insert          | 12     | 10 | 0  | 14 | 3  | 0 INSERT 2 tile 10 10
            turned, scaled  | 24     | 7  | 0  | 10 | 8  | 0 INSERT 2 tile 10 10 41 2 50 90
            mirrored        | 12     | 6  | 0  | 10 | 3  | 0 INSERT 2 tile 10 10 41 -1
            insert, below   | 12     | -14| 0  | -10| 3  | 0 INSERT 2 tile 10 10 230 -1
            array           | 144    | -8 | 0  | 0  | 28 | 0 INSERT 2 tile 41 2 50 90 70 3 71 2 44 10 45 5
            nested          | 48     | -10| -6 | -2 | 0  | 0 INSERT 2 pair 41 2 42 2 50 180
            """;

    static Dxf withBlocks(String entities) {
        return Dxf.of(entities)
                .block("TILE", "10 1 20 1 " + Dxf.box("0", 1, 1, 5, 4))
                .block("pair", "0 INSERT 2 Tile 10 1");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = ENTITIES)
    void enclosesItsTrueShapeInTextAndBinary(
            String name, double area, double x0, double y0, double x1, double y1, String entities) {
        Dxf dxf = withBlocks(entities);
        Geometry floor = Plans.floor(dxf.bytes(), "walkable: 0");
        Envelope bounds = floor.getEnvelopeInternal();
        assertThat(floor.getArea()).isCloseTo(area, withinPercentage(0.3));
        assertThat(new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()})
                .containsExactly(new double[] {x0, y0, x1, y1}, within(0.02));
        assertThat(PolygonOperations.rings(Plans.floor(dxf.binary(true), "walkable: 0")))
                .isEqualTo(PolygonOperations.rings(Plans.floor(dxf.binary(false), "walkable: 0")))
                .isEqualTo(PolygonOperations.rings(floor));
    }

    @ParameterizedTest
    @CsvSource({
        "Stütze, ANSI_1252, windows-1252, stütze",
        "Стена, ANSI_1251, windows-1251, СТЕНА",
        "墙体, ANSI_936, GBK, 墙体",
        "壁, ANSI_932, Shift_JIS, 壁",
        "Stütze, ANSI_1252, UTF-8, Stütze",
        "Stütze, ANSI_1252, UTF-16, Stütze",
        "St\\U+00FCtze, ANSI_1251, US-ASCII, Stütze",
        "site$0$house$1$A-Wall, ANSI_1252, UTF-8, a-wall",
        "house|A-WALL, ANSI_1252, UTF-8, A-WALL"
    })
    void findsALayerInAnyEncodingCaseAndPrefix(String layer, String codePage, String charset, String asked) {
        String text = Dxf.of(Dxf.box(layer, 0, 0, 8, 5), Dxf.box("other", 0, 0, 9, 9))
                .header("9 $DWGCODEPAGE 3 " + codePage)
                .text();
        assertThat(Plans.floor(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)), "walkable: " + asked)
                        .getArea())
                .isEqualTo(40);
    }

    @Test
    void anApplicationsOwnGroupIsPassedOver() {
        Dxf dxf = Dxf.of("0 SOLID 102 {MINE 8 other 10 99 102 } 8 f 10 0 20 0 11 4.5 21 0 12 0 22 2 13 4.5 23 2");
        assertThat(Plans.floor(dxf.bytes(), "walkable: f").getArea()).isEqualTo(9);
    }

    @Test
    void aBlocksOwnLayersStayAndSheetsAreLeftOut() {
        Dxf dxf = Dxf.of(
                        "0 INSERT 8 floor 2 room",
                        Dxf.box("floor", 20, 0, 30, 5) + " 67 1",
                        Dxf.box("floor", 40, 0, 50, 5) + " 60 1")
                .block("room", Dxf.box("0", 0, 0, 8, 5) + " " + Dxf.box("pillar", 1, 1, 2, 2));
        assertThat(Plans.floor(dxf.bytes(), "walkable: floor, obstacles: pillar")
                        .getArea())
                .isEqualTo(39);
    }

    @Test
    void anOutlineInsideAnotherIsAHoleAndOneDrawnTwiceIsNot() {
        Dxf dxf = Dxf.of(
                Dxf.box("f", 0, 0, 10, 10),
                Dxf.box("f", 0, 0, 10, 10),
                Dxf.box("f", 2, 2, 8, 8),
                Dxf.box("f", 4, 4, 5, 5),
                Dxf.box("f", 9, 0, 12, 1));
        assertThat(Plans.floor(dxf.bytes(), "walkable: f").getArea()).isEqualTo(100 - 36 + 1 + 2);
    }

    @Test
    void aPlanFarFromTheOriginKeepsItsMillimetres() {
        Dxf dxf = Dxf.of(Dxf.box("f", 691_000_000, 5_336_000_000d, 691_010_001, 5_336_005_003d))
                .header("9 $INSUNITS 70 4");
        World world = Plans.scenario(dxf.bytes(), "walkable: f", "").world();
        assertThat(world.bounds().getWidth()).isCloseTo(10.001, within(1e-6));
        assertThat(world.bounds().getMaxY() + world.spec().getOriginY()).isCloseTo(5_336_005.003, within(1e-6));
    }

    @Test
    void areasComeFromLayersAndBlocks() {
        Dxf dxf = Dxf.of(
                        Dxf.box("f", 0, 0, 20, 10),
                        Dxf.box("exits", 19, 0, 21, 2),
                        Dxf.box("exits", 0, 0, 1, 3),
                        "0 INSERT 2 mark 10 5 20 5 70 2 44 5")
                .block("mark", Dxf.lines("0", 0, 0, 2, 0, 2, 2));
        World world = Plans.scenario(
                        dxf.bytes(),
                        "walkable: f",
                        "areas: {all: {layer: exits}, second: {layer: exits, part: 2}, marks: {block: mark}}")
                .world();
        assertThat(IntStream.range(0, 3).mapToObj(area -> world.area(area).squareMetres()))
                .as("all, marks, second")
                .containsExactly(5.0, 4.0, 3.0);
    }
}
