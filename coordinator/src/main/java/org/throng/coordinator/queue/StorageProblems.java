package org.throng.coordinator.queue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.node.member.Endpoint;
import org.throng.node.member.MemberRole;
import org.throng.node.member.MembershipView;
import org.throng.recording.kafka.FullestBrokerDisk;
import org.throng.recording.kafka.KafkaHealthMonitor;
import org.throng.recording.kafka.KafkaRunTopics;

/** Puts what is wrong with a cluster's Kafka into words, and notes each change once. For the coordinator's actor alone. */
final class StorageProblems {
    private final KafkaRunTopics kafka;
    private final KafkaHealthMonitor health;
    private final ClusterEventLog eventLog;
    private final String ownHost;
    private final Set<String> noted = new HashSet<>();

    StorageProblems(KafkaRunTopics kafka, KafkaHealthMonitor health, String ownName, ClusterEventLog eventLog) {
        this.kafka = kafka;
        this.health = health;
        this.eventLog = eventLog;
        ownHost = hostOf(MembershipView.addressOf(ownName));
    }

    private static String hostOf(String address) {
        return address.strip().replaceFirst(":\\d+$", "");
    }

    Optional<ClusterStatus.Disk> disk(long comingBytes) {
        return health.disk()
                .map(disk -> new ClusterStatus.Disk(
                        disk.freeBytes(), disk.totalBytes(), disk.isLow(comingBytes), disk.isFull(comingBytes)));
    }

    List<String> problems(boolean writersWait, long comingBytes, MembershipView membershipView) {
        List<String> problems = new ArrayList<>();
        if (writersWait) {
            problems.add(kafka + " does not answer. The run waits for it, and loses nothing.");
        } else {
            health.problem().ifPresent(problem -> problems.add(problem + ". The coordinator keeps trying."));
        }
        Optional<FullestBrokerDisk> low = health.disk().filter(disk -> disk.isLow(comingBytes));
        boolean full = low.filter(disk -> disk.isFull(comingBytes)).isPresent();
        low.ifPresentOrElse(
                disk -> problems.add(noteOnce(
                        full ? "full" : "low",
                        disk.words()
                                + (full ? ", so runs are paused." : ", and runs will be paused before it is full.")
                                + " Delete old runs, on the dashboard or with 'throng delete'.")),
                () -> noted.removeAll(Set.of("low", "full")));
        loopbackAddress().ifPresent(address -> {
            String warning = noteOnce(
                    "loopback",
                    "Nodes are told that Kafka is at " + address + ", a loopback address, which no node on another"
                            + " machine can reach. Give the coordinator's --kafka and the broker's --host an address that they can.");
            if (membershipView.withRole(MemberRole.NODE).stream()
                    .anyMatch(node ->
                            !hostOf(MembershipView.addressOf(node.name())).equals(ownHost))) {
                problems.add(warning);
            }
        });
        Integer copies = kafka.topics().replication();
        if (copies != null && copies == 1 && health.brokerHosts().size() > 1) {
            noteOnce(
                    "replication",
                    "Runs are kept with a replication of 1 on "
                            + health.brokerHosts().size() + " brokers, so losing any one of them stops every run.");
        }
        return problems;
    }

    /** Empty on a coordinator that is itself on loopback, which no other machine can join. */
    private Optional<String> loopbackAddress() {
        return Endpoint.isLoopback(ownHost)
                ? Optional.empty()
                : Stream.concat(
                                Stream.of(kafka.servers().split(",", -1)).map(StorageProblems::hostOf),
                                health.brokerHosts().stream())
                        .filter(Endpoint::isLoopback)
                        .findFirst();
    }

    private String noteOnce(String kind, String text) {
        if (noted.add(kind)) {
            eventLog.warn(text);
        }
        return text;
    }
}
