package org.throng.engine.activity.journeys;

import java.util.BitSet;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.AreaDemandFromJourneys;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;

/** Where people stand who come to an area to wait: at a spot of their own, or behind those who have filled it. */
final class StandingSpots {
    private static final int SPOT_ATTEMPTS = 16;

    /** The radius of the disc just ahead in which somebody judges whether there is room. */
    private static final float DISC_METRES = 0.9f;

    private static final int DECISIONS_BETWEEN_LOOKS = 2;

    /** Somebody who sees fewer people a square metre than this share of the area's has room. */
    private static final float ROOMY_SHARE = 0.3f;

    /** Somebody who is held up takes a crowd for full that is thinner by this share. */
    private static final float HELD_UP_SHARE = 0.2f;

    /** The spots among which somebody chooses, for each person a square metre about them. */
    private static final float SPOTS_PER_DENSITY = 20;

    private final World world;
    private final BoardAccess boardAccess;
    private final long[] visitors;
    private final Neighbours neighbours = new Neighbours();

    /** The rows of those who, on this tick, find the floor ahead filled by others who wait for the same area. */
    private final BitSet behindOthers = new BitSet();

    StandingSpots(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        visitors = AreaDemandFromJourneys.byArea(world.spec());
    }

    /** On decision ticks, on the frozen table. */
    void perceive(Agents agents, CellIndex index) {
        behindOthers.clear();
        int decision = boardAccess.decision();
        for (int agent = 0; agent < agents.size(); agent++) {
            if ((decision + agents.id[agent]) % DECISIONS_BETWEEN_LOOKS == 0
                    && world.isOwnWalker(agents, agent)
                    && agents.pace[agent] > 0
                    && boardAccess.goesToStand(agents, agent)
                    && isFilledAhead(agents, index, agent)) {
                behindOthers.set(agent);
            }
        }
    }

    private boolean isFilledAhead(Agents agents, CellIndex index, int agent) {
        ScenarioArea area = world.area(agents.goal[agent]);
        if (agents.crowding[agent] < ROOMY_SHARE * area.standingDensity() || area.level() != agents.level[agent]) {
            return false;
        }
        neighbours.gather(agents, index, agent, 2 * DISC_METRES, 0);
        int standing = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            boolean stands = agents.wishX[other] == 0 && agents.wishY[other] == 0;
            standing += stands && agents.goal[other] == agents.goal[agent] ? 1 : 0;
        }
        double full = area.standingDensity() * Math.PI * DISC_METRES * DISC_METRES;
        return standing + 1 >= full * (1 - HELD_UP_SHARE * agents.impatience[agent]);
    }

    boolean isBehindOthers(int agent) {
        return behindOthers.get(agent);
    }

    /**
     * Somebody who comes alone takes any spot. If the area may fill, a stream goes well in, or they would block the edge. Where there is
     * an attraction they make for that.
     */
    void pickSpot(Agents agents, int agent, int step) {
        ScenarioArea area = world.area(agents.goal[agent]);
        long bits = world.chance().bits(agents.id[agent], step, RandomDrawPurpose.WAIT_SPOT);
        boolean mayFill = 2 * visitors[agents.goal[agent]] > area.standingDensity() * area.squareMetres();
        int wanted = 1 + (mayFill ? (int) (SPOTS_PER_DENSITY * agents.crowding[agent]) : 0);
        double deepest = Double.NEGATIVE_INFINITY;
        for (int attempt = 0; attempt < SPOT_ATTEMPTS && wanted > 0; attempt++) {
            Coordinate spot = area.spot(KeyedRandom.derive(bits, attempt));
            if (area.hasAttraction()) {
                spot = nearAttraction(agents, agent, area, spot);
            }
            if (canStandAt(agents, agent, area, spot)) {
                wanted--;
                double dx = spot.x - agents.x[agent];
                double dy = spot.y - agents.y[agent];
                double depth = dx * agents.headingX[agent]
                        + dy * agents.headingY[agent]
                        - Math.abs(dy * agents.headingX[agent] - dx * agents.headingY[agent]);
                if (depth > deepest) {
                    deepest = depth;
                    agents.spotX[agent] = (float) spot.x;
                    agents.spotY[agent] = (float) spot.y;
                    agents.pace[agent] = agents.freeSpeed[agent];
                }
            }
        }
    }

    /** The last point with room on the way from a spot of the area to the nearest part of its attraction. */
    private Coordinate nearAttraction(Agents agents, int agent, ScenarioArea area, Coordinate from) {
        Coordinate to = area.attractionNearest(from.x, from.y);
        int steps = 1 + (int) (PlaneGeometry.length(to.x - from.x, to.y - from.y) / agents.radius[agent]);
        for (int back = 0; back < steps; back++) {
            Coordinate spot =
                    new Coordinate(to.x + (from.x - to.x) * back / steps, to.y + (from.y - to.y) * back / steps);
            if (area.contains(spot.x, spot.y) && canStandAt(agents, agent, area, spot)) {
                return spot;
            }
        }
        return from;
    }

    private boolean canStandAt(Agents agents, int agent, ScenarioArea area, Coordinate spot) {
        return world.walls(area.level()).hasRoom((float) spot.x, (float) spot.y, agents.radius[agent])
                && area.level() == agents.level[agent]
                && boardAccess
                                .routeTo(agents.goal[agent], agents.kind[agent])
                                .walk(agents.triangle[agent], agents.x[agent], agents.y[agent], spot.x, spot.y)
                        != NavMesh.NONE;
    }
}
