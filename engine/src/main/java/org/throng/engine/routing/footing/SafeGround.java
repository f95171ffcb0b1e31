package org.throng.engine.routing.footing;

import org.throng.engine.crowd.Agents;
import org.throng.engine.world.Feature;
import org.throng.engine.world.World;

/** A feature that keeps people to a part of the floor, as streets keep them off the roads. */
public interface SafeGround extends Feature {
    /** The world as if it had no other floor. */
    World safeWorld();

    /** The triangle of that world under an own agent; {@code NONE} if it is off the safe ground. */
    int safeTriangle(Agents agents, int agent);

    /** Whether an own agent could stand about where it is, in no danger and in nobody's way. */
    boolean isPlaceToStand(Agents agents, int agent);
}
