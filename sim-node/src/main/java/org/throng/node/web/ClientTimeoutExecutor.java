package org.throng.node.web;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.throng.recording.carrier.DaemonThreads;

/**
 * The server's threads, and a deadline for each that waits for a client. A client may be as slow as it likes, but not
 * silent. When threads run short, the one that has waited longest is freed, so stalled clients keep nobody out.
 */
final class ClientTimeoutExecutor implements Executor, AutoCloseable {
    private static final long SILENCE_NANOS = 60_000_000_000L;
    private static final int MOST_WAITING = 256;
    private static final int MOST_THREADS = 1024;

    /** A read from a client or a write to one. */
    @FunctionalInterface
    interface Transfer {
        int run() throws IOException;
    }

    private final ExecutorService threads = new ThreadPoolExecutor(
            0, MOST_THREADS, 30, TimeUnit.SECONDS, new SynchronousQueue<>(), DaemonThreads.named("throng-http"));

    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("throng-http-timer"));

    /** Since when each has waited, the earliest first. */
    private final Map<Thread, Long> waiting = new LinkedHashMap<>();

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the server closes.
    ClientTimeoutExecutor() {
        timer.scheduleWithFixedDelay(this::freeOverdue, 1, 1, TimeUnit.SECONDS);
    }

    /** The server's job begins with reading the request's head. */
    @Override
    public void execute(Runnable job) {
        threads.execute(() -> {
            begin();
            try {
                job.run();
            } finally {
                end();
            }
        });
    }

    int await(Transfer transfer) throws IOException {
        begin();
        try {
            return transfer.run();
        } finally {
            end();
        }
    }

    synchronized void begin() {
        waiting.put(Thread.currentThread(), System.nanoTime());
        freeOverdue();
    }

    synchronized void end() {
        waiting.remove(Thread.currentThread());
        // An interrupt that came too late for the wait must not hit the work after it.
        Thread.interrupted();
    }

    /** An interrupt closes the connection that its thread waits on. */
    private synchronized void freeOverdue() {
        for (Iterator<Map.Entry<Thread, Long>> earliest = waiting.entrySet().iterator();
                earliest.hasNext();
                earliest.remove()) {
            Map.Entry<Thread, Long> wait = earliest.next();
            if (waiting.size() <= MOST_WAITING && System.nanoTime() - wait.getValue() < SILENCE_NANOS) {
                return;
            }
            wait.getKey().interrupt();
        }
    }

    @Override
    public void close() {
        timer.shutdownNow();
        threads.shutdownNow();
    }
}
