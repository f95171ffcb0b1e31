package org.throng.engine.flocking.senses;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;

class NearestNeighboursTest {
    /** Tight clumps far apart make the grid wrap, and a lattice makes many distances equal. */
    @ParameterizedTest
    @CsvSource({"1, 8, 3, 0.5", "2, 1, 50, 0.01", "3, 64, 4, 2", "4, 12, 400, 0.004", "5, 8, 0.3, 30"})
    void findsWhatAllPairsWouldWhateverTheGuess(int seed, int wanted, float range, float reach) {
        SplittableRandom random = new SplittableRandom(seed);
        Agents agents = new Agents(600, FlockColumns.ALL);
        float[] z = agents.floats(FlockColumns.Z);
        for (int id = 600; id > 0; id--) {
            int agent = agents.add();
            agents.id[agent] = id;
            agents.ints(CellIndex.FLOCK)[agent] = random.nextInt(4);
            agents.floats(FlockColumns.REACH)[agent] = reach;
            agents.x[agent] = 1000 * random.nextInt(-1, 2) + random.nextInt(16) / 4f;
            agents.y[agent] = 128 * random.nextInt(2) + random.nextInt(16) / 4f;
            z[agent] = random.nextInt(seed) / 4f;
        }
        FlockMemberTable members = new FlockMemberTable(3);
        members.freeze(agents);
        Boid boid = new Boid(members, new boolean[3]);
        for (int slot = 0; slot < members.endSlot(2); slot++) {
            int self = members.row(slot);
            IntToDoubleFunction squared = other -> Math.pow(agents.x[other] - agents.x[self], 2)
                    + Math.pow(agents.y[other] - agents.y[self], 2)
                    + Math.pow(z[other] - z[self], 2);
            List<Integer> expected = IntStream.range(0, agents.size())
                    .filter(other -> other != self && agents.ints(CellIndex.FLOCK)[other] % 2 == 1)
                    .filter(other -> squared.applyAsDouble(other) < range * range)
                    .boxed()
                    .sorted(Comparator.comparingDouble(squared::applyAsDouble)
                            .thenComparingInt(other -> agents.id[other]))
                    .limit(wanted)
                    .map(other -> agents.id[other])
                    .toList();
            boid.become(agents, slot);
            boid.neighbours.gather(boid, new int[] {0, 2}, wanted, range, (float) random.nextDouble(range));
            assertThat(IntStream.range(0, boid.neighbours.count).mapToObj(boid.neighbours::id))
                    .isEqualTo(expected);
        }
    }
}
