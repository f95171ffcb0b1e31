package org.throng.coordinator.journal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.OperatorCommand;
import org.throng.proto.PartRef;
import org.throng.proto.RegionLayout;
import org.throng.proto.RunEnd;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.WriteBacklog;

/**
 * The coordinator's writes to the log. They are carried out in order on another thread, so no call waits for Kafka
 * or the disk. After one has failed, no later one is tried.
 */
public final class AsyncLogWriter {
    private final @Nullable RunWriter writer;
    private final Executor logThread;
    private final AtomicInteger waitingJobs = new AtomicInteger();
    private volatile @Nullable RuntimeException failure;

    /** The executor must run jobs one at a time, in order. The caller closes both afterwards. */
    public AsyncLogWriter(RunWriter writer, Executor logThread) {
        this.writer = writer;
        this.logThread = logThread;
    }

    private AsyncLogWriter() {
        writer = null;
        logThread = Runnable::run;
    }

    /** For a run with no log, which cannot recover. */
    public static AsyncLogWriter none() {
        return new AsyncLogWriter();
    }

    public CompletableFuture<RunStartingPoint> rewind() {
        return submit(() -> {
            if (writer == null) {
                throw new IllegalStateException("a run with no log cannot recover");
            }
            return RunStartingPoint.rewinding(writer);
        });
    }

    public boolean isKept() {
        return writer != null;
    }

    public void commitFrame(Board board, List<Event> events, RegionLayout layout, List<PartRef> parts) {
        enqueue(log -> log.commitFrame(board, events, layout, parts));
    }

    public void commitCheckpoint(Board board, List<PartRef> parts) {
        enqueue(log -> log.commitCheckpoint(board, parts));
    }

    /** Completes when every recovery will know of the command. */
    public CompletableFuture<Boolean> write(OperatorCommand command) {
        return confirm(log -> log.writeCommand(command));
    }

    /** Completes when all is stored. */
    public CompletableFuture<Boolean> finish(RunEnd end) {
        return confirm(log -> log.finish(end));
    }

    public Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    public int waitingJobs() {
        return waitingJobs.get();
    }

    public WriteBacklog backlog() {
        return writer == null ? WriteBacklog.NONE : writer.backlog();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // failure() tells.
    private void enqueue(Consumer<RunWriter> job) {
        confirm(job);
    }

    private CompletableFuture<Boolean> confirm(Consumer<RunWriter> job) {
        return submit(() -> {
            if (writer != null) {
                job.accept(writer);
            }
            return true;
        });
    }

    private <T> CompletableFuture<T> submit(Supplier<T> job) {
        waitingJobs.incrementAndGet();
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        if (failure != null) {
                            throw failure;
                        }
                        return job.get();
                    } catch (RuntimeException e) {
                        failure = e;
                        throw e;
                    } catch (Error e) {
                        failure = new IllegalStateException("The coordinator cannot write the log: " + e, e);
                        throw e;
                    } finally {
                        waitingJobs.decrementAndGet();
                    }
                },
                logThread);
    }
}
