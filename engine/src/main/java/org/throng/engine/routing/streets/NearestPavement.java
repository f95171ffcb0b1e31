package org.throng.engine.routing.streets;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Board;

/** Finds the nearest safe ground for somebody who is on a road. */
final class NearestPavement {
    /** How far beyond the kerb they aim. */
    private static final float INSIDE_METRES = 0.3f;

    private static final float[] REACHES = {3, 50};

    private NearestPavement() {}

    /** Returns whether there is any in sight, other than a crossing that is barred. */
    static boolean find(
            World world, StreetFeature streets, Agents agents, int agent, Board board, RouteStartPoint into) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int k = 0; k < REACHES.length && Float.isInfinite(nearest); k++) {
            for (RingEdge kerb : streets.kerbsNear(agents.level[agent], agents.x[agent], agents.y[agent], REACHES[k])) {
                double margin = Math.min(0.5, INSIDE_METRES / kerb.length());
                Coordinate foot = kerb.at(
                        Math.max(margin, Math.min(1 - margin, kerb.nearestAlong(agents.x[agent], agents.y[agent]))));
                float toX = (float) (foot.x + INSIDE_METRES * (kerb.by() - kerb.ay()) / kerb.length());
                float toY = (float) (foot.y - INSIDE_METRES * (kerb.bx() - kerb.ax()) / kerb.length());
                float distance = PlaneGeometry.length(toX - agents.x[agent], toY - agents.y[agent]);
                int triangle = distance < nearest ? safeTriangle(world, agents, agent, toX, toY) : NavMesh.NONE;
                int crossing = streets.kerbs().crossingAt(agents.level[agent], toX, toY);
                if (triangle != NavMesh.NONE && !streets.kerbs().isBarred(crossing, agents, agent, board)) {
                    into.set(toX, toY, triangle, true);
                    nearest = distance;
                }
            }
        }
        return Float.isFinite(nearest);
    }

    /** That under a point which the agent can walk straight to, or {@code NONE}. */
    private static int safeTriangle(World world, Agents agents, int agent, float toX, float toY) {
        return world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], toX, toY) == NavMesh.NONE
                ? NavMesh.NONE
                : world.safeFloor().mesh().locate(agents.level[agent], toX, toY);
    }
}
