package org.throng.engine.activity.journeys;

import org.throng.engine.board.AdmissionControl;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.walls.Wall;
import org.throng.proto.Activity;
import org.throng.proto.DoorSpec;
import org.throng.proto.Request;

/** An agent's side of the gates: it asks for places in areas with a capacity and for leave to pass metered doors. */
public final class DoorAndAreaAdmission {
    /** People queue this far from a full area, which leaves room for those who come out. */
    private static final float QUEUE_METRES = 1.2f;

    /** A place is given back this far outside, so that a jostle cannot put its holder back in. */
    private static final float CLEAR_METRES = 0.5f;

    /** People ask for leave this far from touching a door. */
    private static final float DOOR_METRES = 0.3f;

    private static final float HELD_UP = 0.5f;

    private final World world;
    private final BoardAccess boardAccess;
    private final boolean hasGates;

    public DoorAndAreaAdmission(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        hasGates = AdmissionControl.ofArea(world, world.spec().getAreasCount())
                > world.spec().getDoorsList().stream().filter(DoorSpec::getGate).count();
    }

    public boolean mayEnter(Agents agents, int agent) {
        int goal = agents.goal[agent];
        return goal == Agents.NONE
                || world.area(goal).capacity() == 0
                || boardAccess.isHolder(AdmissionControl.ofArea(world, goal), agents.id[agent]);
    }

    /** Whether the agent has come up to its goal and must stand until it is given a place. */
    public boolean mustQueue(Agents agents, int agent) {
        return agents.place[agent] != Agents.NONE && agents.remaining[agent] < QUEUE_METRES && !mayEnter(agents, agent);
    }

    /** For an agent that is gone before it has decided. */
    public static void giveBackPlaces(World world, BoardAccess boardAccess, Agents agents, int agent) {
        new DoorAndAreaAdmission(world, boardAccess).updatePlaces(agents, agent);
    }

    void update(Agents agents, int agent) {
        if (hasGates) {
            updatePlaces(agents, agent);
            updateDoor(agents, agent);
        }
    }

    private void updatePlaces(Agents agents, int agent) {
        int goal = agents.goal[agent];
        boolean gone = agents.role[agent] == Agents.GONE;
        int wanted = !gone && goal != Agents.NONE && world.area(goal).capacity() > 0 ? goal : Agents.NONE;
        if (agents.place[agent] != wanted) {
            if (agents.formerPlace[agent] == wanted) {
                agents.formerPlace[agent] = Agents.NONE;
            }
            if (agents.place[agent] != Agents.NONE) {
                giveBackFormerPlace(agents, agent);
                agents.formerPlace[agent] = agents.place[agent];
            }
            agents.place[agent] = wanted;
        }
        int former = agents.formerPlace[agent];
        if (former != Agents.NONE
                && (gone || world.area(former).distanceTo(agents.x[agent], agents.y[agent]) > CLEAR_METRES)) {
            giveBackFormerPlace(agents, agent);
        }
        if (wanted != Agents.NONE && agents.remaining[agent] < 2 * QUEUE_METRES && !mayEnter(agents, agent)) {
            boardAccess.request(
                    Request.Kind.ASK,
                    AdmissionControl.ofArea(world, wanted),
                    agents.id[agent],
                    agents.remaining[agent]);
        }
    }

    private void giveBackFormerPlace(Agents agents, int agent) {
        if (agents.formerPlace[agent] != Agents.NONE) {
            boardAccess.request(
                    Request.Kind.GIVE_BACK,
                    AdmissionControl.ofArea(world, agents.formerPlace[agent]),
                    agents.id[agent],
                    0);
            agents.formerPlace[agent] = Agents.NONE;
        }
    }

    private void updateDoor(Agents agents, int agent) {
        int held = Agents.NONE;
        for (Wall wall : world.walls(agents.level[agent]).around(agents.x[agent], agents.y[agent])) {
            if (wall.door() == Wall.SOLID
                    || wall.isNoEntry()
                    || world.spec().getDoors(wall.door()).getGate()) {
                continue;
            }
            boolean isMetered = boardAccess.doors().isMetered(wall.door());
            boolean isCounted = boardAccess.doors().counted().get(wall.door());
            if (!isMetered && !isCounted) {
                continue;
            }
            float gap = (float) wall.distanceTo(agents.x[agent], agents.y[agent]) - agents.radius[agent];
            boolean holds = agents.door[agent] == wall.door() || boardAccess.isHolder(wall.door(), agents.id[agent]);
            boolean inFront = wall.dirX() * (agents.y[agent] - wall.y()) > wall.dirY() * (agents.x[agent] - wall.x());
            boolean headsThrough = wall.dirY() * agents.wishX[agent] - wall.dirX() * agents.wishY[agent] > 0.1f;
            // Somebody who is held up behind others lets those go first.
            boolean isNext =
                    inFront && headsThrough && gap < (agents.impatience[agent] > HELD_UP ? DOOR_METRES : QUEUE_METRES);
            boolean isLetThrough = !isCounted || (isNext && boardAccess.claim(wall.door(), agents.id[agent], gap));
            if (isMetered && gap < QUEUE_METRES && inFront && agents.activity[agent] != Activity.WAITING.number()) {
                // Waiting for a turn is not being stuck.
                StuckDetection.note(agents, agent, boardAccess);
            }
            if (!isLetThrough) {
                continue;
            }
            if ((holds || !isMetered) && gap < 2 * DOOR_METRES) {
                held = wall.door();
            } else if (gap < DOOR_METRES && inFront && headsThrough && agents.pace[agent] > 0) {
                boardAccess.request(Request.Kind.ASK, wall.door(), agents.id[agent], gap);
            }
        }
        agents.door[agent] = held;
    }
}
