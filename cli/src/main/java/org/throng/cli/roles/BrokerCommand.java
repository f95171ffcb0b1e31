package org.throng.cli.roles;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.results.RunFolder;
import org.throng.node.member.Endpoint;
import org.throng.node.web.Health;
import org.throng.node.web.ProcessMetrics;
import org.throng.node.web.WebServer;
import org.throng.proto.BadInputException;
import org.throng.recording.broker.DiskReserve;
import org.throng.recording.broker.EmbeddedBroker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code throng broker}. */
@Command(
        name = "broker",
        description = "Runs a single Kafka broker, until stopped.",
        footer = "%nExample: throng broker --host 10.0.0.1 --data /var/lib/throng",
        sortOptions = false)
public final class BrokerCommand implements Runnable {
    private static final int PROBE_MILLIS = 2000;

    @Option(names = "--data", paramLabel = "DIR", description = "Where it keeps the runs. Default: runs/kafka.")
    Path data = RunFolder.DEFAULT_PARENT.resolve("kafka");

    @Option(names = "--port", paramLabel = "PORT", description = "Kafka's port; 0 for a free one. Default: 9092.")
    int port = 9092;

    @Option(names = "--http-port", paramLabel = "PORT", description = "For /health and /metrics. Default: a free one.")
    int httpPort;

    @Option(
            names = "--second-address",
            paramLabel = "HOST:PORT",
            description = "A further address and port for clients, such as those outside a container.")
    @Nullable
    String secondAddress;

    @Mixin
    ServerOptions listening = new ServerOptions();

    @Override
    public void run() {
        Endpoint asked = new Endpoint(listening.host, port);
        List<EmbeddedBroker.Listener> listeners =
                new ArrayList<>(List.of(new EmbeddedBroker.Listener(listening.bindPort(port), asked.host(), port)));
        if (secondAddress != null) {
            Endpoint second = Endpoint.parse(secondAddress);
            if (second.port() == 0 || second.port() == listening.bindPort(port)) {
                throw new BadInputException("--second-address needs a port of its own");
            }
            listeners.add(new EmbeddedBroker.Listener(second.port(), second.host(), second.port()));
        }
        DiskReserve disk = new DiskReserve(data);
        disk.explainHalts();
        disk.releaseIfFull();
        ProcessMetrics meters = new ProcessMetrics("broker");
        meters.gauge("broker.disk.free.bytes", "Free on the disk that holds the runs", () -> (double) disk.freeBytes());
        try (InterruptHandler interruption = listening.begin();
                EmbeddedBroker broker = EmbeddedBroker.start(data, listening.bindHost(), listeners);
                WebServer web = WebServer.start(
                        listening.web(httpPort),
                        meters,
                        () -> health(new Endpoint(listening.bindHost(), listening.bindPort(broker.port()))),
                        WebServer.NO_ROUTES)) {
            LoggerFactory.getLogger(BrokerCommand.class)
                    .info("Kafka is at {}, with its data in {}. Health: {}/health", broker.address(), data, web.url());
            ServerOptions.serve(interruption, () -> {
                disk.tend();
                return Optional.empty();
            });
        }
    }

    private static Health health(Endpoint kafka) {
        try (Socket probe = new Socket()) {
            probe.connect(new InetSocketAddress(kafka.address(), kafka.port()), PROBE_MILLIS);
            return Health.up("broker");
        } catch (IOException e) {
            return Health.down("broker", "Kafka takes no connections");
        }
    }
}
