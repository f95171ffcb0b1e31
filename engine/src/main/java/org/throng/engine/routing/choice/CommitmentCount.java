package org.throng.engine.routing.choice;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.Person;
import org.throng.engine.routing.knowledge.Senses;
import org.throng.engine.routing.queues.ArrivalCounts;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.Densities;
import org.throng.engine.routing.queues.FlightTraffic;
import org.throng.engine.routing.route.Progress;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.world.Behaviour;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.engine.world.links.Link;
import org.throng.engine.world.links.Mouth;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Rooms;
import org.throng.proto.RouteTraffic;

/** Once a second, reports where the people of one region are bound, and how soon they will be there. */
final class CommitmentCount implements Behaviour {
    /** Somebody whose expected wait grows by so much weighs their route again at once. */
    private static final float NEWS_SECONDS = 5;

    private static final float HELD_UP = 0.5f;

    /** Among so many people a square metre, one queues for the next bottleneck whatever the counts say. */
    private static final float CROWDED = 1;

    /** So near a stair, people count as on it. */
    private static final float ENTERING_METRES = 3;

    private final RouteChoiceFeature feature;
    private final World world;
    private final Bulletin bulletin;
    private final Person person;
    private final WayCosts costs;
    private final Forecast forecast;
    private final RouteFollower follower;
    private final ArrivalCounts counts;
    private final FlightTraffic flights;
    private final Densities densities;

    CommitmentCount(RouteChoiceFeature feature, Bulletin bulletin) {
        this.feature = feature;
        this.bulletin = bulletin;
        world = feature.world;
        person = new Person(world, bulletin);
        costs = new WayCosts(feature, person, new Senses(person, feature.sightlines));
        forecast = new Forecast(person, costs);
        follower = new RouteFollower(feature, person);
        counts = new ArrivalCounts(feature.bottlenecks);
        flights = new FlightTraffic(bulletin);
        densities = new Densities(world, bulletin);
    }

    @Override
    public void report(Agents agents) {
        if (!world.clock().countsAt(bulletin.tick())) {
            return;
        }
        for (int agent = 0; agent < agents.size(); agent++) {
            // Those in an object's line are on the board already.
            if (world.isOwnWalker(agents, agent)
                    && person.turnTo(agents, agent).route.exists()
                    && person.isUnderWay()
                    && !person.isInLine()
                    && foresee()) {
                count();
                countOnFlight();
            }
        }
        RouteTraffic.Builder report = bulletin.report().getRoutesBuilder();
        counts.drainTo(report);
        flights.drainTo(report);
        costs.singleFile.drainTo(report);
        report.setDensities(densities.count(agents));
    }

    /** Returns false for somebody who is nowhere on their route. */
    private boolean foresee() {
        costs.adoptClock();
        Route route = person.route;
        if (person.room() != Rooms.NONE) {
            forecast.ofRoute(null);
            costs.singleFile.count();
            countFlow();
            return true;
        }
        int ride = follower.nextRide(route.cursor());
        Passage.Trip trip = ride == route.end()
                ? null
                : world.passages().get(route.words[ride]).trip();
        if (trip == null || trip.link().spec().getLevel() != person.level()) {
            return false;
        }
        trip = trip.among(bulletin.links());
        float seconds = trip.link().isLift()
                ? (float) trip.link().travelSeconds(trip.entry(), trip.exit()) / 2
                : trip.exit().distanceFrom(person.x(), person.y()) / trip.link().speed(trip.exit());
        forecast.afterRide(ride, trip, seconds);
        return true;
    }

    private void countOnFlight() {
        Agents agents = person.agents;
        if (agents.mouth[person.row] == Agents.NONE) {
            return;
        }
        Mouth exit = world.links().mouth(agents.destination[person.row]);
        Mouth next = world.links().mouth(agents.mouth[person.row]);
        Link link = bulletin.links().of(exit);
        boolean isOn = link.spec().getLevel() == person.level();
        if (!link.carries()
                && (isOn
                        || (next.floor() == person.level()
                                && next.distanceFrom(person.x(), person.y()) < ENTERING_METRES))) {
            flights.count(exit);
        } else if (isOn
                && !link.isLift()
                && agents.impatience[person.row] > HELD_UP / 2
                && exit.distanceFrom(person.x(), person.y()) < ENTERING_METRES) {
            flights.countBlocked(exit);
        }
    }

    /** Profiles mind opposing flows in wide passages too, so each counts at the next one. */
    private void countFlow() {
        Route route = person.route;
        if (feature.hasProfiles && route.cursor() < route.end()) {
            Passage next = world.passages().get(route.words[route.cursor()]);
            if (feature.bottlenecks.of(next) == Bottlenecks.NONE) {
                counts.add(
                        next.index(),
                        next.distanceFrom(person.x(), person.y()) / Link.STANDARD_SPEED,
                        Bottlenecks.ADULT);
            }
        }
    }

    private void count() {
        Agents agents = person.agents;
        boolean isInMovingQueue = false;
        for (int k = 0; k < forecast.count; k++) {
            int bottleneck = forecast.bottlenecks[k];
            counts.add(
                    bottleneck,
                    forecast.arrivalSeconds[k],
                    feature.bottlenecks.load(bottleneck, agents.kind[person.row], bulletin));
            boolean isQueue = forecast.waitSeconds[k] > Comparison.QUEUE_SECONDS
                    || (k == 0 && agents.crowding[person.row] > CROWDED);
            isInMovingQueue |= isQueue && costs.waits.isMoving(bottleneck);
        }
        if (isInMovingQueue && agents.impatience[person.row] > HELD_UP) {
            Progress.excuse(agents, person.row, bulletin, world.clock());
        }
        Route route = person.route;
        float wait = forecast.totalWaitSeconds();
        if (wait > 2 * route.getFloat(Field.WAIT) + NEWS_SECONDS) {
            route.set(Field.REVIEW_TICK, 0);
            route.set(Field.CONFIRMED, 0);
        }
        route.setFloat(Field.WAIT, wait);
    }
}
