package org.throng.viewer;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.playback.FrameTimeIndex;
import org.throng.viewer.window.RunView;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.ViewerState;
import org.throng.viewer.window.WindowOpener;

/** One picture of the viewer's window, as a PNG file. */
public final class Screenshot {
    private Screenshot() {}

    /** The options must name a time. */
    public static void write(RunAddress run, ViewOptions options, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new BadInputException("A screenshot is a PNG file, so its name must end in .png: " + file);
        }
        try (FrameFeed feed = FrameFeed.open(run, options.pullsStoreysApart())) {
            requireTime(run, feed.timeline(), options.atSeconds() == null ? 0 : options.atSeconds());
            FxToolkit.start();
            RunView view = FxToolkit.call(() -> WindowOpener.showRun(feed, options));
            awaitPicture(view.viewerState());
            Image image = FxToolkit.call(() -> {
                Image taken = view.getScene().snapshot(null);
                view.getScene().getWindow().hide();
                return taken;
            });
            save(image, file);
        }
    }

    static void requireTime(RunAddress run, FrameTimeIndex timeline, double seconds) {
        if (timeline.frameCount() == 0) {
            throw new BadInputException(run + " has no frames");
        }
        if (!(seconds >= 0 && seconds <= timeline.lastSeconds() + 1e-6)) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s has frames from 0 to %.1f s, and none at %s s",
                    run,
                    timeline.lastSeconds(),
                    seconds));
        }
    }

    /** Until the time that was sought is on the screen. */
    static void awaitPicture(ViewerState viewerState) {
        FxToolkit.pulseUntil(() -> {
            RuntimeException failure = viewerState.feed.failure();
            if (failure != null) {
                throw failure;
            }
            return viewerState.playback.arrived();
        });
    }

    /** In rows from the top, as ARGB. */
    static int[] pixelsOf(Image image, int width, int height) {
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    private static void save(Image image, Path file) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixelsOf(image, width, height), 0, width);
        AtomicFileWrite.write(file, unfinished -> ImageIO.write(copy, "png", unfinished.toFile()));
    }
}
