package org.throng.engine.walking;

import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.walls.NearWalls;

/**
 * Turns where an agent wants to go into how it moves on this tick.
 *
 * <p>A model reads its own agent's row, and of others only the perceivable columns. It keeps no state between calls
 * and obeys the rules of exactness. It need not prevent collisions: the {@link Guard} has the last word.
 */
public interface WalkingModel {
    /** How far it perceives others at most, in metres. */
    float range();

    /** How far ahead the agent looks on this tick, up to the range. */
    float sightAhead(Agents agents, int agent);

    /** How far behind it looks, up to the sight ahead. Whoever could touch it is perceived in any case. */
    float sightBehind();

    /** The longest time step at which it stays stable and true. */
    double longestTickSeconds();

    /** Whether it needs {@link NearWalls#segments}. */
    default boolean castsRays() {
        return false;
    }

    /** Sets the velocity and the heading of {@code motion}. */
    void move(Agents agents, int agent, Neighbours neighbours, NearWalls walls, float seconds, Motion motion);
}
