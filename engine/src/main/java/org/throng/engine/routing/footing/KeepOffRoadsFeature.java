package org.throng.engine.routing.footing;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.Feature;
import org.throng.proto.Board;

/** A feature that keeps people to the world's safe floor, as streets keep them off the roads. */
public interface KeepOffRoadsFeature extends Feature {
    /** The triangle of the safe floor under an own agent; {@code NONE} if it is off that floor, or has no route on it. */
    int safeTriangle(Agents agents, int agent);

    /** Finds the point of the safe floor from which an own agent's route leads. Returns whether there is one. */
    boolean locate(Agents agents, int agent, Board board, RouteStartPoint into);

    /** Notes whether an own agent must cross a road, so that kerbs do not hold it. */
    void setStranded(Agents agents, int agent, boolean isStranded);

    /** Bends a bearing, which is that of the footing, towards the footing of somebody who is on a road. */
    void leadBack(Agents agents, int agent, RouteStartPoint footing, NextRouteStretch bearing);

    /** Whether an own agent could stand about where it is, in no danger and in nobody's way. */
    boolean isPlaceToStand(Agents agents, int agent);
}
