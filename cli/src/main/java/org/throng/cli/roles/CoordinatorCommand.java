package org.throng.cli.roles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.cli.console.Interruption;
import org.throng.cli.options.KafkaProperties;
import org.throng.cli.options.Token;
import org.throng.coordinator.api.CoordinatorService;
import org.throng.coordinator.queue.LogStore;
import org.throng.node.member.Role;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code throng coordinator}. */
@Command(
        name = "coordinator",
        description = "Runs a cluster's coordinator, with the API and the dashboard, until stopped.",
        footer = {
            "%nOff loopback the API needs a token, in the environment variable " + Token.VARIABLE + ".",
            "%nExample: throng coordinator --host 10.0.0.2 --kafka 10.0.0.1:9092"
        },
        sortOptions = false)
public final class CoordinatorCommand implements Runnable {
    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Where runs are kept. Default: 127.0.0.1:9092.")
    String kafka = "127.0.0.1:9092";

    @Option(names = "--port", paramLabel = "PORT", description = "The port that nodes join. Default: 25520.")
    int port = 25_520;

    @Option(names = "--http-port", paramLabel = "PORT", description = "For the API and the dashboard. Default: 8080.")
    int httpPort = 8080;

    @Option(
            names = "--join",
            paramLabel = "HOST:PORT",
            split = ",",
            description = "The other coordinators. The first to start leads, and the rest stand by.")
    List<String> join = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The cluster's name; clusters that share a Kafka need different ones. Default: throng.")
    String name = "throng";

    @Mixin
    Listening listening = new Listening();

    @Option(names = "--tls", paramLabel = "DIR", description = "Mutual TLS, with tls.key, tls.crt and ca.crt from DIR.")
    @Nullable
    Path tls;

    @Mixin
    KafkaProperties kafkaProperties = new KafkaProperties();

    @Override
    public void run() {
        try (Interruption interruption = listening.begin();
                CoordinatorService coordinator = new CoordinatorService(
                        listening.member(Role.COORDINATOR, port, join, 1, tls),
                        listening.web(httpPort),
                        new LogStore(name, kafkaProperties.at(kafka)),
                        Token.fromEnvironment())) {
            LoggerFactory.getLogger(CoordinatorCommand.class)
                    .info(
                            "The dashboard is at {}. Add nodes with: throng node --join {}",
                            coordinator.url(),
                            coordinator.member().address());
            Listening.serve(interruption, coordinator.member()::refusal);
        }
    }
}
