package org.throng.engine.activity.groups;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.KeepOffRoadsFeature;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.walls.Wall;
import org.throng.engine.world.walls.WallCorner;

/** Tells where somebody may stop to wait or talk without holding others up. */
final class MayStopHereCheck {
    private static final float CROWDED = 1.8f;

    /** The room that is wanted on one side at least. */
    private static final float PASSING_METRES = 1.1f;

    /** Kept from a door, and from the mouth of a stair or a lift. */
    private static final float OPENING_METRES = 2;

    private final World world;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;
    private final @Nullable KeepOffRoadsFeature ground;

    MayStopHereCheck(World world, BoardAccess boardAccess, StraightWalkTest sight) {
        this.boardAccess = boardAccess;
        this.world = world;
        this.sight = sight;
        ground = world.feature(KeepOffRoadsFeature.class).orElse(null);
    }

    /** Whether another could walk beside the agent. */
    boolean isWide(Agents agents, int agent) {
        float leftX = -PASSING_METRES * agents.headingY[agent];
        float leftY = PASSING_METRES * agents.headingX[agent];
        return world.links().ofLevel(agents.level[agent]) == null
                && (sight.isClear(agents, agent, leftX, leftY) || sight.isClear(agents, agent, -leftX, -leftY));
    }

    /** Never with a place that somebody else may be queuing for. */
    boolean isAllowed(Agents agents, int agent) {
        return agents.crowding[agent] < CROWDED
                && agents.formerPlace[agent] == Agents.NONE
                && (agents.place[agent] == Agents.NONE || agents.remaining[agent] > 2 * OPENING_METRES)
                && agents.door[agent] == Agents.NONE
                && (ground == null || ground.isPlaceToStand(agents, agent))
                && isWide(agents, agent)
                && !isAtBarrier(agents, agent)
                && !isAtOpening(agents.level[agent], agents.x[agent], agents.y[agent]);
    }

    /** Whether a door that is closed, or passed one by one, is near. */
    boolean isAtBarrier(Agents agents, int agent) {
        for (Wall wall : world.walls(agents.level[agent]).around(agents.x[agent], agents.y[agent])) {
            if (wall.door() != Wall.SOLID && boardAccess.doors().bars(wall, Agents.NONE)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAtOpening(int level, float x, float y) {
        for (Wall wall : world.walls(level).around(x, y)) {
            WallCorner corner = wall.corner();
            boolean isJamb = corner != null
                    && corner.room() < OPENING_METRES
                    && PlaneGeometry.length(wall.x() - x, wall.y() - y) < OPENING_METRES;
            if (isJamb || (wall.mouth() != null && wall.distanceTo(x, y) < OPENING_METRES)) {
                return true;
            }
        }
        return false;
    }
}
