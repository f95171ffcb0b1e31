package org.throng.node.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.Border;
import org.throng.proto.Delivery;
import org.throng.proto.StepReport;

/** The borders and reports of one tick that have reached a node. */
final class ReceivedBorders {
    final List<StepReport> reports = new ArrayList<>();
    /** How many other nodes have sent their borders, and how many their reports. */
    int batches;

    int reporters;

    private final Map<Long, List<Border>> byLeaf = new HashMap<>();

    void add(long leaf, Border border) {
        byLeaf.computeIfAbsent(leaf, code -> new ArrayList<>()).add(border);
    }

    void addAll(List<Delivery> deliveries) {
        deliveries.forEach(delivery -> add(delivery.getLeaf(), delivery.getBorder()));
    }

    List<Border> at(long leaf) {
        return byLeaf.getOrDefault(leaf, List.of());
    }
}
