package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.passages.Crossings;
import org.throng.engine.world.passages.TautString;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.activity.travel.Mind.Field;

/** Walks a traveller along their plan: the last refinement, from groups down to the next corner. */
final class Corridor {
    /** A plan that is not complete is refined further when so few crossings are left. */
    private static final int LEAST_AHEAD = 5;
    /** Somebody who is pushed back over so many crossings keeps their plan. */
    private static final int MOST_BACK = 3;

    private final Traveller traveller;
    private final Mind mind;
    private final Crossings crossings;
    private final TautString string;

    Corridor(Traveller traveller) {
        this.traveller = traveller;
        mind = traveller.mind;
        crossings = traveller.place.crossings;
        string = new TautString(crossings);
    }

    /** Moves the plan's cursor to the traveller's group. Returns false if they have left the plan, or need more of it. */
    boolean follow() {
        int group = traveller.group();
        int length = mind.get(Field.LENGTH);
        int cursor = mind.get(Field.CURSOR);
        if (length == 0) {
            return group == mind.get(Field.END_GROUP);
        }
        if (groupAt(cursor, length) == group) {
            return cursor < length || mind.get(Field.END_GROUP) != Mind.NONE;
        }
        // Ahead first, in case the plan comes through a group twice.
        for (int tried = cursor; tried <= length + Math.min(cursor, MOST_BACK); tried++) {
            int at = tried <= length ? tried : cursor - (tried - length);
            if (groupAt(at, length) == group) {
                mind.set(Field.CURSOR, at);
                return mind.get(Field.END_GROUP) != Mind.NONE || length - at >= LEAST_AHEAD;
            }
        }
        return false;
    }

    private int groupAt(int cursor, int length) {
        return cursor < length
                ? crossings.get(mind.planned(cursor)).from()
                : crossings.get(mind.planned(length - 1)).to();
    }

    /** In the plan's last group, or near its end, which may lie on a border or just short of that group. */
    boolean isAtTheEnd() {
        return mind.get(Field.CURSOR) == mind.get(Field.LENGTH)
                || traveller.distanceTo(mind.getFloat(Field.END_X), mind.getFloat(Field.END_Y)) < Planning.THERE_METRES;
    }

    /** Its distance is an estimate, which falls as they walk. */
    void bear(Bearing bearing) {
        Crossing.Trip trip = tie();
        float stretch = string.next();
        bearing.straightTo(string.x - traveller.x(), string.y - traveller.y());
        bearing.side = string.side;
        float onward = 0;
        if (string.side != 0) {
            onward = string.next();
            bearing.onwardX = string.alongX;
            bearing.onwardY = string.alongY;
        }
        bearing.distance = stretch
                + onward
                + Plane.length(mind.getFloat(Field.END_X) - string.x, mind.getFloat(Field.END_Y) - string.y);
        if (trip != null) {
            bearing.entry = trip.entry().index();
            bearing.exit = trip.exit().index();
            bearing.toLink = stretch + onward + trip.entry().distanceFrom(string.x, string.y);
        }
    }

    /** The corners of the plan up to its end or its first link, in decimetres. */
    List<Integer> corners() {
        List<Integer> corners = new ArrayList<>();
        tie();
        do {
            string.next();
            corners.add(Math.round(10 * string.x));
            corners.add(Math.round(10 * string.y));
        } while (string.side != 0);
        return corners;
    }

    /** Ties the string from the traveller to the plan's end or to its first trip, which it returns. */
    private Crossing.@Nullable Trip tie() {
        int first = mind.get(Field.CURSOR);
        float fromX = traveller.x();
        float fromY = traveller.y();
        string.startAt(fromX, fromY);
        for (int at = first; at < mind.get(Field.LENGTH); at++) {
            Crossing crossing = crossings.get(mind.planned(at));
            Crossing.Trip trip = crossing.trip();
            if (trip != null) {
                float along =
                        trip.entry().fitting(trip.entry().along(fromX, fromY), traveller.agents.radius[traveller.row]);
                string.tie(
                        mind.words,
                        mind.planAt + first,
                        mind.planAt + at,
                        trip.entry().x(along, 0.02f),
                        trip.entry().y(along, 0.02f));
                return trip;
            }
            fromX = crossing.landingX();
            fromY = crossing.landingY();
        }
        string.tie(
                mind.words,
                mind.planAt + first,
                mind.planAt + mind.get(Field.LENGTH),
                mind.getFloat(Field.END_X),
                mind.getFloat(Field.END_Y));
        return null;
    }
}
