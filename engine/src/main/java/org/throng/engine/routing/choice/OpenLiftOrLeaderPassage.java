package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.LiftState;

/** The passages that the current walker is shown, and takes whatever they cost: a lift that opens, or their leader's way. */
final class OpenLiftOrLeaderPassage {
    /** People show the first bottleneck among so many passages, or else the last of them. */
    private static final int PASSAGES_AHEAD = 4;

    private final WalkerCursor person;
    private final Route route;
    private final Passages passages;
    private final Bottlenecks bottlenecks;
    private final RouteFollower follower;

    OpenLiftOrLeaderPassage(RouteChoiceFeature feature, WalkerCursor person, RouteFollower follower) {
        this.person = person;
        this.follower = follower;
        route = person.route;
        passages = person.world.passages();
        bottlenecks = feature.bottlenecks;
    }

    @Nullable
    Passage find() {
        Passage car = route.exists() && !person.world.links().banks().isEmpty() ? openCar() : null;
        int shown = LeaderFollowing.shown(person.agents, person.row);
        if (car != null || shown == Route.NONE) {
            return car;
        }
        Passage passage = passages.get(shown);
        return passage.level() == person.level() && passage.before(person.x(), person.y()) > 0 ? passage : null;
    }

    /** For somebody in the lobby of a bank: their own car if it is open and has room for them, else the nearest such. */
    private @Nullable Passage openCar() {
        int ride = follower.nextRide(route.cursor());
        Passage own = ride == route.end() ? null : passages.get(route.words[ride]);
        Passage.Trip trip = own == null ? null : own.trip();
        if (own == null
                || trip == null
                || !trip.link().isLift()
                || own.distanceFrom(person.x(), person.y()) > LevelLink.LOBBY_METRES) {
            return null;
        }
        if (hasRoom(trip.link(), trip.entry().stop())) {
            return own;
        }
        LevelLink nearest = null;
        float least = LevelLink.LOBBY_METRES;
        for (LevelLink lift : person.world.links().bankOf(trip.link())) {
            float distance = lift.mouths().get(trip.entry().stop()).distanceFrom(person.x(), person.y());
            if (distance < least && hasRoom(lift, trip.entry().stop())) {
                least = distance;
                nearest = lift;
            }
        }
        return nearest == null
                ? null
                : passages.trip(nearest, trip.entry().stop(), trip.exit().stop());
    }

    private boolean hasRoom(LevelLink lift, int stop) {
        LiftState car = person.boardAccess.board().getLifts(lift.lift());
        return !person.boardAccess.links().all().get(lift.index()).isClosed()
                && person.world.links().isJoined(lift.mouths().get(stop), person.boardAccess.board())
                && (car.getFreePlaces() >= lift.placesFor(person.kind().body().isStepFree())
                        || car.getHoldersList().contains(person.id()));
    }

    /** Lets others see which way they go. */
    void show() {
        int shown = Route.NONE;
        int end = route.exists() ? Math.min(route.end(), route.cursor() + PASSAGES_AHEAD) : 0;
        for (int at = route.cursor(); at < end; at++) {
            shown = route.words[at];
            if (bottlenecks.of(passages.get(shown)) != Bottlenecks.NONE) {
                break;
            }
        }
        person.agents.passage[person.row] = shown;
    }
}
