package org.throng.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.Ring;

class UnexplainedDelayClustersTest {
    private static final CellGrid GRID = CellGrid.over(new Rectangle2D.Double(0, 0, 40, 20), 1, 0.5);

    private static Ring ring(double... xy) {
        return Ring.newBuilder().addAllXy(Arrays.stream(xy).boxed().toList()).build();
    }

    private static CountToDensitySmoother floor(Ring... holes) {
        return new CountToDensitySmoother(
                GRID,
                LevelSpec.newBuilder()
                        .addRings(ring(0, 0, 40, 0, 40, 20, 0, 20))
                        .addAllRings(List.of(holes))
                        .build(),
                List.of());
    }

    private static Stream<PersonQueueWait> heldAt(double x, double y, int people) {
        PlaceAndTime spot = new PlaceAndTime(0, x, y, 0);
        return IntStream.range(0, people).mapToObj(id -> new PersonQueueWait(id, spot, spot, 5, 5, 2, null, true));
    }

    @Test
    void thoseWhoWaitOnBothSidesOfACrossingAreOneJam() {
        List<PersonQueueWait> held = Stream.of(heldAt(5, 4, 10), heldAt(5, 14, 12), heldAt(35, 4, 15))
                .flatMap(some -> some)
                .toList();
        CrossingSpec crossing = CrossingSpec.newBuilder()
                .addKerbs(LineSpec.newBuilder().setX0(3).setY0(5).setX1(7).setY1(5))
                .addKerbs(LineSpec.newBuilder().setX0(7).setY0(13).setX1(3).setY1(13))
                .build();
        assertThat(UnexplainedDelayClusters.split(held, floor(), List.of()))
                .extracting(List::size)
                .containsExactlyInAnyOrder(10, 12, 15);
        assertThat(UnexplainedDelayClusters.split(held, floor(), List.of(crossing)))
                .extracting(List::size)
                .containsExactlyInAnyOrder(22, 15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 20.1, 20.22, 20.4})
    void densityPassesThroughNoWallHoweverThin(double wallX) {
        CountToDensitySmoother floor = floor(ring(wallX, 1, wallX, 19, wallX + 0.05, 19, wallX + 0.05, 1));
        float[] people = new float[GRID.size()];
        for (int column = 0; column < 40; column++) {
            for (int row = 0; row < 100; row++) {
                people[floor.cellAt(wallX - 0.05 - column / 10.0, 5.05 + row / 10.0)] += 0.04f;
            }
        }
        float[] density = floor.perSquareMetre(people, 1);
        assertThat(density[floor.cellAt(wallX - 0.2, 10)]).isCloseTo(4, within(0.3f));
        assertThat(density[floor.cellAt(wallX + 0.25, 10)]).isZero();
    }
}
