package org.throng.coordinator.queue;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.throng.coordinator.journal.Journal;
import org.throng.coordinator.journal.Start;
import org.throng.coordinator.lockstep.Command;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.engine.region.Worlds;
import org.throng.engine.world.World;
import org.throng.node.service.Batching;
import org.throng.proto.OperatorCommand;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.RunWriter;
import org.throng.recording.Version;
import org.throng.recording.kafka.KafkaCluster;
import org.throng.scenario.Scenario;

/**
 * A cluster's runs in Kafka, which is all that a coordinator stores. A run belongs to the cluster that its latest
 * {@code submit} command names, so several clusters and local runs can share one Kafka. Its methods wait for Kafka.
 */
public record LogStore(String clusterName, KafkaCluster kafka) {
    /**
     * A run whose log this process now holds.
     *
     * @param submit to be logged first, if the run is new to this cluster
     * @param recoveryCause to be logged, if the run goes on from a checkpoint
     * @param reachedTick of the last frame that anybody may have seen
     */
    public record Claim(
            RunSettings settings,
            World world,
            Start start,
            RunWriter writer,
            Optional<Command> submit,
            Optional<String> recoveryCause,
            int reachedTick) {}

    public RunAddress.InKafka address(String runId) {
        return new RunAddress.InKafka(Batching.on(kafka), runId);
    }

    public RunSettings settings(String runId, int regions, boolean frames) {
        return new RunSettings(runId, regions, frames, kafka.servers());
    }

    Claim create(RunSettings settings, Scenario scenario) {
        RunWriter writer = RunWriter.create(
                address(settings.runId()), settings.runId(), scenario.world().spec());
        return new Claim(
                settings,
                scenario.world(),
                Start.fresh(scenario.start()),
                writer,
                Optional.of(submitOf(settings)),
                Optional.empty(),
                0);
    }

    /**
     * Takes the log from whoever wrote it, and goes back to its last checkpoint.
     *
     * @param anew whether earlier pauses and cancellations are void, and the run now belongs to this cluster
     */
    Claim takeOver(RunReader log, RunSettings settings, boolean anew, String cause) {
        Version.requireResumable(log);
        World world = Worlds.of(log.world());
        RunWriter writer = RunWriter.takeOver(log.address());
        try {
            Start start = Journal.rewind(writer, world);
            boolean hadBegun =
                    log.frameCount() > 1 || start.snapshot().getBoard().getTick() > 0;
            return new Claim(
                    settings,
                    world,
                    start,
                    writer,
                    anew ? Optional.of(submitOf(settings)) : Optional.empty(),
                    hadBegun ? Optional.of(cause) : Optional.empty(),
                    log.frameCount() == 0 ? 0 : log.tickOf(log.frameCount() - 1));
        } catch (RuntimeException e) {
            try (writer) {
                throw e;
            }
        }
    }

    private Command submitOf(RunSettings settings) {
        return Command.submit(Map.of(
                "cluster", clusterName,
                "regions", Integer.toString(settings.leastRegions()),
                "frames", Boolean.toString(settings.frames())));
    }

    boolean owns(RunReader log) {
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
                .filter(command -> command.getKind().equals(Command.SUBMIT))
                .max(Comparator.comparingInt(OperatorCommand::getSequence))
                .map(OperatorCommand::getArgumentsMap)
                .orElse(Map.of());
    }
}
