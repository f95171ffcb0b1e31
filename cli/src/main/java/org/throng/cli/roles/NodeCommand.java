package org.throng.cli.roles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.OptionLimits;
import org.throng.node.member.MemberRole;
import org.throng.node.service.NodeService;
import org.throng.recording.kafka.KafkaRunTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code throng node}. */
@Command(
        name = "node",
        description = "Runs a cluster's node, until stopped. On Ctrl-C or SIGTERM it first hands its regions over.",
        footer = "%nExample: throng node --host 10.0.0.4 --join 10.0.0.2:25520",
        sortOptions = false)
public final class NodeCommand implements Runnable {
    @Option(
            names = "--join",
            paramLabel = "HOST:PORT",
            split = ",",
            defaultValue = "127.0.0.1:25520",
            description = "The coordinator, and its standbys. Default: ${DEFAULT-VALUE}.")
    List<String> join = new ArrayList<>();

    @Option(names = "--threads", paramLabel = "N", description = "Threads that step regions. Default: all cores.")
    int threads = OptionLimits.coresForEachOf(1);

    @Option(names = "--port", paramLabel = "PORT", description = "For the other members. Default: a free one.")
    int port;

    @Option(names = "--http-port", paramLabel = "PORT", description = "For /health and /metrics. Default: a free one.")
    int httpPort;

    @Mixin
    ServerOptions listening = new ServerOptions();

    @Option(names = "--tls", paramLabel = "DIR", description = "Mutual TLS, with tls.key, tls.crt and ca.crt from DIR.")
    @Nullable
    Path tls;

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "Default: the address that the coordinator uses.")
    @Nullable
    String kafka;

    @Mixin
    KafkaOptions kafkaProperties = new KafkaOptions();

    @Override
    public void run() {
        OptionLimits.require("--threads", threads, 1, OptionLimits.MOST_THREADS);
        try (InterruptHandler interruption = listening.begin();
                NodeService node = new NodeService(
                        listening.member(MemberRole.NODE, port, join, threads, tls),
                        listening.web(httpPort),
                        wayToKafka())) {
            LoggerFactory.getLogger(NodeCommand.class)
                    .info(
                            "The node listens on {}. Health: {}/health",
                            node.member().address(),
                            node.url());
            JitWarmUp.start(node::isIdle);
            ServerOptions.serve(interruption, node.member()::refusal);
        }
    }

    private Function<String, KafkaRunTopics> wayToKafka() {
        Map<String, String> properties = kafkaProperties.read();
        if (kafka == null) {
            return servers -> new KafkaRunTopics(servers, properties);
        }
        KafkaRunTopics own = new KafkaRunTopics(kafka, properties);
        return servers -> own;
    }
}
