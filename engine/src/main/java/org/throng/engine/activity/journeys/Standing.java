package org.throng.engine.activity.journeys;

import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.Area;
import java.util.BitSet;
import org.throng.engine.world.Bulletin;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.world.chance.Chance;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.chance.Purpose;
import org.throng.proto.StepSpec;
import org.throng.engine.world.World;
/** Where people stand who come to an area to wait: at a spot of their own, or behind those who have filled it. */
final class Standing {
    private static final int SPOT_ATTEMPTS = 16;

    /** The radius of the disc just ahead in which somebody judges whether there is room. */
    private static final float DISC_METRES = 0.9f;

    private static final int DECISIONS_BETWEEN_LOOKS = 2;

    /** Somebody who sees fewer people a square metre than this share of the area's has room. */
    private static final float ROOMY_SHARE = 0.3f;

    private final World world;
    private final Bulletin bulletin;
    private final Neighbours neighbours = new Neighbours();

    /** The rows of those who, on this tick, find the floor ahead filled by others who wait for the same area. */
    private final BitSet behindOthers = new BitSet();

    Standing(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
    }

    /** On decision ticks, on the frozen table. */
    void perceive(Agents agents, CellIndex index) {
        behindOthers.clear();
        int decision = bulletin.tick() / world.clock().ticksPerDecision();
        for (int agent = 0; agent < agents.size(); agent++) {
            if ((decision + agents.id[agent]) % DECISIONS_BETWEEN_LOOKS == 0
                    && world.isOwnWalker(agents, agent)
                    && agents.pace[agent] > 0
                    && agents.goal[agent] != Agents.NONE
                    && (agents.activity[agent] == Activity.WAITING || staysAfter(world.stepOf(agents, agent), agents, agent))
                    && isFilledAhead(agents, index, agent)) {
                behindOthers.set(agent);
            }
        }
    }

    /** Whether the step is a visit, after which they stand. */
    boolean staysAfter(StepSpec step, Agents agents, int agent) {
        if (step.getKind() != StepSpec.Kind.VISIT) {
            return false;
        }
        int next = step.getNext(0);
        return next == Agents.NONE
                || world.kind(agents.kind[agent]).population().getJourney(next).getKind() == StepSpec.Kind.WAIT;
    }

    private boolean isFilledAhead(Agents agents, CellIndex index, int agent) {
        Area area = world.area(agents.goal[agent]);
        if (area.capacity() > 0 || agents.crowding[agent] < ROOMY_SHARE * area.standingDensity()) {
            return false;
        }
        neighbours.gather(agents, index, agent, 2 * DISC_METRES, 0);
        int standing = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            boolean stands = agents.wishX[other] == 0 && agents.wishY[other] == 0;
            standing += stands && agents.goal[other] == agents.goal[agent] ? 1 : 0;
        }
        return standing + 1 >= area.standingDensity() * Math.PI * DISC_METRES * DISC_METRES;
    }

    boolean isBehindOthers(int agent) {
        return behindOthers.get(agent);
    }

    /** People spread over the area, or they would all stand at its edge and block it; or they make for its attraction. */
    void pickSpot(Agents agents, int agent, int step) {
        Area area = world.area(agents.goal[agent]);
        long bits = world.chance().bits(agents.id[agent], step, Purpose.WAIT_SPOT);
        for (int attempt = 0; attempt < SPOT_ATTEMPTS; attempt++) {
            Coordinate spot = area.spot(Chance.derive(bits, attempt));
            if (area.hasAttraction()) {
                spot = nearAttraction(agents, agent, area, spot);
            }
            if (canStandAt(agents, agent, area, spot)) {
                agents.spotX[agent] = (float) spot.x;
                agents.spotY[agent] = (float) spot.y;
                agents.pace[agent] = agents.freeSpeed[agent];
                return;
            }
        }
    }

    /** The last point with room on the way from a spot of the area to the nearest part of its attraction. */
    private Coordinate nearAttraction(Agents agents, int agent, Area area, Coordinate from) {
        Coordinate to = area.attractionNearest(from.x, from.y);
        int steps = 1 + (int) (Plane.length(to.x - from.x, to.y - from.y) / agents.radius[agent]);
        for (int back = 0; back < steps; back++) {
            Coordinate spot =
                    new Coordinate(to.x + (from.x - to.x) * back / steps, to.y + (from.y - to.y) * back / steps);
            if (area.contains(spot.x, spot.y) && canStandAt(agents, agent, area, spot)) {
                return spot;
            }
        }
        return from;
    }

    private boolean canStandAt(Agents agents, int agent, Area area, Coordinate spot) {
        return world.walls(area.level()).hasRoom((float) spot.x, (float) spot.y, agents.radius[agent])
                && area.level() == agents.level[agent]
                && bulletin.routeTo(agents.goal[agent], agents.kind[agent])
                                .walk(agents.triangle[agent], agents.x[agent], agents.y[agent], spot.x, spot.y)
                        != NavMesh.NONE;
    }
}
