package org.throng.engine.region;

import java.util.List;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.RowList;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;
import org.throng.proto.AgentBlock;

/** Brings the agents of a checkpoint from an earlier release up to date. */
final class CheckpointUpgrade {
    private CheckpointUpgrade() {}

    static List<AgentBlock> upgraded(World world, List<AgentBlock> blocks) {
        return blocks.stream()
                .map(block -> AgentBlockCodec.isOfFirstRelease(block) ? upgraded(world, block) : block)
                .toList();
    }

    private static AgentBlock upgraded(World world, AgentBlock block) {
        Agents agents = AgentBlockCodec.unpack(List.of(block), world.columns());
        for (int agent = 0; agent < agents.size(); agent++) {
            for (Feature feature : world.features()) {
                feature.upgrade(agents, agent);
            }
        }
        return AgentBlockCodec.pack(agents, new RowList().listPresent(agents));
    }
}
