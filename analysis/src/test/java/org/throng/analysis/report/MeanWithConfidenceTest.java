package org.throng.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class MeanWithConfidenceTest {
    private static final double[] BASE = {1, 2, 3, 4, 5};

    @Test
    void marginsFollowStudentsTable() {
        // t is 2.776 for 4 degrees of freedom and 2.306 for 8.
        assertThat(MeanWithConfidence.of(BASE).margin()).isCloseTo(2.776 * Math.sqrt(0.5), within(0.001));
        MeanWithConfidence near = MeanWithConfidence.difference(BASE, new double[] {3, 4, 5, 6, 7});
        assertThat(near.margin()).isCloseTo(2.306, within(0.001));
        assertThat(near.exceedsScatter()).isFalse();
        assertThat(MeanWithConfidence.difference(BASE, new double[] {4, 5, 6, 7, 8})
                        .exceedsScatter())
                .isTrue();
    }

    @Test
    void nothingIsClaimedWithoutAScatterOrWithAMissingValue() {
        assertThat(MeanWithConfidence.difference(new double[] {1}, new double[] {99})
                        .exceedsScatter())
                .isFalse();
        assertThat(MeanWithConfidence.difference(BASE, new double[] {99}).exceedsScatter())
                .isTrue();
        assertThat(MeanWithConfidence.difference(BASE, new double[] {99, Double.NaN})
                        .exceedsScatter())
                .isFalse();
        assertThat(MeanWithConfidence.of(1, Double.NaN, 3).mean()).isNaN();
    }
}
