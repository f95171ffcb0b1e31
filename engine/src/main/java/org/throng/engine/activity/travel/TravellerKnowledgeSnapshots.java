package org.throng.engine.activity.travel;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.throng.engine.routing.choice.RouteFollower;
import org.throng.engine.routing.knowledge.ObjectSightingBits;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.MindView;

/** Shows the log what a traveller knows and intends. */
final class TravellerKnowledgeSnapshots {
    private TravellerKnowledgeSnapshots() {}

    static MindView of(WalkerCursor person, TravellerPerception perception, RouteFollower follower) {
        TravellerStateView memory = person.memory;
        BitSet fresh = new BitSet();
        perception.forEachFreshOpening(fresh::set);
        int openings = person.world.passages().openingCount();
        int objects = person.world.facilities().fixtures().size();
        boolean followsRoute = person.room() != ConvexRooms.NONE && person.route.exists() && !person.isInLine();
        return MindView.newBuilder()
                .setId(person.id())
                .setProfile(memory.profile())
                .setExploring(person.route.is(Route.Kind.EXPLORING))
                .addAllRoute(followsRoute ? follower.corners() : List.of())
                .setSeen(bits(openings, memory::hasSeen))
                .setTold(bits(openings, opening -> memory.wasToldOf(opening) && !memory.hasSeen(opening)))
                .setFresh(ByteString.copyFrom(fresh.toByteArray()))
                .setObjectsVisible(bits(
                        objects,
                        object -> ObjectSightingBits.stage(memory.sighting(object)) >= ObjectSightingBits.VISIBLE))
                .setObjectsIdentified(bits(
                        objects,
                        object -> ObjectSightingBits.stage(memory.sighting(object)) >= ObjectSightingBits.IDENTIFIED))
                .setObject(memory.object())
                .setTrain(memory.train())
                .addAllVariables(Arrays.stream(
                                memory.words,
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
