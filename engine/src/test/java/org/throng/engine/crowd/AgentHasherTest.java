package org.throng.engine.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AgentHasherTest {
    @Test
    void everyColumnCountsAndSurvivesPacking() {
        Agents agents = new Agents(2, List.of());
        agents.add();
        agents.add();
        AgentHasher hasher = new AgentHasher();
        List<Long> hashes = new ArrayList<>(List.of(hasher.hash(agents)));
        for (float[] column : agents.floats) {
            column[1] = hashes.size();
            hashes.add(hasher.hash(agents));
        }
        for (int[] column : agents.ints) {
            column[1] = hashes.size();
            hashes.add(hasher.hash(agents));
        }
        assertThat(hashes).doesNotHaveDuplicates();

        Rows reversed = new Rows();
        reversed.add(1);
        reversed.add(0);
        assertThat(hasher.hash(AgentBlocks.unpack(List.of(AgentBlocks.pack(agents, reversed)), List.of())))
                .isEqualTo(hasher.hash(agents));
    }
}
