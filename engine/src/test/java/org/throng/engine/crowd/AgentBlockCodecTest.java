package org.throng.engine.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AgentBlockCodecTest {
    private static final AgentColumn WALKED = AgentColumn.ofFloats("walked");
    private static final AgentColumn SEEN = AgentColumn.ofLists("seen");

    @Test
    void aLaterReleaseFindsItsColumnsByNameAndStartsNewOnesAtZero() {
        Agents agents = new Agents(2, List.of(WALKED, SEEN));
        for (int id : new int[] {7, 9}) {
            int row = agents.add();
            agents.id[row] = id;
            agents.x[row] = id / 3f;
            agents.floats(WALKED)[row] = -id;
            agents.lists(SEEN)[row] = new int[] {id, 1};
        }
        AgentColumn added = AgentColumn.ofInts("added");
        Agents read = AgentBlockCodec.unpack(
                List.of(AgentBlockCodec.pack(agents, new RowList().listPresent(agents))), List.of(added, SEEN, WALKED));
        assertThat(read.id).startsWith(7, 9);
        assertThat(read.x).startsWith(7 / 3f, 3);
        assertThat(read.floats(WALKED)).startsWith(-7, -9);
        assertThat(read.lists(SEEN)[1]).containsExactly(9, 1);
        assertThat(read.ints(added)).startsWith(0, 0);
    }
}
