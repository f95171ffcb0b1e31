package org.throng.engine.routing.choice;

import java.util.List;
import org.throng.engine.routing.knowledge.ObjectSightingBits;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.passages.Passage;

/**
 * Decides whether a person gives up their route for the best one found. It takes a clear gain, and more with
 * each change. Of the many who see the same gain, only about as many change as will use it up, so a crowd does not swing.
 */
final class RouteSwitchDecision {
    /** A shorter wait is no queue. */
    static final float QUEUE_SECONDS = 1;

    /** The gain that it takes to leave a queue: so many seconds, a share of the longest wait, and one of the others. */
    private static final float LEAST_GAIN_SECONDS = 1.5f;

    private static final float LEAST_GAIN_SHARE = 0.05f;
    private static final float DOUBT_OF_FURTHER_QUEUES = 0.4f;

    /** Where no queue is at stake: for somebody on their route, and for one who has been pushed off it. */
    private static final float FREE_GAIN_SECONDS = 1;

    private static final float PUSHED_GAIN_SECONDS = 0.1f;

    /** A choice waits until the two ways are about to part. Made sooner, it would rest on queues that may never be. */
    private static final float DECIDING_SECONDS = 15;

    private static final float AS_GOOD_METRES = 12;

    /** Whether the two ways last compared have different queues or ends. */
    boolean isOtherWay;

    /** Whether the way found was clearly better, whether or not they took it. */
    boolean isTempted;

    private final WalkerCursor person;
    private final Bottlenecks bottlenecks;
    private final GoalOrExplorationRouting planning;
    private final RouteForecast present;
    private final RouteForecast found;

    RouteSwitchDecision(RouteChoiceFeature feature, WalkerCursor person, GoalOrExplorationRouting planning) {
        this.person = person;
        this.planning = planning;
        bottlenecks = feature.bottlenecks;
        present = new RouteForecast(person, planning.costs);
        found = new RouteForecast(person, planning.costs);
    }

    /** Call after a search that has found a way of the same kind as their route. */
    boolean favoursFound(boolean wasPushed) {
        Route route = person.route;
        RouteSearch search = planning.search;
        present.ofRoute(planning.targets.compass);
        found.ofFound(search, planning.targets.compass);
        int left = tightest(present, found);
        int joined = tightest(found, present);
        float wait = Math.max(waitAt(present, left), waitAt(found, joined));
        isOtherWay = wait > QUEUE_SECONDS
                || search.object != route.get(Field.OBJECT)
                || (search.area != Route.NONE && search.area != person.goal());
        isTempted = false;
        if (isBarred()) {
            return true;
        }
        if (isOtherWay && secondsToFork() > DECIDING_SECONDS) {
            return false;
        }
        float gain = present.seconds - found.seconds;
        if (!isOtherWay) {
            return gain > (wasPushed ? PUSHED_GAIN_SECONDS : FREE_GAIN_SECONDS);
        }
        int changes = route.get(Field.CHANGES);
        float weight = planning.costs.preferences.perSecond;
        float clearGain = gain / weight - Math.max(doubt(present), doubt(found)) * (1 + changes * changes);
        isTempted = clearGain > 0;
        return clearGain > 0 && isAmongThoseWhoChange(gain / weight, left, joined);
    }

    /** Whether the way just found leads straight through the passage, and is hardly longer than their route. */
    boolean isAsGoodThrough(Passage passage) {
        List<Passage> way = planning.search.way;
        found.ofFound(planning.search, planning.targets.compass);
        isOtherWay = true;
        return !way.isEmpty()
                && way.get(0).index() == passage.index()
                && way.stream().noneMatch(later -> later.to() == passage.from())
                && found.metres < person.agents.remaining[person.row] + AS_GOOD_METRES;
    }

    /** By how many seconds the forecast may be out. Each queue shapes the next, so those after the longest are the least sure. */
    private static float doubt(RouteForecast way) {
        float longest = 0;
        for (int k = 0; k < way.count; k++) {
            longest = Math.max(longest, way.waitSeconds[k]);
        }
        return LEAST_GAIN_SECONDS
                + LEAST_GAIN_SHARE * longest
                + DOUBT_OF_FURTHER_QUEUES * (way.totalWaitSeconds() - longest);
    }

    /** Until they are through the last bottleneck with which both ways begin. */
    private float secondsToFork() {
        float seconds = 0;
        for (int k = 0;
                k < Math.min(present.count, found.count) && present.bottlenecks[k] == found.bottlenecks[k];
                k++) {
            seconds = present.arrivalSeconds[k] + present.waitSeconds[k];
        }
        return seconds;
    }

    private boolean isBarred() {
        Route route = person.route;
        for (int at = route.cursor(); at < route.end(); at++) {
            if (!planning.costs.knowledge.admits(person.world.passages().get(route.words[at]))) {
                return true;
            }
        }
        int object = route.get(Field.OBJECT);
        return object != Route.NONE
                && Float.isInfinite(
                        ObjectSightingBits.expectedWaitSeconds(person.memory.sighting(object), person.seconds()));
    }

    /** Of the way's bottlenecks that the other lacks, the position of that with the longest wait or else the narrowest; -1 for none. */
    private int tightest(RouteForecast way, RouteForecast other) {
        int tightest = -1;
        float most = 0;
        for (int k = 0; k < way.count; k++) {
            float tightness = way.waitSeconds[k] + secondsEach(way, k);
            if (tightness > most && !other.has(way.bottlenecks[k])) {
                most = tightness;
                tightest = k;
            }
        }
        return tightest;
    }

    private static float waitAt(RouteForecast way, int position) {
        return position < 0 ? 0 : way.waitSeconds[position];
    }

    private float secondsEach(RouteForecast way, int position) {
        return position < 0 ? 0 : 1 / bottlenecks.capacity(way.bottlenecks[position], person.boardAccess);
    }

    /**
     * Each who changes shortens one queue and lengthens the other, so the gain is enough for only so many. Where the
     * other way lies behind them, those at the back go first; where the two set off alike, luck picks them.
     */
    private boolean isAmongThoseWhoChange(float gain, int left, int joined) {
        if (left < 0) {
            return true;
        }
        ExpectedWaits waits = planning.costs.waits;
        float rivals = 0;
        float behind = 0;
        for (int k = 0; k < present.count; k++) {
            int bottleneck = present.bottlenecks[k];
            if (k == left || (present.waitSeconds[k] > QUEUE_SECONDS && !found.has(bottleneck))) {
                float inQueue = waits.coming(bottleneck, present.arrivalSeconds[k] + present.waitSeconds[k]);
                rivals = Math.max(rivals, inQueue);
                behind = Math.max(behind, inQueue - waits.coming(bottleneck, present.arrivalSeconds[k]));
            }
        }
        float turningBack = turningBack();
        float enoughFor = gain / (secondsEach(present, left) + secondsEach(found, joined));
        double luck = person.world.chance().uniform(person.id(), person.tick(), RandomDrawPurpose.RECONSIDER);
        return turningBack * behind + (1 - turningBack) * rivals * luck < enoughFor;
    }

    /** From 0 if the two ways set off alike to 1 if in opposite directions. */
    private float turningBack() {
        float presentX = present.firstX - person.footing.x;
        float presentY = present.firstY - person.footing.y;
        float foundX = found.firstX - person.footing.x;
        float foundY = found.firstY - person.footing.y;
        float lengths = PlaneGeometry.length(presentX, presentY) * PlaneGeometry.length(foundX, foundY) + 1e-6f;
        return (1 - (presentX * foundX + presentY * foundY) / lengths) / 2;
    }
}
