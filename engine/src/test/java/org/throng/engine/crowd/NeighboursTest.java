package org.throng.engine.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.chance.KeyedRandom;

class NeighboursTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void findsWhatComparingAllPairsFindsInAnOrderThatIgnoresTheInput(int seed) {
        Agents one = crowd(seed, false);
        Agents other = crowd(seed, true);
        CellIndex index = new CellIndex(new Envelope(-10, 10, -10, 10), 2, 2);
        Agents sorted = index.sort(one);
        assertThat(Arrays.copyOf(sorted.id, sorted.size()))
                .isEqualTo(Arrays.copyOf(
                        new CellIndex(new Envelope(-10, 10, -10, 10), 2, 2).sort(other).id, sorted.size()));
        Neighbours neighbours = new Neighbours();
        NeighbourPairs pairs = new NeighbourPairs();
        pairs.walkers = 2;
        Arrays.fill(pairs.ahead, 2);
        Arrays.fill(pairs.behind, 0.5f);
        for (int agent = 0; agent < sorted.size(); agent++) {
            int self = agent;
            neighbours.gather(sorted, index, self, 2, 0.5f);
            int[] expected = IntStream.range(0, sorted.size())
                    .filter(k -> k != self && sorted.level[k] == sorted.level[self])
                    .filter(k -> Math.hypot(sorted.x[k] - sorted.x[self] - 0.75, sorted.y[k] - sorted.y[self]) < 1.25)
                    .toArray();
            assertThat(Arrays.copyOf(neighbours.row, neighbours.count)).isEqualTo(expected);
            pairs.agent[0] = (self + 1) % sorted.size();
            pairs.agent[1] = self;
            new NeighbourPairSearch().run(sorted, index, pairs);
            assertThat(Arrays.copyOfRange(pairs.row, pairs.first[1], pairs.end[1]))
                    .isEqualTo(expected);
        }
    }

    private static Agents crowd(int seed, boolean reversed) {
        int count = 100 * seed * seed;
        Agents agents = new Agents(count, List.of());
        for (int k = 0; k < count; k++) {
            int agent = agents.add();
            agents.id[agent] = reversed ? count - k : k + 1;
            SplittableRandom random = new SplittableRandom(KeyedRandom.derive(seed, agents.id[agent]));
            agents.x[agent] = (float) random.nextDouble(-10, 10);
            agents.y[agent] = (float) random.nextDouble(-10, 10);
            agents.level[agent] = random.nextInt(2);
            agents.headingX[agent] = 1;
        }
        return agents;
    }
}
