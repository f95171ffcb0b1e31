package org.throng.engine.routing.queues;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.proto.Tally;

/** Packs and merges values by key. */
final class TallyPackingAndMaxMerge {
    private TallyPackingAndMaxMerge() {}

    static Tally of(SortedMap<Integer, Integer> values) {
        return Tally.newBuilder()
                .addAllKeys(values.keySet())
                .addAllValues(values.values())
                .build();
    }

    /** The greatest value of each key. */
    static SortedMap<Integer, Integer> greatest(Stream<Tally> tallies) {
        SortedMap<Integer, Integer> values = new TreeMap<>();
        tallies.forEach(tally -> IntStream.range(0, tally.getKeysCount())
                .forEach(k -> values.merge(tally.getKeys(k), tally.getValues(k), Math::max)));
        return values;
    }
}
