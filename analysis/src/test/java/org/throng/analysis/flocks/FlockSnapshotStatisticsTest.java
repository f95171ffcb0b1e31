package org.throng.analysis.flocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlockSnapshotStatisticsTest {
    @Test
    void twoSchoolsThatPassEachOtherAndAStraggler() {
        double[][] positions = {{0, 1, 2, 0, 1, 2, 40}, {0, 0, 0, 0, 0, 0, 0}, {1, 1, 1, 5, 5, 5, 1}};
        double[][] directions = {{1, 1, 1, -1, -1, -1, 0}, new double[7], {0, 0, 0, 0, 0, 0, 1}};
        assertThat(FlockSnapshotStatistics.of(2, positions, directions, 1.5, 4))
                .isEqualTo(new FlockSnapshotStatistics(2, 7, 1 / 7.0, 1, 1, 2, 3, 4));
        assertThat(FlockSnapshotStatistics.of(2, positions, directions, 4, 4).alignmentInSchools())
                .isZero();
    }

    @Test
    void aFlockThatIsGoneHasNoMeasures() {
        assertThat(FlockSnapshotStatistics.of(0, new double[3][0], new double[3][0], 1, 9))
                .isEqualTo(new FlockSnapshotStatistics(0, 0, Double.NaN, Double.NaN, Double.NaN, 0, 0, 9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theTreeAgreesWithAllPairs(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 300;
        double[][] at = new double[3][];
        // On a coarse lattice, so that many coordinates are equal, and some points too.
        Arrays.setAll(
                at,
                axis -> random.ints(count, 0, axis < 2 ? 30 : seed)
                        .asDoubleStream()
                        .toArray());
        KdTree tree = new KdTree(at);
        int[] groups = tree.groups(1.5);
        int[] expected = IntStream.range(0, count).toArray();
        for (int one = 0; one < count; one++) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int other = 0; other < count; other++) {
                double distance = Math.hypot(
                        Math.hypot(at[0][one] - at[0][other], at[1][one] - at[1][other]), at[2][one] - at[2][other]);
                nearest = other == one ? nearest : Math.min(nearest, distance);
                int low = Math.min(expected[one], expected[other]);
                int high = Math.max(expected[one], expected[other]);
                if (distance <= 1.5) {
                    Arrays.setAll(expected, point -> expected[point] == high ? low : expected[point]);
                }
            }
            assertThat(tree.distanceToNearest(one)).isCloseTo(nearest, within(1e-9));
        }
        assertThat(groups).isEqualTo(expected);
    }
}
