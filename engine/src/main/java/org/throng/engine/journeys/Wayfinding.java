package org.throng.engine.journeys;

import org.throng.engine.board.Bulletin;
import org.throng.engine.board.Gates;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.geometry.Plane;
import org.throng.engine.navigation.Bearing;
import org.throng.engine.world.World;

/** The route phase of a tick: gives each own agent the direction and the pace that it wishes for. */
public final class Wayfinding {
    private static final float SPOT_METRES = 0.3f;

    /** Somebody on the way to a waiting spot who is this impatient stays where they are. */
    private static final float GIVES_UP = 0.8f;

    private final World world;
    private final Bulletin bulletin;
    private final Admission admission;
    private final Bearing bearing = new Bearing();
    private final Aim aim;

    public Wayfinding(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
        admission = new Admission(world, bulletin);
        aim = new Aim(world);
    }

    public void route(Agents agents) {
        for (int agent = 0; agent < agents.size(); agent++) {
            if (agents.role[agent] != Agents.OWN || agents.activity[agent] == Activity.SETTLED) {
                continue;
            }
            if (agents.activity[agent] != Activity.WAITING) {
                routeToGoal(agents, agent);
            } else if (agents.pace[agent] > 0) {
                routeToSpot(agents, agent);
            }
        }
    }

    private void routeToGoal(Agents agents, int agent) {
        int goal = agents.goal[agent];
        int triangle = agents.triangle[agent];
        boolean open =
                bulletin.routeTo(goal, agents.kind[agent]).find(triangle, agents.x[agent], agents.y[agent], bearing);
        // With every way closed, people go to the door that they would have used and wait there.
        boolean known = open
                || bulletin.openRouteTo(goal, agents.kind[agent])
                        .find(triangle, agents.x[agent], agents.y[agent], bearing);
        Progress.track(agents, agent, known ? bearing.distance : agents.remaining[agent], bulletin, world.clock());
        boolean stands = admission.mustQueue(agents, agent);
        boolean waitsForPlace = agents.place[agent] != Agents.NONE
                && !admission.mayEnter(agents, agent)
                && agents.impatience[agent] > GIVES_UP;
        if (stands || waitsForPlace || (known && !open && Gates.doorsChangeAfter(world, bulletin.tick()))) {
            Progress.note(agents, agent, bulletin);
            agents.activity[agent] = Activity.QUEUING;
        } else if (agents.activity[agent] == Activity.QUEUING) {
            agents.activity[agent] = Activity.WALKING;
        }
        agents.pace[agent] = known && !stands ? agents.freeSpeed[agent] : 0;
        if (known) {
            aim.wish(agents, agent, bearing);
        }
    }

    private void routeToSpot(Agents agents, int agent) {
        bearing.toX = agents.spotX[agent] - agents.x[agent];
        bearing.toY = agents.spotY[agent] - agents.y[agent];
        bearing.side = 0;
        float distance = Plane.length(bearing.toX, bearing.toY);
        if (distance < SPOT_METRES || agents.impatience[agent] > GIVES_UP) {
            agents.pace[agent] = 0;
        } else {
            agents.pace[agent] = Math.min(agents.freeSpeed[agent], 0.3f + distance);
            aim.wish(agents, agent, bearing);
        }
    }
}
