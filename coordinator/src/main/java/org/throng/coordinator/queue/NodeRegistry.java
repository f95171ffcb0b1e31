package org.throng.coordinator.queue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.NodeScheduler;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.node.member.MemberRole;
import org.throng.node.member.MembershipView;
import org.throng.node.member.MembershipView.Peer;
import org.throng.node.web.ProcessLoad;
import org.throng.proto.NodeLoad;
import org.throng.recording.kafka.KafkaHealthMonitor;

/** The members as a coordinator knows them: from the membership view, and from what the nodes say of themselves. */
final class NodeRegistry {
    private static final double FULL_HEAP = 0.92;

    /** Brokers go and come back for each member at a slightly different moment. */
    private static final long KAFKA_PATIENCE_NANOS = 8_000_000_000L;

    /** A node that is a member and says nothing for so many looks, of ten a second, has stopped working. */
    private static final int SILENT_LOOKS = 300;

    private final Map<String, Integer> silentLooks = new HashMap<>();
    private final KafkaHealthMonitor kafka;
    private final Set<String> welcomed = new HashSet<>();

    /** The nodes that have reached Kafka, and have not been without it for long since. */
    private final Set<String> connected = new HashSet<>();

    /** Since when each has been unable to reach a Kafka that this coordinator reaches. */
    private final Map<String, Long> cutOffNanos = new HashMap<>();

    private final String version;
    private final ClusterEventLog eventLog;
    private final Map<String, NodeLoad> vitals = new TreeMap<>();
    private MembershipView membershipView;

    NodeRegistry(String self, String version, ClusterEventLog eventLog, KafkaHealthMonitor kafka) {
        this.kafka = kafka;
        this.version = version;
        this.eventLog = eventLog;
        membershipView = new MembershipView(self, List.of());
    }

    void hear(String node, NodeLoad report) {
        boolean accepted = membershipView.peers().stream()
                .anyMatch(peer -> peer.name().equals(node) && peer.version().equals(version));
        silentLooks.remove(node);
        if (accepted && vitals.put(node, report) == null) {
            eventLog.note("Node " + node + " has joined, with " + report.getThreads()
                    + (report.getThreads() == 1 ? " thread." : " threads."));
        }
    }

    /** Returns true once for each node, which is then to be told where Kafka is. */
    boolean welcome(String node) {
        return vitals.containsKey(node) && welcomed.add(node);
    }

    /** Returns the nodes that have gone, have fallen silent or have lost their way to Kafka. */
    List<String> see(MembershipView next) {
        for (Peer peer : next.peers()) {
            if (!membershipView.has(peer.name()) && !peer.version().equals(version)) {
                eventLog.warn(peer.name() + " is refused: it is Throng " + peer.version() + ", not " + version + ".");
            }
        }
        if (next.isLeading() && !membershipView.isLeading()) {
            eventLog.note("Coordinator " + next.self() + " leads the cluster.");
        }
        membershipView = next;
        List<String> gone =
                vitals.keySet().stream().filter(node -> !next.has(node)).toList();
        for (String node : gone) {
            NodeLoad last = vitals.remove(node);
            if (last != null && last.getLeaving()) {
                eventLog.note("Node " + node + " has left.");
            } else {
                eventLog.nodesLost.incrementAndGet();
                eventLog.warn("Node " + node + " was lost.");
            }
        }
        Stream.of(welcomed, connected, cutOffNanos.keySet(), silentLooks.keySet())
                .forEach(nodes -> nodes.retainAll(vitals.keySet()));
        return Stream.concat(gone.stream(), newlyCutOff().stream()).toList();
    }

    private List<String> newlyCutOff() {
        List<String> lost = new ArrayList<>();
        vitals.forEach((node, report) -> {
            boolean isSilent = silentLooks.merge(node, 1, Integer::sum) > SILENT_LOOKS;
            if (report.getKafkaProblem().isEmpty() && !isSilent) {
                connected.add(node);
            }
            if (report.getKafkaProblem().isEmpty() || kafka.problem().isPresent() || !membershipView.isLeading()) {
                cutOffNanos.remove(node);
            } else {
                cutOffNanos.putIfAbsent(node, System.nanoTime());
            }
            if ((isSilent || isCutOff(node)) && connected.remove(node)) {
                eventLog.warn("Node " + node + (isSilent ? " has stopped reporting." : " can no longer reach Kafka."));
                lost.add(node);
            }
        });
        return lost;
    }

    private boolean isCutOff(String node) {
        return cutOffNanos.containsKey(node)
                && System.nanoTime() - cutOffNanos.getOrDefault(node, 0L) > KAFKA_PATIENCE_NANOS;
    }

    MembershipView membershipView() {
        return membershipView;
    }

    /** In an order that joining and leaving do not shuffle, so that most regions stay where they are. */
    List<NodeScheduler.Node> nodes() {
        return vitals.entrySet().stream()
                .filter(node -> !node.getValue().getLeaving() && connected.contains(node.getKey()))
                .map(node -> new NodeScheduler.Node(
                        node.getKey(),
                        node.getValue().getThreads(),
                        node.getValue().getHeapLimitBytes()))
                .toList();
    }

    /** A node that alone cannot reach Kafka is no reason to blame Kafka. */
    boolean someoneWaitsForKafka() {
        return vitals.entrySet().stream()
                .anyMatch(node -> node.getValue().getLogAway() && !cutOffNanos.containsKey(node.getKey()));
    }

    List<ClusterStatus.Member> members(long ownBacklogBytes) {
        return membershipView.peers().stream()
                .map(peer -> new ClusterStatus.Member(
                        peer.name(),
                        peer.role().word(),
                        stateOf(peer),
                        peer.reachable(),
                        loadOf(peer, ownBacklogBytes)))
                .toList();
    }

    private String stateOf(Peer peer) {
        NodeLoad report = vitals.get(peer.name());
        if (!peer.version().equals(version)) {
            return "refused";
        }
        if (peer.role() == MemberRole.COORDINATOR) {
            return membershipView.leader().orElseThrow().equals(peer) ? "leading" : "standby";
        }
        if (report == null) {
            return "starting";
        }
        if (report.getLeaving()) {
            return "leaving";
        }
        return connected.contains(peer.name()) ? "ready" : isCutOff(peer.name()) ? "no-kafka" : "starting";
    }

    private ClusterStatus.@Nullable Load loadOf(Peer peer, long ownBacklogBytes) {
        if (peer.name().equals(membershipView.self())) {
            return new ClusterStatus.Load(
                    0, ProcessLoad.heapUsedBytes(), ProcessLoad.heapLimitBytes(), ProcessLoad.cpu(), ownBacklogBytes);
        }
        NodeLoad report = vitals.get(peer.name());
        return report == null
                ? null
                : new ClusterStatus.Load(
                        report.getThreads(),
                        report.getHeapUsedBytes(),
                        report.getHeapLimitBytes(),
                        report.getCpu(),
                        report.getLogBacklogBytes());
    }

    List<String> problems() {
        List<String> problems = new ArrayList<>();
        if (!membershipView.hasJoined()) {
            problems.add("This coordinator is not in a cluster yet. It is looking for the other coordinators.");
        } else if (vitals.values().stream().allMatch(NodeLoad::getLeaving)) {
            problems.add("There is no node, so no run can go on. Start one with: throng node --join "
                    + MembershipView.addressOf(membershipView.self()));
        }
        for (Peer peer : membershipView.peers()) {
            NodeLoad report = vitals.get(peer.name());
            if (!peer.reachable()) {
                problems.add("The " + peer.role().word() + " " + peer.name()
                        + " does not answer. Unless it does within a few seconds, the cluster goes on without it.");
            } else if (silentLooks.getOrDefault(peer.name(), 0) > SILENT_LOOKS) {
                problems.add("Node " + peer.name()
                        + " is a member, but has stopped reporting, so it gets no work. Restart it.");
            } else if (report != null && isCutOff(peer.name())) {
                problems.add("Node " + peer.name()
                        + " cannot reach Kafka, which the coordinator can, so it gets no work. It says: "
                        + report.getKafkaProblem() + ".");
            } else if (report != null && report.getHeapUsedBytes() > FULL_HEAP * report.getHeapLimitBytes()) {
                problems.add("Node " + peer.name() + " is running out of memory. Add nodes, or give it a larger -Xmx.");
            }
        }
        return problems;
    }
}
