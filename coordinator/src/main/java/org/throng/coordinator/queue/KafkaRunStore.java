package org.throng.coordinator.queue;

import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.journal.RunStartingPoint;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.coordinator.status.StudyMembership;
import org.throng.engine.region.WorldFactory;
import org.throng.engine.world.World;
import org.throng.node.service.ProducerLingerDefault;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.proto.OperatorCommand;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.Version;
import org.throng.recording.carrier.LogException;
import org.throng.recording.kafka.FinishedRunScan;
import org.throng.recording.kafka.KafkaRunTopics;

/**
 * A cluster's runs in Kafka, which is all that a coordinator stores. A run belongs to the cluster that its latest
 * {@code submit} command names, so several clusters and local runs can share one Kafka. Its methods wait for Kafka.
 */
public record KafkaRunStore(String clusterName, KafkaRunTopics kafka) {
    /**
     * A run whose log this process now holds.
     *
     * @param first commands to be logged first: {@code submit} if the run is new to this cluster
     * @param recoveryCause to be logged, if the run goes on from a checkpoint
     * @param study null unless it is one of a study's runs
     * @param reachedTick of the last frame that anybody may have seen
     */
    public record Claim(
            RunSettings settings,
            World world,
            RunStartingPoint start,
            RunWriter writer,
            List<ControlCommand> first,
            Optional<String> recoveryCause,
            @Nullable StudyMembership study,
            int reachedTick) {}

    public RunAddress.InKafka address(String runId) {
        return new RunAddress.InKafka(ProducerLingerDefault.on(kafka), runId);
    }

    public RunSettings settings(String runId, int regions, boolean frames) {
        return new RunSettings(
                runId,
                regions,
                frames,
                new RunSettings.Cluster(
                        clusterName, kafka.servers(), kafka.topics().prefix()));
    }

    Claim create(RunSettings settings, World world, boolean paused, @Nullable StudyMembership study) {
        RunWriter writer = RunWriter.create(address(settings.runId()), settings.runId(), world.spec());
        ControlCommand submit = submitOf(settings, study);
        return new Claim(
                settings,
                world,
                RunStartingPoint.FRESH,
                writer,
                paused ? List.of(submit, ControlCommand.PAUSE) : List.of(submit),
                Optional.empty(),
                study,
                0);
    }

    /**
     * Takes the log from whoever wrote it, and goes back to its last checkpoint.
     *
     * @param anew whether earlier pauses and cancellations are void, and the run now belongs to this cluster
     */
    Claim takeOver(RunReader log, RunSettings settings, boolean anew, String cause) {
        Version.requireResumable(log);
        World world = WorldFactory.of(log.world());
        RunWriter writer = RunWriter.takeOver(log.address());
        try {
            RunStartingPoint start = RunStartingPoint.rewinding(writer);
            boolean hadBegun = log.frameCount() > 1 || start.tick() > 0;
            return new Claim(
                    settings,
                    world,
                    start,
                    writer,
                    anew ? List.of(submitOf(settings, studyOf(log))) : List.of(),
                    hadBegun ? Optional.of(cause) : Optional.empty(),
                    studyOf(log),
                    log.frameCount() == 0 ? 0 : log.tickOf(log.frameCount() - 1));
        } catch (RuntimeException | Error e) {
            try (writer) {
                throw e;
            }
        }
    }

    /** Takes the log from whoever wrote it, only to end it. */
    void end(RunSummary summary) {
        try (RunWriter writer = RunWriter.takeOver(address(summary.runId()))) {
            writer.finish(summary.toRunEnd(clusterName));
        }
    }

    private ControlCommand submitOf(RunSettings settings, @Nullable StudyMembership study) {
        Map<String, String> arguments = new TreeMap<>(Map.of(
                "cluster", clusterName,
                "regions", Integer.toString(settings.leastRegions()),
                "frames", Boolean.toString(settings.frames())));
        if (study != null) {
            arguments.put("study", Json.compact(study));
        }
        return ControlCommand.submit(arguments);
    }

    private static @Nullable StudyMembership studyOf(RunReader log) {
        String study = submitted(log).get("study");
        return study == null ? null : Json.read(study, StudyMembership.class);
    }

    /** A run as its log describes it. */
    record Stored(long startedMillis, long seed, RunStatus status) {}

    /** Those of the runs whose last records show that they are over: empty for one of another cluster. */
    Map<String, Optional<Stored>> ended(List<String> runIds) {
        Map<String, Optional<Stored>> ended = new HashMap<>();
        FinishedRunScan.of(kafka, runIds).forEach((runId, end) -> {
            try {
                ended.put(
                        runId,
                        Optional.of(end)
                                .filter(own -> own.getCluster().equals(clusterName))
                                .map(RunSummary::of)
                                .map(summary ->
                                        new Stored(end.getStartedUnixMillis(), summary.seed(), RunStatus.of(summary))));
            } catch (UncheckedIOException unreadable) {
                // Reading it in full names the cause.
            }
        });
        return ended;
    }

    /** Reads the whole control channel. Empty for a run of another cluster. */
    Optional<Stored> read(String runId) {
        try (RunReader log = RunReader.open(address(runId))) {
            return read(runId, log);
        }
    }

    Optional<Stored> read(String runId, RunReader log) {
        if (!owns(log)) {
            return Optional.empty();
        }
        RunStatus status =
                log.end().map(end -> RunStatus.of(RunSummary.of(end))).orElseGet(() -> RunStatus.orphan(runId, log));
        return Optional.of(
                new Stored(log.header().getStartedUnixMillis(), log.world().getSeed(), status.in(studyOf(log))));
    }

    /** Those of these runs that are this cluster's, over and readable, newest first. */
    public List<RunStatus> overAmong(List<String> runIds) {
        Map<String, Optional<Stored>> ended = ended(runIds);
        return runIds.stream()
                .flatMap(runId -> (ended.containsKey(runId)
                                ? ended.getOrDefault(runId, Optional.empty())
                                : readIfPossible(runId))
                        .stream())
                .sorted(Comparator.comparingLong(Stored::startedMillis).reversed())
                .map(Stored::status)
                .filter(run -> run.status().isOver())
                .toList();
    }

    /** Whether somebody else's run can be read and has no end. */
    boolean isGoingElsewhere(String runId) {
        try (RunReader log = RunReader.open(address(runId))) {
            return !owns(log) && log.end().isEmpty();
        } catch (BadInputException | LogException unreadable) {
            return false;
        }
    }

    private Optional<Stored> readIfPossible(String runId) {
        try {
            return read(runId);
        } catch (BadInputException | LogException | UncheckedIOException unreadable) {
            return Optional.empty();
        }
    }

    private boolean owns(RunReader log) {
        return clusterName.equals(submitted(log).get("cluster"));
    }

    RunSettings settingsOf(String runId, RunReader log) {
        Map<String, String> submitted = submitted(log);
        return settings(
                runId,
                Integer.parseInt(submitted.getOrDefault("regions", "1")),
                Boolean.parseBoolean(submitted.getOrDefault("frames", "true")));
    }

    private static Map<String, String> submitted(RunReader log) {
        return log.commands().stream()
                .filter(command -> command.getKind().equals(ControlCommand.SUBMIT))
                .max(Comparator.comparingInt(OperatorCommand::getSequence))
                .map(OperatorCommand::getArgumentsMap)
                .orElse(Map.of());
    }
}
