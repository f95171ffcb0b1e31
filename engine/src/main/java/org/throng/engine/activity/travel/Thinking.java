package org.throng.engine.activity.travel;

import org.throng.engine.world.passages.Sightlines;
import java.util.stream.IntStream;
import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;

/** When a traveller looks round, and when they plan anew. */
final class Thinking {
    private static final int DECISIONS_BETWEEN_LOOKS = 10;
    /** It doubles whenever a doubt proves idle, but only so often. */
    private static final double SECONDS_BETWEEN_DOUBTS = 5;

    private static final int MOST_DOUBLINGS = 2;
    /** Near the back of a line, choices are weighed more often. */
    private static final double SECONDS_BETWEEN_COMPARISONS = 1.9;

    private static final float COMPARING_METRES = 12;
    private static final int CROSSINGS_WATCHED = 10;
    private static final float JAM_DENSITY = 1.5f;

    private final Traveller traveller;
    private final Mind mind;
    private final LiveFigures live;
    private final Planning planning;
    private final Corridor corridor;
    private final Senses senses;
    private final Signs signs;

    Thinking(Traveller traveller, LiveFigures live, FeltTime felt, Planning planning, Corridor corridor) {
        this.traveller = traveller;
        this.live = live;
        this.planning = planning;
        this.corridor = corridor;
        mind = traveller.mind;
        senses = new Senses(traveller, felt);
        signs = new Signs(traveller, planning);
    }

    /** For somebody on a floor who is under way and in no line. Afterwards they have a plan, or are lost. */
    void think() {
        boolean hasMoved = mind.get(Field.GROUP) != traveller.group();
        mind.set(Field.GROUP, traveller.group());
        boolean searches = mind.mode() == Mode.EXPLORING || mind.mode() == Mode.HINTED;
        boolean looks = mind.mode() == Mode.UNPLANNED || traveller.hasTurn(DECISIONS_BETWEEN_LOOKS);
        boolean rethinks = false;
        if (looks || (hasMoved && searches)) {
            Quest quest = Quest.of(traveller);
            senses.look(mind.mode() == Mode.UNPLANNED || traveller.hasTurn(2 * DECISIONS_BETWEEN_LOOKS));
            senses.lookAtObjects(quest.offer());
            if (!traveller.isPaused()) {
                signs.read(quest);
            }
            rethinks = senses.doorChanged()
                    || (searches && (senses.sawNews() || corridor.isAtTheEnd()))
                    || (looks && doubts(quest));
        }
        boolean isOnPlan = mind.mode() == Mode.LOST || mind.mode() == Mode.LAST_STRETCH || corridor.follow();
        if (rethinks || !isOnPlan || mind.mode() == Mode.UNPLANNED) {
            int ahead = isOnPlan ? crossingAhead() : Mind.NONE;
            int object = mind.get(Field.OBJECT);
            planning.plan();
            boolean hasTurnedOff = ahead != Mind.NONE && !isPlanned(ahead);
            boolean isConfirmed =
                    rethinks && (object == Mind.NONE ? ahead != Mind.NONE && !hasTurnedOff : isInSameRow(object));
            mind.set(Field.CONFIRMED, isConfirmed ? Math.min(MOST_DOUBLINGS, mind.get(Field.CONFIRMED) + 1) : 0);
            if (hasTurnedOff) {
                senses.remember();
            }
        }
    }

    private boolean isInSameRow(int before) {
        Facility now = traveller.object();
        return now != null
                && now.spec
                        .getRow()
                        .equals(traveller.place.facilities.get(before).spec.getRow());
    }

    private boolean doubts(Quest quest) {
        double patience = SECONDS_BETWEEN_DOUBTS * (1 << mind.get(Field.CONFIRMED));
        double since = traveller.secondsSince(mind.get(Field.PLANNED_TICK));
        if (mind.mode() == Mode.LAST_STRETCH && quest.areas().size() < 2) {
            return false;
        }
        if (traveller.object() != null) {
            float away = traveller.distanceTo(mind.getFloat(Field.END_X), mind.getFloat(Field.END_Y));
            if (away < Sightlines.RANGE_METRES
                    && since > (away < COMPARING_METRES ? SECONDS_BETWEEN_COMPARISONS : patience)) {
                return true;
            }
        }
        return since > patience && (mind.mode() == Mode.LOST || !quest.offer().isEmpty() || seesJam());
    }

    private boolean seesJam() {
        int end = Math.min(mind.get(Field.LENGTH), mind.get(Field.CURSOR) + CROSSINGS_WATCHED);
        for (int at = mind.get(Field.CURSOR); at < end; at++) {
            Crossing crossing = traveller.place.crossings.get(mind.planned(at));
            if (mind.hasSeen(crossing.border())
                    && (live.densityIn(crossing.to()) >= JAM_DENSITY
                            || live.headingFor(crossing.reverse()) > 2 * crossing.width())) {
                return true;
            }
        }
        return live.densityIn(traveller.group()) >= JAM_DENSITY;
    }

    /** One of the plan's crossings, far enough on to tell another way from a side-step. */
    private int crossingAhead() {
        int at = Math.min(mind.get(Field.LENGTH) - 1, mind.get(Field.CURSOR) + 2);
        return at < mind.get(Field.CURSOR) ? Mind.NONE : mind.planned(at);
    }

    private boolean isPlanned(int crossing) {
        return IntStream.range(0, mind.get(Field.LENGTH)).anyMatch(at -> mind.planned(at) == crossing);
    }
}
