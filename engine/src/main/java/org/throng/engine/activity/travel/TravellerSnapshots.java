package org.throng.engine.activity.travel;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.throng.engine.routing.choice.RouteFollower;
import org.throng.engine.routing.knowledge.CurrentWalker;
import org.throng.engine.routing.knowledge.ObjectKnowledge;
import org.throng.engine.routing.knowledge.TravellerMemory;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.passages.Rooms;
import org.throng.proto.MindView;

/** Shows a mind to the log. */
final class TravellerSnapshots {
    private TravellerSnapshots() {}

    static MindView of(CurrentWalker person, TravellerPerception senses, RouteFollower follower) {
        TravellerMemory mind = person.mind;
        BitSet fresh = new BitSet();
        senses.forEachFreshOpening(fresh::set);
        int openings = person.world.passages().openingCount();
        int objects = person.world.facilities().fixtures().size();
        boolean followsRoute = person.room() != Rooms.NONE && person.route.exists() && !person.isInLine();
        return MindView.newBuilder()
                .setId(person.id())
                .setProfile(mind.profile())
                .setExploring(person.route.is(Route.Kind.EXPLORING))
                .addAllRoute(followsRoute ? follower.corners() : List.of())
                .setSeen(bits(openings, mind::hasSeen))
                .setTold(bits(openings, opening -> mind.wasToldOf(opening) && !mind.hasSeen(opening)))
                .setFresh(ByteString.copyFrom(fresh.toByteArray()))
                .setObjectsVisible(bits(
                        objects, object -> ObjectKnowledge.stage(mind.sighting(object)) >= ObjectKnowledge.VISIBLE))
                .setObjectsIdentified(bits(
                        objects, object -> ObjectKnowledge.stage(mind.sighting(object)) >= ObjectKnowledge.IDENTIFIED))
                .setObject(mind.object())
                .setTrain(mind.train())
                .addAllVariables(Arrays.stream(
                                mind.words,
                                0,
                                person.world.spec().getFacilities().getVariablesCount())
                        .boxed()
                        .toList())
                .build();
    }

    private static ByteString bits(int count, IntPredicate isSet) {
        BitSet bits = new BitSet(count);
        for (int bit = 0; bit < count; bit++) {
            bits.set(bit, isSet.test(bit));
        }
        return ByteString.copyFrom(bits.toByteArray());
    }
}
