package org.throng.engine.world.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class PlaneGeometryTest {
    @Test
    void distancesToASegmentAreThoseOfJts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] at = random.doubles(6, -10, 10).toArray();
            assertThat(PlaneGeometry.distanceToSegment(at[0], at[1], at[2], at[3], at[4], at[5]))
                    .isCloseTo(
                            new LineSegment(at[2], at[3], at[4], at[5]).distance(new Coordinate(at[0], at[1])),
                            within(1e-9));
        }
    }

    @Test
    void aTurnCountsInRightAngles() {
        assertThat(PlaneGeometry.turn(1, 0, 1, 0)).isZero();
        assertThat(PlaneGeometry.turn(1, 0, 0, -1)).isEqualTo(1);
        assertThat(PlaneGeometry.turn(1, 0, -1, 0)).isEqualTo(2);
    }
}
