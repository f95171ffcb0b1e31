package org.throng.engine.routing.choice;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.passages.SingleFileStrips;
import org.throng.proto.Commitments;

/** Bends the way of the current walker round the queues of other bottlenecks, so that passers-by do not block them. */
final class QueueAvoidance {
    /** Those who will reach a bottleneck within this time are the crowd before it, if there are so many. */
    private static final float SOON_SECONDS = 4;

    private static final float LEAST_PEOPLE = 3;

    /** What is kept clear before a bottleneck: this much, and a half disc in which the crowd stands so densely. */
    private static final float CLEAR_METRES = 1.2f;

    private static final float DENSITY = 4;

    /** A wider passage is the arm of a junction, through which streams must cross. */
    private static final float WIDEST_METRES = 3;

    /** From so far before that people begin to bend. */
    private static final float FORESIGHT_METRES = 8;

    /** Somebody who is so impatient, and so near a bottleneck, stands in its way. */
    private static final float HELD_UP = 0.7f;

    private static final float AT_HAND_METRES = 0.5f;

    private final WalkerCursor person;
    private final Route route;
    private final Passages passages;
    private final Bottlenecks bottlenecks;
    private final SingleFileStrips strips;
    private final ExpectedWaits waits;
    private final ClearableIntSet listedRooms;
    private final Passage[][] queuesOfRoom;
    private List<Commitments> counted = List.of();

    QueueAvoidance(RouteChoiceFeature feature, WalkerCursor person, ExpectedWaits waits) {
        this.person = person;
        this.waits = waits;
        route = person.route;
        passages = person.world.passages();
        strips = feature.strips;
        bottlenecks = feature.bottlenecks;
        listedRooms = new ClearableIntSet(passages.rooms().count());
        queuesOfRoom = new Passage[passages.rooms().count()][];
    }

    void bend(NextRouteStretch bearing) {
        for (Passage exit : queuesIn(person.room())) {
            if (!route.has(exit.index())) {
                bendRound(exit, bearing);
            }
        }
    }

    /** The room's exits with a crowd before them. They are the same for everybody until the next count. */
    @SuppressWarnings("ReferenceEquality") // Only saves work.
    private Passage[] queuesIn(int room) {
        List<Commitments> latest = person.boardAccess.board().getRoutes().getCommitmentsList();
        if (latest != counted) {
            counted = latest;
            listedRooms.clear();
        }
        if (listedRooms.add(room)) {
            queuesOfRoom[room] = Arrays.stream(passages.exits(room))
                    .filter(exit -> isNarrow(exit) && waits.coming(exit.index(), SOON_SECONDS) >= LEAST_PEOPLE)
                    .toArray(Passage[]::new);
        }
        return queuesOfRoom[room];
    }

    /** The bottleneck that they are held up right in front of, and block for others, though their route leads elsewhere. */
    @Nullable
    Passage blocked() {
        if (person.agents.impatience[person.row] < HELD_UP) {
            return null;
        }
        for (Passage exit : passages.exits(person.room())) {
            if (exit.distanceFrom(person.footing.x, person.footing.y) < AT_HAND_METRES
                    && exit.before(person.footing.x, person.footing.y) > 0
                    && isNarrow(exit)
                    && !route.has(exit.index())
                    && waits.coming(exit.index(), SOON_SECONDS) >= LEAST_PEOPLE + 2 * waits.oncoming(exit, SOON_SECONDS)
                    && !strips.enters(exit)) {
                return exit;
            }
        }
        return null;
    }

    /** Whether it is a bottleneck that people walk into. */
    private boolean isNarrow(Passage exit) {
        return exit.width() <= WIDEST_METRES
                && bottlenecks.of(exit) == exit.index()
                && !bottlenecks.isLift(exit.index());
    }

    private void bendRound(Passage exit, NextRouteStretch bearing) {
        float dx = exit.middleX() - person.footing.x;
        float dy = exit.middleY() - person.footing.y;
        float length = PlaneGeometry.length(bearing.toX, bearing.toY);
        float ahead = (dx * bearing.toX + dy * bearing.toY) / length;
        if (!(ahead > 0 && ahead < length)) {
            return;
        }
        float people = waits.coming(exit.index(), SOON_SECONDS);
        float distance = PlaneGeometry.length(dx, dy);
        float radius = Math.min(
                CLEAR_METRES + (float) Math.sqrt(2 * people / ((float) Math.PI * DENSITY)),
                PlaneGeometry.length(bearing.toX - dx, bearing.toY - dy) - exit.width() / 2);
        float left = (dy * bearing.toX - dx * bearing.toY) / length;
        if (Math.abs(left) >= radius || distance > radius + FORESIGHT_METRES) {
            return;
        }
        float side = Math.signum(left);
        float sine = Math.min(1, radius / distance);
        float cosine = (float) Math.sqrt(1 - sine * sine);
        float reach = Math.max(radius, distance * cosine) / distance;
        float toX = reach * (dx * cosine + side * dy * sine);
        float toY = reach * (dy * cosine - side * dx * sine);
        if (person.canWalkStraightTo(person.footing.x + toX, person.footing.y + toY)) {
            bearing.toX = toX;
            bearing.toY = toY;
            bearing.side = 0;
        }
    }
}
