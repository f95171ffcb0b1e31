package org.throng.engine.routing.choice;

import java.util.function.IntConsumer;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.Passage;

/** What the current walker takes to be so: which passages there are, which are open, and where the crowd is. Reused. */
final class PassageBeliefs {
    /** So many unseen openings in view make half a chance of discovery. */
    private static final float HALF_DISCOVERY = 6;

    private final WalkerCursor person;
    private final TravellerPerception perception;
    private final ClearableIntSet fresh;
    private final ClearableIntSet judged;
    private final IntConsumer markFresh;
    private final float[] discoveries;
    private boolean knowsThePlace;
    private MobilityProfile body = new MobilityProfile(0, false);

    PassageBeliefs(WalkerCursor person, TravellerPerception perception) {
        this.person = person;
        this.perception = perception;
        int openings = person.world.passages().openingCount();
        fresh = new ClearableIntSet(openings);
        judged = new ClearableIntSet(openings);
        markFresh = fresh::add;
        discoveries = new float[openings];
    }

    /** Takes on the present person's. */
    void adopt() {
        knowsThePlace = person.isRegular();
        body = person.kind().body();
        fresh.clear();
        judged.clear();
        if (person.hasMemory()) {
            perception.forEachFreshOpening(markFresh);
        }
    }

    void setKnowsThePlace(boolean knows) {
        knowsThePlace = knows;
    }

    boolean knowsThePlace() {
        return knowsThePlace;
    }

    boolean knows(Passage passage) {
        return knowsThePlace || person.memory.hasSeen(passage.opening()) || person.memory.wasToldOf(passage.opening());
    }

    /** Whether they have lately seen the crowd there. */
    boolean hasSeenLately(Passage passage) {
        return fresh.has(passage.opening());
    }

    /** Those who know the place know where it queues. */
    boolean knowsQueueAt(Passage passage) {
        return knowsThePlace || hasSeenLately(passage);
    }

    boolean fits(Passage passage) {
        Passage.Trip trip = passage.trip();
        return passage.width() >= 2 * body.radius() + NavMesh.LEEWAY
                && (trip == null
                        ? !body.isStepFree()
                                || !person.world
                                        .conditions()
                                        .isOnSteps(passage.level(), passage.middleX(), passage.middleY())
                        : person.boardAccess.links().of(trip.entry()).leads(trip.entry(), trip.exit(), body))
                && (passage.doorWay() % 2 != 1
                        || !person.world.spec().getDoors(passage.doorWay() / 2).getOneWay());
    }

    /** Whether they know of the passage, and believe that they can get through. */
    boolean admits(Passage passage) {
        if (!fits(passage) || !knows(passage)) {
            return false;
        }
        if (passage.doorWay() < 0) {
            return true;
        }
        if (!person.hasMemory()) {
            return !person.boardAccess.doors().isClosed(passage.doorWay() / 2);
        }
        InteractiveObject gate = person.world.facilities().gateAt(passage.doorWay());
        return !person.memory.believesBarred(passage.doorWay())
                && (gate == null
                        || person.stateOf(gate).getThrownOpen()
                        || gate.service().suits(person.memory.words));
    }

    /** From 0 to 1, by how much that they have never seen comes into view there. */
    float discoveryAt(Passage passage) {
        if (judged.add(passage.opening())) {
            int unseen = perception.unseenFrom(passage.opening());
            discoveries[passage.opening()] = unseen / (unseen + HALF_DISCOVERY);
        }
        return discoveries[passage.opening()];
    }
}
