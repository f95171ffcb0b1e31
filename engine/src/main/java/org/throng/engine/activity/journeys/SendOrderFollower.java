package org.throng.engine.activity.journeys;

import java.util.HashMap;
import java.util.Map;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.walls.DoorAndLinkStates;
import org.throng.proto.Activity;
import org.throng.proto.Errand;

/** An agent's side of the operator's errands. After the wait at the place, its journey's step begins anew. */
public final class SendOrderFollower {
    private static final float THERE_METRES = 0.35f;
    private static final float NEAR_METRES = 1.2f;
    private static final float BLOCKED = 0.5f;
    private static final int MOST_MAPS = 32;

    private record Question(Errand errand, MobilityProfile body, DoorAndLinkStates doors, FloorNavigationData floor) {}

    private final World world;
    private final BoardAccess boardAccess;
    private final Map<Question, ShortestPathMap> maps = new HashMap<>();

    public SendOrderFollower(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
    }

    /** Returns whether the agent has an errand, and so is to be left alone by its journey. */
    boolean decide(Agents agents, int agent) {
        Errand errand = boardAccess.errandOf(agents.id[agent]);
        if (errand == null) {
            return false;
        }
        boolean isNew = boardAccess.board().getTick() - errand.getTick()
                <= world.clock().ticksPerDecision();
        if (isNew
                || agents.activity[agent] == Activity.WAITING.number()
                || agents.activity[agent] == Activity.SETTLED.number()
                || agents.goal[agent] != Agents.NONE) {
            StuckDetection.restart(agents, agent, Agents.NONE, boardAccess);
            agents.activity[agent] = Activity.WALKING.number();
        }
        boolean onFloor = world.links().ofLevel(agents.level[agent]) == null;
        float away = PlaneGeometry.length(errand.getX() - agents.x[agent], errand.getY() - agents.y[agent]);
        boolean there = errand.getLevel() == agents.level[agent]
                && away < (agents.impatience[agent] > BLOCKED || errand.getFetches() ? NEAR_METRES : THERE_METRES)
                && (!errand.getFetches() || sees(agents, agent, errand));
        boolean inVain = onFloor
                && ((agents.activity[agent] == Activity.STUCK.number() && !errand.getFetches())
                        || !route(agents, agent, errand, world.floor())
                                .reaches(agents.triangle[agent], agents.x[agent], agents.y[agent]));
        if (there || inVain) {
            StuckDetection.note(agents, agent, boardAccess);
            agents.standHere(agent);
            agents.activity[agent] = Activity.WAITING.number();
            agents.waitsUntil[agent] += there ? world.clock().tickAt(errand.getWaitSeconds()) : 0;
        } else {
            boardAccess.report().addOnErrand(agents.id[agent]);
        }
        return true;
    }

    private boolean sees(Agents agents, int agent, Errand errand) {
        return world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], errand.getX(), errand.getY())
                != NavMesh.NONE;
    }

    public ShortestPathMap route(Agents agents, int agent, Errand errand, FloorNavigationData floor) {
        if (maps.size() > MOST_MAPS + 4 * boardAccess.board().getErrandsCount()) {
            maps.clear();
        }
        return maps.computeIfAbsent(
                new Question(errand, world.kind(agents.kind[agent]).body(), boardAccess.doors(), floor),
                question -> floor.routes(question.body(), question.doors())
                        .toPoint(errand.getLevel(), errand.getX(), errand.getY()));
    }
}
