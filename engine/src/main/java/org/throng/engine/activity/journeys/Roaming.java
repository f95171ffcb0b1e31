package org.throng.engine.activity.journeys;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.board.AdmissionControl;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.StepSpec;

/** The {@code roam} step: from one random spot of its areas to the next, until its time is up. */
public final class Roaming {
    private static final int ATTEMPTS = 8;
    private static final float REACHED_METRES = 0.7f;
    private static final float GIVES_UP = 0.8f;
    /** Whoever has been led off by their group thinks again after so long without progress. */
    private static final double PATIENCE_SECONDS = 10;

    private final World world;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;

    /** For each row, the last answer: both the journey and the route ask, and the line of sight is long. */
    private final List<Look> looks = new ArrayList<>();

    private static final class Look {
        int tick = -1;
        int goal;
        int safeTriangle;
        float x;
        float y;
        float spotX;
        float spotY;
        boolean sees;
    }

    public Roaming(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        sight = new StraightWalkTest(world, boardAccess);
    }

    void begin(Agents agents, int agent, StepSpec step) {
        double seconds = world.chance()
                .draw(
                        step.getWaitSeconds(),
                        world.decider(agents.id[agent]),
                        agents.step[agent],
                        RandomDrawPurpose.WAIT_TIME);
        agents.roamsUntil[agent] = world.clock()
                .tickAt(Math.max(world.clock().secondsAt(boardAccess.tick()) + seconds, step.getUntilSeconds()));
        pick(agents, agent, step);
    }

    /** Returns whether the step is over. */
    boolean goOn(Agents agents, int agent, StepSpec step) {
        boolean inSight = seesSpot(agents, agent);
        boolean inArea = agents.remaining[agent] == 0;
        if (inArea && !inSight) {
            // Another spot of the same area, or people would turn back at its edge.
            pickIn(agents, agent, agents.goal[agent]);
        } else if ((inSight
                        && PlaneGeometry.length(
                                        agents.spotX[agent] - agents.x[agent], agents.spotY[agent] - agents.y[agent])
                                < REACHED_METRES)
                || (step.getAreasCount() > 1 && !isOpen(agents, agent, agents.goal[agent]))
                || (inSight && agents.impatience[agent] > GIVES_UP && agents.remaining[agent] < 3 * REACHED_METRES)
                || (inSight
                        && world.clock().secondsAt(boardAccess.tick() - agents.progressTick[agent])
                                > PATIENCE_SECONDS)) {
            pick(agents, agent, step);
        }
        return boardAccess.tick() >= agents.roamsUntil[agent];
    }

    /** Whether an own agent is on such a step. */
    public boolean roams(Agents agents, int agent) {
        return agents.step[agent] != Agents.NONE
                && boardAccess.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM;
    }

    /** Points the bearing at the spot of an agent who roams, if it sees it. Until then it heads for the spot's area. */
    public boolean guide(Agents agents, int agent, NextRouteStretch bearing) {
        if (!seesSpot(agents, agent)) {
            return false;
        }
        bearing.straightTo(agents.spotX[agent] - agents.x[agent], agents.spotY[agent] - agents.y[agent]);
        return true;
    }

    private boolean seesSpot(Agents agents, int agent) {
        while (looks.size() <= agent) {
            looks.add(new Look());
        }
        Look look = looks.get(agent);
        int safeTriangle = sight.safeTriangle(agents, agent);
        if (look.tick != boardAccess.tick()
                || look.safeTriangle != safeTriangle
                || look.x != agents.x[agent]
                || look.y != agents.y[agent]
                || look.goal != agents.goal[agent]
                || look.spotX != agents.spotX[agent]
                || look.spotY != agents.spotY[agent]) {
            look.tick = boardAccess.tick();
            look.safeTriangle = safeTriangle;
            look.x = agents.x[agent];
            look.y = agents.y[agent];
            look.goal = agents.goal[agent];
            look.spotX = agents.spotX[agent];
            look.spotY = agents.spotY[agent];
            look.sees = reachesSpot(agents, agent);
        }
        return look.sees;
    }

    private boolean reachesSpot(Agents agents, int agent) {
        ScenarioArea area = world.area(agents.goal[agent]);
        return area.level() == agents.level[agent]
                && (area.capacity() == 0
                        || boardAccess.isHolder(AdmissionControl.ofArea(world, agents.goal[agent]), agents.id[agent]))
                && sight.reaches(agents, agent, agents.spotX[agent], agents.spotY[agent]);
    }

    private void pick(Agents agents, int agent, StepSpec step) {
        int drawn = (int) (world.chance().uniform(agents.id[agent], boardAccess.tick(), RandomDrawPurpose.ROAM)
                * step.getAreasCount());
        int goal = step.getAreas(drawn);
        for (int k = 1; k <= step.getAreasCount() && !isOpen(agents, agent, goal); k++) {
            goal = step.getAreas((drawn + k) % step.getAreasCount());
        }
        pickIn(agents, agent, goal);
    }

    private boolean isOpen(Agents agents, int agent, int area) {
        return boardAccess
                .routeTo(area, agents.kind[agent])
                .reaches(agents.triangle[agent], agents.x[agent], agents.y[agent]);
    }

    private void pickIn(Agents agents, int agent, int goal) {
        long bits = world.chance().bits(agents.id[agent], boardAccess.tick(), RandomDrawPurpose.ROAM);
        ScenarioArea area = world.area(goal);
        boolean isInside = area.level() == agents.level[agent] && area.contains(agents.x[agent], agents.y[agent]);
        StuckDetection.restart(agents, agent, goal, boardAccess);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Coordinate spot = area.spot(KeyedRandom.derive(bits, attempt));
            agents.spotX[agent] = (float) spot.x;
            agents.spotY[agent] = (float) spot.y;
            if (world.walls(area.level()).hasRoom((float) spot.x, (float) spot.y, 2 * agents.radius[agent])
                    && (!isInside || seesSpot(agents, agent))) {
                break;
            }
        }
    }
}
