package org.throng.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.throng.cli.options.OptionLimits;
import org.throng.cli.options.ScenarioArgument;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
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

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Run N consecutive seeds side by side, and report the means.")
    int runs = 1;

    @Option(
            names = "--vary",
            paramLabel = "PATH=A,B,C",
            description = "Run each of these values, and compare them. Given several times, each combination.")
    List<String> variations = new ArrayList<>();

    @Option(names = "--record", paramLabel = "all|none", description = "With none, only summary.json is written.")
    Recording recording = Recording.ALL;

    @Option(names = "--strict", description = "Exit with 1 if the scenario's criteria are not met.")
    boolean isStrict;

    @Mixin
    RunLocationOptions where;

    @Override
    public Integer call() {
        where.check(recording == Recording.ALL);
        OptionLimits.require("--runs", runs, 1, OptionLimits.MOST_RUNS);
        return runs == 1 && variations.isEmpty() ? runOnce() : runStudy();
    }

    private int runStudy() {
        Set<String> warnings = new LinkedHashSet<>();
        StudyPlan wanted =
                StudyPlan.of(variations, runs, isStrict, changes -> pack(changes, warnings::add), overrides());
        warnings.forEach(spec.commandLine().getErr()::println);
        Optional<StudyPlan> begun = out == null || overwrite ? Optional.empty() : wanted.begunIn(out);
        try (ForegroundRunController terminalRun = new ForegroundRunController(spec.commandLine());
                RunFolder folder =
                        begun.isPresent() ? RunFolder.open(Objects.requireNonNull(out)) : folderFor(wanted.id())) {
            if (begun.isEmpty()) {
                wanted.beginIn(folder, overwrite);
            }
            return terminalRun.guard(() -> new StudyRunner(begun.orElse(wanted), folder, terminalRun).on(where));
        }
    }

    private RunSubmission.Checked pack(List<String> changes, Consumer<String> warnings) {
        boolean recorded = recording == Recording.ALL;
        RunSubmission.Checked checked = RunSubmission.pack(argument.file, changes, where.resources.regions, recorded);
        checked.scenario().warnings().forEach(warning -> warnings.accept("Warning: " + warning));
        boolean hasCriteria = checked.scenario().world().spec().getCriteriaCount() > 0;
        if (isStrict && !(hasCriteria && recorded)) {
            throw new BadInputException(
                    hasCriteria
                            ? "--strict judges the criteria by the log, which --record none leaves out"
                            : "--strict needs 'criteria' in the scenario");
        } else if (hasCriteria && !recorded) {
            warnings.accept("Warning: with --record none the criteria are not judged");
        }
        return checked;
    }

    private int runOnce() {
        RunSubmission.Checked checked = pack(overrides(), spec.commandLine().getErr()::println);
        String runId = RunIds.next(checked.scenario().world().spec().getName());
        try (ForegroundRunController terminalRun = new ForegroundRunController(spec.commandLine())) {
            terminalRun.isStrict = isStrict;
            return terminalRun.guard(() -> {
                if (!where.cluster.isEmpty()) {
                    return runRemotely(checked.submission().as(runId), runId, terminalRun);
                }
                try (RunFolder folder = folderFor(runId)) {
                    RunSummary summary = where.resources.nodes == null
                            ? runHere(checked.scenario(), runId, folder, terminalRun)
                            : runOnNodes(
                                    checked.submission().as(runId),
                                    checked.scenario().world(),
                                    folder,
                                    terminalRun);
                    return terminalRun.conclude(summary, folder.path(), recording == Recording.ALL);
                }
            });
        }
    }

    private RunFolder folderFor(String runId) {
        return RunFolder.create(out, runId, overwrite);
    }

    private int runRemotely(RunSubmission submission, String runId, ForegroundRunController terminalRun) {
        RunOnRemoteCluster remote = new RunOnRemoteCluster(where.cluster, terminalRun);
        ApiClient leader = remote.leader();
        try (RunFolder folder = folderFor(runId)) {
            remote.submit(leader, submission);
            boolean recorded = recording == Recording.ALL;
            return terminalRun.conclude(remote.follow(runId, folder, recorded), folder.path(), recorded);
        }
    }

    private RunSummary runOnNodes(
            RunSubmission submission, World world, RunFolder folder, ForegroundRunController terminalRun) {
        try (ThrowAwayCluster nodes = where.throwAwayCluster(world, folder, terminalRun)) {
            String runId = nodes.start().submit(submission).id();
            if (where.kafka != null) {
                terminalRun.progress.say("Publishing to " + RunAddress.KAFKA_SCHEME + where.kafka + "/" + runId);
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

    private RunSummary runHere(Scenario scenario, String runId, RunFolder folder, ForegroundRunController terminalRun) {
        RunSettings settings = RunSettings.inOneProcess(runId, where.resources.regions, recording == Recording.ALL);
        RunAddress address = where.logOf(runId, folder);
        RunWriter log = recording == Recording.NONE
                ? null
                : RunWriter.create(address, runId, scenario.world().spec());
        if (where.kafka != null) {
            terminalRun.progress.say("Publishing to " + address);
        }
        return terminalRun.runHere(
                () -> LocalRun.of(settings, scenario.world(), scenario.start(), log),
                where.resources.threadCount(1),
                log,
                folder);
    }
}
