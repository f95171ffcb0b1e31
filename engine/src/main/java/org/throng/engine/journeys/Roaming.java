package org.throng.engine.journeys;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.chance.Chance;
import org.throng.engine.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.geometry.Area;
import org.throng.engine.geometry.Plane;
import org.throng.engine.navigation.Bearing;
import org.throng.engine.navigation.NavMesh;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.StepSpec;

/** The {@code roam} step: from one random spot of its areas to the next, until its time is up. */
final class Roaming {
    private static final int ATTEMPTS = 8;
    private static final float REACHED_METRES = 0.7f;
    private static final float GIVES_UP = 0.8f;
    /** Whoever has been led off by their group thinks again after so long without progress. */
    private static final double PATIENCE_SECONDS = 10;

    private final World world;
    private final Bulletin bulletin;

    Roaming(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
    }

    void begin(Agents agents, int agent, StepSpec step) {
        double seconds = world.chance()
                .draw(step.getWaitSeconds(), world.decider(agents.id[agent]), agents.step[agent], Purpose.WAIT_TIME);
        agents.abandoned[agent] = world.clock()
                .tickAt(Math.max(world.clock().secondsAt(bulletin.tick()) + seconds, step.getUntilSeconds()));
        pick(agents, agent, step);
    }

    /** Returns whether the step is over. */
    boolean goOn(Agents agents, int agent, StepSpec step) {
        boolean inSight = seesSpot(agents, agent);
        boolean inArea = agents.remaining[agent] == 0;
        if ((inSight
                        && Plane.length(agents.spotX[agent] - agents.x[agent], agents.spotY[agent] - agents.y[agent])
                                < REACHED_METRES)
                || (inArea && !inSight)
                || (inSight && agents.impatience[agent] > GIVES_UP && agents.remaining[agent] < 3 * REACHED_METRES)
                || (inSight && world.clock().secondsAt(bulletin.tick() - agents.clock[agent]) > PATIENCE_SECONDS)) {
            pick(agents, agent, step);
        }
        return bulletin.tick() >= agents.abandoned[agent];
    }

    /** Points the bearing at the agent's spot, if it roams and sees it. Until then it heads for the spot's area. */
    boolean guide(Agents agents, int agent, Bearing bearing) {
        if (!seesSpot(agents, agent)) {
            return false;
        }
        bearing.straightTo(agents.spotX[agent] - agents.x[agent], agents.spotY[agent] - agents.y[agent]);
        return true;
    }

    private boolean seesSpot(Agents agents, int agent) {
        return world.area(agents.goal[agent]).level() == agents.level[agent]
                && bulletin.routeTo(agents.goal[agent], agents.kind[agent])
                                .walk(
                                        agents.triangle[agent],
                                        agents.x[agent],
                                        agents.y[agent],
                                        agents.spotX[agent],
                                        agents.spotY[agent])
                        != NavMesh.NONE;
    }

    private void pick(Agents agents, int agent, StepSpec step) {
        long bits = world.chance().bits(agents.id[agent], bulletin.tick(), Purpose.ROAM);
        int goal = step.getAreas((int) (Chance.unit(bits) * step.getAreasCount()));
        Area area = world.area(goal);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Coordinate spot = area.spot(Chance.derive(bits, attempt));
            agents.spotX[agent] = (float) spot.x;
            agents.spotY[agent] = (float) spot.y;
            if (world.walls(area.level()).hasRoom((float) spot.x, (float) spot.y, 2 * agents.radius[agent])) {
                break;
            }
        }
        Progress.restart(agents, agent, goal, bulletin);
    }
}
