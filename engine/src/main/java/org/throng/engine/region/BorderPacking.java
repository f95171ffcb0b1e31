package org.throng.engine.region;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.GhostBlockCodec;
import org.throng.engine.crowd.RowList;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.engine.world.World;
import org.throng.proto.AgentBlock;
import org.throng.proto.Border;

/** Sorts agents out among leaves: as migrants for the leaf in which they stand, as ghosts for those that can see them. */
public final class BorderPacking {
    /** Covers the rounding of the comparison; a ghost too many does no harm. */
    private static final float MARGIN_METRES = 0.02f;

    private final List<QuadtreeLeaf> leaves;
    private final float sight;
    private final RowList[] migrants;
    private final RowList[] ghosts;

    BorderPacking(World world, List<QuadtreeLeaf> leaves) {
        this.leaves = leaves;
        sight = world.range() + MARGIN_METRES;
        migrants = Stream.generate(RowList::new).limit(leaves.size()).toArray(RowList[]::new);
        ghosts = Stream.generate(RowList::new).limit(leaves.size()).toArray(RowList[]::new);
    }

    /**
     * For each of the leaves, by code, the one border with which a new {@link Region} takes its first step. Borders
     * dealt from several lists of blocks may be passed to it together.
     */
    public static Map<Long, Border> deal(World world, List<QuadtreeLeaf> leaves, List<AgentBlock> blocks) {
        Agents agents = AgentBlockCodec.unpack(CheckpointUpgrade.upgraded(world, blocks), world.columns());
        BorderPacking borders = new BorderPacking(world, leaves);
        for (int agent = 0; agent < agents.size(); agent++) {
            borders.sortOut(agents, agent);
        }
        return borders.pack(agents);
    }

    /** For each neighbour of {@code home}, by code, its border. Marks those who leave as emigrants. */
    Map<Long, Border> from(QuadtreeLeaf home, Agents agents) {
        for (int agent = 0; agent < agents.size() && !leaves.isEmpty(); agent++) {
            if (agents.role[agent] == Agents.OWN && !home.isWithin(-sight, agents.x[agent], agents.y[agent])) {
                sortOut(agents, agent);
            }
        }
        return pack(agents);
    }

    private void sortOut(Agents agents, int agent) {
        for (int k = 0; k < migrants.length; k++) {
            QuadtreeLeaf leaf = leaves.get(k);
            if (!leaf.isWithin(sight, agents.x[agent], agents.y[agent])) {
                continue;
            }
            if (leaf.contains(agents.x[agent], agents.y[agent])) {
                migrants[k].add(agent);
                agents.role[agent] = Agents.EMIGRANT;
            } else {
                ghosts[k].add(agent);
            }
        }
    }

    private Map<Long, Border> pack(Agents agents) {
        Map<Long, Border> borders = new LinkedHashMap<>();
        for (int k = 0; k < migrants.length; k++) {
            Border.Builder border = Border.newBuilder();
            if (migrants[k].count() > 0) {
                border.setMigrants(AgentBlockCodec.pack(agents, migrants[k]));
            }
            if (ghosts[k].count() > 0) {
                border.setGhosts(GhostBlockCodec.pack(agents, ghosts[k]));
            }
            borders.put(leaves.get(k).code(), border.build());
            migrants[k].clear();
            ghosts[k].clear();
        }
        return borders;
    }
}
