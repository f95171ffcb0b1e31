package org.throng.recording.kafka;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogException;

/**
 * Looks at a Kafka a few times a second, for what its writers would never be told: a broker that this process cannot
 * reach, a disk that fills, a topic that was deleted. Its answers never wait, and are safe for any thread.
 */
public final class KafkaHealthMonitor implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final Duration ROUND_WHEN_FILLING = Duration.ofMillis(200);
    private static final long FILLING_BYTES = 2L << 30;

    /** A new topic takes a moment to become known to every broker. */
    private static final int LOOKS_UNTIL_DELETED = 3;

    /** From a look at the disk until the last record that was under way is written. */
    private static final double STOPPING_SECONDS = 1.5;

    private final KafkaRunTopics cluster;
    private final boolean watchesDisks;
    private final Thread thread = new Thread(this::work, "throng-kafka-watch");
    private final Map<String, Integer> missedLooks = new ConcurrentHashMap<>();

    private volatile @Nullable String problem;
    private volatile List<String> brokerHosts = List.of();
    private volatile @Nullable FullestBrokerDisk disk;
    private long diskNanos;
    private double bytesASecond;

    private KafkaHealthMonitor(KafkaRunTopics cluster, boolean watchesDisks) {
        this.cluster = cluster;
        this.watchesDisks = watchesDisks;
        problem = cluster + " has not answered yet";
        thread.setDaemon(true);
    }

    /** For a node, which needs to know only whether it can reach the brokers. */
    public static KafkaHealthMonitor ofBrokers(KafkaRunTopics cluster) {
        return new KafkaHealthMonitor(cluster, false).started();
    }

    public static KafkaHealthMonitor ofBrokersAndDisks(KafkaRunTopics cluster) {
        return new KafkaHealthMonitor(cluster, true).started();
    }

    private KafkaHealthMonitor started() {
        thread.start();
        return this;
    }

    /** Why this process cannot use every broker, if so. */
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    /** As they advertise themselves; none until Kafka has answered. */
    public List<String> brokerHosts() {
        return brokerHosts;
    }

    /** Empty if Kafka does not say, as when it forbids the question. */
    public Optional<FullestBrokerDisk> disk() {
        return Optional.ofNullable(disk);
    }

    public void watch(String runId) {
        missedLooks.put(runId, 0);
    }

    public void unwatch(String runId) {
        missedLooks.remove(runId);
    }

    /** In words, if the topic of a watched run is gone. */
    public Optional<String> deletionOf(String runId) {
        return missedLooks.getOrDefault(runId, 0) < LOOKS_UNTIL_DELETED
                ? Optional.empty()
                : Optional.of("Its topic, " + cluster.topic(runId) + ", was deleted from " + cluster);
    }

    private void work() {
        Admin admin = null;
        try {
            while (true) {
                try {
                    admin = admin != null ? admin : cluster.admin(PATIENCE);
                    look(admin);
                } catch (LogException | BadInputException e) {
                    problem = e.getMessage();
                }
                boolean isFilling = !missedLooks.isEmpty()
                        && disk().filter(space -> space.freeBytes() < FILLING_BYTES)
                                .isPresent();
                Thread.sleep((isFilling || brokerHosts.isEmpty() ? ROUND_WHEN_FILLING : ROUND).toMillis());
            }
        } catch (InterruptedException closed) {
            if (admin != null) {
                admin.close(Duration.ZERO);
            }
        }
    }

    private void look(Admin admin) {
        Collection<Node> brokers = cluster.await(admin.describeCluster().nodes());
        brokerHosts = brokers.stream().map(Node::host).toList();
        List<Node> reached =
                brokers.stream().filter(KafkaHealthMonitor::takesConnections).toList();
        problem = brokers.stream()
                .filter(broker -> !reached.contains(broker))
                .findFirst()
                .map(broker ->
                        cluster + " has a broker at " + broker.host() + ":" + broker.port() + " that does not answer")
                .orElse(null);
        if (watchesDisks) {
            lookAtDisks(admin, reached);
            lookAtTopics(admin);
        }
    }

    private static boolean takesConnections(Node broker) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(InetAddress.getAllByName(broker.host())[0], broker.port()), (int)
                    PATIENCE.toMillis());
            return true;
        } catch (IOException refusedOrUnknown) {
            return false;
        }
    }

    private void lookAtDisks(Admin admin, List<Node> brokers) {
        List<FullestBrokerDisk> disks = new ArrayList<>();
        admin.describeLogDirs(brokers.stream().map(Node::id).toList())
                .descriptions()
                .forEach((broker, answer) -> {
                    try {
                        for (LogDirDescription folder : cluster.await(answer).values()) {
                            if (folder.usableBytes().isPresent()
                                    && folder.totalBytes().isPresent()) {
                                long total = folder.totalBytes().getAsLong();
                                disks.add(new FullestBrokerDisk(
                                        broker,
                                        folder.usableBytes().getAsLong(),
                                        total,
                                        FullestBrokerDisk.baseReserve(total)));
                            }
                        }
                    } catch (LogException e) {
                        LoggerFactory.getLogger(KafkaHealthMonitor.class)
                                .debug("A broker does not tell of its disk", e);
                    }
                });
        disk = disks.stream()
                .min(Comparator.comparingLong(each -> each.freeBytes() - each.reserveBytes()))
                .map(this::withRoomToStop)
                .orElse(null);
    }

    /** The rate is kept while the disk is low, or runs that have stopped would start again and creep on. */
    private FullestBrokerDisk withRoomToStop(FullestBrokerDisk now) {
        FullestBrokerDisk before = disk;
        long nanos = System.nanoTime();
        if (before != null && before.broker() == now.broker() && !missedLooks.isEmpty()) {
            double latest = (before.freeBytes() - now.freeBytes()) / Math.max(0.5, (nanos - diskNanos) / 1e9);
            bytesASecond = latest < 0 ? 0 : Math.max(latest, bytesASecond * (before.isLow(0) ? 1 : 0.9));
        } else {
            bytesASecond = 0;
        }
        diskNanos = nanos;
        return new FullestBrokerDisk(
                now.broker(),
                now.freeBytes(),
                now.totalBytes(),
                now.reserveBytes() + (long) (STOPPING_SECONDS * bytesASecond));
    }

    private void lookAtTopics(Admin admin) {
        List<String> runIds = List.copyOf(missedLooks.keySet());
        Map<String, KafkaFuture<TopicDescription>> topics = admin.describeTopics(
                        runIds.stream().map(cluster::topic).toList())
                .topicNameValues();
        for (String runId : runIds) {
            boolean isMissing = isMissing(Objects.requireNonNull(topics.get(cluster.topic(runId))));
            missedLooks.computeIfPresent(runId, (id, looks) -> isMissing ? looks + 1 : 0);
        }
    }

    private boolean isMissing(KafkaFuture<TopicDescription> topic) {
        try {
            // A broker that creates topics on demand makes one anew for a writer, with a single partition.
            return cluster.await(topic).partitions().size() < PartitionLayout.LEAST;
        } catch (LogException e) {
            return e.getCause() != null && e.getCause().getCause() instanceof UnknownTopicOrPartitionException;
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
