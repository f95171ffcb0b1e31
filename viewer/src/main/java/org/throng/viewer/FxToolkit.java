package org.throng.viewer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.throng.proto.BadInputException;

/** Starts JavaFX, and lets other threads work with it. */
final class FxToolkit {
    /** Held, because a logger that is collected forgets its level. */
    private static final Logger FX_LOG = Logger.getLogger("javafx");

    private static final String NO_DISPLAY = "The viewer needs a display, and %s. Open the run on a desktop, or take a"
            + " picture with: xvfb-run throng view RUN --screenshot FILE --at SECONDS";

    private static boolean started;

    private FxToolkit() {}

    private static boolean hasDisplay() {
        String system = System.getProperty("os.name", "");
        return system.startsWith("Windows")
                || system.startsWith("Mac")
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    }

    static synchronized void start() {
        if (started) {
            return;
        }
        if (!hasDisplay()) {
            throw new BadInputException(String.format(NO_DISPLAY, "DISPLAY is not set"));
        }
        // JavaFX keeps a list of graphics cards that it trusts with 3D, and Mesa's drivers are not on it.
        System.getProperties().putIfAbsent("prism.forceGPU", "true");
        // It warns of being on the class path, which works.
        FX_LOG.setLevel(Level.SEVERE);
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException e) {
            throw new BadInputException(String.format(NO_DISPLAY, "JavaFX says: " + e.getMessage()), e);
        }
        Platform.setImplicitExit(false);
        started = true;
    }

    /** Does something on the FX thread, waits for it, and throws what it throws. */
    static <T> T call(Supplier<T> work) {
        return await(CompletableFuture.supplyAsync(work, Platform::runLater));
    }

    static void run(Runnable work) {
        await(CompletableFuture.runAsync(work, Platform::runLater));
    }

    /** Asks at each pulse, on the FX thread, and waits until the answer is yes. */
    static void pulseUntil(BooleanSupplier done) {
        CompletableFuture<Boolean> finished = new CompletableFuture<>();
        Platform.runLater(new AnimationTimer() {
            @Override
            public void handle(long nanos) {
                try {
                    if (done.getAsBoolean()) {
                        finished.complete(true);
                    }
                } catch (RuntimeException e) {
                    finished.completeExceptionally(e);
                }
                if (finished.isDone()) {
                    stop();
                }
            }
        }::start);
        await(finished);
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
