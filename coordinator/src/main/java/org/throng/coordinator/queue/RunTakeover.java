package org.throng.coordinator.queue;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.proto.BadInputException;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.carrier.LogException;

/**
 * An unfinished run that no coordinator holds, and the thread that takes it over. It leaves the run alone while its
 * log still grows, since another coordinator is then running it.
 */
final class RunTakeover {
    private static final Duration ROUND = Duration.ofMillis(300);
    private static final Duration ROUND_IN_TROUBLE = Duration.ofSeconds(2);
    private static final Duration LOOK_PATIENCE = Duration.ofSeconds(3);
    private static final Duration TAKEOVER_PATIENCE = Duration.ofSeconds(20);

    final String runId;

    private final UnfinishedRunFinder runFinder;
    private final RunStatus status;
    private final long seed;
    private final Duration stillness;
    private final String cause;
    private final Thread thread = DaemonThreads.named("throng-takeover").newThread(this::work);

    private @Nullable RunReader log;
    private List<Integer> extent = List.of();
    private long stillSinceNanos;
    private int growths;
    private volatile long placeHeldUntilNanos = System.nanoTime() + LOOK_PATIENCE.toNanos();
    private volatile @Nullable String trouble;

    /** How the run is to end instead of going on. */
    private @Nullable RunStatus verdict;

    private boolean adopted;

    RunTakeover(UnfinishedRunFinder runFinder, RunStatus status, long seed, Duration stillness, String cause) {
        this.runFinder = runFinder;
        this.status = status;
        this.seed = seed;
        this.stillness = stillness;
        this.cause = cause;
        runId = status.id();
    }

    void start() {
        thread.start();
    }

    void stop() {
        thread.interrupt();
    }

    boolean holdsItsPlace() {
        return System.nanoTime() - placeHeldUntilNanos < 0;
    }

    Optional<String> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** The run is listed as over at once, and its log is ended as soon as Kafka allows. False if it has just been adopted. */
    synchronized boolean end(RunState state, @Nullable String error) {
        if (!adopted && verdict == null) {
            verdict = status.endedAs(state, error, seed);
            runFinder.listener.found(List.of(verdict));
        }
        return !adopted;
    }

    private synchronized @Nullable RunStatus verdict() {
        return verdict;
    }

    private synchronized boolean markAdopted() {
        adopted = verdict == null;
        return adopted;
    }

    private void work() {
        try {
            while (!trySettling()) {
                Thread.sleep((trouble == null ? ROUND : ROUND_IN_TROUBLE).toMillis());
            }
        } catch (InterruptedException e) {
            // Stopped.
        } finally {
            runFinder.settled(this);
            closeLog();
        }
    }

    /** Returns whether the run needs no further look. */
    private boolean trySettling() {
        try {
            boolean settled = settle();
            trouble = null;
            return settled;
        } catch (LogException e) {
            trouble = e.getMessage();
            placeHeldUntilNanos = System.nanoTime();
            closeLog();
            return false;
        } catch (RuntimeException | OutOfMemoryError e) {
            runFinder.eventLog.failedRuns.incrementAndGet();
            runFinder.eventLog.warn("Run " + runId + " has failed. " + words(e));
            runFinder.listener.found(List.of(status.endedAs(RunState.FAILED, words(e), seed)));
            return true;
        }
    }

    private boolean settle() {
        RunReader reader = log != null ? log : RunReader.open(runFinder.store.address(runId));
        log = reader;
        reader.refresh();
        Optional<KafkaRunStore.Stored> stored = runFinder.store.read(runId, reader);
        if (stored.isEmpty()) {
            runFinder.listener.forgotten(runId);
            return true;
        }
        if (stored.get().status().status().isOver()) {
            runFinder.listener.found(List.of(stored.get().status()));
            return true;
        }
        RunStatus ending = verdict();
        if (ending != null) {
            runFinder.store.end(Objects.requireNonNull(ending.summary()));
            return true;
        }
        placeHeldUntilNanos = System.nanoTime() + LOOK_PATIENCE.toNanos();
        return isStill(reader) && runFinder.mayAdopt(this) && adopt(reader);
    }

    private boolean adopt(RunReader reader) {
        Optional<String> shortage = HeapAdmissionCheck.shortage();
        if (shortage.isPresent()) {
            throw new LogException(shortage.get());
        }
        placeHeldUntilNanos = System.nanoTime() + TAKEOVER_PATIENCE.toNanos();
        KafkaRunStore.Claim claim =
                runFinder.store.takeOver(reader, runFinder.store.settingsOf(runId, reader), false, cause);
        if (!markAdopted()) {
            claim.writer().close();
            return false;
        }
        runFinder.listener.adopted(claim);
        return true;
    }

    private boolean isStill(RunReader reader) {
        List<Integer> now =
                List.of(reader.epoch(), reader.frameCount(), reader.commands().size());
        if (!now.equals(extent)) {
            extent = now;
            stillSinceNanos = System.nanoTime();
            // The first look is no growth, and the second may be a dead coordinator's last words.
            if (++growths > 2) {
                runFinder.listener.sawRival();
            }
        }
        return System.nanoTime() - stillSinceNanos >= stillness.toNanos();
    }

    private void closeLog() {
        // Kafka's client does not close on a thread that is interrupted.
        boolean interrupted = Thread.interrupted();
        if (log != null) {
            log.close();
            log = null;
        }
        // A takeover that has failed halfway has made the log grow itself.
        growths = 0;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    static String words(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "It does not fit the coordinator's heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
        }
        return failure instanceof BadInputException || failure instanceof LogException
                ? String.valueOf(failure.getMessage()).replaceFirst("\\.$", "")
                : "A fault in Throng: " + failure;
    }
}
