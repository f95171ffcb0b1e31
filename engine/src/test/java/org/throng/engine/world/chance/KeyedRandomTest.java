package org.throng.engine.world.chance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.proto.Distribution;

class KeyedRandomTest {
    private final KeyedRandom chance = new KeyedRandom(7);

    private java.util.DoubleSummaryStatistics draws(Distribution.Builder distribution, DoubleUnaryOperator map) {
        return IntStream.range(0, 20_000)
                .mapToDouble(id -> chance.draw(distribution.build(), id, 0, RandomDrawPurpose.REACTION))
                .map(map)
                .summaryStatistics();
    }

    @Test
    void everyPartOfTheQuestionChangesTheAnswer() {
        assertThat(List.of(
                        chance.bits(1, 2, RandomDrawPurpose.LANE),
                        chance.bits(2, 1, RandomDrawPurpose.LANE),
                        chance.bits(1, 3, RandomDrawPurpose.LANE),
                        chance.bits(1, 2, RandomDrawPurpose.BRANCH),
                        new KeyedRandom(8).bits(1, 2, RandomDrawPurpose.LANE)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NORMAL", "LOG_NORMAL"})
    void drawsHaveTheirMeanAndSpread(String shape) {
        var distribution = Distribution.newBuilder()
                .setShape(Distribution.Shape.valueOf(shape))
                .setMean(30)
                .setSd(6)
                .setMax(1000);
        assertThat(draws(distribution, value -> value).getAverage()).isCloseTo(30, within(0.2));
        assertThat(Math.sqrt(draws(distribution, value -> (value - 30) * (value - 30))
                        .getAverage()))
                .isCloseTo(6, within(0.2));
    }

    @Test
    void drawsStayStrictlyInsideTheirBounds() {
        var drawn = draws(
                Distribution.newBuilder()
                        .setShape(Distribution.Shape.NORMAL)
                        .setMean(1)
                        .setSd(1)
                        .setMin(0.5)
                        .setMax(2),
                value -> value);
        assertThat(drawn.getMin()).isStrictlyBetween(0.5, 0.51);
        assertThat(drawn.getMax()).isStrictlyBetween(1.99, 2.0);
    }
}
