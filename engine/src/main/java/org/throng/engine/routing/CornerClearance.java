package org.throng.engine.routing;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.KeepOffRoadsFeature;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.walking.CrowdAvoidance;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.walls.Wall;
import org.throng.engine.world.walls.WallCorner;

/**
 * Turns a route, which touches the corners that it bends round, into a direction that a body can walk. */
final class CornerClearance {
    /** A bend is full from so far before the end of a stretch, and must have so much floor ahead. */
    private static final float FULL_BEND_METRES = 3;

    private static final float CLEAR_METRES = 1.5f;

    private final World world;
    private final CornerLanes lanes;
    private final @Nullable KeepOffRoadsFeature ground;
    private final CornerLanes safeLanes;
    private float x;
    private float y;

    CornerClearance(World world) {
        this.world = world;
        lanes = new CornerLanes(world.floor(), world.chance());
        ground = world.feature(KeepOffRoadsFeature.class).orElse(null);
        safeLanes = new CornerLanes(world.safeFloor(), world.chance());
    }

    /** Sets the agent's wish from its bearing. */
    void wish(Agents agents, int agent, NextRouteStretch bearing) {
        float length = PlaneGeometry.length(bearing.toX, bearing.toY);
        if (length < 1e-4f) {
            return;
        }
        x = bearing.toX / length;
        y = bearing.toY / length;
        // On safe ground the corners of kerbs are rounded like those of walls.
        int safe = ground == null ? NavMesh.NONE : ground.safeTriangle(agents, agent);
        Wall[] near = (safe == NavMesh.NONE ? world.floor() : world.safeFloor())
                .walls(agents.level[agent])
                .around(agents.x[agent], agents.y[agent]);
        float routeX = x;
        float routeY = y;
        if (safe == NavMesh.NONE) {
            lanes.update(agents, agent, agents.triangle[agent], bearing, length);
        } else {
            safeLanes.update(agents, agent, safe, bearing, length);
        }
        float lane = agents.lane[agent];
        if (lane != 0) {
            float cornerX = agents.cornerX[agent] - agents.x[agent];
            float cornerY = agents.cornerY[agent] - agents.y[agent];
            clear(cornerX, cornerY, Math.signum(lane), CornerLanes.passingDistance(agents, agent));
        }
        bend(agents, agent, safe, near.length > 0, length);
        if (near.length > 0) {
            clearNearCorners(agents, agent, near, routeX, routeY, length);
        }
        agents.wishX[agent] = x;
        agents.wishY[agent] = y;
    }

    /** Turns the aim round a foreseen crowd: less as the stretch ends, and not towards a wall. */
    private void bend(Agents agents, int agent, int safe, boolean isNearWall, float length) {
        if (agents.bend[agent] == 0) {
            return;
        }
        float tangent = agents.bend[agent]
                * (Math.abs(agents.bend[agent]) > CrowdAvoidance.WIDEST ? 1 : Math.min(1, length / FULL_BEND_METRES));
        float scale = 1 / (float) Math.sqrt(1 + tangent * tangent);
        float bentX = (x - tangent * y) * scale;
        float bentY = (y + tangent * x) * scale;
        float fromX = agents.x[agent];
        float fromY = agents.y[agent];
        NavMesh mesh = safe == NavMesh.NONE ? world.mesh() : world.safeFloor().mesh();
        int triangle = safe == NavMesh.NONE ? agents.triangle[agent] : safe;
        if (!isNearWall
                || mesh.walk(triangle, fromX, fromY, fromX + CLEAR_METRES * bentX, fromY + CLEAR_METRES * bentY)
                        != NavMesh.NONE) {
            x = bentX;
            y = bentY;
        }
    }

    /** Clears the corners that the straight stretch grazes. Where two leave no way between them, the nearer wins. */
    private void clearNearCorners(Agents agents, int agent, Wall[] near, float routeX, float routeY, float length) {
        float nearest = Float.POSITIVE_INFINITY;
        float nearestX = 0;
        float nearestY = 0;
        float nearestSide = 0;
        float nearestClearance = 0;
        for (Wall wall : near) {
            WallCorner corner = wall.corner();
            float dx = wall.x() - agents.x[agent];
            float dy = wall.y() - agents.y[agent];
            float ahead = dx * routeX + dy * routeY;
            if (corner == null || ahead <= 0 || ahead > length + 0.01f) {
                continue;
            }
            boolean seen = dx * wall.dirY() > dy * wall.dirX() || dx * corner.beforeY() > dy * corner.beforeX();
            // Judged a little inside the wall, because the route runs through the very corner that it bends round.
            float left = (dy + 0.01f * corner.inwardY()) * routeX - (dx + 0.01f * corner.inwardX()) * routeY;
            float side = left > 0 ? 1 : -1;
            float clearance = agents.radius[agent]
                    + Math.max(
                            0,
                            Math.min(CornerLanes.cornerGap(agents, agent), corner.room() / 2 - agents.radius[agent]));
            if (seen && Math.abs(left) < 1) {
                clear(dx, dy, side, clearance);
                if (ahead < nearest && Math.abs(left) < clearance) {
                    nearest = ahead;
                    nearestX = dx;
                    nearestY = dy;
                    nearestSide = side;
                    nearestClearance = clearance;
                }
            }
        }
        if (nearestSide != 0) {
            clear(nearestX, nearestY, nearestSide, nearestClearance);
        }
    }

    /** Turns the aim, if need be, to the tangent of a circle round the corner, which stays on the given side. */
    private void clear(float dx, float dy, float side, float clearance) {
        float distance = PlaneGeometry.length(dx, dy);
        float sine = clearance < distance ? clearance / distance : 1;
        float cosine = (float) Math.sqrt(1 - sine * sine);
        float tangentX = (dx * cosine + side * dy * sine) / distance;
        float tangentY = (dy * cosine - side * dx * sine) / distance;
        if (side * (tangentX * y - tangentY * x) > 0) {
            x = tangentX;
            y = tangentY;
        }
    }
}
