package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.geometry.BoxIndex;

/** Groups things in plan that hang together. */
final class TouchingShapeClusters {
    private TouchingShapeClusters() {}

    /** Two things are together if they lie within so many metres and pass the test. All keeps its order. */
    static <T> List<List<T>> of(List<T> things, Function<T, Geometry> plan, double metres, BiPredicate<T, T> test) {
        List<Geometry> plans = things.stream().map(plan).toList();
        BoxIndex index = new BoxIndex(things.size(), k -> plans.get(k).getEnvelopeInternal());
        BitSet taken = new BitSet();
        List<List<T>> clusters = new ArrayList<>();
        for (int first = 0; first < things.size(); first = taken.nextClearBit(first)) {
            List<Integer> members = new ArrayList<>(List.of(first));
            taken.set(first);
            for (int k = 0; k < members.size(); k++) {
                int member = members.get(k);
                Envelope reach = plans.get(member).getEnvelopeInternal();
                reach.expandBy(metres);
                for (int other : index.touching(reach)) {
                    if (!taken.get(other)
                            && test.test(things.get(member), things.get(other))
                            && plans.get(member).isWithinDistance(plans.get(other), metres)) {
                        taken.set(other);
                        members.add(other);
                    }
                }
            }
            clusters.add(members.stream().sorted().map(things::get).toList());
        }
        return clusters;
    }
}
