package org.throng.viewer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.paint.Color;
import org.throng.recording.RunAddress;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.playback.FrameFeed;
import org.throng.viewer.window.LiveRunOrderClient;
import org.throng.viewer.window.RunView;
import org.throng.viewer.window.ViewOptions;
import org.throng.viewer.window.ViewerState;
import org.throng.viewer.window.WindowOpener;

/** A real window on a run, as a test looks at it. */
final class Screen implements AutoCloseable {
    private final RunView view;

    Screen(RunAddress run, Double atSeconds, boolean flat) {
        this(run, atSeconds, flat, null);
    }

    Screen(RunAddress run, Double atSeconds, boolean flat, LiveRunOrderClient operator) {
        FrameFeed feed = FrameFeed.open(run, false);
        ViewOptions options =
                new ViewOptions(atSeconds, DisplayOptions.DEFAULT, null, null, false, flat, 1000, 720, operator, false);
        view = FxToolkit.call(() -> WindowOpener.showRun(feed, options));
        until(() -> view.viewerState().scene() != null);
    }

    ViewerState viewerState() {
        return view.viewerState();
    }

    <T> T ask(Function<ViewerState, T> question) {
        return FxToolkit.call(() -> question.apply(viewerState()));
    }

    /** Changes something, and waits until it is drawn. */
    void apply(Consumer<ViewerState> change) {
        FxToolkit.run(() -> change.accept(viewerState()));
        settle();
    }

    void settle() {
        until(() -> true);
        until(() -> viewerState().playback.arrived());
    }

    /** The condition is asked on the FX thread. */
    void until(BooleanSupplier condition) {
        long deadline = System.nanoTime() + 60_000_000_000L;
        boolean[] met = {false};
        FxToolkit.pulseUntil(() -> {
            met[0] = condition.getAsBoolean();
            return met[0] || System.nanoTime() - deadline > 0;
        });
        assertTrue(met[0], "The window did not get there in time");
    }

    Node node(String selector) {
        return view.lookup(selector);
    }

    /** For the FX thread. */
    String text(String selector) {
        return ((Labeled) node(selector)).getText();
    }

    /** The text of each label in a part of the window. */
    List<String> words(String selector) {
        return FxToolkit.call(() -> node(selector).lookupAll(".label").stream()
                .map(label -> ((Labeled) label).getText())
                .toList());
    }

    /** The pixel of the view at which a point of the world is drawn. */
    Point2D pixel(double x, double y, double z) {
        return ask(session -> session.scene().view().onScreen(x, y, z));
    }

    Point2D onDesktop(Point2D pixel) {
        return FxToolkit.call(() -> node("#viewport").localToScreen(pixel));
    }

    Color colourAt(double x, double y, double z) {
        Point2D pixel = pixel(x, y, z);
        return picture().getPixelReader().getColor((int) pixel.getX(), (int) pixel.getY());
    }

    int[] pixels() {
        Image picture = picture();
        int width = (int) picture.getWidth();
        int[] pixels = new int[width * (int) picture.getHeight()];
        picture.getPixelReader()
                .getPixels(0, 0, width, (int) picture.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    private Image picture() {
        return FxToolkit.call(() -> node("#viewport").snapshot(null, null));
    }

    @Override
    public void close() {
        FxToolkit.run(() -> view.getScene().getWindow().hide());
    }
}
