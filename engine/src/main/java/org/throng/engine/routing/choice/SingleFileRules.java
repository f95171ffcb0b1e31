package org.throng.engine.routing.choice;

import org.jspecify.annotations.Nullable;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.queues.SingleFileTraffic;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.Route.Field;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.engine.world.passages.SingleFileStrips;
import org.throng.proto.RouteTraffic;

/**
 * What a person does at strips on which two cannot pass. A strip is no short cut, nobody enters one against
 * somebody, and of those who meet in one the fewer turn back.
 */
final class SingleFileRules {
    /** Seconds that each metre of a strip adds to a way, for each square metre of the width that it lacks for two. */
    private static final float SHUFFLING_SECONDS = 400;

    /** The share of that which counts in the strip that one is in already, and which favours its nearer end. */
    private static final float OWN_STRIP_SHARE = 0.1f;

    /** What it adds to a way that somebody comes towards one in the strip. */
    private static final float OPPOSED_SECONDS = 1000;

    /** So near a strip people are about to enter. They wait at the next distance, and step aside from the last. */
    private static final float COMING_METRES = 4;

    private static final float WAITING_METRES = 1.8f;
    private static final float IN_THE_WAY_METRES = 1;
    private static final float HELD_UP = 0.3f;
    private static final int PASSAGES_AHEAD = 4;

    private final WalkerCursor person;
    private final Route route;
    private final Passages passages;
    private final SingleFileStrips strips;
    private final SingleFileTraffic traffic;

    SingleFileRules(RouteChoiceFeature feature, WalkerCursor person) {
        this.person = person;
        route = person.route;
        passages = person.world.passages();
        strips = feature.strips;
        traffic = new SingleFileTraffic(person.boardAccess, person.world.clock());
    }

    /** What strips add to a way that goes on through the passage. */
    float seconds(PartialRoute from, Passage exit) {
        int own = strips.of(person.room());
        if (own == SingleFileStrips.NONE || strips.of(exit.from()) != own) {
            return strips.of(exit.to()) == SingleFileStrips.NONE
                    ? 0
                    : perMetre(exit.to())
                            * passages.rooms().squareMetres(exit.to())
                            / passages.rooms().breadth(exit.to());
        }
        if (from.passage != null) {
            return 0;
        }
        int end = strips.endAhead(exit);
        float towards = towards(own, end);
        Passage out = strips.get(own).exit(end);
        float shuffling =
                out == null ? 0 : OWN_STRIP_SHARE * perMetre(exit.from()) * out.distanceFrom(person.x(), person.y());
        boolean isBlocked = (route.exists() && end == endAhead(own))
                ? traffic.mustTurnBack(own, end, towards)
                : traffic.isOpposed(own, end, towards);
        return shuffling + (isBlocked ? OPPOSED_SECONDS : 0);
    }

    private float perMetre(int room) {
        return SHUFFLING_SECONDS * strips.shortfall(room) * strips.shortfall(room);
    }

    private float towards(int strip, int end) {
        return strips.get(strip).towards(end, person.x(), person.y());
    }

    /** The end of their strip for which their route heads. */
    private int endAhead(int strip) {
        if (route.cursor() < route.end()) {
            return strips.endAhead(passages.get(route.words[route.cursor()]));
        }
        return strips.get(strip).towards(1, route.getFloat(Field.END_X), route.getFloat(Field.END_Y))
                        > towards(strip, 1)
                ? 1
                : 0;
    }

    /** The passage by which they are about to enter a strip, if they are. */
    private @Nullable Passage entryAhead() {
        for (int at = route.cursor(); at < Math.min(route.end(), route.cursor() + PASSAGES_AHEAD); at++) {
            Passage passage = passages.get(route.words[at]);
            if (strips.enters(passage)) {
                return passage.level() == person.level() && passage.distanceFrom(person.x(), person.y()) < COMING_METRES
                        ? passage
                        : null;
            }
        }
        return null;
    }

    private int endBeyond(Passage entry) {
        return 1 - strips.endAhead(passages.get(entry.reverse()));
    }

    /** For somebody with a route. */
    void count() {
        int own = strips.of(person.room());
        if (own != SingleFileStrips.NONE) {
            traffic.countInside(own, endAhead(own), towards(own, endAhead(own)));
            return;
        }
        Passage entry = strips.count() == 0 ? null : entryAhead();
        if (entry != null) {
            traffic.countComing(strips.of(entry.to()), endBeyond(entry));
        }
    }

    void drainTo(RouteTraffic.Builder report) {
        traffic.drainTo(report);
    }

    boolean mustTurnBack() {
        int own = strips.of(person.room());
        return own != SingleFileStrips.NONE && traffic.mustTurnBack(own, endAhead(own), towards(own, endAhead(own)));
    }

    /** Turns the bearing of somebody who must back out or step aside. Returns whether they must stand and wait. */
    boolean giveWay(NextRouteStretch bearing) {
        if (strips.count() == 0) {
            return false;
        }
        int own = strips.of(person.room());
        if (own != SingleFileStrips.NONE) {
            Passage back = mustTurnBack() ? strips.towards(1 - endAhead(own), person.room()) : null;
            if (back != null) {
                turn(bearing, back, -person.agents.radius[person.row], 0);
            }
            return false;
        }
        Passage entry = entryAhead();
        if (entry == null || traffic.mayEnter(strips.of(entry.to()), endBeyond(entry))) {
            return false;
        }
        float distance = entry.distanceFrom(person.x(), person.y());
        if (distance < IN_THE_WAY_METRES) {
            float left = (person.x() - entry.middleX()) * (entry.leftX() - entry.rightX())
                    + (person.y() - entry.middleY()) * (entry.leftY() - entry.rightY());
            turn(bearing, entry, IN_THE_WAY_METRES, Math.copySign(WAITING_METRES, left));
            return false;
        }
        return distance < WAITING_METRES || person.agents.impatience[person.row] > HELD_UP;
    }

    /** To the point so far before the passage's middle, and so far to its left. */
    private void turn(NextRouteStretch bearing, Passage passage, float before, float left) {
        float leftX = (passage.leftX() - passage.rightX()) / passage.width();
        float leftY = (passage.leftY() - passage.rightY()) / passage.width();
        float distance = bearing.distance;
        bearing.straightTo(
                passage.middleX() + left * leftX - before * leftY - person.x(),
                passage.middleY() + left * leftY + before * leftX - person.y());
        bearing.distance = distance;
    }
}
