package org.throng.cli.roles;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.analysis.report.Report;
import org.throng.cli.cluster.ChildProcess;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.options.ApiToken;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.results.RunFolder;
import org.throng.coordinator.api.ApiAccessPolicy;
import org.throng.coordinator.api.CoordinatorService;
import org.throng.coordinator.queue.KafkaRunStore;
import org.throng.node.member.MemberRole;
import org.throng.node.web.HttpRefusal;
import org.throng.recording.RunAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code throng coordinator}. */
@Command(
        name = "coordinator",
        description = "Runs a cluster's coordinator, with the API and the dashboard, until stopped.",
        footer = {
            "%nOff loopback the API needs a token, in the environment variable " + ApiToken.VARIABLE + ".",
            "%nExample: throng coordinator --host 10.0.0.2 --kafka 10.0.0.1:9092"
        },
        sortOptions = false)
public final class CoordinatorCommand implements Runnable {
    private static final int REPORT_MINUTES = 30;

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
    ServerOptions listening = new ServerOptions();

    @Option(names = "--tls", paramLabel = "DIR", description = "Mutual TLS, with tls.key, tls.crt and ca.crt from DIR.")
    @Nullable
    Path tls;

    @Mixin
    KafkaOptions kafkaProperties = new KafkaOptions();

    @Mixin
    NewTopicOptions topics = new NewTopicOptions();

    @Option(
            names = "--proxy-authenticates",
            description =
                    "On loopback with no token, let in what a proxy passes on, because the proxy checks who may come in.")
    boolean proxyAuthenticates;

    @Override
    public void run() {
        try (InterruptHandler interruption = listening.begin();
                CoordinatorService coordinator = new CoordinatorService(
                        listening.member(MemberRole.COORDINATOR, port, join, 1, tls),
                        listening.web(httpPort),
                        new KafkaRunStore(name, topics.on(kafkaProperties.at(kafka))),
                        new ApiAccessPolicy(ApiToken.fromEnvironment(), proxyAuthenticates),
                        this::report)) {
            LoggerFactory.getLogger(CoordinatorCommand.class)
                    .info(
                            "The dashboard is at {}. Add nodes with: throng node --join {}",
                            coordinator.url(),
                            coordinator.member().address());
            ServerOptions.serve(interruption, coordinator.member()::refusal);
        }
    }

    /** In a process of its own, so that a large log cannot take the coordinator's memory. */
    private byte[] report(RunAddress.InKafka run) {
        try {
            Path folder = Files.createTempDirectory("throng-report");
            Path page = folder.resolve(Report.FILE_NAME);
            List<String> arguments = new ArrayList<>(List.of("report", run.toString(), "--out=" + page));
            arguments.addAll(kafkaProperties.asArguments());
            ChildProcess child = new ChildProcess(List.of(), arguments, folder.resolve("report.log"));
            try {
                child.process()
                        .onExit()
                        .completeOnTimeout(child.process(), REPORT_MINUTES, TimeUnit.MINUTES)
                        .join();
                if (!Files.exists(page)) {
                    throw new HttpRefusal(
                            HttpURLConnection.HTTP_UNAVAILABLE,
                            "The report could not be made here; try 'throng report " + run + "'. " + child.lastWords());
                }
                return Files.readAllBytes(page);
            } finally {
                child.stop(Duration.ZERO);
                RunFolder.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make the report: " + e, e);
        }
    }
}
