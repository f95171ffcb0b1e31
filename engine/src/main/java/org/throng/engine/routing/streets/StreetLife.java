package org.throng.engine.routing.streets;

import java.util.BitSet;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.activity.journeys.ErrandRunner;
import org.throng.engine.activity.Progress;
import org.throng.engine.activity.journeys.Roaming;
import org.throng.engine.routing.footing.Sight;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.walls.Segments;
import org.throng.engine.world.walls.Wall;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.Errand;

/** {@link Streets} in one region: people keep to safe routes, wait at red, and leave a road that they find themselves on. */
final class StreetLife implements Behaviour {
    /** How far from the kerb, and from the back of somebody who waits, people stop. */
    private static final float STANDING_GAP = 0.25f;

    /** Within so many metres of the kerb they slow down. */
    private static final float BRAKING_METRES = 1.2f;

    /** Those on a crossing that is no longer green walk so much faster. */
    private static final float HASTE = 1.2f;

    /** How sharply people turn back from a road, as the tangent for each metre to the safe ground. */
    private static final float RETURNING = 6;

    private static final float RETURNING_IN_A_HURRY = 0.5f;

    /** How far ahead people look for those who wait. */
    private static final float QUEUE_METRES = 1.2f;

    /** How far people turn along the kerb for a place to wait, as a share of their wish. */
    private static final float WIDEST_SPREAD = 2;

    private final World world;
    private final Streets streets;
    private final Kerbs kerbs;
    private final Bulletin bulletin;
    private final Bulletin safeBulletin;
    private final Roaming roaming;
    private final Sight sight;
    private final ErrandRunner errands;
    private final WayBack wayBack;
    private final Bearing ordinary = new Bearing();
    private final Neighbours neighbours = new Neighbours();

    /** The rows of those who, on this tick, have somebody standing just ahead. */
    private final BitSet behindOthers = new BitSet();

    /** The rows of those whose way, on this tick, was left to the streets. */
    private final BitSet guided = new BitSet();

    StreetLife(World world, Streets streets, Bulletin bulletin) {
        this.world = world;
        this.streets = streets;
        this.bulletin = bulletin;
        kerbs = streets.kerbs();
        safeBulletin = new Bulletin(streets.safeWorld());
        roaming = new Roaming(world, bulletin);
        sight = new Sight(world, bulletin);
        errands = new ErrandRunner(streets.safeWorld(), safeBulletin);
        wayBack = new WayBack(world, streets);
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (!world.clock().decidesAt(bulletin.tick())) {
            return;
        }
        safeBulletin.open(bulletin.board());
        behindOthers.clear();
        guided.clear();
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
            float gap = Segments.toDisc(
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
        int[] footing = agents.ints(Streets.FOOTING);
        int[] crossing = agents.ints(Streets.CROSSING);
        NavMesh mesh = streets.safeWorld().mesh();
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
    public boolean guide(Agents agents, int agent, Bearing bearing) {
        int goal = agents.goal[agent];
        int triangle = agents.ints(Streets.FOOTING)[agent];
        boolean onRoad = triangle == NavMesh.NONE;
        Errand errand = goal == Agents.NONE ? bulletin.errandOf(agents.id[agent]) : null;
        if ((goal == Agents.NONE && errand == null) || (onRoad && !wayBack.find(agents, agent, bulletin.board()))) {
            return false;
        }
        guided.set(agent);
        float x = onRoad ? wayBack.x : agents.x[agent];
        float y = onRoad ? wayBack.y : agents.y[agent];
        triangle = onRoad ? wayBack.triangle : triangle;
        int kind = agents.kind[agent];
        RouteMap route = errand == null ? safeBulletin.routeTo(goal, kind) : errands.route(agents, agent, errand);
        boolean isSafe = route.find(triangle, x, y, bearing);
        boolean isStranded = !isSafe
                && (errand != null || !safeBulletin.openRouteTo(goal, kind).reaches(triangle, x, y));
        agents.ints(Streets.STRANDED)[agent] = isStranded ? 1 : 0;
        if (!isSafe || (errand == null && !kerbs.hasRoads(agents.level[agent]) && isOrdinary(agents, agent, bearing))) {
            return false;
        }
        if (onRoad) {
            leadBack(agents, agent, bearing);
        } else if (errand == null && roaming.roams(agents, agent)) {
            roaming.guide(agents, agent, bearing);
        }
        return true;
    }

    /** Away from the roads, the ordinary way of finding a route does more: it also chooses among doorways. */
    private boolean isOrdinary(Agents agents, int agent, Bearing safe) {
        return bulletin.routeTo(agents.goal[agent], agents.kind[agent])
                        .find(agents.triangle[agent], agents.x[agent], agents.y[agent], ordinary)
                && ordinary.entry == safe.entry
                && ordinary.exit == safe.exit;
    }

    /** Bends the bearing of the nearest safe point towards that point. */
    private void leadBack(Agents agents, int agent, Bearing bearing) {
        float pull = Temperament.of(agents, agent) == Temperament.HURRIED ? RETURNING_IN_A_HURRY : RETURNING;
        float length = Plane.length(bearing.toX, bearing.toY) + 1e-3f;
        float distance = bearing.distance;
        bearing.straightTo(
                bearing.toX / length + pull * (wayBack.x - agents.x[agent]),
                bearing.toY / length + pull * (wayBack.y - agents.y[agent]));
        bearing.distance = distance + Plane.length(wayBack.x - agents.x[agent], wayBack.y - agents.y[agent]);
    }

    @Override
    public void adjust(Agents agents) {
        int[] crossing = agents.ints(Streets.CROSSING);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.pace[agent] == 0 || !isWalking(agents.activity[agent])) {
                continue;
            }
            if (!guided.get(agent)) {
                // Whoever guides this one knows nothing of roads, and a kerb would hold it for ever.
                agents.ints(Streets.STRANDED)[agent] = 1;
            }
            if (crossing[agent] != Agents.NONE && !kerbs.isOpen(crossing[agent], bulletin.board())) {
                agents.pace[agent] = Math.max(agents.pace[agent], HASTE * agents.freeSpeed[agent]);
            }
            heedSignal(agents, agent);
        }
    }

    private static boolean isWalking(int activity) {
        return activity == Activity.WALKING || activity == Activity.STUCK || activity == Activity.QUEUING;
    }

    private void heedSignal(Agents agents, int agent) {
        Wall line = kerbs.stopLine(agents, agent, bulletin.board());
        if (line == null) {
            return;
        }
        float left = Kerbs.before(line, agents, agent) - agents.radius[agent] - STANDING_GAP;
        Progress.note(agents, agent, bulletin);
        if (left <= 0 || behindOthers.get(agent)) {
            agents.stand(agent);
            agents.activity[agent] = Activity.QUEUING;
        } else {
            agents.pace[agent] *= Math.min(1, 0.3f + 0.7f * left / BRAKING_METRES);
            spreadAlong(line, agents, agent);
        }
    }

    /** In company people make for a part of the kerb of their own, and not all for the corner that their routes pass. */
    private void spreadAlong(Wall line, Agents agents, int agent) {
        float own = line.length()
                * (0.1f + 0.8f * (float) world.chance().uniform(world.decider(agents.id[agent]), 0, Purpose.STREET));
        float aside = own - (agents.x[agent] - line.x()) * line.dirX() - (agents.y[agent] - line.y()) * line.dirY();
        float turn = Math.min(1, agents.crowding[agent]) * Math.max(-WIDEST_SPREAD, Math.min(WIDEST_SPREAD, aside / 2));
        float x = agents.wishX[agent] + turn * line.dirX();
        float y = agents.wishY[agent] + turn * line.dirY();
        float length = Plane.length(x, y);
        if (length > 0.1f && sight.isClear(agents, agent, x / length, y / length)) {
            agents.wishX[agent] = x / length;
            agents.wishY[agent] = y / length;
        }
    }
}
