package org.throng.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.throng.cli.options.KafkaProperties;
import org.throng.cli.options.Limits;
import org.throng.cli.options.ScenarioArgument;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.SeedSeries;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.Submission;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.Summary;
import org.throng.node.service.Batching;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng run}. */
@Command(
        name = "run",
        description = "Runs a scenario.",
        footer = "%nExample: throng run examples/bottleneck.yaml --seed 7 --out runs/seven",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RunCommand implements Callable<Integer> {
    enum Recording {
        ALL,
        NONE
    }

    @Spec
    CommandSpec spec;

    @Mixin
    ScenarioArgument argument;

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

    @Option(names = "--runs", paramLabel = "N", description = "Repeat with N seeds in a row, and report the means.")
    int runs = 1;

    @Option(names = "--record", paramLabel = "all|none", description = "With none, only summary.json is written.")
    Recording recording = Recording.ALL;

    @Option(names = "--strict", description = "Exit with 1 if the scenario's criteria are not met.")
    boolean isStrict;

    @Mixin
    Resources resources;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Publish the log to this Kafka.")
    @Nullable
    String kafka;

    @Mixin
    KafkaProperties kafkaProperties;

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            split = ",",
            description = "Submit to a running cluster and follow the run. Name its standby after a comma.")
    List<String> cluster = new ArrayList<>();

    @Override
    public Integer call() {
        checkOptions();
        return runs == 1 ? runOnce() : runSeeds();
    }

    private int runSeeds() {
        WorldSpec world = Scenario.load(argument.file, overrides()).world().spec();
        try (RunFolder folder = folderFor(RunIds.next(world.getName()))) {
            SeedSeries.Runner runner = (nextSeed, ownFolder) -> {
                seed = String.valueOf(nextSeed);
                out = ownFolder;
                return runOnce();
            };
            return SeedSeries.run(
                    folder,
                    world.getSeed(),
                    runs,
                    recording == Recording.ALL,
                    isStrict,
                    runner,
                    spec.commandLine().getOut());
        }
    }

    private int runOnce() {
        boolean recorded = recording == Recording.ALL;
        Submission.Checked checked = Submission.pack(argument.file, overrides(), resources.regions, recorded);
        Scenario scenario = checked.scenario();
        scenario.warnings().forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
        boolean hasCriteria = scenario.world().spec().getCriteriaCount() > 0;
        if (isStrict && !(hasCriteria && recorded)) {
            throw new BadInputException(
                    hasCriteria
                            ? "--strict judges the criteria by the log, which --record none leaves out"
                            : "--strict needs 'criteria' in the scenario");
        } else if (hasCriteria && !recorded) {
            spec.commandLine().getErr().println("Warning: with --record none the criteria are not judged");
        }
        String runId = RunIds.next(scenario.world().spec().getName());
        try (Session session = new Session(spec.commandLine())) {
            session.isStrict = isStrict && runs == 1;
            return session.guard(() -> {
                if (!cluster.isEmpty()) {
                    return runRemotely(checked.submission().as(runId), runId, session);
                }
                try (RunFolder folder = folderFor(runId)) {
                    Summary summary = resources.nodes == null
                            ? runHere(scenario, runId, folder, session)
                            : runOnNodes(checked.submission().as(runId), folder, session);
                    return session.conclude(summary, folder.path(), recorded);
                }
            });
        }
    }

    private void checkOptions() {
        resources.check();
        Limits.require("--runs", runs, 1, Limits.MOST_RUNS);
        if (kafka != null && recording == Recording.NONE && resources.nodes == null) {
            throw new BadInputException("--record none leaves nothing to publish to --kafka");
        }
        if (!cluster.isEmpty() && (resources.threads != null || resources.nodes != null || kafka != null)) {
            throw new BadInputException(
                    "--cluster runs on that cluster's nodes and Kafka, so it takes no --nodes, --threads or --kafka");
        }
    }

    private RunFolder folderFor(String runId) {
        return RunFolder.create(out, runId, overwrite);
    }

    private int runRemotely(Submission submission, String runId, Session session) {
        RemoteRun remote = new RemoteRun(cluster, session);
        ApiClient leader = remote.leader();
        try (RunFolder folder = folderFor(runId)) {
            remote.submit(leader, submission);
            boolean recorded = recording == Recording.ALL;
            return session.conclude(remote.follow(runId, folder, recorded), folder.path(), recorded);
        }
    }

    private Summary runOnNodes(Submission submission, RunFolder folder, Session session) {
        try (ThrowAwayCluster nodes = new ThrowAwayCluster(resources, kafka, kafkaProperties, folder, session)) {
            String runId = nodes.start().submit(submission).id();
            if (kafka != null) {
                session.progress.say("Publishing to " + RunAddress.KAFKA_SCHEME + kafka + "/" + runId);
            }
            return nodes.follow(runId, recording == Recording.ALL, () -> {});
        }
    }

    private List<String> overrides() {
        List<String> overrides = new ArrayList<>(argument.changes);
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
        RunAddress address =
                kafka == null ? folder.log() : new RunAddress.InKafka(Batching.on(kafkaProperties.at(kafka)), runId);
        RunWriter log = recording == Recording.NONE
                ? null
                : RunWriter.create(address, runId, scenario.world().spec());
        if (kafka != null) {
            session.progress.say("Publishing to " + address);
        }
        return session.runHere(
                () -> LocalRun.of(settings, scenario.world(), scenario.start(), log),
                resources.threadsInEachProcess(),
                log,
                folder);
    }
}
