package org.throng.node.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.Border;
import org.throng.proto.Delivery;

/** The borders of one tick that have reached a node. */
final class Arrivals {
    private final Map<Long, List<Border>> byLeaf = new HashMap<>();
    private int peersAwaited;

    Arrivals(int peersAwaited) {
        this.peersAwaited = peersAwaited;
    }

    void add(long leaf, Border border) {
        byLeaf.computeIfAbsent(leaf, code -> new ArrayList<>()).add(border);
    }

    /** Takes in all that one sender has for this tick. */
    void addAll(List<Delivery> deliveries) {
        deliveries.forEach(delivery -> add(delivery.getLeaf(), delivery.getBorder()));
        peersAwaited--;
    }

    boolean areComplete() {
        return peersAwaited == 0;
    }

    List<Border> at(long leaf) {
        return byLeaf.getOrDefault(leaf, List.of());
    }
}
