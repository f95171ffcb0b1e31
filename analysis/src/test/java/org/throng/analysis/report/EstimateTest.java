package org.throng.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimateTest {
    private static final double[] BASE = {1, 2, 3, 4, 5};

    @Test
    void marginsFollowStudentsTable() {
        // t is 2.776 for 4 degrees of freedom and 2.306 for 8.
        assertThat(Estimate.of(BASE).margin()).isCloseTo(2.776 * Math.sqrt(0.5), within(0.001));
        Estimate near = Estimate.difference(BASE, new double[] {3, 4, 5, 6, 7});
        assertThat(near.margin()).isCloseTo(2.306, within(0.001));
        assertThat(near.exceedsScatter()).isFalse();
        assertThat(Estimate.difference(BASE, new double[] {4, 5, 6, 7, 8}).exceedsScatter())
                .isTrue();
    }

    @Test
    void nothingIsClaimedWithoutAScatterOrWithAMissingValue() {
        assertThat(Estimate.difference(new double[] {1}, new double[] {99}).exceedsScatter())
                .isFalse();
        assertThat(Estimate.difference(BASE, new double[] {99}).exceedsScatter())
                .isTrue();
        assertThat(Estimate.difference(BASE, new double[] {99, Double.NaN}).exceedsScatter())
                .isFalse();
        assertThat(Estimate.of(1, Double.NaN, 3).mean()).isNaN();
    }
}
