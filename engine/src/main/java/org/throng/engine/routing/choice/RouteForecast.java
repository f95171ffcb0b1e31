package org.throng.engine.routing.choice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;

/** How one way will go for the current walker: its cost, and when they reach each bottleneck and how long they wait. Reused. */
final class RouteForecast {
    /** As they feel them. */
    float seconds;

    /** With each ride as the walk that takes as long. */
    float metres;

    /** The bottlenecks, in order. */
    int count;

    int[] bottlenecks = new int[8];
    float[] arrivalSeconds = new float[8];
    float[] waitSeconds = new float[8];

    /** Its first corner, its first link or its end, which gives the direction in which it sets off. */
    float firstX;

    float firstY;

    private boolean hasFirst;
    private final WalkerCursor person;
    private final Passages passages;
    private final RouteCosts costs;
    private PartialRoute way = new PartialRoute();
    private PartialRoute spare = new PartialRoute();

    RouteForecast(WalkerCursor person, RouteCosts costs) {
        this.person = person;
        this.costs = costs;
        passages = person.world.passages();
    }

    /** For the rest of their route, from their footing. */
    void ofRoute(GoalRoomsAndDistances.@Nullable Compass compass) {
        begin();
        followRoute(person.route.cursor(), compass);
    }

    /** The same for somebody on the link at this position of their route, who comes out so soon. */
    void afterRide(int position, Passage.Trip trip, float inSeconds) {
        begin();
        way.passage = passages.get(person.route.words[position]);
        way.delaySeconds = inSeconds;
        RouteCosts.comeOut(way.passage, trip, way);
        followRoute(position + 1, null);
    }

    void ofFound(RouteSearch search, GoalRoomsAndDistances.@Nullable Compass compass) {
        begin();
        search.way.forEach(passage -> pass(passage, compass));
        finish(search.endX, search.endY, search.area, search.object);
    }

    private void begin() {
        count = 0;
        metres = 0;
        hasFirst = false;
        costs.begin(way);
    }

    private void followRoute(int first, GoalRoomsAndDistances.@Nullable Compass compass) {
        Route route = person.route;
        for (int at = first; at < route.end(); at++) {
            pass(passages.get(route.words[at]), compass);
        }
        int area = route.is(Route.Kind.WHOLE) ? person.goal() : Route.NONE;
        finish(route.getFloat(Field.END_X), route.getFloat(Field.END_Y), area, route.get(Field.OBJECT));
    }

    private void pass(Passage passage, GoalRoomsAndDistances.@Nullable Compass compass) {
        Passage.Trip trip = passage.trip();
        metres += trip == null ? 0 : trip.metres();
        costs.pass(way, passage, compass, spare);
        note();
    }

    private void finish(float x, float y, int area, int object) {
        costs.finish(way, x, y, area, object, spare);
        note();
        metres += way.metres;
        seconds = costs.preferences.seconds(way);
    }

    private void note() {
        PartialRoute before = way;
        way = spare;
        spare = before;
        if (!hasFirst) {
            boolean hasBent = way.rootX() != person.footing.x || way.rootY() != person.footing.y;
            Passage passage = way.passage;
            boolean isRide = passage != null && passage.trip() != null;
            firstX = passage != null && isRide ? passage.middleX() : hasBent ? way.rootX() : way.x;
            firstY = passage != null && isRide ? passage.middleY() : hasBent ? way.rootY() : way.y;
            hasFirst = hasBent;
        }
        if (costs.bottleneck == Bottlenecks.NONE) {
            return;
        }
        if (count == bottlenecks.length) {
            bottlenecks = Arrays.copyOf(bottlenecks, 2 * count);
            arrivalSeconds = Arrays.copyOf(arrivalSeconds, 2 * count);
            waitSeconds = Arrays.copyOf(waitSeconds, 2 * count);
        }
        bottlenecks[count] = costs.bottleneck;
        arrivalSeconds[count] = costs.arrivalSeconds;
        waitSeconds[count++] = costs.waitSeconds;
    }

    float totalWaitSeconds() {
        float total = 0;
        for (int k = 0; k < count; k++) {
            total += waitSeconds[k];
        }
        return total;
    }

    boolean has(int bottleneck) {
        for (int k = 0; k < count; k++) {
            if (bottlenecks[k] == bottleneck) {
                return true;
            }
        }
        return false;
    }
}
