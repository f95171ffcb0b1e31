package org.throng.node.host;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Border;
import org.throng.proto.BorderBatch;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Delivery;
import org.throng.proto.Reports;
import org.throng.proto.StepReport;
import org.throng.proto.TickDone;

/**
 * What a node trades with the others after each step: borders with those next door and, within a stride, reports with
 * all. A few nodes each write to every other. More would send too many messages, so the first collects the reports and
 * passes them on.
 */
final class BorderAndReportExchange {
    private static final int MOST_NODES_WITHOUT_RELAY = 8;

    private final AssignmentTerm term;
    private final NodePartition nodePartition;

    /** Null while there are few nodes. */
    private final @Nullable String relay;

    private final boolean isRelay;

    /** A peer can be one tick ahead, so this holds two ticks at most. */
    private final Map<Integer, ReceivedBorders> arrivals = new HashMap<>();

    private final Map<String, BorderBatch.Builder> outgoing = new LinkedHashMap<>();

    /** The first step needs nothing: the regions were opened with their ghosts. */
    private int batchesNeeded;

    private int reportersNeeded;
    private boolean owesRelay;

    BorderAndReportExchange(AssignmentTerm term, NodePartition nodePartition) {
        this.term = term;
        this.nodePartition = nodePartition;
        relay = nodePartition.others.size() < MOST_NODES_WITHOUT_RELAY
                ? null
                : nodePartition.ownerOf(nodePartition.partition.leaves().get(0).code());
        isRelay = nodePartition.self.equals(relay);
    }

    void receive(BorderBatch batch) {
        ReceivedBorders arrived = at(batch.getTick());
        arrived.addAll(batch.getDeliveriesList());
        arrived.batches++;
    }

    void receive(Reports reports) {
        ReceivedBorders arrived = at(reports.getTick());
        arrived.reports.addAll(reports.getReportsList());
        arrived.reporters++;
    }

    /** Whether all has come that the step from this tick needs. */
    boolean isComplete(int tick) {
        ReceivedBorders arrived = at(tick);
        if (owesRelay && arrived.reporters == reportersNeeded) {
            owesRelay = false;
            send(nodePartition.others, tick, arrived.reports);
        }
        return arrived.batches >= batchesNeeded && arrived.reporters >= reportersNeeded;
    }

    /** Returns what has come for the step from this tick, and makes ready for that step's borders. */
    ReceivedBorders beginStep(int tick) {
        nodePartition.peers.forEach(
                node -> outgoing.put(node, BorderBatch.newBuilder().setTick(tick + 1)));
        ReceivedBorders arrived = at(tick);
        arrivals.remove(tick);
        return arrived;
    }

    /** Takes a border of the tick that is being reached, and counts it. */
    void forward(int tick, long leaf, Border border, TickDone.Builder done) {
        if (!border.hasGhosts() && !border.hasMigrants()) {
            return;
        }
        done.setGhosts(done.getGhosts() + border.getGhosts().getCount());
        done.setMigrants(done.getMigrants() + border.getMigrants().getCount());
        String owner = nodePartition.ownerOf(leaf);
        if (owner.equals(nodePartition.self)) {
            at(tick).add(leaf, border);
        } else {
            Objects.requireNonNull(outgoing.get(owner))
                    .addDeliveries(Delivery.newBuilder().setLeaf(leaf).setBorder(border));
            done.setBorderBytes(done.getBorderBytes() + border.getSerializedSize());
        }
    }

    /** Call once the regions next to other nodes have stepped. A second call does nothing. */
    void sendBorders() {
        outgoing.forEach(
                (node, batch) -> term.send(node, ClusterMessage.newBuilder().setBorderBatch(batch)));
        outgoing.clear();
    }

    /** All regions have reached the tick. At a barrier the coordinator gets the reports instead. */
    void endStep(int tick, List<StepReport> reports, boolean atBarrier) {
        sendBorders();
        batchesNeeded = nodePartition.peers.size();
        if (atBarrier) {
            reportersNeeded = 0;
        } else if (relay == null || isRelay) {
            at(tick).reports.addAll(reports);
            send(isRelay ? List.of() : nodePartition.others, tick, reports);
            reportersNeeded = nodePartition.others.size();
            owesRelay = isRelay;
        } else {
            send(List.of(relay), tick, reports);
            reportersNeeded = 1;
        }
    }

    List<StepReport> reportsAt(int tick) {
        return at(tick).reports;
    }

    private void send(List<String> nodes, int tick, List<StepReport> reports) {
        if (!nodes.isEmpty()) {
            Reports all =
                    Reports.newBuilder().setTick(tick).addAllReports(reports).build();
            nodes.forEach(node -> term.send(node, ClusterMessage.newBuilder().setReports(all)));
        }
    }

    private ReceivedBorders at(int tick) {
        return arrivals.computeIfAbsent(tick, key -> new ReceivedBorders());
    }
}
