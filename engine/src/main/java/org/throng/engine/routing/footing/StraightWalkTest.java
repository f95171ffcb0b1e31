package org.throng.engine.routing.footing;

import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;

/** Tells where a walker could go in a straight line: past no wall, closed door, narrow gap or kerb. */
public final class StraightWalkTest {
    private final World world;
    private final BoardAccess boardAccess;
    private final @Nullable KeepOffRoadsFeature ground;

    public StraightWalkTest(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        ground = world.feature(KeepOffRoadsFeature.class).orElse(null);
    }

    /** Where kerbs hold an own agent, its triangle of the safe floor; otherwise {@code NONE}. */
    public int safeTriangle(Agents agents, int agent) {
        return ground == null ? NavMesh.NONE : ground.safeTriangle(agents, agent);
    }

    /** For an own agent and a point of its level. */
    public boolean reaches(Agents agents, int agent, float toX, float toY) {
        float x = agents.x[agent];
        float y = agents.y[agent];
        int safe = safeTriangle(agents, agent);
        // Every map knows the same passages, so without a goal any will do.
        int area = agents.goal[agent] == Agents.NONE
                ? world.kind(agents.kind[agent]).population().getFromArea()
                : agents.goal[agent];
        return (safe == NavMesh.NONE || world.safeFloor().mesh().walk(safe, x, y, toX, toY) != NavMesh.NONE)
                && boardAccess.routeTo(area, agents.kind[agent]).walk(agents.triangle[agent], x, y, toX, toY)
                        != NavMesh.NONE;
    }

    /** As {@link #reaches}, for the point that lies so far from the agent. */
    public boolean isClear(Agents agents, int agent, float dx, float dy) {
        return reaches(agents, agent, agents.x[agent] + dx, agents.y[agent] + dy);
    }
}
