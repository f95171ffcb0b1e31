package org.throng.viewer.window;

import java.util.Objects;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.throng.viewer.playback.FrameFeed;

/** Opens the viewer's windows. For the FX thread. */
public final class WindowOpener {
    private WindowOpener() {}

    /** The view, and with it the feed, is closed with its window. */
    public static RunView showRun(FrameFeed feed, ViewOptions options) {
        RunView view = new RunView(feed, options);
        Stage stage = show(view, feed.plan().world().getName() + " – Throng", options.width(), options.height());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> view.close());
        view.requestFocus();
        return view;
    }

    /** Shrinks a node's window to fit the screen. A screenshot keeps its size whatever the screen. */
    public static void fitToScreen(Parent content) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Stage stage = (Stage) content.getScene().getWindow();
        if (stage.getWidth() > screen.getWidth() || stage.getHeight() > screen.getHeight()) {
            stage.setWidth(Math.min(stage.getWidth(), screen.getWidth()));
            stage.setHeight(Math.min(stage.getHeight(), screen.getHeight()));
            stage.centerOnScreen();
        }
    }

    public static Stage show(Parent content, String title, int width, int height) {
        Scene scene = new Scene(content, width, height);
        scene.getStylesheets()
                .add(Objects.requireNonNull(WindowOpener.class.getResource("viewer.css"))
                        .toExternalForm());
        Stage stage = new Stage();
        stage.setTitle(title);
        stage.setScene(scene);
        stage.show();
        return stage;
    }
}
