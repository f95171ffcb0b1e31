package org.throng.engine.routing.choice;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.BottleneckArrivalCounts;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.DensityGrid;
import org.throng.engine.routing.queues.StairTraffic;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LinkMouth;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.engine.world.passages.Passage;
import org.throng.proto.RouteTraffic;

/** Once a second, reports where the people of one region are bound, and how soon they will be there. */
final class BottleneckCommitmentReporter implements RegionBehaviour {
    /** Somebody whose expected wait grows by so much weighs their route again at once. */
    private static final float NEWS_SECONDS = 5;

    private static final float HELD_UP = 0.5f;

    /** Among so many people a square metre, one queues for the next bottleneck whatever the counts say. */
    private static final float CROWDED = 1;

    /** So near a stair, people count as on it. */
    private static final float ENTERING_METRES = 3;

    private final RouteChoiceFeature feature;
    private final World world;
    private final BoardAccess boardAccess;
    private final WalkerCursor person;
    private final RouteCosts costs;
    private final RouteForecast forecast;
    private final RouteFollower follower;
    private final BottleneckArrivalCounts counts;
    private final StairTraffic flights;
    private final DensityGrid densities;

    BottleneckCommitmentReporter(RouteChoiceFeature feature, BoardAccess boardAccess) {
        this.feature = feature;
        this.boardAccess = boardAccess;
        world = feature.world;
        person = new WalkerCursor(world, boardAccess);
        costs = new RouteCosts(feature, person, new TravellerPerception(person, feature.sightlines));
        forecast = new RouteForecast(person, costs);
        follower = new RouteFollower(feature, person);
        counts = new BottleneckArrivalCounts(feature.bottlenecks);
        flights = new StairTraffic(boardAccess);
        densities = new DensityGrid(world, boardAccess);
    }

    @Override
    public void report(Agents agents) {
        if (!world.clock().countsAt(boardAccess.tick())) {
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
        RouteTraffic.Builder report = boardAccess.report().getRoutesBuilder();
        counts.drainTo(report);
        flights.drainTo(report);
        costs.singleFile.drainTo(report);
        report.setDensities(densities.count(agents));
    }

    /** Returns false for somebody who is nowhere on their route. */
    private boolean foresee() {
        costs.adoptClock();
        Route route = person.route;
        if (person.room() != ConvexRooms.NONE) {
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
        trip = trip.among(boardAccess.links());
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
        LinkMouth exit = world.links().mouth(agents.destination[person.row]);
        LinkMouth next = world.links().mouth(agents.mouth[person.row]);
        LevelLink link = boardAccess.links().of(exit);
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
                        next.distanceFrom(person.x(), person.y()) / LevelLink.STANDARD_SPEED,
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
                    feature.bottlenecks.load(bottleneck, agents.kind[person.row], boardAccess));
            boolean isQueue = forecast.waitSeconds[k] > RouteSwitchDecision.QUEUE_SECONDS
                    || (k == 0 && agents.crowding[person.row] > CROWDED);
            isInMovingQueue |= isQueue && costs.waits.isMoving(bottleneck);
        }
        if (isInMovingQueue && agents.impatience[person.row] > HELD_UP) {
            StuckDetection.excuse(agents, person.row, boardAccess, world.clock());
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
