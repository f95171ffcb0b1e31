package org.throng.engine.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.activity.journeys.DoorAndAreaAdmission;
import org.throng.engine.activity.journeys.Roaming;
import org.throng.engine.activity.journeys.SendOrderFollower;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.choice.RouteChoice;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.routing.footing.KeepOffRoadsFeature;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.walking.CrowdAvoidance;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.FloorNavigationData;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;
import org.throng.proto.Errand;
import org.throng.proto.StepSpec;

/** The route phase of a tick: gives each own agent the direction and the pace that it wishes for. */
public final class Wayfinding {
    private static final float SPOT_METRES = 0.3f;
    private static final float SPREAD_METRES = 30;
    private static final float FAN_OUT_METRES = 15;
    /** Nobody fans out so far that they walk along the edge of their goal. */
    private static final float LEAST_FAN_COSINE = 0.7f;

    private static final int DECISIONS_PER_SIDESTEP = 25;

    /** As a tangent. */
    private static final float WIDEST_SIDESTEP = 1.2f;

    /** Somebody on the way to a waiting spot who is this impatient stays where they are. */
    private static final float GIVES_UP = 0.8f;

    /** Where somebody's bearing comes from. */
    private enum Source {
        /** A behaviour, or their spot in sight. */
        GUIDE,
        /** The route that they have chosen. */
        ROUTE,
        /** The shared map of shortest routes. */
        MAP,
        /** That map with every door open: they go to the door that they would have used, and wait there. */
        CLOSED_DOOR,
        NOWHERE
    }

    private final World world;
    private final BoardAccess boardAccess;
    private final DoorAndAreaAdmission admission;
    private final NextRouteStretch bearing = new NextRouteStretch();
    private final RouteStartPoint footing = new RouteStartPoint();
    private final @Nullable RouteChoice choice;
    private final @Nullable KeepOffRoadsFeature ground;
    private final LinkTraversal linkTraversal;
    private final CornerClearance cornerClearance;
    private final Roaming roaming;
    private final SendOrderFollower errands;
    private final List<RegionBehaviour> guides;
    private final boolean onlyRoutesSteer;

    public Wayfinding(World world, BoardAccess boardAccess, List<RegionBehaviour> guides, Roaming roaming) {
        this.world = world;
        this.guides = guides;
        onlyRoutesSteer = world.features().stream().noneMatch(Feature::steersWalkers);
        errands = new SendOrderFollower(world, boardAccess);
        this.roaming = roaming;
        this.boardAccess = boardAccess;
        admission = new DoorAndAreaAdmission(world, boardAccess);
        choice = world.feature(RouteChoiceFeature.class)
                .map(feature -> new RouteChoice(feature, boardAccess))
                .orElse(null);
        ground = world.feature(KeepOffRoadsFeature.class).orElse(null);
        linkTraversal = new LinkTraversal(world, boardAccess);
        cornerClearance = new CornerClearance(world);
    }

    public void route(Agents agents) {
        int decision = boardAccess.decision();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (!world.isOwnWalker(agents, agent) || agents.activity[agent] == Activity.SETTLED.number()) {
                continue;
            }
            if (keepsCourse(agents, agent, decision)) {
                continue;
            }
            if (agents.activity[agent] != Activity.WAITING.number()) {
                routeToGoal(agents, agent);
                sidestep(agents, agent);
            } else if (agents.pace[agent] > 0) {
                routeToSpot(agents, agent);
            }
        }
    }

    /** In the open and far from the next corner the direction hardly changes, so people take it only when they look ahead. */
    private boolean keepsCourse(Agents agents, int agent, int decision) {
        return onlyRoutesSteer
                && (decision + agents.id[agent]) % CrowdAvoidance.DECISIONS_BETWEEN_LOOKS != 0
                && agents.remaining[agent] > SPREAD_METRES
                && agents.activity[agent] == Activity.WALKING.number()
                && agents.pace[agent] > 0
                && agents.despair[agent] == 0
                && agents.mouth[agent] == Agents.NONE
                && (agents.lane[agent] == 0
                        || PlaneGeometry.length(
                                        agents.cornerX[agent] - agents.x[agent],
                                        agents.cornerY[agent] - agents.y[agent])
                                > SPREAD_METRES)
                && world.walls(agents.level[agent]).around(agents.x[agent], agents.y[agent]).length == 0
                // Routes are weighed just after each count.
                && (choice == null
                        || !world.clock()
                                .countsAt(boardAccess.tick() - world.clock().ticksPerDecision()));
    }

    /** Whoever has long got nowhere tries a little to one side, then the other, which upsets any balance of forces. */
    private void sidestep(Agents agents, int agent) {
        if (agents.despair[agent] < 1 || agents.pace[agent] == 0) {
            return;
        }
        int attempt = (boardAccess.decision() + agents.id[agent]) / DECISIONS_PER_SIDESTEP;
        float tangent = WIDEST_SIDESTEP
                * (float) (2 * world.chance().uniform(agents.id[agent], attempt, RandomDrawPurpose.SIDESTEP) - 1);
        float scale = 1 / (float) Math.sqrt(1 + tangent * tangent);
        float wishX = agents.wishX[agent];
        agents.wishX[agent] = (wishX - tangent * agents.wishY[agent]) * scale;
        agents.wishY[agent] = (agents.wishY[agent] + tangent * wishX) * scale;
    }

    private void routeToGoal(Agents agents, int agent) {
        LevelLink link = boardAccess.links().ofLevel(agents.level[agent]);
        if (link != null) {
            linkTraversal.ride(agents, agent, link, choice == null ? 0 : choice.metresAfterRide(agents, agent));
            return;
        }
        Source source = findBearing(agents, agent);
        boolean known = source != Source.NOWHERE;
        boolean open = known && source != Source.CLOSED_DOOR;
        boolean waitsForLift = known && linkTraversal.approach(agents, agent, bearing);
        boolean waitsForStrip = source == Source.ROUTE && choice != null && choice.giveWay(bearing);
        // Shuffling about before a closed door gets nobody anywhere.
        boolean canProgress = open || (known && agents.impatience[agent] < GIVES_UP / 4);
        StuckDetection.track(
                agents, agent, canProgress ? bearing.distance : agents.remaining[agent], boardAccess, world.clock());
        boolean stands = waitsForLift || waitsForStrip || admission.mustQueue(agents, agent);
        boolean waitsForPlace = agents.place[agent] != Agents.NONE
                && !admission.mayEnter(agents, agent)
                && agents.impatience[agent] > GIVES_UP;
        if (stands || waitsForPlace || (known && !open && ClosureOrders.mayOpen(world, boardAccess.board()))) {
            StuckDetection.note(agents, agent, boardAccess);
            agents.activity[agent] = Activity.QUEUING.number();
        } else if (agents.activity[agent] != Activity.STUCK.number()) {
            agents.activity[agent] = Activity.WALKING.number();
        }
        if (known && !stands) {
            agents.pace[agent] = agents.freeSpeed[agent];
            cornerClearance.wish(agents, agent, bearing);
        } else {
            agents.stand(agent);
            if (!known) {
                leaveCrevice(agents, agent);
            }
        }
    }

    /** Somebody who was squeezed into a gap too narrow for any route steps back to where there is room. */
    private void leaveCrevice(Agents agents, int agent) {
        float x = agents.x[agent];
        float y = agents.y[agent];
        float radius = agents.radius[agent];
        boolean isSqueezed = !world.walls(agents.level[agent]).hasRoom(x, y, 0.9f * radius);
        for (int k = 0; k < 9 && isSqueezed; k++) {
            int towardX = k / 3 - 1;
            int towardY = k % 3 - 1;
            float toX = x + 2 * radius * towardX;
            float toY = y + 2 * radius * towardY;
            if (world.walls(agents.level[agent]).hasRoom(toX, toY, radius)
                    && world.mesh().walk(agents.triangle[agent], x, y, toX, toY) != NavMesh.NONE) {
                agents.wishX[agent] = towardX / PlaneGeometry.length((float) towardX, (float) towardY);
                agents.wishY[agent] = towardY / PlaneGeometry.length((float) towardX, (float) towardY);
                agents.pace[agent] = agents.freeSpeed[agent];
                return;
            }
        }
    }

    private Source findBearing(Agents agents, int agent) {
        if (ground != null) {
            ground.setStranded(agents, agent, false);
        }
        if (isGuided(agents, agent)) {
            return Source.GUIDE;
        }
        Source source = Source.NOWHERE;
        if (footing.locate(agents, agent, ground, boardAccess.board())) {
            source = choice != null && choice.guide(agents, agent, bearing)
                    ? Source.ROUTE
                    : findOnMap(agents, agent, world.safeFloor());
        }
        if (source == Source.ROUTE || source == Source.MAP) {
            fanOut(agents, agent, source);
            for (int k = 0; k < guides.size(); k++) {
                guides.get(k).divert(agents, agent, bearing);
            }
        }
        if (ground != null && source == Source.NOWHERE) {
            ground.setStranded(agents, agent, true);
            footing.set(agents.x[agent], agents.y[agent], agents.triangle[agent], false);
            return findOnMap(agents, agent, world.floor());
        }
        if (ground != null && footing.isOnRoad) {
            ground.leadBack(agents, agent, footing, bearing);
        }
        return source;
    }

    private boolean isGuided(Agents agents, int agent) {
        for (int k = 0; k < guides.size(); k++) {
            if (guides.get(k).guide(agents, agent, bearing)) {
                return true;
            }
        }
        boolean seesSpot = agents.goal[agent] != Agents.NONE
                && boardAccess.stepOf(agents, agent).getKind() == StepSpec.Kind.ROAM
                && (ground == null || ground.safeTriangle(agents, agent) != NavMesh.NONE)
                && roaming.guide(agents, agent, bearing);
        if (seesSpot) {
            Route.discard(agents, agent);
        }
        return seesSpot;
    }

    /** From the footing, which lies on that floor. */
    @SuppressWarnings("ReferenceEquality") // Without roads the two floors are one object.
    private Source findOnMap(Agents agents, int agent, FloorNavigationData floor) {
        int goal = agents.goal[agent];
        int kind = agents.kind[agent];
        if (goal == Agents.NONE) {
            Errand errand = boardAccess.errandOf(agents.id[agent]);
            return errand != null && find(errands.route(agents, agent, errand, floor)) ? Source.MAP : Source.NOWHERE;
        }
        if (find(floor == world.safeFloor() ? boardAccess.safeRouteTo(goal, kind) : boardAccess.routeTo(goal, kind))) {
            return Source.MAP;
        }
        return find(floor.routes(world.kind(kind).body()).toArea(goal)) ? Source.CLOSED_DOOR : Source.NOWHERE;
    }

    private boolean find(ShortestPathMap map) {
        return map.find(footing.triangle, footing.x, footing.y, bearing);
    }

    /**
     * In company people aim some way into their goal, each at a point of their own, and not all at its corner. Those who
     * will stand there spread over its whole width.
     */
    private void fanOut(Agents agents, int agent, Source source) {
        if (agents.goal[agent] == Agents.NONE || agents.crowding[agent] < 0.2f) {
            return;
        }
        boolean stands = bearing.side == 0
                && bearing.distance < SPREAD_METRES
                && world.area(agents.goal[agent]).level() == agents.level[agent]
                && boardAccess.goesToStand(agents, agent);
        if (!stands && (!bearing.isGoalVertex || bearing.distance > FAN_OUT_METRES)) {
            return;
        }
        Coordinate spot =
                world.area(agents.goal[agent]).spot(world.chance().bits(agents.id[agent], 1, RandomDrawPurpose.LANE));
        double inX = spot.x - agents.x[agent] - bearing.toX;
        double inY = spot.y - agents.y[agent] - bearing.toY;
        double share = stands
                ? 1
                : Math.min(
                        1,
                        CornerLanes.METRES_PER_DENSITY
                                * agents.crowding[agent]
                                / (PlaneGeometry.length(inX, inY) + 1e-3));
        float toX = (float) (bearing.toX + share * inX);
        float toY = (float) (bearing.toY + share * inY);
        float x = agents.x[agent];
        float y = agents.y[agent];
        boolean leadsIn = toX * bearing.toX + toY * bearing.toY
                >= LEAST_FAN_COSINE * PlaneGeometry.length(toX, toY) * PlaneGeometry.length(bearing.toX, bearing.toY);
        if (!leadsIn || !world.area(agents.goal[agent]).contains(x + toX, y + toY)) {
            return;
        }
        int end = boardAccess
                .safeRouteTo(agents.goal[agent], agents.kind[agent])
                .walk(footing.triangle, footing.x, footing.y, x + toX, y + toY);
        if (end != NavMesh.NONE && (source != Source.ROUTE || choice == null || choice.endsInRoomOf(end))) {
            bearing.toX = toX;
            bearing.toY = toY;
        }
    }

    private void routeToSpot(Agents agents, int agent) {
        bearing.toX = agents.spotX[agent] - agents.x[agent];
        bearing.toY = agents.spotY[agent] - agents.y[agent];
        bearing.side = 0;
        float distance = PlaneGeometry.length(bearing.toX, bearing.toY);
        // The farther the spot, the longer somebody tries to get there.
        if (distance < SPOT_METRES
                || agents.impatience[agent] > 1 - (1 - GIVES_UP) / (1 + distance * distance * distance)) {
            agents.standHere(agent);
        } else {
            agents.pace[agent] = Math.min(agents.freeSpeed[agent], 0.3f + distance);
            cornerClearance.wish(agents, agent, bearing);
        }
    }
}
