package org.throng.engine.activity.travel;

import com.google.protobuf.ByteString;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.proto.MindView;

/** Shows a mind to the log. */
final class MindViews {
    private MindViews() {}

    static MindView of(Traveller traveller, Corridor corridor) {
        Mind mind = traveller.mind;
        Place place = traveller.place;
        BitSet fresh = new BitSet();
        IntStream.range(0, Mind.LOOKS)
                .filter(look -> FeltTime.isTrusted(traveller, look))
                .forEach(look -> Arrays.stream(place.atlas.sight().from(mind.lookBorder(look)))
                        .forEach(fresh::set));
        int borders = place.crossings.borderCount();
        int objects = place.fixtures.size();
        boolean hasPlan = traveller.group() >= 0 && mind.mode() != Mind.Mode.UNPLANNED && mind.mode() != Mind.Mode.LOST;
        return MindView.newBuilder()
                .setId(traveller.id())
                .setProfile(mind.get(Field.PROFILE))
                .setExploring(mind.mode() == Mind.Mode.EXPLORING)
                .addAllRoute(hasPlan ? corridor.corners() : List.of())
                .setSeen(bits(borders, mind::hasSeen))
                .setTold(bits(borders, border -> mind.wasToldOf(border) && !mind.hasSeen(border)))
                .setFresh(ByteString.copyFrom(fresh.toByteArray()))
                .setObjectsVisible(bits(objects, object -> Sighting.stage(mind.sighting(object)) >= Sighting.VISIBLE))
                .setObjectsIdentified(
                        bits(objects, object -> Sighting.stage(mind.sighting(object)) >= Sighting.IDENTIFIED))
                .setObject(mind.get(Field.OBJECT))
                .setTrain(mind.get(Field.TRAIN))
                .addAllVariables(Arrays.stream(mind.words, 0, place.spec.getVariablesCount())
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
