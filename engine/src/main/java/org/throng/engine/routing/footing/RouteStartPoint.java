package org.throng.engine.routing.footing;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.proto.Board;

/** The point of the safe floor from which somebody's route leads: where they stand or, from a road, the nearest. Reused. */
public final class RouteStartPoint {
    public float x;
    public float y;
    public int triangle;
    public boolean isOnRoad;

    public void set(float x, float y, int triangle, boolean isOnRoad) {
        this.x = x;
        this.y = y;
        this.triangle = triangle;
        this.isOnRoad = isOnRoad;
    }

    /** Turns to an own agent. Returns false for somebody on a road who sees no way off it. */
    public boolean locate(Agents agents, int agent, @Nullable KeepOffRoadsFeature ground, Board board) {
        if (ground != null) {
            return ground.locate(agents, agent, board, this);
        }
        set(agents.x[agent], agents.y[agent], agents.triangle[agent], false);
        return true;
    }
}
