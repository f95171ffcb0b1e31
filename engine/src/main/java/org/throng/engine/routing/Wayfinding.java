package org.throng.engine.routing;

import org.throng.engine.activity.journeys.Admission;
import org.throng.engine.activity.journeys.ErrandRunner;
import org.throng.engine.activity.Progress;
import org.throng.engine.activity.journeys.Roaming;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.board.Gates;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.links.Link;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.StepSpec;

/** The route phase of a tick: gives each own agent the direction and the pace that it wishes for. */
public final class Wayfinding {
    private static final float SPOT_METRES = 0.3f;
    private static final float FAN_OUT_METRES = 15;
    private static final int DECISIONS_PER_SIDESTEP = 25;

    /** As a tangent. */
    private static final float WIDEST_SIDESTEP = 1.2f;

    /** Somebody on the way to a waiting spot who is this impatient stays where they are. */
    private static final float GIVES_UP = 0.8f;

    private final World world;
    private final Bulletin bulletin;
    private final Admission admission;
    private final Bearing bearing = new Bearing();
    private final DoorwayChoice doorways;
    private final Transit transit;
    private final Aim aim;
    private final Roaming roaming;
    private final ErrandRunner errands;
    private final List<Behaviour> guides;

    public Wayfinding(World world, Bulletin bulletin, List<Behaviour> guides) {
        this.world = world;
        this.guides = guides;
        errands = new ErrandRunner(world, bulletin);
        roaming = new Roaming(world, bulletin);
        this.bulletin = bulletin;
        admission = new Admission(world, bulletin);
        doorways = new DoorwayChoice(world, bulletin);
        transit = new Transit(world, bulletin);
        aim = new Aim(world);
    }

    public void route(Agents agents) {
        doorways.readBoard();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.activity[agent] == Activity.SETTLED) {
                continue;
            }
            if (agents.activity[agent] != Activity.WAITING) {
                routeToGoal(agents, agent);
                sidestep(agents, agent);
            } else if (agents.pace[agent] > 0) {
                routeToSpot(agents, agent);
            }
        }
    }

    /** Whoever has long got nowhere tries a little to one side, then the other, which upsets any balance of forces. */
    private void sidestep(Agents agents, int agent) {
        if (agents.despair[agent] < 1 || agents.pace[agent] == 0) {
            return;
        }
        int attempt = (bulletin.tick() / world.clock().ticksPerDecision() + agents.id[agent]) / DECISIONS_PER_SIDESTEP;
        float tangent =
                WIDEST_SIDESTEP * (float) (2 * world.chance().uniform(agents.id[agent], attempt, Purpose.SIDESTEP) - 1);
        float scale = 1 / (float) Math.sqrt(1 + tangent * tangent);
        float wishX = agents.wishX[agent];
        agents.wishX[agent] = (wishX - tangent * agents.wishY[agent]) * scale;
        agents.wishY[agent] = (agents.wishY[agent] + tangent * wishX) * scale;
    }

    private void routeToGoal(Agents agents, int agent) {
        int goal = agents.goal[agent];
        int triangle = agents.triangle[agent];
        Link link = world.links().ofLevel(agents.level[agent]);
        if (link != null) {
            // Without a goal area any map will do: it only adds a constant to what is left of the ride.
            transit.ride(
                    agents,
                    agent,
                    link,
                    bulletin.openRouteTo(
                            goal == Agents.NONE
                                    ? world.kind(agents.kind[agent])
                                            .population()
                                            .getFromArea()
                                    : goal,
                            agents.kind[agent]));
            return;
        }
        boolean guided = isGuided(agents, agent);
        if (!guided && goal == Agents.NONE) {
            agents.stand(agent);
            return;
        }
        boolean open = guided
                || bulletin.routeTo(goal, agents.kind[agent]).find(triangle, agents.x[agent], agents.y[agent], bearing);
        // With every way closed, people go to the door that they would have used and wait there.
        boolean known = open
                || bulletin.openRouteTo(goal, agents.kind[agent])
                        .find(triangle, agents.x[agent], agents.y[agent], bearing);
        boolean waitsForLift = known && transit.approach(agents, agent, bearing);
        if (open && !guided) {
            RouteMap route = bulletin.routeTo(goal, agents.kind[agent]);
            fanOut(agents, agent, route);
            doorways.divert(agents, agent, route, bearing);
        }
        // Shuffling about before a closed door gets nobody anywhere.
        boolean canProgress = open || (known && agents.impatience[agent] < GIVES_UP / 4);
        Progress.track(
                agents, agent, canProgress ? bearing.distance : agents.remaining[agent], bulletin, world.clock());
        boolean stands = waitsForLift || admission.mustQueue(agents, agent);
        boolean waitsForPlace = agents.place[agent] != Agents.NONE
                && !admission.mayEnter(agents, agent)
                && agents.impatience[agent] > GIVES_UP;
        if (stands || waitsForPlace || (known && !open && Gates.doorsChangeAfter(world, bulletin.tick()))) {
            Progress.note(agents, agent, bulletin);
            agents.activity[agent] = Activity.QUEUING;
        } else if (agents.activity[agent] != Activity.STUCK) {
            agents.activity[agent] = Activity.WALKING;
        }
        if (known && !stands) {
            agents.pace[agent] = agents.freeSpeed[agent];
            aim.wish(agents, agent, bearing);
        } else {
            agents.stand(agent);
        }
    }

    private boolean isGuided(Agents agents, int agent) {
        for (int k = 0; k < guides.size(); k++) {
            if (guides.get(k).guide(agents, agent, bearing)) {
                return true;
            }
        }
        if (agents.goal[agent] == Agents.NONE) {
            return errands.guide(agents, agent, bearing);
        }
        return world.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM && roaming.guide(agents, agent, bearing);
    }

    /** In company people aim some way into their goal, each at a point of their own, and not all at its corner. */
    private void fanOut(Agents agents, int agent, RouteMap route) {
        if (!bearing.isGoalVertex || bearing.distance > FAN_OUT_METRES || agents.crowding[agent] < 0.2f) {
            return;
        }
        Coordinate spot = world.area(agents.goal[agent]).spot(world.chance().bits(agents.id[agent], 1, Purpose.LANE));
        double inX = spot.x - agents.x[agent] - bearing.toX;
        double inY = spot.y - agents.y[agent] - bearing.toY;
        double share = Math.min(1, Lanes.METRES_PER_DENSITY * agents.crowding[agent] / (Plane.length(inX, inY) + 1e-3));
        float toX = (float) (bearing.toX + share * inX);
        float toY = (float) (bearing.toY + share * inY);
        float x = agents.x[agent];
        float y = agents.y[agent];
        if (world.area(agents.goal[agent]).contains(x + toX, y + toY)
                && route.walk(agents.triangle[agent], x, y, x + toX, y + toY) != NavMesh.NONE) {
            bearing.toX = toX;
            bearing.toY = toY;
        }
    }

    private void routeToSpot(Agents agents, int agent) {
        bearing.toX = agents.spotX[agent] - agents.x[agent];
        bearing.toY = agents.spotY[agent] - agents.y[agent];
        bearing.side = 0;
        float distance = Plane.length(bearing.toX, bearing.toY);
        // The farther the spot, the longer somebody tries to get there.
        if (distance < SPOT_METRES
                || agents.impatience[agent] > 1 - (1 - GIVES_UP) / (1 + distance * distance * distance)) {
            agents.stand(agent);
        } else {
            agents.pace[agent] = Math.min(agents.freeSpeed[agent], 0.3f + distance);
            aim.wish(agents, agent, bearing);
        }
    }
}
