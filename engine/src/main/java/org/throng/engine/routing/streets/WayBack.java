package org.throng.engine.routing.streets;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.Outline;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.World;
import org.throng.proto.Board;

/** Finds the nearest safe ground for somebody who is on a road. Reused from agent to agent. */
final class WayBack {
    /** How far beyond the kerb they aim. */
    private static final float INSIDE_METRES = 0.3f;

    private static final float[] REACHES = {3, 50};

    private final World world;
    private final Streets streets;

    /** What the last search found: a point and the safe triangle under it. */
    float x;

    float y;
    int triangle;

    WayBack(World world, Streets streets) {
        this.world = world;
        this.streets = streets;
    }

    /** Returns whether there is any in sight, other than a crossing that is barred. */
    boolean find(Agents agents, int agent, Board board) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int k = 0; k < REACHES.length && Float.isInfinite(nearest); k++) {
            for (Outline kerb : streets.kerbsNear(agents.level[agent], agents.x[agent], agents.y[agent], REACHES[k])) {
                double margin = Math.min(0.5, INSIDE_METRES / kerb.length());
                Coordinate foot = kerb.at(
                        Math.max(margin, Math.min(1 - margin, kerb.nearestAlong(agents.x[agent], agents.y[agent]))));
                float toX = (float) (foot.x + INSIDE_METRES * (kerb.by() - kerb.ay()) / kerb.length());
                float toY = (float) (foot.y - INSIDE_METRES * (kerb.bx() - kerb.ax()) / kerb.length());
                float distance = Plane.length(toX - agents.x[agent], toY - agents.y[agent]);
                if (distance < nearest && take(agents, agent, toX, toY, board)) {
                    nearest = distance;
                }
            }
        }
        return Float.isFinite(nearest);
    }

    private boolean take(Agents agents, int agent, float toX, float toY, Board board) {
        int level = agents.level[agent];
        int safe = streets.safeWorld().mesh().locate(level, toX, toY);
        if (safe == NavMesh.NONE
                || world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], toX, toY) == NavMesh.NONE
                || streets.kerbs().isBarred(streets.kerbs().crossingAt(level, toX, toY), agents, agent, board)) {
            return false;
        }
        x = toX;
        y = toY;
        triangle = safe;
        return true;
    }
}
