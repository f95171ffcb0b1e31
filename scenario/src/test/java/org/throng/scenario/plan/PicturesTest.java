package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.engine.world.World;

/** Floors from PNG pictures and grid maps. */
class PicturesTest {
    private static byte[] png(int type, Color paper, Consumer<Graphics2D> drawing) throws IOException {
        BufferedImage image = new BufferedImage(100, 60, type);
        Graphics2D pen = image.createGraphics();
        pen.setColor(paper);
        pen.fillRect(0, 0, 100, 60);
        pen.setColor(new Color(0x202020));
        drawing.accept(pen);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED
            })
    void darkIsWallAndTheTopIsNorth(int type) throws IOException {
        Color paper = type == BufferedImage.TYPE_INT_ARGB ? new Color(0, true) : Color.WHITE;
        Geometry floor = Plans.floor(png(type, paper, pen -> pen.fillRect(10, 10, 20, 10)), "metresPerPixel: 0.1");
        assertThat(floor.getArea()).isCloseTo(58, within(1e-6));
        assertThat(List.of(Plans.has(floor, 2, 4.5), Plans.has(floor, 2, 1.5))).containsExactly(false, true);
    }

    @Test
    void aThinSlantedLineIsOneSmoothWall() throws IOException {
        byte[] png = png(BufferedImage.TYPE_INT_RGB, Color.WHITE, pen -> pen.drawLine(20, 0, 79, 59));
        World world = Plans.scenario(png, "metresPerPixel: 0.1", "").world();
        assertThat(Plans.distance(world, RouteLengthPlanner.Method.MESH, 0, 1, 1, 9, 5))
                .isInfinite();
        assertThat(world.mesh().triangleCount()).isLessThan(20);
    }

    @Test
    void aPictureNeedsItsScaleAndAllItsBytes() throws IOException {
        byte[] png = png(BufferedImage.TYPE_INT_RGB, Color.WHITE, pen -> pen.fillOval(9, 9, 30, 30));
        assertThatThrownBy(() -> Plans.floor(png, "")).hasMessageContaining("needs 'metresPerPixel'");
        assertThatThrownBy(() -> Plans.floor(Arrays.copyOf(png, png.length / 2), "metresPerPixel: 1"))
                .hasMessageContaining("damaged or cut off");
    }

    @Test
    void aMapsRowIsItsYAndCornersDoNotJoin() {
        String map = "type octile\nheight 3\nwidth 4\nmap\n..@.\n.T..\n@..G\n";
        Geometry floor = Plans.floor(map.getBytes(StandardCharsets.UTF_8), "");
        assertThat(floor.getArea()).isEqualTo(9);
        assertThat(List.of(Plans.has(floor, 0.5, 0.5), Plans.has(floor, 0.5, 2.5)))
                .containsExactly(true, false);
        World world =
                Plans.scenario(map.getBytes(StandardCharsets.UTF_8), "", "").world();
        for (RouteLengthPlanner.Method method : RouteLengthPlanner.Method.values()) {
            assertThat(Plans.distance(world, method, 0, 0.5, 0.5, 3.5, 2.5)).isInfinite();
        }
        assertThatThrownBy(() -> Plans.floor(map.replace(".T..", ".T.").getBytes(StandardCharsets.UTF_8), ""))
                .hasMessageContaining("line 6: the row has 3 cells");
    }
}
