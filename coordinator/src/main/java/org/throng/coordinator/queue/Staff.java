package org.throng.coordinator.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.Worker;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.node.member.Role;
import org.throng.node.member.Roster;
import org.throng.node.member.Roster.Peer;
import org.throng.node.web.ProcessLoad;
import org.throng.proto.Vitals;

/** The members as a coordinator knows them: from the roster, and from what the nodes say of themselves. */
final class Staff {
    private static final double FULL_HEAP = 0.92;

    private final String version;
    private final Chronicle chronicle;
    private final Map<String, Vitals> vitals = new TreeMap<>();
    private Roster roster;

    Staff(String self, String version, Chronicle chronicle) {
        this.version = version;
        this.chronicle = chronicle;
        roster = new Roster(self, List.of());
    }

    void hear(String node, Vitals report) {
        boolean accepted = roster.peers().stream()
                .anyMatch(peer -> peer.name().equals(node) && peer.version().equals(version));
        if (accepted && vitals.put(node, report) == null) {
            chronicle.note("Node " + node + " has joined, with " + report.getThreads()
                    + (report.getThreads() == 1 ? " thread." : " threads."));
        }
    }

    /** Returns the nodes that have gone. */
    List<String> see(Roster next) {
        for (Peer peer : next.peers()) {
            if (!roster.has(peer.name()) && !peer.version().equals(version)) {
                chronicle.warn(peer.name() + " is refused: it is Throng " + peer.version() + ", not " + version + ".");
            }
        }
        if (next.isLeading() && !roster.isLeading()) {
            chronicle.note("Coordinator " + next.self() + " leads the cluster.");
        }
        roster = next;
        List<String> gone =
                vitals.keySet().stream().filter(node -> !next.has(node)).toList();
        for (String node : gone) {
            Vitals last = vitals.remove(node);
            if (last != null && last.getLeaving()) {
                chronicle.note("Node " + node + " has left.");
            } else {
                chronicle.nodesLost.incrementAndGet();
                chronicle.warn("Node " + node + " was lost.");
            }
        }
        return gone;
    }

    Roster roster() {
        return roster;
    }

    /** In an order that joining and leaving do not shuffle, so that most regions stay where they are. */
    List<Worker> workers() {
        return vitals.entrySet().stream()
                .filter(node -> !node.getValue().getLeaving())
                .map(node -> new Worker(node.getKey(), node.getValue().getThreads()))
                .toList();
    }

    boolean someoneWaitsForKafka() {
        return vitals.values().stream().anyMatch(Vitals::getLogAway);
    }

    List<ClusterStatus.Member> members(long ownBacklogBytes) {
        return roster.peers().stream()
                .map(peer -> new ClusterStatus.Member(
                        peer.name(),
                        peer.role().word(),
                        stateOf(peer),
                        peer.reachable(),
                        loadOf(peer, ownBacklogBytes)))
                .toList();
    }

    private String stateOf(Peer peer) {
        Vitals report = vitals.get(peer.name());
        if (!peer.version().equals(version)) {
            return "refused";
        }
        if (peer.role() == Role.COORDINATOR) {
            return roster.leader().orElseThrow().equals(peer) ? "leading" : "standby";
        }
        if (report == null) {
            return "starting";
        }
        return report.getLeaving() ? "leaving" : "ready";
    }

    private ClusterStatus.@Nullable Load loadOf(Peer peer, long ownBacklogBytes) {
        if (peer.name().equals(roster.self())) {
            return new ClusterStatus.Load(
                    0, ProcessLoad.heapUsedBytes(), ProcessLoad.heapLimitBytes(), ProcessLoad.cpu(), ownBacklogBytes);
        }
        Vitals report = vitals.get(peer.name());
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
        if (!roster.hasJoined()) {
            problems.add("This coordinator is not in a cluster yet. It is looking for the other coordinators.");
        } else if (workers().isEmpty()) {
            problems.add("There is no node, so no run can go on. Start one with: throng node --join "
                    + Roster.addressOf(roster.self()));
        }
        for (Peer peer : roster.peers()) {
            Vitals report = vitals.get(peer.name());
            if (!peer.reachable()) {
                problems.add("The " + peer.role().word() + " " + peer.name()
                        + " does not answer. Unless it does within a few seconds, the cluster goes on without it.");
            } else if (report != null && report.getHeapUsedBytes() > FULL_HEAP * report.getHeapLimitBytes()) {
                problems.add("Node " + peer.name() + " is running out of memory. Add nodes, or give it a larger -Xmx.");
            }
        }
        return problems;
    }
}
