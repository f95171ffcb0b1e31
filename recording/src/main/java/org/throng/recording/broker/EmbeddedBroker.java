package org.throng.recording.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogException;
import org.throng.recording.kafka.KafkaRunTopics;

/** A real, single-node Kafka in KRaft mode, inside this JVM. Started again on the same folder, it has the same runs. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private static final int NODE_ID = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final String advertisedHost;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, String advertisedHost, int port) {
        this.server = server;
        this.advertisedHost = advertisedHost;
        this.port = port;
    }

    /** On loopback. Port 0 picks a free one. Returns once the broker serves clients. */
    public static EmbeddedBroker start(Path dataFolder, int port) {
        return start(dataFolder, LOOPBACK, List.of(new Listener(port, LOOPBACK, port)));
    }

    /** A port on which the broker listens, and the address that it tells the clients who come by that port. */
    public record Listener(int bindPort, String advertisedHost, int advertisedPort) {}

    /**
     * On any address. Returns once the broker serves clients.
     *
     * @param bindHost the address to listen on; there is neither authentication nor encryption
     * @param listeners the first may have port 0, for a free one
     */
    public static EmbeddedBroker start(Path dataFolder, String bindHost, List<Listener> listeners) {
        Listener first = listeners.get(0);
        int clientPort;
        int quorumPort;
        // Both are held at once, so that they differ.
        try (ServerSocket clients = reserve(bindHost, first.bindPort());
                ServerSocket quorum = reserve(LOOPBACK, 0)) {
            clientPort = clients.getLocalPort();
            quorumPort = quorum.getLocalPort();
            for (Listener further : listeners.subList(1, listeners.size())) {
                reserve(bindHost, further.bindPort()).close();
            }
        } catch (IOException e) {
            throw new LogException("Cannot find ports for the broker: " + e.getMessage(), e);
        }
        List<Listener> chosen = new ArrayList<>(listeners);
        chosen.set(
                0,
                new Listener(
                        clientPort,
                        first.advertisedHost(),
                        first.advertisedPort() == 0 ? clientPort : first.advertisedPort()));
        String folder = dataFolder.toAbsolutePath().toString();
        if (folder.contains(",")) {
            throw new BadInputException("Kafka cannot keep its data in a folder whose path has a comma: " + folder);
        }
        Properties settings = settings(folder, hostAndPort(LOOPBACK, quorumPort));
        addListeners(settings, bindHost, chosen, hostAndPort(LOOPBACK, quorumPort));
        formatIfNew(dataFolder, folder);
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        try {
            server.startup();
        } catch (RuntimeException e) {
            server.shutdown();
            throw new LogException("The broker in " + folder + " did not start: " + e.getMessage(), e);
        }
        return new EmbeddedBroker(server, first.advertisedHost(), chosen.get(0).advertisedPort());
    }

    private static void addListeners(
            Properties settings, String bindHost, List<Listener> listeners, String quorumAddress) {
        List<String> bound = new ArrayList<>(List.of(CONTROLLER + "://" + quorumAddress));
        List<String> advertised = new ArrayList<>();
        List<String> protocols = new ArrayList<>(List.of(CONTROLLER + ":PLAINTEXT"));
        for (Listener listener : listeners) {
            String name = "PLAINTEXT" + (advertised.isEmpty() ? "" : advertised.size());
            bound.add(name + "://" + hostAndPort(bindHost, listener.bindPort()));
            advertised.add(name + "://" + hostAndPort(listener.advertisedHost(), listener.advertisedPort()));
            protocols.add(name + ":PLAINTEXT");
        }
        settings.setProperty("listeners", String.join(",", bound));
        settings.setProperty("advertised.listeners", String.join(",", advertised));
        settings.setProperty("listener.security.protocol.map", String.join(",", protocols));
    }

    private static Properties settings(String folder, String quorumAddress) {
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", Integer.toString(NODE_ID));
        settings.setProperty("controller.quorum.voters", NODE_ID + "@" + quorumAddress);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("log.dirs", folder);
        settings.setProperty("auto.create.topics.enable", "false");
        // For users' own consumers: the defaults want three brokers.
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("share.coordinator.state.topic.replication.factor", "1");
        settings.setProperty("share.coordinator.state.topic.min.isr", "1");
        // Kafka leaves durability to replicas and never forces a write to disk. This broker has no replica.
        settings.setProperty("log.flush.interval.ms", "1000");
        settings.setProperty("log.flush.scheduler.interval.ms", "1000");
        // A deleted run's space comes back at once, and an idle broker takes no more.
        settings.setProperty("log.segment.delete.delay.ms", "1000");
        settings.setProperty("log.initial.task.delay.ms", "1000");
        settings.setProperty("metadata.max.idle.interval.ms", "0");
        // The default reserves 128 MiB for compaction, which runs never need.
        settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(2 << 20));
        // There is no other broker to hand partitions to.
        settings.setProperty("controlled.shutdown.enable", "false");
        settings.setProperty("socket.send.buffer.bytes", "-1");
        settings.setProperty("socket.receive.buffer.bytes", "-1");
        return settings;
    }

    private static void formatIfNew(Path dataFolder, String folder) {
        if (Files.exists(dataFolder.resolve("meta.properties"))) {
            return;
        }
        try {
            Files.createDirectories(dataFolder);
            // Kafka halts the whole process over a folder among its data that is not a topic's.
            try (Stream<Path> entries = Files.list(dataFolder)) {
                if (entries.filter(Files::isDirectory)
                        .anyMatch(entry -> !entry.endsWith(
                                KafkaRaftServer.MetadataPartition().toString()))) {
                    throw new BadInputException(
                            folder + " holds other things than a broker's data. Name a new folder.");
                }
            }
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(NODE_ID)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(folder)
                    .setMetadataLogDirectory(folder)
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .run();
        } catch (BadInputException e) {
            throw e;
        } catch (Exception e) {
            throw new LogException("Cannot prepare " + folder + " for the broker: " + e, e);
        }
    }

    private static ServerSocket reserve(String host, int port) throws IOException {
        ServerSocket socket = new ServerSocket();
        try {
            socket.bind(new InetSocketAddress(InetAddress.getAllByName(host)[0], port));
            return socket;
        } catch (IOException | IllegalArgumentException e) {
            socket.close();
            throw new BadInputException(
                    "The broker cannot listen on " + hostAndPort(host, port) + ": " + e.getMessage(), e);
        }
    }

    private static String hostAndPort(String host, int port) {
        return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":" + port;
    }

    public int port() {
        return port;
    }

    /** {@code HOST:PORT}, as clients write it. */
    public String address() {
        return hostAndPort(advertisedHost, port);
    }

    public KafkaRunTopics cluster() {
        return new KafkaRunTopics(address());
    }

    /** Stops the broker and leaves its data. */
    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
