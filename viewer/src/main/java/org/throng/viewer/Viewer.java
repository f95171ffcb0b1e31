package org.throng.viewer;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.stage.Window;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.RunListEntry;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.window.RunList;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.WindowOpener;

/** The viewer, as commands call it. It needs only a run's log. Each call returns when its last window is closed. */
public final class Viewer {
    private static final long NEW_RUN_NANOS = TimeUnit.SECONDS.toNanos(5);

    private Viewer() {}

    public static void watch(RunAddress run, ViewOptions options) {
        try (FrameFeed feed = openWhenBegun(run, options)) {
            FxToolkit.start();
            FxToolkit.call(() -> show(feed, options)).join();
        }
    }

    /**
     * Shows a list of runs, and opens a window for each that is chosen.
     *
     * @param place where the runs are, in the user's words
     */
    public static void browse(String place, Supplier<List<RunListEntry>> runs, ViewOptions options) {
        FxToolkit.start();
        FxToolkit.call(() -> {
                    RunList list = new RunList(
                            place,
                            runs,
                            run -> CompletableFuture.supplyAsync(() -> FrameFeed.open(run, options.pullsStoreysApart()))
                                    .thenAcceptAsync(
                                            feed -> WindowOpener.fitToScreen(WindowOpener.showRun(feed, options)),
                                            Platform::runLater));
                    WindowOpener.show(list, "Runs – Throng", 980, 560);
                    return allClosed();
                })
                .join();
    }

    /** A run that was submitted a moment ago may not have reached Kafka yet. */
    private static FrameFeed openWhenBegun(RunAddress run, ViewOptions options) {
        long deadline = System.nanoTime() + NEW_RUN_NANOS;
        while (true) {
            try {
                return FrameFeed.open(run, options.pullsStoreysApart());
            } catch (BadInputException e) {
                if (run instanceof RunAddress.InFile || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(NEW_RUN_NANOS / 20);
            }
        }
    }

    private static CompletableFuture<Boolean> show(FrameFeed feed, ViewOptions options) {
        WindowOpener.fitToScreen(WindowOpener.showRun(feed, options));
        return allClosed();
    }

    private static CompletableFuture<Boolean> allClosed() {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Window.getWindows().addListener((InvalidationListener) changed -> {
            if (Window.getWindows().isEmpty()) {
                closed.complete(true);
            }
        });
        return closed;
    }
}
