package org.throng.engine.routing.streets;

import java.util.BitSet;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.walls.RayCastWalls;
import org.throng.engine.world.walls.Wall;
import org.throng.proto.Activity;

/** {@link StreetFeature} in one region: it keeps track of the ground under people, and makes them wait at red. */
final class StreetBehaviour implements RegionBehaviour {
    /** How far from the kerb, and from the back of somebody who waits, people stop. */
    private static final float STANDING_GAP = 0.25f;

    /** Within so many metres of the kerb they slow down. */
    private static final float BRAKING_METRES = 1.2f;

    /** Those on a crossing that is no longer green walk so much faster. */
    private static final float HASTE = 1.2f;

    /** How far ahead people look for those who wait. */
    private static final float QUEUE_METRES = 1.2f;

    /** How far people turn along the kerb for a place to wait, as a share of their wish. */
    private static final float WIDEST_SPREAD = 2;

    private final World world;
    private final KerbPerception kerbs;
    private final BoardAccess boardAccess;
    private final StraightWalkTest sight;
    private final Neighbours neighbours = new Neighbours();

    /** The rows of those who, on this tick, have somebody standing just ahead. */
    private final BitSet behindOthers = new BitSet();

    StreetBehaviour(World world, StreetFeature streets, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        kerbs = streets.kerbs();
        sight = new StraightWalkTest(world, boardAccess);
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        behindOthers.clear();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent) && kerbs.isNearCrossing(agents, agent, KerbGrid.REACH)) {
                behindOthers.set(agent, isBehindSomebodyStanding(agents, agent, index));
            }
        }
    }

    private boolean isBehindSomebodyStanding(Agents agents, int agent, CellIndex index) {
        neighbours.gather(agents, index, agent, QUEUE_METRES + world.largestRadius(), 0.3f);
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float room = agents.radius[agent] + agents.radius[other];
            float gap = RayCastWalls.toDisc(
                    neighbours.dx[k], neighbours.dy[k], room + 0.1f, agents.headingX[agent], agents.headingY[agent], 9);
            if (gap < STANDING_GAP && agents.wishX[other] == 0 && agents.wishY[other] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Keeps track of the ground under everybody. */
    @Override
    public void move(Agents agents) {
        int[] footing = agents.ints(StreetFeature.FOOTING);
        int[] crossing = agents.ints(StreetFeature.CROSSING);
        NavMesh mesh = world.safeFloor().mesh();
        float seconds = (float) world.clock().tickSeconds();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent)) {
                continue;
            }
            float x = agents.x[agent];
            float y = agents.y[agent];
            int triangle = footing[agent] == NavMesh.NONE || mesh.levelOf(footing[agent]) != agents.level[agent]
                    ? NavMesh.NONE
                    : mesh.walk(
                            footing[agent],
                            x - agents.velocityX[agent] * seconds,
                            y - agents.velocityY[agent] * seconds,
                            x,
                            y);
            footing[agent] = triangle == NavMesh.NONE ? mesh.locate(agents.level[agent], x, y) : triangle;
            if (footing[agent] != NavMesh.NONE) {
                crossing[agent] = kerbs.crossingAt(agents.level[agent], x, y);
            }
        }
    }

    @Override
    public boolean isInPassage(Agents agents, int agent) {
        boolean isUnderWay = agents.activity[agent] == Activity.WALKING.number();
        return isUnderWay
                && (agents.ints(StreetFeature.FOOTING)[agent] == NavMesh.NONE
                        || agents.ints(StreetFeature.CROSSING)[agent] != Agents.NONE);
    }

    @Override
    public void adjust(Agents agents) {
        int[] crossing = agents.ints(StreetFeature.CROSSING);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.pace[agent] == 0 || !isWalking(agents.activity[agent])) {
                continue;
            }
            if (crossing[agent] != Agents.NONE && !kerbs.isOpen(crossing[agent], boardAccess.board())) {
                agents.pace[agent] = Math.max(agents.pace[agent], HASTE * agents.freeSpeed[agent]);
            }
            heedSignal(agents, agent);
        }
    }

    private static boolean isWalking(int activity) {
        return activity == Activity.WALKING.number()
                || activity == Activity.STUCK.number()
                || activity == Activity.QUEUING.number();
    }

    private void heedSignal(Agents agents, int agent) {
        Wall line = kerbs.stopLine(agents, agent, boardAccess.board());
        if (line == null) {
            // The flanks of a crowd that waits for green do not face the line.
            if (agents.despair[agent] >= 1
                    && agents.crowding[agent] > 0.5f
                    && kerbs.isNearBarredCrossing(agents, agent, boardAccess.board())) {
                StuckDetection.excuse(agents, agent, boardAccess, world.clock());
            }
            return;
        }
        float left = KerbPerception.before(line, agents, agent) - agents.radius[agent] - STANDING_GAP;
        StuckDetection.note(agents, agent, boardAccess);
        if (left <= 0 || behindOthers.get(agent)) {
            agents.stand(agent);
            agents.activity[agent] = Activity.QUEUING.number();
        } else {
            agents.pace[agent] *= Math.min(1, 0.3f + 0.7f * left / BRAKING_METRES);
            spreadAlong(line, agents, agent);
        }
    }

    /** In company people make for a part of the kerb of their own, and not all for the corner that their routes pass. */
    private void spreadAlong(Wall line, Agents agents, int agent) {
        float own = line.length()
                * (0.1f
                        + 0.8f
                                * (float) world.chance()
                                        .uniform(world.decider(agents.id[agent]), 0, RandomDrawPurpose.STREET));
        float aside = own - (agents.x[agent] - line.x()) * line.dirX() - (agents.y[agent] - line.y()) * line.dirY();
        float turn = Math.min(1, agents.crowding[agent]) * Math.max(-WIDEST_SPREAD, Math.min(WIDEST_SPREAD, aside / 2));
        float x = agents.wishX[agent] + turn * line.dirX();
        float y = agents.wishY[agent] + turn * line.dirY();
        float length = PlaneGeometry.length(x, y);
        if (length > 0.1f && sight.isClear(agents, agent, x / length, y / length)) {
            agents.wishX[agent] = x / length;
            agents.wishY[agent] = y / length;
        }
    }
}
