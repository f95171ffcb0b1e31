package org.throng.engine.activity.travel;

import org.throng.engine.world.passages.Crossing;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.objects.Interaction;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.activity.travel.Mind.Field;

/** What a traveller takes in by looking round: borders, the state of doors, objects and their queues. */
final class Senses {
    private final Traveller traveller;
    private final Place place;
    private final Mind mind;
    private final FeltTime felt;
    private boolean doorChanged;
    private boolean sawNews;

    Senses(Traveller traveller, FeltTime felt) {
        this.traveller = traveller;
        this.felt = felt;
        place = traveller.place;
        mind = traveller.mind;
    }

    /** Whether the last look found a door other than believed. */
    boolean doorChanged() {
        return doorChanged;
    }

    /** Whether it showed a border or an object for the first time. */
    boolean sawNews() {
        return sawNews;
    }

    /** Looks from the nearest border of their group. If the look is kept, its live figures are trusted for a while. */
    void look(boolean isKept) {
        doorChanged = sawNews = false;
        int vantage = nearestBorder();
        if (vantage == Mind.NONE) {
            return;
        }
        for (int border : place.atlas.sight().from(vantage)) {
            sawNews |= mind.see(border);
            int doorWay = place.crossings.over(border).doorWay();
            doorChanged |= doorWay >= 0 && learnDoor(traveller, doorWay / 2);
        }
        if (isKept) {
            keep(vantage);
        }
    }

    private void keep(int vantage) {
        int look = 0;
        while (look < Mind.LOOKS - 1 && mind.lookBorder(look) != vantage) {
            look++;
        }
        if (look == Mind.LOOKS - 1) {
            look = mind.get(Field.NEXT_LOOK);
            mind.set(Field.NEXT_LOOK, (look + 1) % (Mind.LOOKS - 1));
        }
        mind.setLook(look, vantage, traveller.tick());
    }

    /** Keeps the present view for longer, since it has changed their plan. */
    void remember() {
        mind.setLook(Mind.LOOKS - 1, nearestBorder(), traveller.tick());
    }

    private int nearestBorder() {
        int nearest = Mind.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (Crossing exit : place.crossings.exits(traveller.group())) {
            double distance = Plane.distanceToSegment(
                    traveller.x(), traveller.y(), exit.leftX(), exit.leftY(), exit.rightX(), exit.rightY());
            if (distance < least) {
                least = distance;
                nearest = exit.border();
            }
        }
        return nearest;
    }

    /** Visitors notice objects, and make out what they are. Everybody sees the queues of those that they are after. */
    void lookAtObjects(String offer) {
        for (Facility object : traveller.isRegular() ? place.goals.offering(offer) : place.fixtures) {
            int stage = traveller.isRegular() ? Sighting.IDENTIFIED : Sighting.stage(mind.sighting(object.index));
            float distance = traveller.distanceTo(object.spotX, object.spotY);
            int possible = distance < object.spec.getIdentifiedWithin() ? Sighting.IDENTIFIED : Sighting.VISIBLE;
            if (object.spec.getLevel() != traveller.level()
                    || distance > object.spec.getVisibleWithin()
                    || (stage >= possible && !object.offers(offer))
                    || !traveller.sees(object.spotX, object.spotY)) {
                continue;
            }
            sawNews |= stage < possible;
            mind.setSighting(object.index, Sighting.atLeast(mind.sighting(object.index), possible));
            if (Math.max(stage, possible) >= Sighting.IDENTIFIED && object.offers(offer)) {
                inspect(traveller, object, object.isUsedFor(offer) ? felt.liveWaitSeconds(object) : 0);
            }
        }
    }

    /** Notes what the object is, whether it works, and its wait. */
    static void inspect(Traveller traveller, Facility object, float waitSeconds) {
        Interaction interaction = object.usable != null ? object.usable : object.observable;
        boolean isReady = interaction != null && interaction.isReady(traveller.mind.words, traveller.stateOf(object));
        int known = Sighting.atLeast(traveller.mind.sighting(object.index), Sighting.IDENTIFIED);
        traveller.mind.setSighting(object.index, Sighting.seen(known, isReady, waitSeconds, traveller.seconds()));
    }

    static void learnDoors(Traveller traveller) {
        for (int door = 0; door < traveller.place.world.spec().getDoorsCount(); door++) {
            learnDoor(traveller, door);
        }
    }

    /** Returns whether it is other than they believed. */
    static boolean learnDoor(Traveller traveller, int door) {
        Facility gate = traveller.place.gateAt(2 * door);
        boolean changed = false;
        for (int side = 0; side < 2; side++) {
            boolean isOpen = gate == null
                    ? !traveller.bulletin.doors().isClosed(door)
                    : Facility.takes(traveller.stateOf(gate), side)
                            && gate.service().isReady(traveller.mind.words, traveller.stateOf(gate));
            changed |= traveller.mind.believeBarred(2 * door + side, !isOpen);
        }
        return changed;
    }
}
