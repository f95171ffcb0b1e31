package org.throng.node.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.Assign;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Delivery;
import org.throng.proto.Transfer;

/** A node's part in a new cut: it sends away the agents who change hands, and collects those of its new leaves. */
final class Repartitioning {
    final Assign assign;
    final NodePartition nodePartition;
    final ReceivedBorders arrivals = new ReceivedBorders();

    private final AssignmentTerm term;
    private final Map<String, Transfer.Builder> outgoing = new LinkedHashMap<>();
    private int transfersAwaited;
    private boolean sent;

    Repartitioning(String node, AssignmentTerm term, Assign assign, NodePartition nodePartition, List<Delivery> dealt) {
        this.term = term;
        this.assign = assign;
        this.nodePartition = nodePartition;
        boolean holds = assign.getHoldersList().contains(node);
        if (holds) {
            nodePartition.others.forEach(owner -> outgoing.put(owner, Transfer.newBuilder()));
        }
        transfersAwaited = nodePartition.leaves.isEmpty() ? 0 : assign.getHoldersCount() - (holds ? 1 : 0);
        for (Delivery delivery : dealt) {
            Transfer.Builder transfer = outgoing.get(nodePartition.ownerOf(delivery.getLeaf()));
            if (transfer == null) {
                arrivals.add(delivery.getLeaf(), delivery.getBorder());
            } else {
                transfer.addDeliveries(delivery);
            }
        }
    }

    void receive(ClusterMessage message) {
        if (message.hasTransfer()) {
            arrivals.addAll(message.getTransfer().getDeliveriesList());
            transfersAwaited--;
        } else if (message.hasHandOver()) {
            outgoing.forEach((owner, transfer) ->
                    term.send(owner, ClusterMessage.newBuilder().setTransfer(transfer)));
            outgoing.clear();
            sent = true;
        }
    }

    boolean isComplete() {
        return sent && transfersAwaited == 0;
    }
}
