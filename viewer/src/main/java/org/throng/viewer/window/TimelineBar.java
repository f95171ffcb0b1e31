package org.throng.viewer.window;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.throng.viewer.playback.FrameTimeIndex;

/** The run from start to end, with the head count as its profile. A click or a drag seeks. */
final class TimelineBar extends Pane {
    private static final double HEIGHT = 34;
    private static final Color PROFILE = Color.web("#46566d");

    private final ViewerState viewerState;
    private final Canvas profile = new Canvas(1, HEIGHT);
    private final Rectangle past = new Rectangle(0, HEIGHT, Color.web("#56b4e9", 0.28));
    private final Rectangle head = new Rectangle(2, HEIGHT, Color.WHITE);
    private @Nullable FrameTimeIndex drawn;

    TimelineBar(ViewerState viewerState) {
        this.viewerState = viewerState;
        setId("timeline");
        setMinSize(80, HEIGHT);
        setMaxHeight(HEIGHT);
        getChildren().addAll(profile, past, head);
        getChildren().forEach(child -> child.setManaged(false));
        setOnMousePressed(this::seek);
        setOnMouseDragged(this::seek);
    }

    private void seek(MouseEvent event) {
        viewerState.playback.seek(
                event.getX() / getWidth() * viewerState.feed.timeline().lastSeconds());
    }

    void refresh() {
        FrameTimeIndex timeline = viewerState.feed.timeline();
        if (timeline != drawn || profile.getWidth() != getWidth()) {
            drawn = timeline;
            drawProfile(timeline);
        }
        double share = timeline.lastSeconds() > 0 ? viewerState.playback.seconds() / timeline.lastSeconds() : 0;
        past.setWidth(Math.rint(share * getWidth()));
        head.setX(past.getWidth() - 1);
    }

    private void drawProfile(FrameTimeIndex timeline) {
        profile.setWidth(getWidth());
        GraphicsContext pen = profile.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), HEIGHT);
        int most = 1;
        for (int frame = 0; frame < timeline.frameCount(); frame++) {
            most = Math.max(most, timeline.presentAt(frame));
        }
        pen.setFill(PROFILE);
        for (int x = 0; x < getWidth() && timeline.frameCount() > 0; x++) {
            double tall =
                    (HEIGHT - 4) * timeline.presentAt(timeline.frameAt(x / getWidth() * timeline.lastSeconds())) / most;
            pen.fillRect(x, HEIGHT - tall, 1, tall);
        }
    }
}
