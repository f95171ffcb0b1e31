package org.throng.engine.routing.choice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.engine.world.passages.Passage;
import org.throng.proto.Event;
import org.throng.proto.RoutingSpec;

/** Route choice in one region: when people look round, choose a route and weigh it again. */
public final class RouteChoice {
    private static final int DECISIONS_BETWEEN_LOOKS = 10;

    /**
     * A route with a queue is weighed again every second, and one without after so long. Either time doubles whenever
     * nothing better is found, but only so often, and with a queue only up to a share of the wait.
     */
    private static final float IDLE_REVIEW_SECONDS = 2;

    private static final float REVIEW_SHARE = 0.1f;
    private static final int MOST_DOUBLINGS = 3;

    /** Smoke may gather on any route, so none goes unweighed for longer. */
    private static final float SMOKE_REVIEW_SECONDS = 3;

    /** A long search is made less often: once for each so many passages in it, and second. */
    private static final float PASSAGES_A_SECOND = 100;

    /** Within so many metres of an object's line, which nobody leaves again, people compare every second. */
    private static final float COMPARING_METRES = 10;

    private final World world;
    private final BoardAccess boardAccess;
    private final WalkerCursor person;
    private final Route route;
    private final TravellerPerception perception;
    private final GoalOrExplorationRouting planning;
    private final RouteFollower follower;
    private final RouteSwitchDecision comparison;
    private final OpenLiftOrLeaderPassage imposed;
    private final QuadtreeRouteRefinement quadtree;
    private final QueueAvoidance avoidance;
    private final NextRouteStretch scratch = new NextRouteStretch();

    public RouteChoice(RouteChoiceFeature feature, BoardAccess boardAccess) {
        this.boardAccess = boardAccess;
        world = feature.world;
        person = new WalkerCursor(world, boardAccess);
        route = person.route;
        perception = new TravellerPerception(person, feature.sightlines);
        planning = new GoalOrExplorationRouting(feature, person);
        follower = new RouteFollower(feature, person);
        comparison = new RouteSwitchDecision(feature, person, planning);
        imposed = new OpenLiftOrLeaderPassage(feature, person, follower);
        avoidance = new QueueAvoidance(feature, person, planning.costs.waits);
        quadtree = new QuadtreeRouteRefinement(feature, person, planning);
    }

    /** Gives an own walker on a floor the bearing of their route. Returns false if they have none. */
    public boolean guide(Agents agents, int agent, NextRouteStretch bearing) {
        if (person.turnTo(agents, agent).room() == ConvexRooms.NONE) {
            return false;
        }
        update();
        imposed.show();
        if (route.exists()) {
            follower.bear(bearing);
        }
        return route.exists();
    }

    /** For the walker just guided: may turn the bearing out of somebody's way, and says whether they must wait. */
    public boolean giveWay(NextRouteStretch bearing) {
        avoidance.bend(bearing);
        return planning.costs.singleFile.giveWay(bearing);
    }

    /** For the walker just guided. */
    public boolean endsInRoomOf(int triangle) {
        return world.passages().rooms().of(triangle) == route.get(Field.END_ROOM);
    }

    /** What is left of the route of somebody on a link, once they come out. */
    public float metresAfterRide(Agents agents, int agent) {
        person.turnTo(agents, agent);
        return follower.metresAfterRide();
    }

    /** Makes the walker choose anew if they are under way, and says whether they are. For benchmarks: it changes the run. */
    public boolean chooseAnew(Agents agents, int agent) {
        boolean chooses =
                person.turnTo(agents, agent).room() != ConvexRooms.NONE && route.exists() && !person.isInLine();
        if (chooses) {
            choose(null);
        }
        return chooses;
    }

    private void update() {
        // A traveller weighs their route by the doors as they believe them to be.
        boolean hasNews = (person.hasMemory() && looksRound())
                || (route.isChosen()
                        && route.get(Field.DOORS) != boardAccess.closedDoorsCode()
                        && (!person.hasMemory()
                                || !boardAccess.doors().linkModes().isEmpty()));
        if (!route.exists()) {
            if (!route.isChosen() || hasNews || person.tick() >= route.get(Field.REVIEW_TICK)) {
                choose(imposed.find());
            }
            return;
        }
        RouteFollower.Place place = follower.follow();
        Passage via = place == RouteFollower.Place.OFF_IT ? null : imposed.find();
        if (place == RouteFollower.Place.OFF_IT
                || (via != null && via.index() != route.get(Field.VIA) && !route.has(via.index()))
                || (route.isSearch() && (hasNews || isSearchOver(place)))) {
            choose(via);
        } else if (hasNews || (place == RouteFollower.Place.BESIDE_IT && !usesQuadtree())) {
            review(via, place == RouteFollower.Place.BESIDE_IT);
        } else if (world.clock().countsAt(person.tick() - world.clock().ticksPerDecision())) {
            reconsider(via);
        }
    }

    /** Just after a count, while that still holds for them too. */
    private void reconsider(@Nullable Passage via) {
        if (planning.costs.singleFile.mustTurnBack()) {
            review(via, false);
            return;
        }
        if (via != null || method() != RoutingSpec.Method.QUICKEST) {
            return;
        }
        Passage blocked = route.is(Route.Kind.WHOLE) ? avoidance.blocked() : null;
        if (blocked != null && planning.find(blocked) == Route.Kind.WHOLE && comparison.isAsGoodThrough(blocked)) {
            change(Route.Kind.WHOLE, null);
            schedule();
        } else if (isInDoubt()) {
            review(null, false);
        }
    }

    /** Returns whether they have seen a door other than believed or, on a search, anything new. */
    private boolean looksRound() {
        if (route.isChosen()
                && !person.hasTurn(route.isSearch() ? DECISIONS_BETWEEN_LOOKS / 2 : DECISIONS_BETWEEN_LOOKS)) {
            return false;
        }
        perception.look(
                !route.isChosen() || person.hasTurn(2 * DECISIONS_BETWEEN_LOOKS),
                !route.exists() || (route.isSearch() && follower.isAtTheEnd()),
                TravellerGoal.of(person).offer());
        boolean getsOn = perception.sawNews() && route.isSearch();
        if (getsOn) {
            StuckDetection.startOver(person.agents, person.row, route, boardAccess);
        }
        return perception.doorChanged() || getsOn;
    }

    private boolean isSearchOver(RouteFollower.Place place) {
        return place == RouteFollower.Place.BESIDE_IT
                || (person.hasTurn(DECISIONS_BETWEEN_LOOKS / 2) && follower.isAtTheEnd());
    }

    private boolean usesQuadtree() {
        return method() == RoutingSpec.Method.QUADTREE;
    }

    private RoutingSpec.Method method() {
        return RouteChoiceFeature.routingOf(person.kind()).getMethod();
    }

    /** Whether another route may have become better. */
    private boolean isInDoubt() {
        if (LeaderFollowing.shown(person.agents, person.row) != Route.NONE) {
            return false;
        }
        boolean queues = route.getFloat(Field.WAIT) > RouteSwitchDecision.QUEUE_SECONDS;
        if (person.tick() < route.get(Field.REVIEW_TICK)) {
            return queues && isNearLine();
        }
        return queues
                || (route.is(Route.Kind.WHOLE)
                        && (person.hasMemory() || world.spec().hasSmoke() || !isShortest()));
    }

    private boolean isNearLine() {
        InteractiveObject object = person.hasMemory() ? person.object() : null;
        if (object == null) {
            return false;
        }
        int side = person.memory.side();
        int back = InteractiveObject.waiting(person.stateOf(object), side);
        return person.distanceTo(object.placeX(side, back), object.placeY(side, back)) < COMPARING_METRES;
    }

    private boolean isShortest() {
        if (person.seeksSeat()) {
            return true;
        }
        RouteStartPoint footing = person.footing;
        for (int area : TravellerGoal.of(person).areas()) {
            if (boardAccess
                            .safeRouteTo(area, person.agents.kind[person.row])
                            .find(footing.triangle, footing.x, footing.y, scratch)
                    && scratch.distance < person.agents.remaining[person.row] - 1) {
                return false;
            }
        }
        return true;
    }

    private void choose(@Nullable Passage via) {
        adopt(planning.find(via), via);
        route.set(Field.CONFIRMED, 0);
        schedule();
    }

    private void review(@Nullable Passage via, boolean wasPushed) {
        Route.Kind kind = planning.find(via);
        boolean changes = kind != route.kind() || comparison.favoursFound(wasPushed);
        if (kind != route.kind()) {
            adopt(kind, via);
        } else if (changes) {
            change(kind, via);
        }
        route.set(
                Field.CONFIRMED,
                changes || comparison.isTempted ? 0 : Math.min(MOST_DOUBLINGS, route.get(Field.CONFIRMED) + 1));
        schedule();
    }

    private void change(Route.Kind kind, @Nullable Passage via) {
        if (comparison.isOtherWay) {
            route.set(Field.CHANGES, route.get(Field.CHANGES) + 1);
            person.announce(Event.Kind.REROUTED, 0);
            if (person.hasMemory()) {
                perception.remember();
            }
        }
        adopt(kind, via);
    }

    private void schedule() {
        float wait = route.getFloat(Field.WAIT);
        int patience = 1 << route.get(Field.CONFIRMED);
        float seconds = wait > RouteSwitchDecision.QUEUE_SECONDS
                ? Math.min(patience - 1, REVIEW_SHARE * wait)
                : IDLE_REVIEW_SECONDS * patience;
        seconds = world.spec().hasSmoke() ? Math.min(seconds, SMOKE_REVIEW_SECONDS) : seconds;
        double luck = world.chance().uniform(person.id(), -person.tick(), RandomDrawPurpose.RECONSIDER);
        seconds = Math.max(seconds, planning.search.effort / PASSAGES_A_SECOND);
        route.set(Field.REVIEW_TICK, person.tick() + world.clock().tickAt(seconds * (0.5 + luck)));
        route.set(Field.DOORS, boardAccess.closedDoorsCode());
    }

    private void adopt(Route.Kind kind, @Nullable Passage via) {
        RouteSearch search = planning.search;
        if (person.hasMemory() && (kind != Route.Kind.EXPLORING || !route.is(Route.Kind.EXPLORING))) {
            person.memory.setSearchingSince(person.tick());
        }
        if (kind == Route.Kind.LOST) {
            route.replace(kind, List.of());
            return;
        }
        if (route.is(Route.Kind.LOST)) {
            StuckDetection.note(person.agents, person.row, boardAccess);
        }
        route.replace(kind, usesQuadtree() ? quadtree.relaid() : search.way);
        route.setFloat(Field.END_X, search.endX);
        route.setFloat(Field.END_Y, search.endY);
        route.set(Field.END_ROOM, search.endRoom);
        route.set(Field.OBJECT, search.object);
        route.set(Field.VIA, via == null ? Route.NONE : via.index());
        if (search.area != Route.NONE) {
            person.agents.goal[person.row] = search.area;
        }
        if (via != null && !person.isRegular()) {
            search.way.forEach(passage -> person.memory.hearOf(passage.opening()));
        }
        follower.bear(scratch);
        StuckDetection.reroute(person.agents, person.row, route, scratch.distance);
    }
}
