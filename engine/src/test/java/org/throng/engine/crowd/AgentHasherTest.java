package org.throng.engine.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.proto.AgentBlock;

class AgentHasherTest {
    @Test
    void everyColumnCountsAndSurvivesPacking() {
        Agents agents = new Agents(2, List.of());
        agents.add();
        agents.add();
        AgentHasher hasher = new AgentHasher();
        List<Long> hashes = new ArrayList<>(List.of(hasher.hash(agents, 0)));
        for (float[] column : agents.floats) {
            column[1] = hashes.size();
            hashes.add(hasher.hash(agents, 0));
        }
        for (int[] column : agents.ints) {
            column[1] = hashes.size();
            hashes.add(hasher.hash(agents, 0));
        }
        assertThat(hashes).doesNotHaveDuplicates();

        RowList reversed = new RowList();
        reversed.add(1);
        reversed.add(0);
        assertThat(hasher.hash(AgentBlockCodec.unpack(List.of(AgentBlockCodec.pack(agents, reversed)), List.of()), 0))
                .isEqualTo(hasher.hash(agents, 0));
    }

    @Test
    void theColumnsOfFeaturesCountAndAreFoundByName() {
        AgentColumn height = AgentColumn.ofFloats("height");
        AgentColumn memory = AgentColumn.ofLists("memory");
        AgentColumn later = AgentColumn.ofInts("later");
        Agents agents = new Agents(1, List.of(height, memory));
        agents.add();
        AgentHasher hasher = new AgentHasher();
        long blank = hasher.hash(agents, 0);
        agents.lists(memory)[0] = new int[] {7, 8};
        assertThat(hasher.hash(agents, AgentHasher.FRAMES_PER_LIST)).isNotEqualTo(blank);
        agents.floats(height)[0] = 1.5f;
        List<AgentBlock> stored = List.of(AgentBlockCodec.pack(agents, new RowList().listPresent(agents)));

        Agents inLaterRelease = AgentBlockCodec.unpack(stored, List.of(later, memory, height));
        assertThat(inLaterRelease.lists(memory)[0]).containsExactly(7, 8);
        assertThat(inLaterRelease.floats(height)[0]).isEqualTo(1.5f);
        assertThat(inLaterRelease.ints(later)[0]).isZero();
        assertThatThrownBy(() -> AgentBlockCodec.unpack(stored, List.of(height)))
                .hasMessageContaining("other properties");
    }
}
