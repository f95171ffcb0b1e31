package org.throng.analysis.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LineSpec;

class JamFinderTest {
    @Test
    void thoseWhoWaitOnBothSidesOfACrossingAreOneJam() {
        Grid grid = Grid.over(new Rectangle2D.Double(0, 0, 40, 20), 1, 0.5);
        float[] held = new float[grid.size()];
        held[grid.cellAt(5, 4)] = 10;
        held[grid.cellAt(5, 14)] = 12;
        held[grid.cellAt(35, 4)] = 15;
        JamFinder finder = new JamFinder(grid);
        finder.add(5, 5, held, held, 0.1, held);
        CrossingSpec crossing = CrossingSpec.newBuilder()
                .addKerbs(LineSpec.newBuilder().setX0(3).setY0(5).setX1(7).setY1(5))
                .addKerbs(LineSpec.newBuilder().setX0(7).setY0(13).setX1(3).setY1(13))
                .build();
        assertThat(finder.jams(0, List.of())).extracting(Jam::mostPeople).containsExactlyInAnyOrder(10, 12, 15);
        assertThat(finder.jams(0, List.of(crossing)))
                .extracting(Jam::mostPeople)
                .containsExactlyInAnyOrder(22, 15);
    }
}
