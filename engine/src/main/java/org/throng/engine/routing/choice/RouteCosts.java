package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.ObjectSightingBits;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.Passage;

/** Carries a way on, passage by passage, and adds up what it costs the current walker: walk, effort and wait. Reused. */
final class RouteCosts {
    /** Each judges each queue a little differently, by up to this share, so that shares shift smoothly. */
    private static final float WAIT_BIAS = 0.05f;

    /**
     * A crowd at a door is no orderly line, so people reckon also with those who come after them: by up to this share of
     * their own walk there, and these seconds. Without that, only those at the very back would ever leave for another.
     */
    private static final float JOSTLING = 1.2f;

    private static final float MOST_JOSTLING_SECONDS = 20;

    final PassageBeliefs knowledge;
    final RouteDiscomfortCosts preferences;
    final ExpectedWaits waits;
    final SingleFileRules singleFile;

    /** Of the passage or the end last reached: its bottleneck or {@code NONE}, how soon they reach it, and the wait. */
    int bottleneck;

    float arrivalSeconds;
    float waitSeconds;

    private final WalkerCursor person;
    private final Bottlenecks bottlenecks;

    /** Those at which they are counted already. */
    private final ClearableIntSet committed;

    private long bias;
    private boolean seesAllQueues;

    RouteCosts(RouteChoiceFeature feature, WalkerCursor person, TravellerPerception perception) {
        this.person = person;
        bottlenecks = feature.bottlenecks;
        waits = new ExpectedWaits(bottlenecks, person.boardAccess);
        knowledge = new PassageBeliefs(person, perception);
        preferences = new RouteDiscomfortCosts(person, knowledge, waits);
        singleFile = new SingleFileRules(feature, person);
        committed = new ClearableIntSet(bottlenecks.count());
    }

    /** Takes on the present person's tastes and knowledge. */
    void adopt() {
        knowledge.adopt();
        preferences.adopt();
        seesAllQueues = false;
        bias = person.world.chance().bits(person.world.decider(person.id()), 0, RandomDrawPurpose.WAIT_BIAS);
        markCommitments();
    }

    /** Reckons with the true queues and nothing else, to tell when the present person will be where. */
    void adoptClock() {
        preferences.adoptNone(true);
        seesAllQueues = true;
        markCommitments();
    }

    private void markCommitments() {
        committed.clear();
        Route route = person.route;
        if (route.exists()) {
            for (int at = route.cursor(); at < route.end(); at++) {
                mark(bottlenecks.of(person.world.passages().get(route.words[at])));
            }
            mark(atEnd(route.is(Route.Kind.WHOLE) ? person.goal() : Route.NONE, route.get(Field.OBJECT)));
        }
    }

    private void mark(int counted) {
        if (counted != Bottlenecks.NONE) {
            committed.add(counted);
        }
    }

    private int atEnd(int area, int object) {
        if (object != Route.NONE) {
            return person.world.facilities().get(object).usable == null
                    ? Bottlenecks.NONE
                    : bottlenecks.ofObject(object);
        }
        return area == Route.NONE ? Bottlenecks.NONE : bottlenecks.ofExit(area);
    }

    /** Makes it the way that has not left their footing. */
    void begin(PartialRoute way) {
        way.begin(
                person.footing.x,
                person.footing.y,
                person.agents.headingX[person.row],
                person.agents.headingY[person.row]);
    }

    /** Makes {@code way} the way {@code from} and on through the passage, at the point that suits the compass. */
    void pass(PartialRoute from, Passage exit, GoalRoomsAndDistances.@Nullable Compass compass, PartialRoute way) {
        way.copy(from);
        way.passage = exit;
        way.pass(exit.leftX(), exit.leftY(), exit.rightX(), exit.rightY());
        Passage.Trip trip = exit.trip();
        bottleneck = bottlenecks.of(exit);
        if (bottleneck != Bottlenecks.NONE || compass == null) {
            way.reachOn(exit);
        }
        queue(way, seesAllQueues || knowledge.knowsQueueAt(exit));
        if (compass != null && trip == null) {
            way.reachOn(exit, compass.cornerX()[exit.index()], compass.cornerY()[exit.index()]);
        }
        preferences.cross(from, way, exit);
        way.extraSeconds += seesAllQueues ? 0 : singleFile.seconds(from, exit);
        if (trip != null) {
            trip = trip.among(person.boardAccess.links());
            way.extraSeconds += preferences.ride(trip, exit);
            way.delaySeconds += (float) trip.link().usualSeconds(trip.entry(), trip.exit());
            comeOut(exit, trip, way);
        }
    }

    /** Starts the way's line anew at the end of a ride. */
    static void comeOut(Passage ride, Passage.Trip trip, PartialRoute way) {
        LinkMouth exit = trip.exit();
        way.restart(ride.landingX(), ride.landingY(), exit.x(0, 1) - exit.ax(), exit.y(0, 1) - exit.ay());
    }

    /** Makes {@code way} the way {@code from} and on to a point of its room, which may be an area's or an object's. */
    void finish(PartialRoute from, float x, float y, int area, int object, PartialRoute way) {
        way.copy(from);
        way.passage = null;
        way.pass(x, y, x, y);
        way.reach(x, y);
        preferences.cross(from, way, null);
        bottleneck = atEnd(area, object);
        if (seesAllQueues
                || object == Route.NONE
                || ObjectSightingBits.isPresent(person.memory.sighting(object), person.seconds())) {
            queue(way, true);
        } else {
            queue(way, false);
            waitSeconds = ObjectSightingBits.expectedWaitSeconds(person.memory.sighting(object), person.seconds());
            way.waitSeconds += preferences.heedsQueues ? waitSeconds : 0;
        }
    }

    /** The time of arrival is that of an average walker, since a queue is no race. */
    private void queue(PartialRoute way, boolean isKnown) {
        waitSeconds = 0;
        if (bottleneck == Bottlenecks.NONE) {
            return;
        }
        arrivalSeconds = way.metres / LevelLink.STANDARD_SPEED + way.delaySeconds;
        InteractiveObject object = bottlenecks.object(bottleneck);
        if (isKnown && preferences.heedsQueues) {
            int own = committed.has(bottleneck)
                    ? bottlenecks.load(bottleneck, person.agents.kind[person.row], person.boardAccess)
                    : 0;
            waitSeconds = waits.at(bottleneck, arrivalSeconds, own);
            way.delaySeconds += waitSeconds;
            float judged = 1 + WAIT_BIAS * (2 * (float) KeyedRandom.unit(KeyedRandom.derive(bias, bottleneck)) - 1);
            way.waitSeconds += judged * waitSeconds;
            if (!seesAllQueues && object == null && waitSeconds > 0) {
                float jostling = Math.min(Math.min(waitSeconds, MOST_JOSTLING_SECONDS), JOSTLING * arrivalSeconds);
                float longest = waits.longestBetween(bottleneck, arrivalSeconds, arrivalSeconds + jostling, own);
                way.overtakenSeconds = Math.max(way.overtakenSeconds, judged * (longest - waitSeconds));
                waitSeconds = Math.max(waitSeconds, longest);
            }
        }
        way.extraSeconds += object == null || person.stateOf(object).getThrownOpen()
                ? 0
                : object.turnSeconds(object.spec.getStart());
    }
}
