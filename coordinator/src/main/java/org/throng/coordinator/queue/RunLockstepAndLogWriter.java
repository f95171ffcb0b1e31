package org.throng.coordinator.queue;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.coordinator.balance.NodeScheduler;
import org.throng.coordinator.journal.AsyncLogWriter;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.StudyMembership;
import org.throng.node.messaging.MessageSender;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.carrier.LogException;

/** A run whose log this coordinator holds: its state machine, and the thread that writes for it. */
final class RunLockstepAndLogWriter {
    private static final long STALL_NANOS = 5_000_000_000L;

    /** How long a run waits for nodes with enough memory: a new one for those that are joining, any other for one that restarts. */
    private static final Duration NEW_RUN_PATIENCE = Duration.ofSeconds(10);

    private static final Duration BEGUN_RUN_PATIENCE = Duration.ofSeconds(60);

    final String id;
    final WorldSpec world;
    final AsyncLogWriter logWriter;
    final Lockstep lockstep;
    /** Completes when a coordinator that takes over would know the run. */
    final CompletableFuture<?> submitted;

    /** Completes with its last status when it has left the queue. */
    final CompletableFuture<RunStatus> retired = new CompletableFuture<>();

    final @Nullable StudyMembership study;

    /** Its topic is gone, so there is nothing to take up again. */
    boolean deleted;

    private final RunWriter writer;
    private final ExecutorService logThread =
            Executors.newSingleThreadExecutor(DaemonThreads.named("throng-log-writer"));
    private RunStatus noted;
    private @Nullable String shortage;
    private long shortSinceNanos;
    private long movedNanos = System.nanoTime();

    RunLockstepAndLogWriter(KafkaRunStore.Claim claim, MessageSender sender) {
        id = claim.settings().runId();
        world = claim.world().spec();
        writer = claim.writer();
        logWriter = new AsyncLogWriter(writer, logThread);
        lockstep = new Lockstep(claim.settings(), claim.world(), claim.start(), logWriter, sender, System::nanoTime);
        noted = lockstep.status();
        study = claim.study();
        submitted = CompletableFuture.allOf(
                claim.first().stream().map(lockstep::obey).toArray(CompletableFuture<?>[]::new));
        lockstep.hurryTo(claim.reachedTick());
        claim.recoveryCause().ifPresent(lockstep::noteRecovery);
    }

    void take(NodeScheduler.Offer offer) {
        if (shortage == null) {
            shortSinceNanos = System.nanoTime();
        }
        shortage = offer.shortage();
        if (shortage != null
                && System.nanoTime() - shortSinceNanos
                        > (noted.tick() == 0 ? NEW_RUN_PATIENCE : BEGUN_RUN_PATIENCE).toNanos()) {
            lockstep.fail(shortage);
        }
        lockstep.offer(offer.workers());
    }

    Optional<String> shortage() {
        return Optional.ofNullable(shortage);
    }

    /** The status, after telling the event log what is new in it. */
    RunStatus note(ClusterEventLog eventLog) {
        RunStatus now = lockstep.status().in(study);
        eventLog.checkpoints.addAndGet(now.log().checkpoints() - noted.log().checkpoints());
        now.log().recoveries().stream().skip(noted.log().recoveries().size()).forEach(recovery -> {
            eventLog.recoveries.incrementAndGet();
            eventLog.warn("Run " + id + " has recovered, and goes on from tick " + recovery.tick() + ". "
                    + recovery.cause() + ".");
        });
        if (now.tick() != noted.tick() || lockstep.awaited().isEmpty()) {
            movedNanos = System.nanoTime();
        }
        noted = now;
        return now;
    }

    /** Whether it has been waiting for some node's answer for an unusual time. */
    boolean isHeldUp() {
        return System.nanoTime() - movedNanos > STALL_NANOS;
    }

    /** Lets go of the log once all is written, however long Kafka takes. */
    void closeWhenWritten() {
        logThread.execute(() -> close(writer));
        logThread.shutdown();
    }

    /** Lets go of the log, without waiting for Kafka. */
    void close() {
        logThread.shutdownNow();
        close(writer);
    }

    static void close(RunWriter writer) {
        DaemonThreads.start("throng-log-closer", () -> {
            try {
                writer.close();
            } catch (LogException e) {
                LoggerFactory.getLogger(RunLockstepAndLogWriter.class).debug("A log was closed unfinished", e);
            }
        });
    }
}
