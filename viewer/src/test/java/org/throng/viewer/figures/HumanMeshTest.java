package org.throng.viewer.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.shape.TriangleMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.throng.proto.PersonType;
import org.throng.viewer.VirtualDisplay;
import org.throng.viewer.looks.AppearanceFromId;
import org.throng.viewer.looks.BodyBuild;
import org.throng.viewer.looks.BodyPart;
import org.throng.viewer.looks.PersonPalette;

/** JavaFX makes no mesh without its toolkit. */
@ExtendWith(VirtualDisplay.class)
class HumanMeshTest {
    /** One coordinate of a body part's points. */
    private static DoubleSummaryStatistics along(int axis, TriangleMesh mesh, BodyPart part) {
        return IntStream.range(0, mesh.getPoints().size() / 3)
                .filter(i -> mesh.getTexCoords().get(2 * i) == PaintTexture.u(part))
                .mapToDouble(i -> mesh.getPoints().get(3 * i + axis))
                .summaryStatistics();
    }

    @Test
    void walkersKeepAFootOnTheGroundAndStrideFurtherWhenFaster() {
        double lastStride = 0;
        for (double speed : new double[] {0, 0.3, 0.8, 1.4}) {
            Gait gait = Gait.of(speed, 0);
            double stride = 0;
            for (int pose = 0; pose < gait.poses; pose++) {
                TriangleMesh mesh = HumanMesh.bake(BodyBuild.MAN, gait, pose, true);
                assertThat(along(2, mesh, BodyPart.SHOES).getMin()).isBetween(-0.07, 0.02);
                DoubleSummaryStatistics feet = along(0, mesh, BodyPart.SHOES);
                stride = Math.max(stride, feet.getMax() - feet.getMin());
            }
            assertThat(stride).isGreaterThan(lastStride);
            lastStride = stride;
        }
        assertThat(List.of(Gait.of(3, 0), Gait.of(0.1, 2), Gait.of(0.1, -2)))
                .containsExactly(Gait.RUN, Gait.TURN_LEFT, Gait.TURN_RIGHT);
    }

    @Test
    void childrenAreSmallAndCoarseFiguresCheap() {
        TriangleMesh man = HumanMesh.bake(BodyBuild.MAN, Gait.IDLE, 0, true);
        assertThat(along(2, man, BodyPart.HAIR).getMax()).isBetween(1.7, 1.85);
        assertThat(along(2, HumanMesh.bake(BodyBuild.CHILD, Gait.IDLE, 0, true), BodyPart.HAIR)
                        .getMax())
                .isBetween(1.1, 1.3);
        assertThat(MeshBuilder.triangles(HumanMesh.bake(BodyBuild.MAN, Gait.IDLE, 0, false)))
                .isLessThan(MeshBuilder.triangles(man) / 4);
    }

    @Test
    void aCrowdHasMenWomenHatsBagsAndBackpacks() {
        int adult = PersonType.PERSON_TYPE_ADULT_VALUE;
        assertThat(IntStream.rangeClosed(1, 1000)
                        .filter(id -> AppearanceFromId.build(id, adult) == BodyBuild.WOMAN)
                        .count())
                .isBetween(440L, 560L);
        for (BodyPart part : List.of(BodyPart.HAT, BodyPart.BAG, BodyPart.BACKPACK)) {
            assertThat(IntStream.rangeClosed(1, 1000)
                            .filter(id -> PersonPalette.argb(AppearanceFromId.outfit(id, adult), part) != 0)
                            .count())
                    .isBetween(40L, 500L);
        }
    }

    @Test
    void theScaleGetsLighterAllTheWay() {
        assertThat(IntStream.rangeClosed(0, 20)
                        .mapToObj(step -> PersonPalette.colour(PersonPalette.scaleRgb(step / 20.0)))
                        .map(colour -> 0.21 * colour.getRed() + 0.72 * colour.getGreen() + 0.07 * colour.getBlue()))
                .isSorted();
    }
}
