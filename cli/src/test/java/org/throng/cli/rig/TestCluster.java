package org.throng.cli.rig;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.throng.cli.cluster.FreePorts;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;

/** A cluster on loopback, started role by role as on real machines. Nothing restarts what a test kills. */
public final class TestCluster implements AutoCloseable {
    private static final String LIFELINE = "--until-stdin-closes";

    public final Processes processes;
    public final List<Process> nodes = new ArrayList<>();
    public final List<String> nodeUrls = new ArrayList<>();
    public final int brokerHttpPort = FreePorts.next();
    /** The coordinator that the methods below talk to. */
    public ApiClient api;

    /** Where the members find Kafka. */
    public String servers;

    /** For coordinators and nodes alike. */
    public final List<String> memberOptions = new ArrayList<>();

    private final Path folder;
    private final int kafkaPort = FreePorts.next();
    private final List<Integer> ports = new ArrayList<>();
    private final List<Integer> httpPorts = new ArrayList<>();

    /** With places for so many coordinators. It starts nothing. */
    public TestCluster(Path folder, int coordinators) {
        this.folder = folder;
        processes = new Processes(folder);
        for (int index = 0; index < coordinators; index++) {
            ports.add(FreePorts.next());
            httpPorts.add(FreePorts.next());
        }
        api = apiOf(0);
        servers = "127.0.0.1:" + kafkaPort;
    }

    public ApiClient apiOf(int coordinator) {
        return new ApiClient("http://127.0.0.1:" + httpPorts.get(coordinator), null);
    }

    public String kafka() {
        return servers;
    }

    public String addressOf(String runId) {
        return "kafka://" + kafka() + "/" + runId;
    }

    private String join() {
        return "--join="
                + String.join(
                        ",", ports.stream().map(port -> "localhost:" + port).toList());
    }

    public Process startBroker() {
        return processes.start(
                "broker",
                LIFELINE,
                "--data",
                folder.resolve("kafka"),
                "--port",
                kafkaPort,
                "--http-port",
                brokerHttpPort);
    }

    public Process startCoordinator(int index, String... options) {
        return startMember(
                options,
                "coordinator",
                "--kafka=" + kafka(),
                "--port=" + ports.get(index),
                "--http-port=" + httpPorts.get(index));
    }

    /** It is not counted among {@link #nodes}. */
    public Process startNode(String... options) {
        int httpPort = FreePorts.next();
        nodeUrls.add("http://127.0.0.1:" + httpPort);
        return startMember(options, "node", "--threads=1", "--http-port=" + httpPort);
    }

    private Process startMember(String[] options, String... command) {
        return processes.start(Stream.of(List.of(command), List.of(LIFELINE, join()), memberOptions, List.of(options))
                .flatMap(List::stream)
                .toArray());
    }

    public String problems() {
        return String.join("\n", api.cluster().problems());
    }

    public RunStatus await(String runId, String what, Predicate<RunStatus> condition) {
        Rig.await(what, () -> condition.test(api.run(runId)));
        return api.run(runId);
    }

    /** Starts as many as are missing, and returns when the coordinator counts that many and has heard from Kafka. */
    public void ensureNodes(int count) {
        nodes.removeIf(node -> !node.isAlive());
        while (nodes.size() < count) {
            nodes.add(startNode());
        }
        Rig.await(
                count + " nodes",
                () -> api.cluster().readyNodes() == count && api.cluster().kafkaAnswers());
    }

    public String submit(Path scenario, String... changes) {
        return api.submit(
                        RunSubmission.pack(scenario, List.of(changes), 1, true).submission())
                .id();
    }

    /** Submits a run that waits at tick 0. */
    public String submitPaused(Path scenario, String... changes) {
        return api.submit(RunSubmission.pack(scenario, List.of(changes), 1, true)
                        .submission()
                        .pausedAtStart())
                .id();
    }

    /** Submits a run that goes no faster than the pace, from its very first tick. */
    public String submitPaced(Path scenario, double pace, String... changes) {
        String runId = submitPaused(scenario, changes);
        pace(runId, pace);
        command(runId, "resume");
        return runId;
    }

    public void command(String runId, String command) {
        api.command(runId, CommandRequest.of(command));
    }

    public void pace(String runId, double factor) {
        api.command(runId, new CommandRequest("pace", null, factor, null));
    }

    public RunStatus awaitState(String runId, RunState state) {
        Rig.await(runId + " to be " + state.word(), () -> api.run(runId).status() == state);
        return api.run(runId);
    }

    public RunSummary finish(String runId) {
        Rig.await(runId + " to end", () -> api.run(runId).status().isOver());
        return api.run(runId).summary();
    }

    @Override
    public void close() {
        processes.close();
    }
}
