package org.throng.cli.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.options.KafkaOptions;
import org.throng.cli.options.NewTopicOptions;
import org.throng.cli.recorded.RunFinder;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.proto.RunHeader;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.Version;
import org.throng.recording.kafka.KafkaRunTopics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng resume}. */
@Command(
        name = "resume",
        description = "Continues a run that was cut off, from its last checkpoint, or a study.",
        footer = "%nExample: throng resume runs/station --threads 4",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ResumeCommand implements Callable<Integer> {
    /** Kafka has no lock, so a run that is still going shows only in that its log grows. */
    private static final Duration STILLNESS = Duration.ofSeconds(2);

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = RunFinder.RUN)
    String run;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For the results of a run that has no folder. Default: runs/<id>.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace the run that DIR holds.")
    boolean overwrite;

    @Mixin
    ParallelismOptions resources;

    @Mixin
    KafkaOptions kafkaProperties;

    /** What the log says before it is touched. */
    private record Past(RunHeader header, boolean frames, Optional<RunSummary> finished) {}

    @Override
    public Integer call() {
        resources.check();
        RunAddress address = RunAddress.parse(run, kafkaProperties::at);
        if (address instanceof RunAddress.InFile && StudyPlan.isIn(Path.of(run))) {
            return resumeStudy(Path.of(run));
        }
        try (ForegroundRunController terminalRun = new ForegroundRunController(spec.commandLine())) {
            return terminalRun.guard(() ->
                    address instanceof RunAddress.InFile file && file.path().endsWith(RunAddress.FILE_NAME)
                            ? resumeFolder(file.path().resolveSibling(""), terminalRun)
                            : resumeLog(address, terminalRun));
        }
    }

    private int resumeStudy(Path path) {
        if (out != null) {
            throw new BadInputException("A study is resumed in its folder, so --out cannot be given");
        }
        try (ForegroundRunController terminalRun = new ForegroundRunController(spec.commandLine());
                RunFolder folder = RunFolder.open(path)) {
            RunLocationOptions where = new RunLocationOptions();
            where.resources = resources;
            return terminalRun.guard(() -> new StudyRunner(StudyPlan.readFrom(path), folder, terminalRun).on(where));
        }
    }

    private int resumeFolder(Path path, ForegroundRunController terminalRun) {
        if (out != null) {
            throw new BadInputException("A run that has a folder is resumed in it, so --out cannot be given");
        }
        if (!Files.exists(path.resolve(RunAddress.FILE_NAME)) && !Files.exists(path.resolve(RunFolder.CLUSTER_DATA))) {
            throw new BadInputException(run + " holds no " + RunAddress.FILE_NAME
                    + ". A run with --kafka is resumed as kafka://HOST:PORT/RUN-ID; one with --record none cannot be.");
        }
        try (RunFolder folder = RunFolder.open(path.toString().isEmpty() ? Path.of(".") : path)) {
            ThrowAwayCluster.salvage(folder, terminalRun);
            return resume(folder.log(), read(folder.log()), folder, terminalRun);
        }
    }

    private int resumeLog(RunAddress address, ForegroundRunController terminalRun) {
        Past past = read(address);
        try (RunFolder folder = RunFolder.create(out, past.header().getRunId() + "-resumed", overwrite)) {
            return resume(address, past, folder, terminalRun);
        }
    }

    private static Past read(RunAddress address) {
        try (RunReader log = RunReader.open(address)) {
            Optional<RunSummary> finished = log.end()
                    .filter(end -> end.getStatus().equals(RunState.FINISHED.word()))
                    .map(RunSummary::of);
            if (finished.isEmpty()) {
                Version.requireResumable(log);
            }
            if (log.end().isEmpty() && address instanceof RunAddress.InKafka) {
                int frames = log.frameCount();
                InterruptHandler.sleep(STILLNESS);
                log.refresh();
                if (log.frameCount() != frames) {
                    throw new BadInputException(address + " is being written by a run that is still going");
                }
            }
            // The id names a folder and a topic.
            KafkaRunTopics.requireRunId(log.header().getRunId());
            return new Past(log.header(), log.frameCount() > 0 || !log.hasCheckpoint(), finished);
        }
    }

    private int resume(RunAddress address, Past past, RunFolder folder, ForegroundRunController terminalRun) {
        RunSummary summary;
        if (past.finished().isPresent()) {
            terminalRun.progress.say("The run has finished already.");
            summary = past.finished().get();
            folder.keepCopyOf(address);
            folder.writeJson(RunFolder.SUMMARY, summary);
        } else {
            String version = past.header().getThrongVersion();
            if (!version.equals(Version.CURRENT)) {
                terminalRun.progress.say("Warning: the run was begun by Throng " + TerminalFormatting.plain(version)
                        + ", and this is " + Version.CURRENT + ". The result may differ from that of an unbroken run.");
            }
            summary = resources.nodes == null
                    ? resumeHere(address, past, folder, terminalRun)
                    : resumeOnNodes(address, past.header().getRunId(), folder, terminalRun);
        }
        return terminalRun.conclude(summary, folder.path(), true);
    }

    private RunSummary resumeHere(
            RunAddress address, Past past, RunFolder folder, ForegroundRunController terminalRun) {
        RunSettings settings = RunSettings.inOneProcess(past.header().getRunId(), resources.regions, past.frames());
        World world = WorldFactory.of(past.header().getWorld());
        RunWriter log = RunWriter.takeOver(address);
        RunFolder.delete(folder.path().resolve(RunFolder.SUMMARY));
        return terminalRun.runHere(
                () -> LocalRun.resuming(settings, world, log), resources.threadCount(1), log, folder);
    }

    private RunSummary resumeOnNodes(
            RunAddress address, String runId, RunFolder folder, ForegroundRunController terminalRun) {
        String kafka =
                address instanceof RunAddress.InKafka topic ? topic.cluster().servers() : null;
        try (ThrowAwayCluster nodes = new ThrowAwayCluster(
                resources, kafka, kafkaProperties, new NewTopicOptions(), null, folder, terminalRun)) {
            ApiClient api = nodes.start();
            if (kafka == null) {
                LogCopy.copy(address, new RunAddress.InKafka(new KafkaRunTopics(nodes.kafka()), runId));
            }
            String topicId = address instanceof RunAddress.InKafka topic ? topic.runId() : runId;
            api.command(topicId, new CommandRequest("resume", null, null, resources.regions));
            RunFolder.delete(folder.path().resolve(RunFolder.SUMMARY));
            RunSummary summary = nodes.follow(topicId, true, () -> {});
            if (address instanceof RunAddress.InFile file && !file.equals(folder.log())) {
                LogCopy.toFile(folder.log(), file.path());
            }
            return summary;
        }
    }
}
