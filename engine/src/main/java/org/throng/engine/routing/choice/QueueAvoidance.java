package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.Person;
import org.throng.engine.routing.queues.Bottlenecks;
import org.throng.engine.routing.queues.ExpectedWaits;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.passages.Strips;

/** Bends the way of the person in hand round the queues of other bottlenecks, so that passers-by do not block them. */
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

    private final Person person;
    private final Route route;
    private final Passages passages;
    private final Bottlenecks bottlenecks;
    private final Strips strips;
    private final ExpectedWaits waits;

    QueueAvoidance(RouteChoiceFeature feature, Person person, ExpectedWaits waits) {
        this.person = person;
        this.waits = waits;
        route = person.route;
        passages = person.world.passages();
        strips = feature.strips;
        bottlenecks = feature.bottlenecks;
    }

    void bend(Bearing bearing) {
        for (Passage exit : passages.exits(person.room())) {
            if (isOthers(exit)) {
                bendRound(exit, bearing);
            }
        }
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
                    && isOthers(exit)
                    && waits.coming(exit.index(), SOON_SECONDS) >= LEAST_PEOPLE + 2 * waits.oncoming(exit, SOON_SECONDS)
                    && !strips.enters(exit)) {
                return exit;
            }
        }
        return null;
    }

    /** Whether it is a bottleneck that people walk into, and not on their route. */
    private boolean isOthers(Passage exit) {
        return exit.width() <= WIDEST_METRES
                && bottlenecks.of(exit) == exit.index()
                && !bottlenecks.isLift(exit.index())
                && !route.has(exit.index());
    }

    private void bendRound(Passage exit, Bearing bearing) {
        float people = waits.coming(exit.index(), SOON_SECONDS);
        float dx = exit.middleX() - person.footing.x;
        float dy = exit.middleY() - person.footing.y;
        float distance = Plane.length(dx, dy);
        float length = Plane.length(bearing.toX, bearing.toY);
        float radius = Math.min(
                CLEAR_METRES + (float) Math.sqrt(2 * people / ((float) Math.PI * DENSITY)),
                Plane.length(bearing.toX - dx, bearing.toY - dy) - exit.width() / 2);
        float ahead = (dx * bearing.toX + dy * bearing.toY) / length;
        float left = (dy * bearing.toX - dx * bearing.toY) / length;
        if (people < LEAST_PEOPLE
                || !(ahead > 0 && ahead < length)
                || Math.abs(left) >= radius
                || distance > radius + FORESIGHT_METRES) {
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
