package org.throng.engine.activity.sources;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.chance.KeyedRandom;

/** Where the agents placed so far stand: a hash table of cells, each a chain of rows, the latest first. */
final class PlacedAgentGrid {
    private static final float CELL_METRES = 2 * AgentKind.LARGEST_RADIUS;

    private final Agents agents;
    private final int[] latestInBucket;
    private final int[] earlier;

    PlacedAgentGrid(Agents agents) {
        this.agents = agents;
        latestInBucket = new int[Integer.highestOneBit(2 * agents.capacity() + 1) * 2];
        earlier = new int[agents.capacity()];
        Arrays.fill(latestInBucket, Agents.NONE);
    }

    boolean hasRoom(EnteringPerson newcomer) {
        for (int row = cell(newcomer.y()) - 1; row <= cell(newcomer.y()) + 1; row++) {
            for (int column = cell(newcomer.x()) - 1; column <= cell(newcomer.x()) + 1; column++) {
                for (int other = latestInBucket[bucket(row, column)]; other != Agents.NONE; other = earlier[other]) {
                    if (agents.level[other] == newcomer.level()
                            && newcomer.isCloserThan(
                                    newcomer.radius() + agents.radius[other], agents.x[other], agents.y[other])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    void add(int agent) {
        earlier[agent] = latestInBucket[bucketOf(agent)];
        latestInBucket[bucketOf(agent)] = agent;
    }

    /** Takes the latest agents away again, until so many are left. */
    void truncate(int size) {
        for (int agent = agents.size() - 1; agent >= size; agent--) {
            latestInBucket[bucketOf(agent)] = earlier[agent];
        }
        agents.truncate(size);
    }

    private int bucketOf(int agent) {
        return bucket(cell(agents.y[agent]), cell(agents.x[agent]));
    }

    private static int cell(float coordinate) {
        return (int) Math.floor(coordinate / CELL_METRES);
    }

    private int bucket(int row, int column) {
        return ((int) KeyedRandom.mix(row) + column) & (latestInBucket.length - 1);
    }
}
