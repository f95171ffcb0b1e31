package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.world.walls.NearWalls;

/**
 * Turns where an agent wants to go into how it moves on this tick.
 *
 * <p>A model reads its own agent's row, and of others only the perceivable columns. It keeps no state between calls
 * and obeys the rules of exactness. It need not prevent collisions: the {@link CollisionGuard} has the last word.
 * Begin a new one as a {@link OneAtATimeWalkingModel}.
 */
public interface WalkingModel {
    /** How far it perceives others at most, in metres. */
    float range();

    /** How far ahead the agent looks on this tick, up to the range. */
    float sightAhead(Agents agents, int agent);

    /** How far behind it looks, up to the sight ahead. Whoever could touch it is perceived in any case. */
    float sightBehind();

    /** How far beyond its body an agent feels walls. Those that it could touch are listed in any case. */
    default float wallGap() {
        return NearWalls.REACH;
    }

    /** The longest time step at which it stays stable and true. */
    double longestTickSeconds();

    /** How its walkers bend their routes round crowds that lie beyond its range. */
    default CrowdAvoidance foresight() {
        return CrowdAvoidance.NONE;
    }

    /** How long each of its walkers holds up a queue, as a multiple of what one of the default model does. */
    default float headway() {
        return 1;
    }

    /** Whether it needs {@link NearWalls#segments}. */
    default boolean castsRays() {
        return false;
    }

    /** For one region, and ticks of this length. */
    Mover mover(float seconds, RightOfWay rightOfWay);

    /** A model at work. It may have room to work in, but keeps nothing from one call to the next. */
    @FunctionalInterface
    interface Mover {
        /** Sets the batch's velocities and headings. */
        void move(Agents agents, WalkerBatch batch);
    }
}
