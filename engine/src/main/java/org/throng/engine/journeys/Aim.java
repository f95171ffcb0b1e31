package org.throng.engine.journeys;

import org.throng.engine.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.geometry.Plane;
import org.throng.engine.navigation.Bearing;
import org.throng.engine.navigation.NavMesh;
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

    /** At this many people a square metre, they brush past corners. */
    private static final float PACKED = 3;

    /** How wide a stream grows at a corner for each person a square metre. */
    static final float METRES_PER_DENSITY = 5;

    private static final float WIDEST_DOOR = 4;

    private static final float STEEPEST_SINE = 0.75f;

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
        if (!isRounding(agents, agent, length)) {
            chooseLane(agents, agent, bearing);
        }
        float lane = agents.lane[agent];
        if (lane != 0) {
            float cornerX = agents.cornerX[agent] - agents.x[agent];
            float cornerY = agents.cornerY[agent] - agents.y[agent];
            clear(cornerX, cornerY, Math.signum(lane), passingDistance(agents, agent));
        }
        if (near.length > 0) {
            clearNearCorners(agents, agent, near, routeX, routeY, length);
        }
        agents.wishX[agent] = x;
        agents.wishY[agent] = y;
    }

    /** Whether the remembered corner still lies ahead and on its side, even if the route now runs straight past it. */
    private boolean isRounding(Agents agents, int agent, float length) {
        float dx = agents.cornerX[agent] - agents.x[agent];
        float dy = agents.cornerY[agent] - agents.y[agent];
        float ahead = dx * x + dy * y;
        float aside = Math.signum(agents.lane[agent]) * (dy * x - dx * y);
        return agents.lane[agent] != 0
                && ahead > 0
                && ahead < length + 0.01f
                && aside > -0.01f
                && aside < passingDistance(agents, agent);
    }

    private static float passingDistance(Agents agents, int agent) {
        float lane = Math.abs(agents.lane[agent]);
        float inner = agents.radius[agent] + cornerGap(agents, agent);
        float spread = METRES_PER_DENSITY * agents.crowding[agent] / (1 + lane);
        return lane < inner ? lane : inner + (lane - inner) * (spread < 1 ? spread : 1);
    }

    /** Lanes keep the order in which people come, so that their paths do not cross. */
    private void chooseLane(Agents agents, int agent, Bearing bearing) {
        Wall after = bearing.side == 0
                ? null
                : world.walls(agents.level[agent])
                        .cornerAt(agents.x[agent] + bearing.toX, agents.y[agent] + bearing.toY);
        Corner corner = after == null ? null : after.corner();
        if (after == null || corner == null) {
            agents.lane[agent] = 0;
            return;
        }
        // The floor lies to the left of every wall, so a corner on the right hand is reached along the wall before it.
        float alongX = bearing.side < 0 ? corner.beforeX() : -after.dirX();
        float alongY = bearing.side < 0 ? corner.beforeY() : -after.dirY();
        float offset = bearing.side * (alongX * bearing.toY - alongY * bearing.toX);
        float inner = Math.min(agents.radius[agent] + cornerGap(agents, agent), corner.room() / 2);
        float outer = corner.room() - inner;
        float lane;
        // Otherwise it walks along the very passage whose width the room is.
        boolean entersFromSide = alongX * corner.acrossX() + alongY * corner.acrossY() > 0.5f;
        if (entersFromSide && corner.isJamb() && corner.room() < WIDEST_DOOR) {
            // Along the wall to the near side of the door, from straight ahead to its middle.
            lane = inner + (corner.room() / 2 - inner) * (1 - Math.max(0, alongX * x + alongY * y));
        } else if (entersFromSide || offset >= corner.room()) {
            lane = inner + (outer - inner) * (float) world.chance().uniform(agents.id[agent], 0, Purpose.LANE);
        } else {
            lane = Math.min(outer, offset);
        }
        // A lane that is wide for the distance left would lead sideways, perhaps into another route that leads back.
        boolean sameBend = agents.lane[agent] * bearing.side > 0
                && Plane.length(after.x() - agents.cornerX[agent], after.y() - agents.cornerY[agent]) < 1;
        float widest = Math.max(
                STEEPEST_SINE * Plane.length(bearing.toX, bearing.toY), sameBend ? Math.abs(agents.lane[agent]) : 0);
        lane = Math.max(inner, Math.min(widest, lane));
        while (lane > 2 * inner && !isInSight(agents, agent, bearing, lane)) {
            lane /= 2;
        }
        agents.cornerX[agent] = after.x();
        agents.cornerY[agent] = after.y();
        agents.lane[agent] = bearing.side * lane;
    }

    private boolean isInSight(Agents agents, int agent, Bearing bearing, float lane) {
        float besideX = agents.x[agent] + bearing.toX + bearing.side * lane * y;
        float besideY = agents.y[agent] + bearing.toY - bearing.side * lane * x;
        return world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], besideX, besideY)
                != NavMesh.NONE;
    }

    private static float cornerGap(Agents agents, int agent) {
        return agents.crowding[agent] < PACKED ? CORNER_GAP * (1 - agents.crowding[agent] / PACKED) : 0;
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
            float clearance = agents.radius[agent]
                    + Math.max(0, Math.min(cornerGap(agents, agent), corner.room() / 2 - agents.radius[agent]));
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
