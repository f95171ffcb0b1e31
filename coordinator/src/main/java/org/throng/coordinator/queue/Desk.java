package org.throng.coordinator.queue;

import java.net.HttpURLConnection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.lockstep.Command;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.Refusal;
import org.throng.proto.OperatorCommand;
import org.throng.recording.RunReader;
import org.throng.scenario.Scenario;

/** Where other threads ask things of a {@link Coordinator}. Calls wait for Kafka, and refuse with a {@link Refusal}. */
public final class Desk {
    /** Each holds its world and its crowd in the coordinator's memory. */
    private static final int MOST_QUEUED = 32;

    private static final int PATIENCE_SECONDS = 20;

    private final Coordinator coordinator;

    /** Refuses unless the coordinator leads. */
    public Desk(Coordinator coordinator) {
        this.coordinator = coordinator;
        if (!coordinator.overview().cluster().leading()) {
            throw new Refusal(
                    HttpURLConnection.HTTP_UNAVAILABLE,
                    "This coordinator does not lead the cluster. It is starting, or standing by for another.");
        }
    }

    /** Returns once the run would outlive this coordinator. */
    public RunStatus submit(@Nullable String runId, Scenario scenario, int regions, boolean frames) {
        RunSettings settings = coordinator.store.settings(
                runId != null ? runId : RunIds.next(scenario.world().spec().getName()), regions, frames);
        requireRoom();
        LogStore.Claim claim = coordinator.store.create(settings, scenario);
        // Only now, for the id may be that of an unfinished run. Until it is submitted, no adopter wants it.
        coordinator.adopter.ignore(settings.runId());
        await(coordinator.enqueue(claim));
        return coordinator.overview().run(settings.runId()).orElseThrow();
    }

    /** Returns once the command is in the log. Empty if the run is not in the queue. */
    public Optional<OperatorCommand> command(String runId, Command command) {
        return await(CompletableFuture.completedFuture(runId)
                .thenComposeAsync(
                        id -> coordinator
                                .live(id)
                                .filter(run -> !run.lockstep.isEnding())
                                .map(run -> run.lockstep.obey(command).thenApply(stamped -> Optional.of(stamped)))
                                .orElseGet(() -> CompletableFuture.completedFuture(Optional.empty())),
                        coordinator.office.actor())
                .whenCompleteAsync((logged, failure) -> coordinator.publish(), coordinator.office.actor()));
    }

    /**
     * Puts a run from Kafka back into the queue: one that was cancelled, has failed, or was cut off elsewhere.
     *
     * @param regions instead of the number that it was submitted with
     */
    public RunStatus revive(String runId, @Nullable Integer regions) {
        if (coordinator.adopter.awaits(runId) || coordinator.overview().worlds().containsKey(runId)) {
            throw new Refusal(HttpURLConnection.HTTP_CONFLICT, "The run is recovering or ending. Try again shortly.");
        }
        if (!coordinator.store.kafka().runIds().contains(runId)) {
            throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such run");
        }
        requireRoom();
        try (RunReader log = RunReader.open(coordinator.store.address(runId))) {
            if (log.end()
                    .filter(end -> end.getStatus().equals(RunState.FINISHED.word()))
                    .isPresent()) {
                throw new Refusal(HttpURLConnection.HTTP_CONFLICT, "The run is finished");
            }
            RunSettings logged = coordinator.store.settingsOf(runId, log);
            RunSettings settings =
                    regions == null ? logged : coordinator.store.settings(runId, regions, logged.frames());
            coordinator.adopter.ignore(runId);
            await(coordinator.enqueue(coordinator.store.takeOver(log, settings, true, "The run was resumed")));
        }
        return coordinator.overview().run(runId).orElseThrow();
    }

    private void requireRoom() {
        if (coordinator.overview().worlds().size() >= MOST_QUEUED) {
            throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "The queue is full, with " + MOST_QUEUED + " runs");
        }
    }

    private static <T> T await(CompletableFuture<T> answer) {
        try {
            return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (TimeoutException e) {
            throw new Refusal(
                    HttpURLConnection.HTTP_UNAVAILABLE,
                    "Kafka has not confirmed this yet. It stands, unless the coordinator is lost before Kafka is back.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "The coordinator is stopping");
        }
    }
}
