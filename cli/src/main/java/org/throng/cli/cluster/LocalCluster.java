package org.throng.cli.cluster;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.options.ApiToken;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.results.RunFolder;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.node.member.Endpoint;

/**
 * A broker, a coordinator and nodes as processes on loopback, described in {@code cluster.json}. They end when this
 * process does, however it dies. A broker or coordinator that ends is started again, and so is the last node.
 */
public final class LocalCluster implements AutoCloseable {
    /** The broker's data, within the data folder. */
    public static final String KAFKA_DATA = "kafka";

    private static final Duration START_PATIENCE = Duration.ofMinutes(5);
    private static final Duration BROKER_STOP_PATIENCE = Duration.ofSeconds(10);
    private static final int MOST_RESTARTS_A_MINUTE = 5;
    private static final long MINUTE_NANOS = 60_000_000_000L;

    /**
     * What to start.
     *
     * @param data for the broker's data and the processes' logs
     * @param kafka one that exists; with null a broker is started
     * @param lasting whether the data is to be used again, so that the broker should stop cleanly
     */
    public record Layout(
            String name,
            Path data,
            int nodes,
            int threads,
            int httpPort,
            @Nullable String kafka,
            KafkaOptions kafkaProperties,
            NewTopicOptions topics,
            List<String> nodeJavaOptions,
            boolean lasting) {}

    /** {@code cluster.json}. {@code join} is what a further node needs. */
    public record Description(String url, String kafka, String join, List<Entry> processes) {}

    /** One process; {@code url} serves its {@code /health} and {@code /metrics}. */
    public record Entry(String role, long pid, String url) {}

    private record RoleProcess(String role, ChildProcess child, int httpPort) {}

    private final Layout layout;
    private final RunFolder folder;
    private final Consumer<String> messages;
    private final String kafka;
    private final String join;
    private final ApiClient api;
    private final List<RoleProcess> children = new ArrayList<>();
    private final List<Long> restartNanos = new ArrayList<>();

    public LocalCluster(Layout layout, RunFolder folder, Consumer<String> messages) {
        this.layout = layout;
        this.folder = folder;
        this.messages = messages;
        kafka = layout.kafka() != null ? layout.kafka() : Endpoint.LOOPBACK + ":" + FreePorts.next();
        join = Endpoint.LOOPBACK + ":" + FreePorts.next();
        api = new ApiClient(urlOf(layout.httpPort()), ApiToken.fromEnvironment());
    }

    private static String urlOf(int port) {
        return "http://" + Endpoint.LOOPBACK + ":" + port;
    }

    /** Returns true when all is ready for a run, or false if the user has interrupted. */
    public boolean start(InterruptHandler interruption) {
        messages.accept("Starting " + (layout.kafka() == null ? "Kafka, " : "") + "a coordinator and " + layout.nodes()
                + (layout.nodes() == 1 ? " node..." : " nodes..."));
        List<String> credentials =
                layout.kafka() == null ? List.of() : layout.kafkaProperties().asArguments();
        if (layout.kafka() == null) {
            launch(
                    "broker",
                    FreePorts.next(),
                    List.of(),
                    "--data=" + layout.data().resolve(KAFKA_DATA),
                    "--port=" + Endpoint.parse(kafka).port());
        }
        launch(
                "coordinator",
                layout.httpPort(),
                Stream.concat(credentials.stream(), layout.topics().asArguments().stream())
                        .toList(),
                "--name=" + layout.name(),
                "--kafka=" + kafka,
                "--port=" + Endpoint.parse(join).port());
        for (int node = 0; node < layout.nodes(); node++) {
            launch("node", FreePorts.next(), credentials, "--join=" + join, "--threads=" + layout.threads());
        }
        boolean ready = awaitReady(interruption);
        describe();
        return ready;
    }

    private void launch(String role, int httpPort, List<String> credentials, String... options) {
        List<String> arguments = new ArrayList<>(List.of(role, "--until-stdin-closes", "--http-port=" + httpPort));
        arguments.addAll(List.of(options));
        arguments.addAll(credentials);
        boolean isNode = role.equals("node");
        Path log = layout.data().resolve("logs").resolve(role + (isNode ? "-" + (nodeCount() + 1) : "") + ".log");
        children.add(new RoleProcess(
                role,
                new ChildProcess(
                        isNode ? layout.nodeJavaOptions() : ChildJvmOptions.FIRST_COMPILER_ONLY, arguments, log),
                httpPort));
    }

    private long nodeCount() {
        return children.stream().filter(each -> each.role().equals("node")).count();
    }

    private boolean awaitReady(InterruptHandler interruption) {
        long startNanos = System.nanoTime();
        String obstacle = "";
        while (!interruption.await(Duration.ofMillis(200))) {
            for (RoleProcess each : children) {
                if (!each.child().process().isAlive()) {
                    throw new CommandFailure("The " + each.role() + " did not start. "
                            + each.child().lastWords());
                }
            }
            try {
                ClusterStatus cluster = api.cluster();
                if (cluster.kafkaAnswers() && cluster.readyNodes() >= layout.nodes()) {
                    return true;
                }
                obstacle = String.join(" ", cluster.problems());
            } catch (UncheckedIOException notYet) {
                obstacle = String.valueOf(notYet.getMessage());
            }
            if (System.nanoTime() - startNanos > START_PATIENCE.toNanos()) {
                throw new CommandFailure("The cluster did not come up. " + obstacle + " The logs are in "
                        + layout.data().resolve("logs"));
            }
        }
        return false;
    }

    /** Call often. It notices processes that have ended. */
    public void tend() {
        for (RoleProcess each : List.copyOf(children)) {
            ChildProcess child = each.child();
            if (child.process().isAlive()) {
                continue;
            }
            String news = "The " + each.role() + " with pid " + child.process().pid() + " has ended";
            if (each.role().equals("node") && nodeCount() > 1) {
                children.remove(each);
                messages.accept(news + ".");
            } else {
                restartNanos.removeIf(then -> System.nanoTime() - then > MINUTE_NANOS);
                restartNanos.add(System.nanoTime());
                if (restartNanos.size() > MOST_RESTARTS_A_MINUTE) {
                    throw new CommandFailure("The " + each.role() + " keeps ending. " + child.lastWords());
                }
                messages.accept(news + ", and is started again.");
                child.restart();
            }
            describe();
        }
    }

    private void describe() {
        List<Entry> processes = children.stream()
                .map(each -> new Entry(each.role(), each.child().process().pid(), urlOf(each.httpPort())))
                .toList();
        folder.writeJson(RunFolder.CLUSTER, new Description(api.url(), kafka, join, processes));
    }

    public ApiClient api() {
        return api;
    }

    public String kafka() {
        return kafka;
    }

    /** Returns when every process has gone. */
    @Override
    public void close() {
        for (int index = children.size() - 1; index >= 0; index--) {
            RoleProcess each = children.remove(index);
            each.child().stop(layout.lasting() && each.role().equals("broker") ? BROKER_STOP_PATIENCE : Duration.ZERO);
        }
        RunFolder.delete(folder.path().resolve(RunFolder.CLUSTER));
    }
}
