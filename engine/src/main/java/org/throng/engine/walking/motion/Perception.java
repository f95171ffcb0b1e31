package org.throng.engine.walking.motion;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.crowd.PairSearch;
import org.throng.engine.crowd.Pairs;
import org.throng.engine.routing.streets.Kerbs;
import org.throng.engine.routing.streets.Streets;
import org.throng.engine.walking.Batch;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.engine.world.links.Mouth;
import org.throng.engine.world.walls.NearWalls;
import org.throng.engine.world.walls.Wall;

/** Fills a batch with whom and what its walkers perceive: others, walls, kerbs, and what shows through the mouths of links. */
final class Perception {
    /** For each walker, how many of its walls are firm. Soft kerbs come after those. */
    final int[] firmWalls = new int[Pairs.MOST_WALKERS];

    private final World world;
    private final Bulletin bulletin;
    private final Mouths mouths;
    private final @Nullable Kerbs kerbs;
    private final PairSearch search = new PairSearch();
    private final Neighbours neighbours = new Neighbours();

    Perception(World world, Bulletin bulletin, Mouths mouths) {
        this.world = world;
        this.bulletin = bulletin;
        this.mouths = mouths;
        kerbs = world.feature(Streets.class).map(Streets::kerbs).orElse(null);
    }

    /** The batch has its walkers, their discs and the reach of their walls. */
    void fill(Agents agents, CellIndex index, Batch batch, boolean castsRays) {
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
                    kerbs == null ? walls.count : kerbs.addTo(walls, agents, batch.pairs, slot, bulletin.board());
        }
    }

    private void lookAtWalls(Agents agents, CellIndex index, Batch batch, int slot, Wall[] around) {
        int agent = batch.pairs.agent[slot];
        NearWalls walls = batch.walls[slot];
        walls.gather(
                around, bulletin.doors(), mouths.isJoined, mouths.allowed(agents, agent), agents, batch.pairs, slot);
        if (!walls.mouths.isEmpty()) {
            batch.pairs.read(slot, neighbours);
            for (int k = 0; k < walls.mouths.size(); k++) {
                lookThrough(walls.mouths.get(k), agents, agent, index);
            }
            batch.pairs.replace(slot, neighbours);
        }
    }

    private void lookThrough(Mouth mouth, Agents agents, int agent, CellIndex index) {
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
