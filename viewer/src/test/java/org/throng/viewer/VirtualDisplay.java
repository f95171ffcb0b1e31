package org.throng.viewer;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Optional;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Starts Xvfb on the display that the build has named, and JavaFX on it. Without them tests are skipped, except in CI. */
public final class VirtualDisplay implements BeforeEachCallback {
    private static Optional<String> lack;

    @Override
    public void beforeEach(ExtensionContext context) {
        if (lack == null) {
            lack = start();
            lack.ifPresent(what -> System.err.println("Skipping the viewer's window tests: " + what));
        }
        assertFalse(lack.isPresent() && "true".equals(System.getenv("CI")), () -> lack.get());
        assumeTrue(lack.isEmpty(), () -> lack.get());
    }

    private static Optional<String> start() {
        String display = System.getenv().getOrDefault("DISPLAY", "");
        try {
            // It ends when its last client does, so that it cannot outlive a test run that is killed.
            Process xvfb = new ProcessBuilder(
                            "Xvfb",
                            display,
                            "-screen",
                            "0",
                            "1280x900x24",
                            "-nolisten",
                            "tcp",
                            "-terminate",
                            "5",
                            "-displayfd",
                            "1")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (xvfb.getInputStream().read() < 0) {
                return Optional.of("Xvfb did not start on display '" + display + "'");
            }
            System.setProperty("testfx.robot", "glass");
            FxToolkit.start();
        } catch (IOException | RuntimeException | LinkageError e) {
            return Optional.of("they need Xvfb and GTK 3, as .ci/run installs them (" + e.getMessage() + ")");
        }
        return FxToolkit.call(() -> Platform.isSupported(ConditionalFeature.SCENE3D))
                ? Optional.empty()
                : Optional.of("they need Mesa's OpenGL, as .ci/run installs it");
    }
}
