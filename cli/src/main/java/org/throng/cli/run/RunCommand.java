package org.throng.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.throng.cli.cluster.KafkaProperties;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.Summary;
import org.throng.proto.BadInputException;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng run}. */
@Command(name = "run", description = "Runs a scenario.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RunCommand implements Callable<Integer> {
    enum Recording {
        ALL,
        NONE
    }

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, in YAML or JSON.")
    Path file;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: runs/<id>.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace the run that DIR holds.")
    boolean overwrite;

    @Option(names = "--seed", paramLabel = "N", description = "Instead of the scenario's seed.")
    @Nullable
    String seed;

    @Option(names = "--duration", paramLabel = "S", description = "Instead of the scenario's duration, in seconds.")
    @Nullable
    String duration;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value of the scenario, such as populations.crowd.count=500.")
    List<String> changes = new ArrayList<>();

    @Option(names = "--record", paramLabel = "all|none", description = "With none, only summary.json is written.")
    Recording recording = Recording.ALL;

    @Mixin
    Resources resources;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Publish the log to this Kafka.")
    @Nullable
    String kafka;

    @Mixin
    KafkaProperties kafkaProperties;

    @Override
    public Integer call() {
        resources.check();
        if (kafka != null && recording == Recording.NONE && resources.nodes == null) {
            throw new BadInputException("--record none leaves nothing to publish to --kafka");
        }
        Scenario scenario = Scenario.load(file, overrides());
        scenario.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        String runId = RunIds.next(scenario.world().spec().getName());
        try (Session session = new Session(spec.commandLine());
                RunFolder folder = RunFolder.create(out != null ? out : Path.of("runs", runId), overwrite)) {
            Summary summary = runHere(scenario, runId, folder, session);
            folder.writeJson(RunFolder.SUMMARY, summary);
            return session.conclude(summary, folder.path(), recording == Recording.ALL);
        }
    }

    private List<String> overrides() {
        List<String> overrides = new ArrayList<>(changes);
        if (seed != null) {
            overrides.add("seed=" + seed);
        }
        if (duration != null) {
            overrides.add("duration=" + duration);
        }
        return overrides;
    }

    private Summary runHere(Scenario scenario, String runId, RunFolder folder, Session session) {
        RunSettings settings = new RunSettings(runId, resources.regions, recording == Recording.ALL, "");
        int threads = resources.threadsInEachProcess();
        if (recording == Recording.NONE) {
            return session.follow(LocalRun.of(settings, scenario.world(), scenario.start(), null), threads);
        }
        RunAddress address = kafka == null ? folder.log() : new RunAddress.InKafka(kafkaProperties.at(kafka), runId);
        Summary summary;
        try (RunWriter log = RunWriter.create(address, runId, scenario.world().spec())) {
            if (kafka != null) {
                session.progress.say("Publishing to " + address);
            }
            summary = session.follow(LocalRun.of(settings, scenario.world(), scenario.start(), log), threads);
        }
        if (kafka != null) {
            LogCopy.toFile(address, folder.log().path());
        }
        return summary;
    }
}
