package org.throng.cli.run;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.throng.cli.cluster.ChildProcess;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.results.RunFolder;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.node.web.HttpRefusal;
import org.throng.recording.RunAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng demo}. */
@Command(
        name = "demo",
        description = "Starts Kafka, a coordinator and two nodes, and runs the station example on them. With a display"
                + " it opens the viewer.",
        footer = "%nExample: throng demo --no-viewer --out runs/station",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class DemoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: runs/<id>.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace the run that DIR holds.")
    boolean overwrite;

    @Option(names = "--no-viewer", description = "Run at full speed and exit, even with a display.")
    boolean noViewer;

    private @Nullable ChildProcess viewer;

    @Override
    public Integer call() {
        Path station = Path.of(System.getProperty("throng.home", "."), "examples", "station.yaml");
        String runId = RunIds.next("station");
        RunSubmission.Checked checked = RunSubmission.pack(station, List.of(), 1, true);
        RunSubmission submission = checked.submission().as(runId);
        ParallelismOptions resources = new ParallelismOptions();
        resources.nodes = 2;
        try (ForegroundRunController terminalRun = new ForegroundRunController(spec.commandLine())) {
            return terminalRun.guard(() -> {
                try (RunFolder folder = RunFolder.create(out, runId, overwrite);
                        ThrowAwayCluster nodes = new ThrowAwayCluster(
                                resources,
                                null,
                                new KafkaOptions(),
                                new NewTopicOptions(),
                                checked.scenario().world(),
                                folder,
                                terminalRun)) {
                    ApiClient api = nodes.start();
                    api.submit(submission);
                    return show(runId, api, nodes, folder, terminalRun);
                } finally {
                    if (viewer != null) {
                        viewer.stop(Duration.ZERO);
                    }
                }
            });
        }
    }

    private int show(
            String runId,
            ApiClient api,
            ThrowAwayCluster nodes,
            RunFolder folder,
            ForegroundRunController terminalRun) {
        if (!noViewer && hasDisplay()) {
            api.command(runId, new CommandRequest("pace", null, 1.0, null));
            viewer = new ChildProcess(
                    List.of(),
                    List.of(
                            "view",
                            RunAddress.KAFKA_SCHEME + nodes.kafka() + "/" + runId,
                            "--cluster",
                            api.url().toString()),
                    folder.path().resolve(RunFolder.CLUSTER_DATA).resolve("logs/viewer.log"));
            terminalRun.progress.say("The run keeps to real time while the viewer is open.");
        }
        int exitCode = terminalRun.conclude(
                nodes.follow(runId, true, () -> hurryOnceViewerCloses(runId, api, terminalRun)), folder.path(), true);
        if (viewer != null && !terminalRun.interruption.isRequested()) {
            terminalRun.progress.say("Close the viewer to end the demo.");
        }
        while (viewer != null && viewer.process().isAlive()) {
            if (terminalRun.interruption.await(Duration.ofMillis(200))) {
                break;
            }
        }
        return exitCode;
    }

    private void hurryOnceViewerCloses(String runId, ApiClient api, ForegroundRunController terminalRun) {
        ChildProcess closed = viewer;
        if (closed == null || closed.process().isAlive()) {
            return;
        }
        try {
            api.command(runId, new CommandRequest("pace", null, 0.0, null));
        } catch (HttpRefusal | UncheckedIOException overOrAway) {
            return;
        }
        viewer = null;
        terminalRun.progress.say((closed.process().exitValue() == 0
                        ? "The viewer was closed."
                        : "The viewer failed. " + closed.lastWords())
                + " The run goes on at full speed.");
    }

    private static boolean hasDisplay() {
        if (System.getProperty("os.name").matches("(Mac|Windows).*")) {
            return System.getenv("SSH_CONNECTION") == null;
        }
        return !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }
}
