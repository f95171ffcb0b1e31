package org.throng.engine.routing.knowledge;

import java.util.List;
import java.util.function.IntConsumer;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.objects.InteractiveObjects;
import org.throng.engine.world.objects.ObjectUseRule;
import org.throng.engine.world.passages.OpeningVisibilityCache;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;
import org.throng.proto.SmokeField;

/** What a traveller takes in by looking round: openings, the state of doors, objects and their queues. */
public final class TravellerPerception {
    /** What was seen of the crowd is trusted for so long, and longer if it changed their way. */
    private static final double TRUSTED_SECONDS = 30;

    private static final double REMEMBERED_SECONDS = 180;

    /** In the densest smoke people still find what lies so near. */
    private static final float ARM_METRES = 2;

    private final WalkerCursor person;
    private final Passages passages;
    private final OpeningVisibilityCache sightlines;
    private final TravellerStateView memory;
    private boolean doorChanged;
    private boolean sawNews;

    public TravellerPerception(WalkerCursor person, OpeningVisibilityCache sightlines) {
        this.person = person;
        this.sightlines = sightlines;
        passages = person.world.passages();
        memory = person.memory;
    }

    /** Whether the last look found a door other than believed. */
    public boolean doorChanged() {
        return doorChanged;
    }

    /** Whether it showed an opening or an object for the first time. */
    public boolean sawNews() {
        return sawNews;
    }

    /** Looks from the nearest opening of their room. If the look is kept, what it shows of the crowd is trusted for a while. Somebody who walks on sees only what they face. */
    public void look(boolean isKept, boolean allRound, String offer) {
        doorChanged = sawNews = false;
        int vantage = nearestOpening();
        if (vantage != TravellerStateView.NONE) {
            float sight = person.sightMetres(SmokeField.SIGHT);
            for (int opening : sightlines.from(vantage)) {
                if (opening != vantage && !isVisible(passages.through(opening), sight, allRound)) {
                    continue;
                }
                sawNews |= memory.see(opening);
                int doorWay = passages.through(opening).doorWay();
                doorChanged |= doorWay >= 0 && learnDoor(person, doorWay / 2);
            }
            if (isKept) {
                keep(vantage);
            }
        }
        lookAtObjects(offer, allRound);
    }

    private boolean isVisible(Passage opening, float sightMetres, boolean allRound) {
        return (sightMetres >= OpeningVisibilityCache.RANGE_METRES
                        || opening.distanceFrom(person.x(), person.y()) <= Math.max(sightMetres, ARM_METRES))
                && (allRound
                        || person.faces(opening.leftX(), opening.leftY())
                        || person.faces(opening.rightX(), opening.rightY())
                        || person.faces(opening.middleX(), opening.middleY()));
    }

    private void keep(int vantage) {
        int look = 0;
        while (look < TravellerStateView.LOOKS - 1 && memory.lookOpening(look) != vantage) {
            look++;
        }
        if (look == TravellerStateView.LOOKS - 1) {
            look = memory.nextLook();
            memory.setNextLook((look + 1) % (TravellerStateView.LOOKS - 1));
        }
        memory.setLook(look, vantage, person.tick());
    }

    /** Keeps the present view for longer, since it has changed their way. */
    public void remember() {
        memory.setLook(TravellerStateView.LOOKS - 1, nearestOpening(), person.tick());
    }

    /** Names the openings that they have seen so lately that they know the crowd there; some more than once. */
    public void forEachFreshOpening(IntConsumer action) {
        for (int look = 0; look < TravellerStateView.LOOKS; look++) {
            if (memory.lookOpening(look) != TravellerStateView.NONE
                    && person.secondsSince(memory.lookTick(look))
                            < (look == TravellerStateView.LOOKS - 1 ? REMEMBERED_SECONDS : TRUSTED_SECONDS)) {
                for (int opening : sightlines.from(memory.lookOpening(look))) {
                    action.accept(opening);
                }
            }
        }
    }

    /** How many openings that they have never seen are in sight from this one. */
    public int unseenFrom(int opening) {
        int unseen = 0;
        for (int other : sightlines.from(opening)) {
            unseen += memory.hasSeen(other) ? 0 : 1;
        }
        return unseen;
    }

    private int nearestOpening() {
        int nearest = TravellerStateView.NONE;
        float least = Float.POSITIVE_INFINITY;
        for (Passage exit : passages.exits(person.room())) {
            float distance = exit.distanceFrom(person.x(), person.y());
            if (distance < least) {
                least = distance;
                nearest = exit.opening();
            }
        }
        return nearest;
    }

    /** Visitors notice objects, and make out what they are. Everybody sees the queues of those that they are after. */
    private void lookAtObjects(String offer, boolean allRound) {
        InteractiveObjects objects = person.world.facilities();
        for (InteractiveObject object : person.isRegular() ? objects.offering(offer) : objects.fixtures()) {
            int stage = person.isRegular()
                    ? ObjectSightingBits.IDENTIFIED
                    : ObjectSightingBits.stage(memory.sighting(object.index));
            float distance = person.distanceTo(object.spotX, object.spotY);
            boolean isPlain = distance < object.spec.getIdentifiedWithin()
                    || knowsNeighbour(object, -1)
                    || knowsNeighbour(object, 1);
            int possible = isPlain ? ObjectSightingBits.IDENTIFIED : ObjectSightingBits.VISIBLE;
            if (object.spec.getLevel() != person.level()
                    || distance > object.spec.getVisibleWithin()
                    || distance
                            > person.sightMetres(
                                    object.observable == null ? SmokeField.SIGHT : SmokeField.SIGHT_OF_LIT_SIGN)
                    || (stage >= possible && !object.offers(offer))
                    || !(allRound || person.faces(object.spotX, object.spotY))
                    || !person.sees(object.spotX, object.spotY)) {
                continue;
            }
            sawNews |= stage < possible;
            memory.setSighting(object.index, ObjectSightingBits.atLeast(memory.sighting(object.index), possible));
            if (Math.max(stage, possible) >= ObjectSightingBits.IDENTIFIED && object.offers(offer)) {
                inspect(person, object, object.isUsedFor(offer) ? object.waitSeconds(person.stateOf(object)) : 0);
            }
        }
    }

    /** Whether they have identified the one before or after it in its row, and so can tell what it is too. */
    private boolean knowsNeighbour(InteractiveObject object, int step) {
        List<InteractiveObject> fixtures = person.world.facilities().fixtures();
        int other = object.index + step;
        return !person.isRegular()
                && other >= 0
                && other < fixtures.size()
                && ObjectSightingBits.stage(memory.sighting(other)) >= ObjectSightingBits.IDENTIFIED
                && fixtures.get(other).spec.getRow().equals(object.spec.getRow());
    }

    /** Notes what the object is, whether it works, and its wait. */
    public static void inspect(WalkerCursor person, InteractiveObject object, float waitSeconds) {
        ObjectUseRule interaction = object.usable != null ? object.usable : object.observable;
        boolean isReady = interaction != null && interaction.isReady(person.memory.words, person.stateOf(object));
        int known = ObjectSightingBits.atLeast(person.memory.sighting(object.index), ObjectSightingBits.IDENTIFIED);
        person.memory.setSighting(object.index, ObjectSightingBits.seen(known, isReady, waitSeconds, person.seconds()));
    }

    public static void learnDoors(WalkerCursor person) {
        for (int door = 0; door < person.world.spec().getDoorsCount(); door++) {
            learnDoor(person, door);
        }
    }

    /** Returns whether it is other than they believed. */
    public static boolean learnDoor(WalkerCursor person, int door) {
        InteractiveObject gate = person.world.facilities().gateAt(2 * door);
        boolean changed = false;
        for (int side = 0; side < 2; side++) {
            boolean isOpen = gate == null
                    ? !person.boardAccess.doors().isClosed(door)
                    : person.stateOf(gate).getThrownOpen()
                            || (InteractiveObject.takes(person.stateOf(gate), side)
                                    && gate.service().isReady(person.memory.words, person.stateOf(gate)));
            changed |= person.memory.believeBarred(2 * door + side, !isOpen);
        }
        return changed;
    }
}
