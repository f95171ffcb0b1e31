package org.throng.engine.journeys;

import org.throng.engine.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.geometry.Plane;
import org.throng.engine.navigation.Bearing;
import org.throng.engine.walls.Corner;
import org.throng.engine.walls.Wall;
import org.throng.engine.world.World;

/**
 * Turns a route, which touches the corners that it bends round, into a direction that a body can walk. A lone walker
 * just clears each corner. In company each takes a lane of their own, so that a crowd uses the width of a door or a
 * bend.
 */
final class Aim {
    /** What a walker likes to leave between a shoulder and a corner. */
    private static final float CORNER_GAP = 0.15f;

    /** The share of the room at a corner over which lanes spread. */
    private static final float LANE_SPREAD = 0.6f;

    /** How much wider a stream grows at a corner for each person in sight. */
 private static final float METRES_PER_COMPANION = 0.3f;

    private final World world;
    private float x;
    private float y;

    Aim(World world) {
        this.world = world;
    }

    /** Sets the agent's wish from its bearing. */
    void wish(Agents agents, int agent, Bearing bearing) {
        float length = Plane.length(bearing.toX, bearing.toY);
        if (length < 1e-4f) {
            return;
        }
        x = bearing.toX / length;
        y = bearing.toY / length;
        Wall[] near = world.walls(agents.level[agent]).around(agents.x[agent], agents.y[agent]);
        float routeX = x;
        float routeY = y;
        if (bearing.side != 0) {
            clear(bearing.toX, bearing.toY, bearing.side, lane(agents, agent, bearing));
        }
        if (near.length > 0) {
            clearNearCorners(agents, agent, near, routeX, routeY, length);
        }
        agents.wishX[agent] = x;
        agents.wishY[agent] = y;
    }

    /** The distance at which the agent means to pass the corner that its route bends round. */
    private float lane(Agents agents, int agent, Bearing bearing) {
        float room =
                world.walls(agents.level[agent]).roomAt(agents.x[agent] + bearing.toX, agents.y[agent] + bearing.toY);
        float inner = clearance(agents.radius[agent], room);
        float bend = 1 - (x * bearing.onwardX + y * bearing.onwardY);
        float needed = METRES_PER_COMPANION * agents.company[agent] * (bend < 1 ? (float) Math.sqrt(Math.max(0, bend)) : 1);
 float available = LANE_SPREAD * (room - 2 * inner);
        float own = (float) world.chance().uniform(agents.id[agent], 0, Purpose.LANE);
        return inner + own * (needed < available ? needed : available);
    }

    private static float clearance(float radius, float room) {
        return radius + CORNER_GAP < room / 2 ? radius + CORNER_GAP : room / 2;
    }

    /** Clears the corners that the straight stretch grazes. Where two leave no way between them, the nearer wins. */
    private void clearNearCorners(Agents agents, int agent, Wall[] near, float routeX, float routeY, float length) {
        float nearest = Float.POSITIVE_INFINITY;
        float nearestX = 0;
        float nearestY = 0;
        float nearestSide = 0;
        float nearestClearance = 0;
        for (Wall wall : near) {
            Corner corner = wall.corner();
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
            float clearance = Math.max(agents.radius[agent], clearance(agents.radius[agent], corner.room()));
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
        float distance = Plane.length(dx, dy);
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
