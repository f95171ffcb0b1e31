package org.throng.engine.routing;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.walls.Wall;
import org.throng.engine.world.walls.WallCorner;

/**
 * Gives each walker a distance at which to pass the corner ahead, so that a crowd uses the width of a door or a bend.
 * Lanes keep the order in which people come, so that their paths do not cross.
 */
final class CornerLanes {
    /** How wide a stream grows at a corner for each person a square metre. */
    static final float METRES_PER_DENSITY = 5;

    /** What a walker likes to leave between a shoulder and a corner. */
    private static final float CORNER_GAP = 0.15f;

    /** At this many people a square metre, they brush past corners. */
    private static final float PACKED = 3;

    /** At this many people a square metre, even the widest stream keeps its lanes. */
    private static final float FLOWING = 1;

    private static final float WIDEST_DRAWN_LANE = 9;
    private static final float WIDEST_DOOR = 4;
    private static final float STEEPEST_SINE = 0.75f;

    private final FloorNavigationData floor;
    private final KeyedRandom chance;

    /** The triangle under the current walker. */
    private int start;

    CornerLanes(FloorNavigationData floor, KeyedRandom chance) {
        this.floor = floor;
        this.chance = chance;
    }

    static float cornerGap(Agents agents, int agent) {
        return agents.crowding[agent] < PACKED ? CORNER_GAP * (1 - agents.crowding[agent] / PACKED) : 0;
    }

    /** The agent's lane in a crowd, and no more than clears the corner when it is alone. */
    static float passingDistance(Agents agents, int agent) {
        float lane = Math.abs(agents.lane[agent]);
        float inner = agents.radius[agent] + cornerGap(agents, agent);
        float spread = agents.crowding[agent] * Math.max(METRES_PER_DENSITY / (1 + lane), 1 / FLOWING);
        return lane < inner ? lane : inner + (lane - inner) * (spread < 1 ? spread : 1);
    }

    /** Keeps the agent's corner while it lies ahead, even if the route now runs straight past it; else takes the next. */
    void update(Agents agents, int agent, int triangle, NextRouteStretch bearing, float length) {
        start = triangle;
        float dx = agents.cornerX[agent] - agents.x[agent];
        float dy = agents.cornerY[agent] - agents.y[agent];
        float ahead = (dx * bearing.toX + dy * bearing.toY) / length;
        float aside = Math.signum(agents.lane[agent]) * (dy * bearing.toX - dx * bearing.toY) / length;
        if (agents.lane[agent] == 0
                || ahead <= 0
                || ahead >= length + 0.01f
                || aside <= -0.01f
                || aside >= passingDistance(agents, agent)) {
            choose(agents, agent, bearing, length);
        }
    }

    private void choose(Agents agents, int agent, NextRouteStretch bearing, float length) {
        Wall after = bearing.side == 0
                ? null
                : floor.walls(agents.level[agent])
                        .cornerAt(agents.x[agent] + bearing.toX, agents.y[agent] + bearing.toY);
        WallCorner corner = after == null ? null : after.corner();
        if (after == null || corner == null) {
            agents.lane[agent] = 0;
            return;
        }
        float inner = Math.min(agents.radius[agent] + cornerGap(agents, agent), corner.room() / 2);
        // A lane that is wide for the distance left would lead sideways, perhaps into another route that leads back.
        boolean sameBend = agents.lane[agent] * bearing.side > 0
                && PlaneGeometry.length(after.x() - agents.cornerX[agent], after.y() - agents.cornerY[agent]) < 1;
        float widest = Math.max(STEEPEST_SINE * length, sameBend ? Math.abs(agents.lane[agent]) : 0);
        float lane = Math.max(inner, Math.min(widest, wanted(agents, agent, bearing, after, corner, inner)));
        while (lane > 2 * inner && !isInSight(agents, agent, bearing, Math.min(1, lane / length))) {
            lane *= 0.7f;
        }
        agents.cornerX[agent] = after.x();
        agents.cornerY[agent] = after.y();
        agents.lane[agent] = bearing.side * lane;
    }

    private float wanted(
            Agents agents, int agent, NextRouteStretch bearing, Wall after, WallCorner corner, float inner) {
        // The floor lies to the left of every wall, so a corner on the right hand is reached along the wall before it.
        float alongX = bearing.side < 0 ? corner.beforeX() : -after.dirX();
        float alongY = bearing.side < 0 ? corner.beforeY() : -after.dirY();
        float offset = bearing.side * (alongX * bearing.toY - alongY * bearing.toX);
        float outer = corner.room() - inner;
        if (offset < corner.room() && isPassage(agents, agent, bearing, alongX, alongY, corner.room())) {
            // A very wide stream draws together, since the outside of its bend is a long way round.
            return Math.min(Math.min(outer, offset), (offset + WIDEST_DOOR) / 2);
        }
        if (corner.isJamb() && corner.room() < WIDEST_DOOR) {
            // Along the wall to the near side of the door, from straight ahead to its middle.
            float alongWall =
                    (alongX * bearing.toX + alongY * bearing.toY) / PlaneGeometry.length(bearing.toX, bearing.toY);
            return inner + (corner.room() / 2 - inner) * (1 - Math.max(0, alongWall));
        }
        float own = (float) chance.uniform(agents.id[agent], 0, RandomDrawPurpose.LANE);
        return inner + (Math.min(outer, WIDEST_DRAWN_LANE) - inner) * own;
    }

    /** Whether the way up to the corner, just before it, is no wider than the room round it. */
    private boolean isPassage(
            Agents agents, int agent, NextRouteStretch bearing, float alongX, float alongY, float room) {
        float outX = bearing.side * alongY;
        float outY = -bearing.side * alongX;
        float back = Math.min(room, 2);
        float nearX = agents.x[agent] + bearing.toX - back * alongX + agents.radius[agent] * outX;
        float nearY = agents.y[agent] + bearing.toY - back * alongY + agents.radius[agent] * outY;
        int triangle = walk(agents, agent, nearX, nearY);
        return triangle != NavMesh.NONE
                && floor.mesh().walk(triangle, nearX, nearY, nearX + 1.2f * room * outX, nearY + 1.2f * room * outY)
                        == NavMesh.NONE;
    }

    /** Whether the agent sees where its tangent, at the given angle to the corner, touches the lane's circle. */
    private boolean isInSight(Agents agents, int agent, NextRouteStretch bearing, float sine) {
        float cosine = (float) Math.sqrt(1 - sine * sine);
        float besideX = agents.x[agent] + cosine * (bearing.toX * cosine + bearing.side * bearing.toY * sine);
        float besideY = agents.y[agent] + cosine * (bearing.toY * cosine - bearing.side * bearing.toX * sine);
        return walk(agents, agent, besideX, besideY) != NavMesh.NONE;
    }

    private int walk(Agents agents, int agent, float toX, float toY) {
        return floor.mesh().walk(start, agents.x[agent], agents.y[agent], toX, toY);
    }
}
