package org.throng.engine.routing.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;

/** Finds the best way for the current walker: A* over the passages, each with the best {@link PartialRoute} that reaches it. */
final class RouteSearch {
    /** An explorer is loath to pass a gate, behind which it may be hard to turn back, or to go to the wrong floor. */
    private static final float RELUCTANCE_SECONDS = 120;

    /** After so many passages the search makes for the goal, and takes the first way that it finds. */
    private static final int MOST_PASSAGES = 3000;

    /** Nobody goes further out of their way to take a passage that they are shown. */
    private static final float MOST_DETOUR_METRES = 20;

    /** The way found, first passage first. */
    final List<Passage> way = new ArrayList<>();

    /** Where it ends, and the area or object there, if any. */
    float endX;

    float endY;
    int endRoom;
    int area;
    int object;

    /** How many passages the last search has looked beyond. */
    int effort;

    private final WalkerCursor person;
    private final Passages passages;
    private final RouteCosts costs;
    private final RouteSearchTargets targets;
    private final SearchHeap frontier = new SearchHeap();
    private final NextRouteStretch bearing = new NextRouteStretch();
    private final ClearableIntSet reached;
    private final ClearableIntSet closed;
    private final PartialRoute[] ways;
    private final PartialRoute start = new PartialRoute();
    private PartialRoute trial = new PartialRoute();
    private @Nullable PartialRoute last;
    private @Nullable Passage via;
    private boolean explores;
    private float goalHeight;
    private float best;

    RouteSearch(WalkerCursor person, RouteCosts costs, RouteSearchTargets targets) {
        this.person = person;
        this.costs = costs;
        this.targets = targets;
        passages = person.world.passages();
        reached = new ClearableIntSet(passages.count());
        closed = new ClearableIntSet(passages.count());
        ways = new PartialRoute[passages.count()];
    }

    /** To the best target, through the given passage if that can be done. Returns whether there is a way. */
    boolean toTargets(@Nullable Passage through) {
        explores = false;
        return targets.count() > 0 && ((through != null && run(through)) || run(null));
    }

    /** The same to the best room that has a way out which they do not know, or to a target. */
    boolean toTheUnknown(@Nullable Passage through, float heightOfGoal) {
        goalHeight = heightOfGoal;
        explores = true;
        return (through != null && run(through)) || run(null);
    }

    private boolean run(@Nullable Passage through) {
        way.clear();
        effort = 0;
        costs.begin(start);
        if (through != null) {
            boolean knewThePlace = costs.knowledge.knowsThePlace();
            costs.knowledge.setKnowsThePlace(true);
            via = through;
            boolean isFound = search(person.room(), person.footing.triangle, through);
            costs.knowledge.setKnowsThePlace(knewThePlace);
            via = null;
            if (!isFound) {
                return false;
            }
            PartialRoute there = ways[through.index()];
            start.copy(there);
            start.passage = through;
            start.before = null;
            start.x = there.x;
            start.y = there.y;
            return search(through.to(), through.landingTriangle(), through);
        }
        return search(person.room(), person.footing.triangle, null);
    }

    /** From the start, which lies in the room, and never back through the given passage. Adds what it finds to the way. */
    private boolean search(int room, int triangle, @Nullable Passage onlyForward) {
        frontier.clear();
        reached.clear();
        closed.clear();
        if (onlyForward != null && onlyForward.reverse() != Passages.NONE) {
            closed.add(onlyForward.reverse());
        }
        last = null;
        best = Float.POSITIVE_INFINITY;
        expand(start, room, triangle);
        while (frontier.leastCost() < best && (last == null || effort < MOST_PASSAGES)) {
            Passage entry = passages.get(frontier.removeLeast());
            if (!closed.add(entry.index())) {
                continue;
            }
            effort++;
            PartialRoute partial = ways[entry.index()];
            if (via != null ? via.index() == entry.index() : explores && leadsOn(entry.to())) {
                end(partial, partial.estimate, null, entry.to(), entry.landingX(), entry.landingY());
            } else {
                expand(partial, entry.to(), entry.landingTriangle());
            }
        }
        int first = way.size();
        for (PartialRoute part = last; part != null && part.before != null; part = part.before) {
            way.add(Objects.requireNonNull(part.passage));
        }
        Collections.reverse(way.subList(first, way.size()));
        return last != null;
    }

    private void expand(PartialRoute from, int room, int triangle) {
        for (RouteSearchTargets.Target target = via == null ? targets.firstIn(room) : null;
                target != null;
                target = target.nextInRoom) {
            finish(from, room, triangle, target);
        }
        Passage entry = from.passage;
        for (Passage exit : passages.exits(room)) {
            // Whoever overrates a long wait would otherwise walk it off in circles.
            boolean circles = via == null && entry != null && exit.to() == person.room();
            if (!circles
                    && (entry == null || exit.index() != entry.reverse())
                    && !closed.has(exit.index())
                    && costs.knowledge.admits(exit)) {
                relax(from, exit);
            }
        }
    }

    private boolean leadsOn(int room) {
        for (Passage exit : passages.exits(room)) {
            if (!costs.knowledge.knows(exit) && costs.knowledge.fits(exit)) {
                return true;
            }
        }
        return false;
    }

    private void relax(PartialRoute from, Passage exit) {
        int index = exit.index();
        costs.pass(from, exit, via == null ? targets.compass : null, trial);
        trial.extraSeconds += explores && via == null ? reluctance(exit) : 0;
        float seconds = costs.preferences.seconds(trial);
        float rest = costs.preferences.leastPerMetre * metresLeft(exit);
        trial.estimate = (effort < MOST_PASSAGES ? seconds : 0) + rest;
        if (rest < Float.POSITIVE_INFINITY && (reached.add(index) || trial.estimate < ways[index].estimate)) {
            frontier.add(trial.estimate, index);
            PartialRoute spare = ways[index];
            ways[index] = trial;
            trial = spare == null ? new PartialRoute() : spare;
        }
    }

    private float reluctance(Passage exit) {
        Passage.Trip trip = exit.trip();
        boolean leadsOff = trip != null
                && Math.abs(trip.exit().height() - goalHeight)
                        > Math.abs(trip.entry().height() - goalHeight);
        return leadsOff || person.world.facilities().gateAt(exit.doorWay()) != null ? RELUCTANCE_SECONDS : 0;
    }

    /** At least, from the end of the trial way. */
    private float metresLeft(Passage exit) {
        if (via != null) {
            float left = via.index() == exit.index() ? 0 : via.distanceFrom(trial.x, trial.y);
            boolean isNear = trial.metres + left < via.distanceFrom(person.x(), person.y()) + MOST_DETOUR_METRES;
            return isNear && (exit.trip() == null || via.index() == exit.index()) ? left : Float.POSITIVE_INFINITY;
        }
        GoalRoomsAndDistances.Compass compass = targets.compass;
        if (compass == null) {
            return targets.count() == 1 && !explores
                    ? PlaneGeometry.length(targets.get(0).x - trial.x, targets.get(0).y - trial.y)
                    : 0;
        }
        int index = exit.index();
        if (compass.metres()[index] == 0 || compass.metres()[index] == Float.POSITIVE_INFINITY) {
            return compass.metres()[index];
        }
        // The corner is that of the passage's middle, and from its side there may be a better one.
        float viaCorner = PlaneGeometry.length(compass.cornerX()[index] - trial.x, compass.cornerY()[index] - trial.y)
                + compass.metresFromCorner()[index];
        return Math.min(viaCorner, compass.metres()[index]);
    }

    private void finish(PartialRoute from, int room, int triangle, RouteSearchTargets.Target target) {
        float x = target.x;
        float y = target.y;
        if (target.area != Route.NONE) {
            // The nearest part of an area will do, if it lies in this room.
            ScenarioArea goal = person.world.area(target.area);
            Coordinate nearest = goal.contains(from.x, from.y)
                    ? new Coordinate(from.x, from.y)
                    : goal.nearestTo(from.rootX(), from.rootY());
            if (staysInRoom(from, room, triangle, (float) nearest.x, (float) nearest.y)) {
                x = (float) nearest.x;
                y = (float) nearest.y;
            } else if (isStraight(from, triangle, target.area)
                    && staysInRoom(from, room, triangle, from.x + bearing.toX, from.y + bearing.toY)) {
                x = from.x + bearing.toX;
                y = from.y + bearing.toY;
            }
        }
        costs.finish(from, x, y, target.area, target.object, trial);
        end(from, costs.preferences.seconds(trial) + target.seconds, target, room, x, y);
    }

    private boolean isStraight(PartialRoute from, int triangle, int goal) {
        return person.boardAccess
                        .safeRouteTo(goal, person.agents.kind[person.row])
                        .find(triangle, from.x, from.y, bearing)
                && bearing.side == 0
                && bearing.entry < 0;
    }

    /** The walk is traced from a point well inside the room's entry to just short of its end, which may lie on a wall. */
    private boolean staysInRoom(PartialRoute from, int room, int triangle, float x, float y) {
        Passage entry = from.passage;
        float fromX = entry == null ? from.x : entry.landingX();
        float fromY = entry == null ? from.y : entry.landingY();
        float share = Math.max(0, 1 - 0.01f / (PlaneGeometry.length(x - fromX, y - fromY) + 1e-6f));
        int end = share == 0
                ? triangle
                : passages.mesh()
                        .walk(triangle, fromX, fromY, fromX + share * (x - fromX), fromY + share * (y - fromY));
        return end != NavMesh.NONE && passages.rooms().of(end) == room;
    }

    private void end(
            PartialRoute from, float seconds, RouteSearchTargets.@Nullable Target target, int room, float x, float y) {
        if (seconds < best) {
            best = seconds;
            last = from;
            area = target == null ? Route.NONE : target.area;
            object = target == null ? Route.NONE : target.object;
            endRoom = room;
            endX = x;
            endY = y;
        }
    }
}
