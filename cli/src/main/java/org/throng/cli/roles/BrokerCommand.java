package org.throng.cli.roles;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.throng.cli.console.Interruption;
import org.throng.cli.results.RunFolder;
import org.throng.node.member.Endpoint;
import org.throng.node.web.Health;
import org.throng.node.web.Meters;
import org.throng.node.web.WebServer;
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

    @Mixin
    Listening listening = new Listening();

    @Override
    public void run() {
        Endpoint asked = new Endpoint(listening.host, port);
        try (Interruption interruption = listening.begin();
                EmbeddedBroker broker = EmbeddedBroker.start(data, listening.bindHost(), asked.host(), port, 0);
                WebServer web = WebServer.start(
                        listening.web(httpPort),
                        new Meters("broker"),
                        () -> health(new Endpoint(listening.bindHost(), broker.port())),
                        WebServer.NO_ROUTES)) {
            LoggerFactory.getLogger(BrokerCommand.class)
                    .info("Kafka is at {}, with its data in {}. Health: {}/health", broker.address(), data, web.url());
            Listening.serve(interruption, Optional::empty);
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
