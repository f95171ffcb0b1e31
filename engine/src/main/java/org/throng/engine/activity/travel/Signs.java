package org.throng.engine.activity.travel;

import java.util.List;
import java.util.Objects;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.objects.Interaction;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;
import org.throng.engine.world.World;
import org.throng.proto.Event;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectState;

/** Signs, departure boards and whatever else informs those who see it. People stop to read what is of use to them. */
final class Signs {
    private final Traveller traveller;
    private final Mind mind;
    private final Planning planning;
    private final List<Facility> observables;

    Signs(Traveller traveller, Planning planning) {
        this.traveller = traveller;
        this.planning = planning;
        mind = traveller.mind;
        observables = traveller.place.fixtures.stream()
                .filter(object -> object.observable != null)
                .toList();
    }

    /** Reads one object at most. */
    void read(Quest quest) {
        for (Facility object : observables) {
            Interaction interaction = Objects.requireNonNull(object.observable);
            if (object.spec.getLevel() == traveller.level()
                    && traveller.distanceTo(object.spotX, object.spotY) < readingDistance(object, quest)
                    && (isSought(object, quest) || showsTheWay(object, quest) || hasNews(object))
                    && interaction.suits(mind.words)
                    && interaction.isReady(mind.words, traveller.stateOf(object))
                    && traveller.sees(object.spotX, object.spotY)
                    && read(object, interaction, quest)) {
                return;
            }
        }
    }

    /** Each stops at a distance of their own, or all would stand on one arc. */
    private double readingDistance(Facility object, Quest quest) {
        double luck = traveller.place.world.chance().uniform(traveller.id(), object.index, Purpose.EXPLORE);
        return object.spec.getObservable().getWithin() * (isSought(object, quest) ? 0.5 + 0.5 * luck : 1);
    }

    private static boolean isSought(Facility object, Quest quest) {
        return object.offers(quest.offer()) && !object.isUsedFor(quest.offer());
    }

    private boolean showsTheWay(Facility object, Quest quest) {
        boolean searches = mind.mode() == Mode.EXPLORING || mind.mode() == Mode.HINTED;
        return searches && mind.get(Field.LAST_SIGN) != object.index && quest.isShownBy(object.spec.getObservable());
    }

    private boolean hasNews(Facility object) {
        boolean hasEffect = Objects.requireNonNull(object.observable).hasEffect()
                && Sighting.stage(mind.sighting(object.index)) < Sighting.READ;
        return hasEffect || (object.spec.getObservable().getShowsDepartures() && mind.get(Field.KNOWS_PLATFORM) == 0);
    }

    /** Returns whether it was worth stopping for. */
    private boolean read(Facility object, Interaction interaction, Quest quest) {
        boolean isOfUse = isSought(object, quest) || hasNews(object);
        if (showsTheWay(object, quest)) {
            mind.set(Field.LAST_SIGN, object.index);
            isOfUse |= planning.advise(object.spec.getObservable().getReach());
            mind.set(Mode.UNPLANNED);
        }
        if (!isOfUse) {
            return false;
        }
        ObjectState state = traveller.stateOf(object);
        World world = traveller.place.world;
        double seconds = interaction.seconds(mind.words, state, world.chance(), traveller.id(), traveller.tick());
        traveller.pauseUntil(traveller.tick() + world.clock().tickAt(seconds), (float) object.spec.getX(), (float)
                object.spec.getY());
        boolean isFirstTime = Sighting.stage(mind.sighting(object.index)) < Sighting.READ;
        traveller
                .request(ObjectRequest.Kind.READ, object)
                .addAllChanges(isFirstTime ? interaction.apply(mind.words, state) : List.of());
        traveller.announce(Event.Kind.READ, object.index);
        mind.setSighting(object.index, Sighting.atLeast(mind.sighting(object.index), Sighting.READ));
        if (object.spec.getObservable().getShowsDepartures()) {
            mind.set(Field.KNOWS_PLATFORM, 1);
        }
        if (isSought(object, quest)) {
            mind.set(Field.SATISFIED, 1);
        }
        return true;
    }
}
