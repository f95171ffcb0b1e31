package org.throng.engine.activity.travel;

import java.util.List;
import java.util.Objects;
import org.throng.engine.routing.choice.GoalOrExplorationRouting;
import org.throng.engine.routing.knowledge.ObjectSightingBits;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.objects.ObjectUseRule;
import org.throng.proto.Event;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectState;
import org.throng.proto.SmokeField;

/** Signs, departure boards and whatever else informs those who see it. People stop to read what is of use to them. */
final class SignReading {
    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final GoalOrExplorationRouting planning;
    private final List<InteractiveObject> observables;

    SignReading(WalkerCursor person, GoalOrExplorationRouting planning) {
        this.person = person;
        this.planning = planning;
        memory = person.memory;
        observables = person.world.facilities().fixtures().stream()
                .filter(object -> object.observable != null)
                .toList();
    }

    /** Reads one object at most. */
    void read(TravellerGoal destination) {
        for (InteractiveObject object : observables) {
            ObjectUseRule interaction = Objects.requireNonNull(object.observable);
            if (object.spec.getLevel() == person.level()
                    && person.distanceTo(object.spotX, object.spotY) < readingDistance(object, destination)
                    && (isSought(object, destination) || showsTheWay(object, destination) || hasNews(object))
                    && interaction.suits(memory.words)
                    && interaction.isReady(memory.words, person.stateOf(object))
                    && person.distanceTo(object.spotX, object.spotY) < person.sightMetres(SmokeField.SIGHT_OF_LIT_SIGN)
                    && (isSought(object, destination) || person.faces(object.spotX, object.spotY))
                    && person.sees(object.spotX, object.spotY)
                    && read(object, interaction, destination)) {
                return;
            }
        }
    }

    /** Each stops at a distance of their own, or all would stand on one arc. */
    private double readingDistance(InteractiveObject object, TravellerGoal destination) {
        double luck = person.world.chance().uniform(person.id(), object.index, RandomDrawPurpose.EXPLORE);
        return object.spec.getObservable().getWithin() * (isSought(object, destination) ? 0.5 + 0.5 * luck : 1);
    }

    private boolean isSought(InteractiveObject object, TravellerGoal destination) {
        return !memory.isSatisfied() && object.offers(destination.offer()) && !object.isUsedFor(destination.offer());
    }

    private boolean showsTheWay(InteractiveObject object, TravellerGoal destination) {
        return person.route.isSearch()
                && memory.lastSign() != object.index
                && destination.isShownBy(object.spec.getObservable());
    }

    private boolean hasNews(InteractiveObject object) {
        boolean hasEffect = Objects.requireNonNull(object.observable).hasEffect()
                && ObjectSightingBits.stage(memory.sighting(object.index)) < ObjectSightingBits.READ;
        return hasEffect || (object.spec.getObservable().getShowsDepartures() && !memory.knowsPlatform());
    }

    /** Returns whether it was worth stopping for. */
    private boolean read(InteractiveObject object, ObjectUseRule interaction, TravellerGoal destination) {
        boolean isOfUse = isSought(object, destination) || hasNews(object);
        if (showsTheWay(object, destination)) {
            memory.setLastSign(object.index);
            isOfUse |= planning.advise(object.spec.getObservable().getReach());
            person.discardRoute();
        }
        if (!isOfUse) {
            return false;
        }
        ObjectState state = person.stateOf(object);
        World world = person.world;
        double seconds = interaction.seconds(memory.words, state, world.chance(), person.id(), person.tick());
        person.pauseUntil(
                person.tick() + world.clock().tickAt(seconds), (float) object.spec.getX(), (float) object.spec.getY());
        boolean isFirstTime = ObjectSightingBits.stage(memory.sighting(object.index)) < ObjectSightingBits.READ;
        person.request(ObjectRequest.Kind.READ, object)
                .addAllChanges(isFirstTime ? interaction.apply(memory.words, state) : List.of());
        person.announce(Event.Kind.READ, object.index);
        memory.setSighting(
                object.index, ObjectSightingBits.atLeast(memory.sighting(object.index), ObjectSightingBits.READ));
        if (object.spec.getObservable().getShowsDepartures()) {
            memory.setKnowsPlatform(true);
        }
        if (isSought(object, destination)) {
            memory.setSatisfied(true);
        }
        return true;
    }
}
