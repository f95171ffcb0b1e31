package org.throng.engine.routing.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.footing.RouteStartPoint;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.passages.ShortestLineThroughPassages;

/** Walks the current walker along their route: keeps their place in it, mends it when they are pushed off, and finds the next corner. */
public final class RouteFollower {
    /** How somebody stands to their route. */
    enum Place {
        ON_IT,
        /** Just beside it, and it now leads back. */
        BESIDE_IT,
        OFF_IT
    }

    /** Somebody who is pushed back through so many passages is still on their route. */
    private static final int MOST_BACK = 3;

    /** Added to what is left of a search, so that its end is not taken for the goal. */
    private static final float BEYOND_SEARCH_METRES = 2;

    /** Codes of what somebody heads for, beside the side of a corner plus 1. */
    private static final int ON_LINK = 3;

    private static final int CODES = 4;

    private final WalkerCursor person;
    private final Route route;
    private final Passages passages;
    private final Bottlenecks bottlenecks;
    private final ShortestLineThroughPassages funnel;
    private final NextRouteStretch shared = new NextRouteStretch();

    public RouteFollower(RouteChoiceFeature feature, WalkerCursor person) {
        this.person = person;
        route = person.route;
        passages = person.world.passages();
        bottlenecks = feature.bottlenecks;
        funnel = new ShortestLineThroughPassages(passages);
    }

    /** Moves the route's cursor to their room. */
    Place follow() {
        int room = person.room();
        int cursor = route.cursor();
        // Ahead first, in case the route comes through a room twice.
        for (int at = cursor; at <= route.end(); at++) {
            if (roomAt(at) == room) {
                passUpTo(at);
                return Place.ON_IT;
            }
        }
        for (int at = cursor - 1;
                at >= Math.max(Route.FIRST, cursor - MOST_BACK) && passageAt(at).isPlain();
                at--) {
            if (roomAt(at) == room) {
                route.set(Field.CURSOR, at);
                return Place.ON_IT;
            }
        }
        return leadBack(room, roomAt(cursor)) ? Place.BESIDE_IT : Place.OFF_IT;
    }

    private Passage passageAt(int position) {
        return passages.get(route.words[position]);
    }

    private int roomAt(int position) {
        return position < route.end() ? passageAt(position).from() : route.get(Field.END_ROOM);
    }

    /** Tells the board of the bottlenecks passed, which shows that their queues move. */
    private void passUpTo(int position) {
        for (int at = route.cursor(); at < position; at++) {
            int bottleneck = bottlenecks.of(passageAt(at));
            if (bottleneck != Bottlenecks.NONE) {
                person.boardAccess
                        .report()
                        .getRoutesBuilder()
                        .getPassedBuilder()
                        .addKeys(bottleneck)
                        .addValues(person.tick());
            }
        }
        route.set(Field.CURSOR, position);
    }

    /** By one passage or, over a sliver, by two. */
    private boolean leadBack(int room, int home) {
        Passage direct = exitUnderfoot(room, home);
        if (direct != null) {
            route.prepend(direct, route.cursor());
            return true;
        }
        for (Passage first : passages.exits(room)) {
            Passage second = isUnderfoot(first) ? exitUnderfoot(first.to(), home) : null;
            if (second != null) {
                route.prepend(second, route.cursor());
                route.prepend(first, route.cursor());
                return true;
            }
        }
        return false;
    }

    private @Nullable Passage exitUnderfoot(int room, int to) {
        for (Passage exit : passages.exits(room)) {
            if (exit.to() == to && isUnderfoot(exit)) {
                return exit;
            }
        }
        return null;
    }

    /** Whether they can have come through it since they last decided. */
    private boolean isUnderfoot(Passage passage) {
        return passage.isPlain()
                && passage.width() > 2 * person.agents.radius[person.row]
                && passage.distanceFrom(person.footing.x, person.footing.y)
                        < person.world.longestStride() * person.world.clock().ticksPerDecision();
    }

    /** In the route's last room, or near its end, which may lie in an opening. */
    boolean isAtTheEnd() {
        return route.cursor() == route.end()
                || (nextRide(route.cursor()) == route.end()
                        && route.end() - route.cursor() <= MOST_BACK
                        && person.distanceTo(route.getFloat(Field.END_X), route.getFloat(Field.END_Y))
                                < GoalOrExplorationRouting.THERE_METRES);
    }

    /** The position of the first trip on a link from this one on; the route's end if there is none. */
    int nextRide(int position) {
        int at = position;
        while (at < route.end() && passageAt(at).trip() == null) {
            at++;
        }
        return at;
    }

    void bear(NextRouteStretch bearing) {
        RouteStartPoint footing = person.footing;
        int ride = tie(route.cursor(), footing.x, footing.y);
        float stretch = funnel.next();
        Passage.Trip trip = ride == route.end() ? null : passageAt(ride).trip();
        if (funnel.side == 0 && trip == null && takesSharedRoute()) {
            bearing.copy(shared);
            return;
        }
        bearing.straightTo(funnel.x - footing.x, funnel.y - footing.y);
        bearing.side = funnel.side;
        int code = CODES * funnel.position() + funnel.side + 1;
        if (route.get(Field.CORNER) != code) {
            route.set(Field.CORNER, code);
            measureFrom(funnel.position(), funnel.x, funnel.y);
        }
        bearing.distance = stretch + route.getFloat(Field.METRES_BEYOND);
        if (trip != null) {
            bearing.entry = trip.entry().index();
            bearing.exit = trip.exit().index();
            bearing.toLink = stretch + route.getFloat(Field.METRES_TO_LINK);
        }
    }

    /** The shared map knows the nearest part of an area from every point, so it leads on the last, straight stretch. */
    private boolean takesSharedRoute() {
        RouteStartPoint footing = person.footing;
        if (!route.is(Route.Kind.WHOLE)
                || person.goal() == Agents.NONE
                || person.seeksSeat()
                || !person.boardAccess
                        .safeRouteTo(person.goal(), person.agents.kind[person.row])
                        .find(footing.triangle, footing.x, footing.y, shared)
                || shared.side != 0
                || shared.entry >= 0) {
            return false;
        }
        for (int at = route.cursor(); at < route.end(); at++) {
            if (!passageAt(at).liesAhead(footing.x, footing.y, shared.toX, shared.toY)) {
                return false;
            }
        }
        return !person.world.facilities().hasGates()
                || route.cursor() < route.end()
                || person.canWalkStraightTo(footing.x + 0.99f * shared.toX, footing.y + 0.99f * shared.toY);
    }

    /** What is left for somebody on a link once they come out. If their goal has changed on the way, they have yet to find out. */
    float metresAfterRide() {
        int ride = route.exists() ? nextRide(route.cursor()) : route.end();
        if (ride == route.end()) {
            return BEYOND_SEARCH_METRES;
        }
        if (route.get(Field.CORNER) != CODES * ride + ON_LINK) {
            route.set(Field.CORNER, CODES * ride + ON_LINK);
            measureFrom(ride + 1, passageAt(ride).landingX(), passageAt(ride).landingY());
        }
        return route.getFloat(Field.METRES_BEYOND);
    }

    private void measureFrom(int position, float x, float y) {
        int ride = tie(position, x, y);
        float metres = length();
        route.setFloat(Field.METRES_TO_LINK, metres);
        while (ride < route.end()) {
            Passage passage = passageAt(ride);
            ride = tie(ride + 1, passage.landingX(), passage.landingY());
            metres += Objects.requireNonNull(passage.trip()).metres() + length();
        }
        route.setFloat(Field.METRES_BEYOND, metres + (route.isSearch() ? BEYOND_SEARCH_METRES : 0));
    }

    private float length() {
        float metres = funnel.next();
        while (funnel.side != 0) {
            metres += funnel.next();
        }
        return metres;
    }

    /** The corners of the route up to its end or its first link, in decimetres. */
    public List<Integer> corners() {
        List<Integer> corners = new ArrayList<>();
        tie(route.cursor(), person.footing.x, person.footing.y);
        do {
            funnel.next();
            corners.add(Math.round(10 * funnel.x));
            corners.add(Math.round(10 * funnel.y));
        } while (funnel.side != 0);
        return corners;
    }

    /** Lays the funnel from the point to the route's end or to its next trip, whose position it returns. */
    private int tie(int position, float x, float y) {
        int ride = nextRide(position);
        Passage.Trip trip = ride == route.end() ? null : passageAt(ride).trip();
        funnel.startAt(x, y);
        if (trip == null) {
            funnel.tie(route.words, position, ride, route.getFloat(Field.END_X), route.getFloat(Field.END_Y));
        } else {
            LinkMouth entry = trip.entry();
            float along = entry.fitting(entry.along(x, y), person.agents.radius[person.row]);
            funnel.tie(route.words, position, ride, entry.x(along, 0.02f), entry.y(along, 0.02f));
        }
        return ride;
    }
}
