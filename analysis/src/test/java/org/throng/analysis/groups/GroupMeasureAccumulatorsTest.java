package org.throng.analysis.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.throng.analysis.measures.FramePositions;

class GroupMeasureAccumulatorsTest {
    /** Each as x, y, group and level. */
    private static FramePositionsWithGroups people(double[]... each) {
        FramePositionsWithGroups people = FramePositionsWithGroups.sized(FramePositions.sized(0, each.length));
        for (int k = 0; k < each.length; k++) {
            people.positions().set(k, k + 1, (int) each[k][3], each[k][0], each[k][1]);
            people.group()[k] = (int) each[k][2];
            people.radius()[k] = 0.2;
        }
        return people;
    }

    private static double[] at(double x, double y, int group) {
        return new double[] {x, y, group, 0};
    }

    @Test
    void spreadAndSizesCountOnlyThoseInCompany() {
        GroupMeasureAccumulators measures = new GroupMeasureAccumulators();
        measures.accept(people(at(1000, 0, 7), at(1003, 4, 7), at(50, 50, 0), at(9, 9, 3)));

        assertThat(measures.spread().meanMetres()).isCloseTo(2.5, within(1e-9));
        assertThat(measures.spread().lengthMetres()).isCloseTo(2.5, within(1e-9));
        assertThat(measures.spread().widthMetres()).isCloseTo(0, within(1e-6));
        assertThat(measures.sizes().share(1)).isEqualTo(0.5);
        assertThat(measures.sizes().share(2)).isEqualTo(0.5);
    }

    @Test
    void clustersAreChainsOnOneLevel() {
        assertThat(ProximityClusterCounter.count(
                        people(at(-2, 0, 0), at(2, 0, 0), at(0, 0, 0), at(5, 0, 0), new double[] {0, 0, 0, 1})))
                .isEqualTo(3);
    }

    @Test
    void aContactCountsOnceUntilTheTwoPart() {
        BodyContacts contacts = new BodyContacts();
        for (double distance : new double[] {0.5, 0.39, 0.3, 0.4, 0.35}) {
            contacts.accept(people(at(-0.1, 0, 0), at(distance - 0.1, 0, 0)));
        }

        assertThat(contacts.total()).isEqualTo(2);
        assertThat(contacts.mostPairs()).isOne();
    }

    @Test
    void itFindsThePairsThatComparingAllWould() {
        SplittableRandom random = new SplittableRandom(1);
        FramePositionsWithGroups crowd =
                people(Stream.generate(() -> at(random.nextDouble(-8, 8), random.nextDouble(-8, 8), 0))
                        .limit(500)
                        .toArray(double[][]::new));
        BodyContacts contacts = new BodyContacts();
        contacts.accept(crowd);

        assertThat(contacts.total())
                .isPositive()
                .isEqualTo(IntStream.range(0, 500)
                        .mapToLong(one -> IntStream.range(0, one)
                                .filter(other -> crowd.distance(one, other) < 0.398)
                                .count())
                        .sum());
    }
}
