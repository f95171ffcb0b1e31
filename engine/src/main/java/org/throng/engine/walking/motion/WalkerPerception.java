package org.throng.engine.walking.motion;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.NeighbourPairSearch;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.streets.KerbPerception;
import org.throng.engine.routing.streets.StreetFeature;
import org.throng.engine.walking.WalkerBatch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.walls.NearWalls;
import org.throng.engine.world.walls.Wall;

/** Fills a batch with whom and what its walkers perceive: others, walls, kerbs, and what shows through the mouths of links. */
final class WalkerPerception {
    /** For each walker, how many of its walls are firm. Soft kerbs come after those. */
    final int[] firmWalls = new int[NeighbourPairs.MOST_WALKERS];

    private final World world;
    private final BoardAccess boardAccess;
    private final LinkMouthPassing mouths;
    private final @Nullable KerbPerception kerbs;
    private final NeighbourPairSearch search = new NeighbourPairSearch();
    private final Neighbours neighbours = new Neighbours();

    WalkerPerception(World world, BoardAccess boardAccess, LinkMouthPassing mouths) {
        this.world = world;
        this.boardAccess = boardAccess;
        this.mouths = mouths;
        kerbs = world.feature(StreetFeature.class).map(StreetFeature::kerbs).orElse(null);
    }

    /** The batch has its walkers, their discs and the reach of their walls. */
    void fill(Agents agents, CellIndex index, WalkerBatch batch, boolean castsRays) {
        search.run(agents, index, batch.pairs);
        for (int slot = 0; slot < batch.pairs.walkers; slot++) {
            int agent = batch.pairs.agent[slot];
            Wall[] around = world.walls(agents.level[agent]).around(agents.x[agent], agents.y[agent]);
            NearWalls walls = batch.walls[slot];
            walls.keepsSegments = castsRays;
            walls.clear();
            if (around.length > 0) {
                lookAtWalls(agents, index, batch, slot, around);
            }
            firmWalls[slot] =
                    kerbs == null ? walls.count : kerbs.addTo(walls, agents, batch.pairs, slot, boardAccess.board());
        }
    }

    private void lookAtWalls(Agents agents, CellIndex index, WalkerBatch batch, int slot, Wall[] around) {
        int agent = batch.pairs.agent[slot];
        NearWalls walls = batch.walls[slot];
        walls.gather(
                around, boardAccess.doors(), mouths.isJoined, mouths.allowed(agents, agent), agents, batch.pairs, slot);
        if (!walls.mouths.isEmpty()) {
            batch.pairs.read(slot, neighbours);
            for (int k = 0; k < walls.mouths.size(); k++) {
                lookThrough(walls.mouths.get(k), agents, agent, index);
            }
            batch.pairs.replace(slot, neighbours);
        }
    }

    private void lookThrough(LinkMouth mouth, Agents agents, int agent, CellIndex index) {
        int level = agents.level[agent];
        float a = level == mouth.floor() ? 0 : 1;
        neighbours.gatherThrough(
                agents,
                index,
                agent,
                world.links().beyond(mouth, level),
                mouth.x(a, 0) - agents.x[agent],
                mouth.y(a, 0) - agents.y[agent],
                mouth.x(1 - a, 0) - agents.x[agent],
                mouth.y(1 - a, 0) - agents.y[agent]);
    }
}
