package org.throng.cli.console;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** While it is open, Ctrl-C and SIGTERM only ask the command to stop. The process ends when it has been closed. */
public final class InterruptHandler implements AutoCloseable {
    private final CountDownLatch requested = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    /** After a request the process ends within {@code patience}, closed or not. */
    public InterruptHandler(Duration patience) {
        hook = new Thread(
                () -> {
                    requested.countDown();
                    await(closed, patience);
                },
                "throng-interruption");
        Runtime.getRuntime().addShutdownHook(hook);
    }

    public boolean isRequested() {
        return requested.getCount() == 0;
    }

    /** Waits for so long, or until a request. Returns whether there has been one. */
    public boolean await(Duration time) {
        return await(requested, time);
    }

    /** Sleeps, whatever is requested. */
    public static void sleep(Duration time) {
        await(new CountDownLatch(1), time);
    }

    private static boolean await(CountDownLatch latch, Duration time) {
        try {
            return latch.await(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("interrupted", e);
        }
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has just been let go.
        }
    }
}
