package org.throng.engine.walking;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.walls.NearWalls;

/** A batch of one walker, at the origin and bound along the x axis, and those whom it perceives. */
final class Scene {
    static final float RADIUS = 0.2f;
    static final float PACE = 1.3f;
    static final float SECONDS = 0.05f;

    final Agents agents = new Agents(32, List.of());
    final WalkerBatch batch = new WalkerBatch();

    Scene() {
        person(0, 0, PACE, 1);
        batch.walls[0] = new NearWalls();
    }

    /** Adds somebody with a velocity and a wish along the x axis. */
    Scene person(float x, float y, float velocityX, float wishX) {
        int agent = agents.add();
        agents.id[agent] = agent + 1;
        agents.x[agent] = x;
        agents.y[agent] = y;
        agents.radius[agent] = RADIUS;
        agents.freeSpeed[agent] = agents.pace[agent] = PACE;
        agents.velocityX[agent] = velocityX;
        agents.headingX[agent] = agents.wishX[agent] = wishX;
        NeighbourPairs pairs = batch.pairs;
        pairs.walkers = 1;
        pairs.ahead[0] = 2;
        pairs.count = pairs.end[0] = agent;
        pairs.slot = new int[agent];
        pairs.row = IntStream.rangeClosed(1, agent).toArray();
        pairs.dx = Arrays.copyOfRange(agents.x, 1, agent + 1);
        pairs.dy = Arrays.copyOfRange(agents.y, 1, agent + 1);
        return this;
    }

    Scene wall(float towardX, float towardY, float distance) {
        NearWalls walls = batch.walls[0];
        walls.towardX[walls.count] = towardX;
        walls.towardY[walls.count] = towardY;
        walls.isNearest[walls.count] = true;
        walls.distance[walls.count++] = distance;
        return this;
    }

    float velocityX() {
        return batch.velocityX[0];
    }

    float velocityY() {
        return batch.velocityY[0];
    }
}
