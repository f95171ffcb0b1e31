package org.throng.engine.walking;

import java.util.stream.Stream;
import org.throng.engine.crowd.NeighbourPairs;
import org.throng.engine.world.walls.NearWalls;

/** Some walkers of one model on one tick: what they perceive, and how they will move. Reused from batch to batch. */
public final class WalkerBatch {
    private static final int SLOTS = NeighbourPairs.MOST_WALKERS + 1;

    public final NeighbourPairs pairs = new NeighbourPairs();

    /** For each walker. */
    public final NearWalls[] walls =
            Stream.generate(NearWalls::new).limit(SLOTS).toArray(NearWalls[]::new);

    /** Its {@code Motivation}, by number. */
    public final int[] motivation = new int[SLOTS];

    /** Whether it stands on the treads of a stair or an escalator. */
    public final boolean[] isOnTreads = new boolean[SLOTS];

    /** The distance that it keeps because it is about to stand in a crowd of a set density; 0 otherwise. */
    public final float[] standingMetres = new float[SLOTS];

    /** Whether any of these three is set. */
    public final boolean[] isUnusual = new boolean[SLOTS];

    public final float[] velocityX = new float[SLOTS];
    public final float[] velocityY = new float[SLOTS];
    public final float[] headingX = new float[SLOTS];
    public final float[] headingY = new float[SLOTS];
}
