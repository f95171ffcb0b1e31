package org.throng.engine.walking;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.AreaDemandFromJourneys;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;

/** Who presses on when two are in each other's way, which undoes deadlocks. */
public final class RightOfWay {
    /** Two whose wishes have a smaller cosine than this do not share a way: they cross or meet. */
    private static final float SHARED_WAY = 0.3f;

    private final KeyedRandom chance;

    private final boolean[] isFloor;

    /** By area: how many are bound for it, in powers of four. */
    private final int[] sizeOfStream;

    public RightOfWay(KeyedRandom chance, WorldSpec world) {
        this.chance = chance;
        isFloor = new boolean[world.getLevelsCount()];
        for (int level = 0; level < isFloor.length; level++) {
            isFloor[level] = world.getLevels(level).getKind() == LevelSpec.Kind.FLOOR;
        }
        sizeOfStream = Arrays.stream(AreaDemandFromJourneys.byArea(world))
                .mapToInt(count -> (Long.SIZE - Long.numberOfLeadingZeros(count)) / 2)
                .toArray();
    }

    static boolean areOfOneStream(Agents agents, int agent, int other) {
        return agents.goal[agent] == agents.goal[other] && agents.passage[agent] == agents.passage[other];
    }

    /** How hard the walker may press on against the other: 0 behind them in a queue, 1 with the right of way. */
    float claim(Agents agents, int agent, int other, float dx, float dy) {
        float wishX = agents.wishX[other];
        float wishY = agents.wishY[other];
        if (wishX == 0 && wishY == 0) {
            return 1;
        }
        boolean sameStream = areOfOneStream(agents, agent, other);
        float cosine = wishX * agents.wishX[agent] + wishY * agents.wishY[agent];
        if (cosine < (sameStream ? -0.8f : SHARED_WAY)) {
            if (agents.level[agent] != agents.level[other] && !sameStream) {
                // People are let off a stair or out of a lift first.
                return isFloor[agents.level[agent]] ? 0 : 1;
            }
            return outranks(agents, agent, other) ? 1 : 0.5f * (1 - agents.despair[agent]);
        }
        if ((wishX + agents.wishX[agent]) * dx + (wishY + agents.wishY[agent]) * dy < 0) {
            return 1;
        }
        // Queues for different goals or passages can close into a ring in which each waits for the next.
        return !sameStream && outranks(agents, agent, other) ? agents.despair[agent] : 0;
    }

    /**
     * Ranking by goal and passage first lets a whole stream through a gap, where ranking by id alone would mix the two. A much
     * smaller stream goes first, or it would wait for all of the larger. Otherwise the seed ranks them, so none is favoured.
     */
    private boolean outranks(Agents agents, int agent, int other) {
        if (agents.goal[agent] != agents.goal[other]) {
            int larger = size(agents.goal[agent]) - size(agents.goal[other]);
            return larger != 0 ? larger < 0 : rank(agents.goal[agent]) < rank(agents.goal[other]);
        }
        return agents.passage[agent] == agents.passage[other]
                ? agents.id[agent] < agents.id[other]
                : rank(agents.passage[agent]) < rank(agents.passage[other]);
    }

    private int size(int goal) {
        return goal >= 0 && goal < sizeOfStream.length ? sizeOfStream[goal] : 0;
    }

    private long rank(int goalOrPassage) {
        return chance.bits(goalOrPassage, 0, RandomDrawPurpose.RIGHT_OF_WAY);
    }
}
