package org.throng.coordinator.queue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.LoggerFactory;
import org.throng.coordinator.journal.Journal;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.post.Post;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.LogException;

/** A run whose log this coordinator holds: its state machine, and the thread that writes for it. */
final class LiveRun {
    private static final long STALL_NANOS = 5_000_000_000L;

    final String id;
    final WorldSpec world;
    final Journal journal;
    final Lockstep lockstep;
    /** Completes when a coordinator that takes over would know the run. */
    final CompletableFuture<?> submitted;

    private final RunWriter writer;
    private final ExecutorService scribe = Executors.newSingleThreadExecutor(LiveRun::daemon);
    private RunStatus noted;
    private long movedNanos = System.nanoTime();

    LiveRun(LogStore.Claim claim, Post post) {
        id = claim.settings().runId();
        world = claim.world().spec();
        writer = claim.writer();
        journal = new Journal(writer, scribe);
        lockstep = new Lockstep(claim.settings(), claim.world(), claim.start(), journal, post, System::nanoTime);
        noted = lockstep.status();
        submitted = claim.submit().isPresent()
                ? lockstep.obey(claim.submit().get())
                : CompletableFuture.completedFuture(true);
        lockstep.hurryTo(claim.reachedTick());
        claim.recoveryCause().ifPresent(lockstep::noteRecovery);
    }

    private static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "throng-journal");
        thread.setDaemon(true);
        return thread;
    }

    /** The status, after telling the chronicle what is new in it. */
    RunStatus note(Chronicle chronicle) {
        RunStatus now = lockstep.status();
        chronicle.checkpoints.addAndGet(now.log().checkpoints() - noted.log().checkpoints());
        now.log().recoveries().stream().skip(noted.log().recoveries().size()).forEach(recovery -> {
            chronicle.recoveries.incrementAndGet();
            chronicle.warn("Run " + id + " has recovered, and goes on from tick " + recovery.tick() + ". "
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

    /** Lets go of the log, without waiting for Kafka. */
    void close() {
        scribe.shutdownNow();
        close(writer);
    }

    static void close(RunWriter writer) {
        daemon(() -> {
                    try {
                        writer.close();
                    } catch (LogException e) {
                        LoggerFactory.getLogger(LiveRun.class).debug("A log was closed unfinished", e);
                    }
                })
                .start();
    }
}
