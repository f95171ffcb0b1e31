package org.throng.cli.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.throng.cli.cluster.ChildJvmOptions;
import org.throng.cli.cluster.FreePorts;
import org.throng.cli.cluster.LocalCluster;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.broker.EmbeddedBroker;

/**
 * A local cluster for one run. Its broker's data stays in the run's folder until the log has been copied out, so a
 * run that is killed with its whole cluster can still be resumed.
 */
final class ThrowAwayCluster implements AutoCloseable {
    private static final Duration CANCEL_PATIENCE = Duration.ofSeconds(20);

    private final RunFolder folder;
    private final ForegroundRunController terminalRun;
    private final Path data;
    private final LocalCluster cluster;
    private @Nullable RunSummary saved;

    /** With a null {@code kafka} it gets a broker of its own. The world is null unless it is for one run from its start. */
    ThrowAwayCluster(
            ParallelismOptions resources,
            @Nullable String kafka,
            KafkaOptions properties,
            NewTopicOptions topics,
            @Nullable World world,
            RunFolder folder,
            ForegroundRunController terminalRun) {
        this.folder = folder;
        this.terminalRun = terminalRun;
        data = folder.path().resolve(RunFolder.CLUSTER_DATA);
        if (kafka != null) {
            // Its coordinator would wait for a mistyped address for ever.
            properties.at(kafka).runIds();
        }
        cluster = new LocalCluster(
                new LocalCluster.Layout(
                        // A study that goes on in a Kafka of the user's finds its runs by the name.
                        "throw-away-"
                                + (StudyPlan.isIn(folder.path())
                                        ? StudyPlan.readFrom(folder.path()).id()
                                        : UUID.randomUUID()),
                        data,
                        Objects.requireNonNull(resources.nodes),
                        resources.threadsInEachProcess(),
                        FreePorts.next(),
                        kafka,
                        properties,
                        topics,
                        world == null || hasSpareCores(resources)
                                ? List.of()
                                : ChildJvmOptions.ofNodesForOneRun(
                                        world.headCount(), world.clock().lastTick()),
                        false),
                folder,
                terminalRun.progress::say);
    }

    private static boolean hasSpareCores(ParallelismOptions resources) {
        return Runtime.getRuntime().availableProcessors()
                > Objects.requireNonNull(resources.nodes) * resources.threadsInEachProcess();
    }

    /** Returns when it is ready for the run. */
    ApiClient start() {
        if (!cluster.start(terminalRun.interruption)) {
            cluster.close();
            RunFolder.delete(data);
            throw new CommandFailure("Stopped before the run began.");
        }
        terminalRun.progress.say("The dashboard is at " + cluster.api().url());
        return cluster.api();
    }

    void tend() {
        cluster.tend();
    }

    /** Ends the cluster, and leaves nothing of it in the folder but the processes' logs, if they are wanted. */
    void discard(boolean keepLogs) {
        cluster.close();
        RunFolder.delete(keepLogs ? data.resolve(LocalCluster.KAFKA_DATA) : data);
    }

    String kafka() {
        return cluster.kafka();
    }

    /**
     * Follows the run to its end, or cancels it on Ctrl-C, and fills the folder.
     *
     * @param meanwhile is run a few times a second
     */
    RunSummary follow(String runId, boolean keepLog, Runnable meanwhile) {
        ClusterRunFollower follower =
                new ClusterRunFollower(List.of(cluster.api()), terminalRun.progress::show, terminalRun.progress::say);
        Optional<RunSummary> summary = Optional.empty();
        long calmNanos = System.nanoTime();
        boolean cancelled = false;
        while (summary.isEmpty()) {
            cluster.tend();
            meanwhile.run();
            if (!terminalRun.interruption.isRequested()) {
                calmNanos = System.nanoTime();
            } else if (System.nanoTime() - calmNanos > CANCEL_PATIENCE.toNanos()) {
                throw new CommandFailure("Stopped while the cluster was not answering. Go on with: throng resume "
                        + TerminalFormatting.quoted(folder.path()));
            } else if (!cancelled) {
                cancelled = follower.attempt(api -> api.command(runId, CommandRequest.of("cancel")))
                        .isPresent();
            }
            summary = follower.look(runId);
        }
        if (keepLog) {
            cluster.api().downloadLog(runId, folder.log().path());
        }
        folder.writeJson(RunFolder.SUMMARY, summary.get());
        saved = summary.get();
        return saved;
    }

    /** The processes' logs stay unless all went well. */
    @Override
    public void close() {
        cluster.close();
        if (saved != null) {
            RunFolder.delete(saved.status() == RunState.FAILED ? data.resolve(LocalCluster.KAFKA_DATA) : data);
        }
    }

    /** Copies the log out of the data that a killed cluster has left in the folder, if there is any. */
    static void salvage(RunFolder folder, ForegroundRunController terminalRun) {
        Path data = folder.path().resolve(RunFolder.CLUSTER_DATA);
        if (Files.isDirectory(data.resolve(LocalCluster.KAFKA_DATA))) {
            terminalRun.progress.say("Reading what the run's cluster has left in " + data + "...");
            try (EmbeddedBroker broker = EmbeddedBroker.start(data.resolve(LocalCluster.KAFKA_DATA), 0)) {
                for (String runId : broker.cluster().runIds()) {
                    RunAddress left = new RunAddress.InKafka(broker.cluster(), runId);
                    // A cluster that was killed while it took a log in holds less than the file.
                    if (epochOf(left) > epochOf(folder.log())) {
                        LogCopy.toFile(left, folder.log().path());
                    }
                }
            }
        }
        if (Files.exists(folder.log().path())) {
            RunFolder.delete(data);
        }
        RunFolder.delete(folder.path().resolve(RunFolder.CLUSTER));
    }

    private static int epochOf(RunAddress address) {
        try (RunReader log = RunReader.open(address)) {
            return log.epoch();
        } catch (BadInputException none) {
            return 0;
        }
    }
}
