package org.throng.coordinator.queue;

import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.StudyMembership;
import org.throng.engine.world.World;
import org.throng.node.region.RegionId;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RegionState;
import org.throng.recording.RunReader;

/** Where other threads ask things of a {@link Coordinator}. Calls wait for Kafka, and refuse with a {@link HttpRefusal}. */
public final class BlockingCoordinatorCalls {
    /** Each holds its world in the coordinator's memory, and a connection to Kafka. */
    private static final int MOST_WAITING = 32;

    private static final int PATIENCE_SECONDS = 20;
    private static final Duration CANCEL_PATIENCE = Duration.ofMinutes(3);
    private static final Duration NODES_LETTING_GO = Duration.ofSeconds(1);

    /** What a region says of itself. */
    public record RegionStatus(long leaf, String node, int tick, int people, int stuck) {}

    private final Coordinator coordinator;

    /** Refuses unless the coordinator leads. */
    public BlockingCoordinatorCalls(Coordinator coordinator) {
        this.coordinator = coordinator;
        if (!coordinator.overview().cluster().leading()) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_UNAVAILABLE,
                    "This coordinator does not lead the cluster. It is starting, or standing by for another.");
        }
    }

    /** Returns once the run would outlive this coordinator. Call {@link #requireRoom} before making the world. */
    public RunStatus submit(RunSettings settings, World world, boolean paused, @Nullable StudyMembership study) {
        KafkaRunStore.Claim claim = coordinator.store.create(settings, world, paused, study);
        // Only now, for the id may be that of an unfinished run. Until it is submitted, no run finder wants it.
        coordinator.runFinder.ignore(settings.runId());
        return enqueue(claim);
    }

    private RunStatus enqueue(KafkaRunStore.Claim claim) {
        await(coordinator.enqueue(claim).thenCompose(run -> run.submitted.thenApply(logged -> run)));
        return coordinator.overview().run(claim.settings().runId()).orElseThrow();
    }

    /** Returns the command's tick once it is in the log. Empty if the run is not in the queue. */
    public Optional<Integer> command(String runId, ControlCommand command) {
        if (command.equals(ControlCommand.CANCEL)) {
            return cancel(runId);
        }
        Optional<CompletableFuture<OperatorCommand>> logged = await(onActor(() -> coordinator
                .queue
                .live(runId)
                .filter(run -> !run.lockstep.isEnding())
                .map(run -> run.lockstep.obey(command))));
        return logged.map(stamped -> await(stamped.whenCompleteAsync(
                        (stored, failure) -> coordinator.publish(), coordinator.memberContext.actor()))
                .getTick());
    }

    /** It works whatever the run waits for. If that is Kafka, the answer comes when the run has stopped waiting. */
    private Optional<Integer> cancel(String runId) {
        Optional<RunTakeover> orphan = coordinator.runFinder.orphanOf(runId);
        if (orphan.isPresent() && orphan.get().end(RunState.CANCELLED, null)) {
            await(onActor(() -> {
                coordinator.publish();
                return true;
            }));
            return coordinator.overview().run(runId).map(RunStatus::tick);
        }
        return await(onActor(() -> coordinator.queue.live(runId).map(BlockingCoordinatorCalls::cancel)))
                .map(answer -> await(answer, CANCEL_PATIENCE));
    }

    private static CompletableFuture<Integer> cancel(RunLockstepAndLogWriter run) {
        CompletableFuture<Integer> over = run.retired.thenApply(RunStatus::tick);
        if (run.lockstep.isEnding()) {
            run.lockstep.cancelWhileEnding();
            return over;
        }
        return run.lockstep
                .obey(ControlCommand.CANCEL)
                .thenApply(OperatorCommand::getTick)
                .exceptionallyCompose(failure -> over)
                .applyToEither(over, tick -> tick);
    }

    /** Cancels the run if it is not over, and deletes its topic. */
    public void delete(String runId) {
        boolean listed = coordinator.overview().run(runId).isPresent();
        boolean stored = coordinator.store.kafka().runIds().contains(runId);
        if (!listed && !stored) {
            throw noSuchRun();
        }
        if (!listed && coordinator.store.isGoingElsewhere(runId)) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_CONFLICT,
                    "The run is not this cluster's, and has not ended. 'throng delete' deletes it all the same.");
        }
        Optional<RunLockstepAndLogWriter> live = await(onActor(() -> coordinator.queue.live(runId)));
        cancel(runId);
        if (live.isPresent()) {
            await(live.get().retired, CANCEL_PATIENCE);
            // A broker that creates topics on demand would make it anew for a node that still writes.
            LockSupport.parkNanos(NODES_LETTING_GO.toNanos());
        }
        if (stored) {
            coordinator.store.kafka().deleteRun(runId);
        }
        coordinator.runFinder.forget(runId);
        await(onActor(() -> {
            coordinator.queue.forget(runId);
            coordinator.publish();
            return true;
        }));
    }

    /**
     * Puts a run from Kafka back into the queue: one that was cancelled, has failed, or was cut off elsewhere.
     *
     * @param regions instead of the number that it was submitted with
     */
    public RunStatus revive(String runId, @Nullable Integer regions) {
        if (coordinator.runFinder.orphanOf(runId).isPresent()
                || coordinator.overview().worlds().containsKey(runId)) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_CONFLICT, "The run is recovering or ending. Try again shortly.");
        }
        if (!coordinator.store.kafka().runIds().contains(runId)) {
            throw noSuchRun();
        }
        requireRoom();
        try (RunReader log = RunReader.open(coordinator.store.address(runId))) {
            if (log.end()
                    .filter(end -> end.getStatus().equals(RunState.FINISHED.word()))
                    .isPresent()) {
                throw new HttpRefusal(HttpURLConnection.HTTP_CONFLICT, "The run is finished");
            }
            RunSettings logged = coordinator.store.settingsOf(runId, log);
            RunSettings settings =
                    regions == null ? logged : coordinator.store.settings(runId, regions, logged.frames());
            coordinator.runFinder.ignore(runId);
            return enqueue(coordinator.store.takeOver(log, settings, true, "The run was resumed"));
        }
    }

    /** Asks the region itself, through Cluster Sharding. */
    public RegionStatus region(String runId, long leaf) {
        HttpRefusal none = new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "The run has no such region now");
        RegionId region = await(
                        onActor(() -> coordinator.queue.live(runId).flatMap(run -> run.lockstep.regionAt(leaf))))
                .orElseThrow(() -> none);
        RegionState state = await(coordinator.regions.describe(region).exceptionally(failure -> {
            throw new HttpRefusal(HttpURLConnection.HTTP_UNAVAILABLE, "The region does not answer");
        }));
        if (!state.getOpen()) {
            throw none;
        }
        return new RegionStatus(leaf, region.node(), state.getTick(), state.getPeople(), state.getStuck());
    }

    /** Refuses unless the queue, the heap and Kafka's disk have room for another run. */
    public void requireRoom() {
        CoordinatorSnapshot now = coordinator.overview();
        ClusterStatus.Disk disk = now.cluster().disk();
        Optional<String> shortage = now.runs().stream()
                                .filter(run -> run.status() == RunState.QUEUED)
                                .count()
                        >= MOST_WAITING
                ? Optional.of("The queue is full, with " + MOST_WAITING + " runs waiting")
                : disk != null && disk.full()
                        ? Optional.of("Kafka's disk is nearly full. Delete old runs first")
                        : HeapAdmissionCheck.shortage();
        if (shortage.isPresent()) {
            throw new HttpRefusal(HttpURLConnection.HTTP_UNAVAILABLE, shortage.get());
        }
    }

    public static HttpRefusal noSuchRun() {
        return new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such run");
    }

    private <T> CompletableFuture<T> onActor(Supplier<T> job) {
        return CompletableFuture.supplyAsync(job, coordinator.memberContext.actor());
    }

    static <T> T await(CompletableFuture<T> answer) {
        return await(answer, Duration.ofSeconds(PATIENCE_SECONDS));
    }

    private static <T> T await(CompletableFuture<T> answer, Duration patience) {
        try {
            return answer.get(patience.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (TimeoutException e) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_UNAVAILABLE,
                    "Kafka has not confirmed this yet. It stands, unless the coordinator is lost before Kafka is back.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HttpRefusal(HttpURLConnection.HTTP_UNAVAILABLE, "The coordinator is stopping");
        }
    }
}
